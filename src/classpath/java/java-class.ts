import { Access } from '../../abi/jvm-types';
import { decodeName } from '../../abi/name-encoding';
import { DiagnosticError } from '../../diagnostics/diagnostic';
import { Flag, Mark } from '../../model/flags';
import { moduleClassName, type Name } from '../../model/names';
import {
  type ClassSymbol,
  type PackageSymbol,
  SymbolKind,
  type TermSymbol,
  type TypeSymbol,
} from '../../model/symbols';
import type { Type } from '../../model/types';
import { NO_SPAN } from '../../source/span';
import { markMissing, missingClass } from '../../tasty/read/missing';
import type { Context } from '../../types/context';
import { completer, enumConstants, newJavaClass, setAccess } from '../java-symbols';
import { missingTasty, scala2Library } from '../messages';
import type { ClasspathPackage, TopLevel } from '../package-loader';
import type { ClassFile } from './class-file';
import { readAnnotations } from './java-annotations';
import { enterAnnotationConstructor, enterMembers } from './java-members';
import { SignatureReader } from './signatures';

interface Nesting {
  readonly outer: JavaClass;
  readonly access: number;
}

/** A Java class, and the object that holds its static members. The file is read when either is opened. */
export class JavaClass implements TopLevel {
  readonly hasClass = true;
  readonly hasModule = true;
  readonly cls: ClassSymbol;
  readonly module: TermSymbol;
  readonly moduleClass: ClassSymbol;
  private knownFile: ClassFile | null = null;
  private knownNested: JavaClass[] | null = null;

  constructor(
    private readonly home: ClasspathPackage,
    owner: PackageSymbol | ClassSymbol,
    name: Name,
    /** The name of its file, without `.class`. */
    private readonly stem: string,
    private readonly nesting: Nesting | null,
  ) {
    ({ cls: this.cls, module: this.module, moduleClass: this.moduleClass } = newJavaClass(owner, name, NO_SPAN));
    this.openWith(this.cls, () => this.openClass());
    this.openWith(this.moduleClass, () => this.openStatics());
    this.openWith(this.module, () => setAccess(this.module, this.access));
  }

  get cx(): Context {
    return this.home.classpath.cx;
  }

  get file(): ClassFile {
    return (this.knownFile ??= this.readFile());
  }

  /** Whether each instance has an outer instance, which its constructors' descriptors start with. */
  get isInner(): boolean {
    return this.nesting !== null && (this.nesting.access & Access.Static) === 0;
  }

  private get access(): number {
    return this.nesting?.access ?? this.file.access;
  }

  typeParamNamed(name: Name): TypeSymbol | null {
    return this.cls.typeParams.find((param) => param.name === name) ?? this.nesting?.outer.typeParamNamed(name) ?? null;
  }

  /** The class that this file means by a binary name. */
  classNamed(binaryName: string): ClassSymbol {
    const nested = this.file.innerClasses.get(binaryName);
    if (nested !== undefined) return this.memberClass(this.classNamed(nested.outer), decodeName(nested.simpleName));
    const { classpath } = this.home;
    const names = binaryName.split('/').map(decodeName);
    const name = names.pop() ?? '';
    const owner = names.length === 0 ? this.cx.defs.emptyPackage : classpath.packageNamed(names.join('.'));
    const found = owner.declarations.lookupType(name) ?? classpath.namedClass(owner, name);
    return found?.kind === SymbolKind.Class ? found : missingClass(this.cx, owner, name, this.file.path);
  }

  memberClass(outer: ClassSymbol, name: Name): ClassSymbol {
    // An object's members are nested in its class of forwarders, which no symbol stands for.
    const statics =
      outer.companion ??
      (outer.owner.kind === SymbolKind.Package ? outer.owner.lookupType(moduleClassName(outer.name)) : null);
    const found =
      outer.declarations.lookupType(name) ??
      (statics?.kind === SymbolKind.Class ? statics.declarations.lookupType(name) : null);
    return found?.kind === SymbolKind.Class ? found : missingClass(this.cx, outer, name, this.file.path);
  }

  /** If the file cannot be read, each use of the symbol says so. */
  private openWith(symbol: ClassSymbol | TermSymbol, open: () => void): void {
    const opener = (): void => {
      if (this.nesting !== null && this.home.folderWith(`${this.stem}.class`) === null) {
        markMissing(this.cx, symbol, this.nesting.outer.file.path);
        return;
      }
      symbol.opener = opener;
      void this.file;
      symbol.opener = null;
      open();
    };
    symbol.opener = opener;
  }

  private readFile(): ClassFile {
    const name = `${this.stem}.class`;
    const folder = this.home.folderWith(name);
    if (folder === null) throw new Error(`${name} has left the class path`);
    const file = this.home.classpath.cache.classFile(folder, name);
    if (file.attribute(file.attributes, 'TASTY') >= 0)
      throw new DiagnosticError(missingTasty(file.path, this.cx.workingOn));
    if (file.attribute(file.attributes, 'ScalaSig') >= 0)
      throw new DiagnosticError(scala2Library(file.path, this.cx.workingOn));
    return file;
  }

  private openClass(): void {
    const { cls, file, access } = this;
    setAccess(cls, access);
    if ((access & Access.Interface) !== 0) cls.flags |= Flag.Trait;
    else if ((access & Access.Abstract) !== 0) cls.flags |= Flag.Abstract;
    if ((access & Access.Annotation) !== 0) cls.marks |= Mark.JavaAnnotation;
    if (file.attribute(file.attributes, 'Record') >= 0) cls.marks |= Mark.JavaRecord;
    cls.annotations = () => readAnnotations(this, file.attributes);
    const signature = file.signature(file.attributes) ?? file.parents.map((parent) => `L${parent};`).join('');
    const reader = new SignatureReader(this, signature);
    cls.typeParams = reader.readTypeParams(cls, Flag.Java | Flag.Param | Flag.Private | Flag.Local);
    for (const param of cls.typeParams) cls.declarations.enter(param);
    cls.completer = completer(() => (cls.parents = readParents(reader)));
    this.enterNested(cls);
    enterMembers(this, cls);
    if (cls.has(Mark.JavaAnnotation)) enterAnnotationConstructor(this);
    this.findChildren();
  }

  private openStatics(): void {
    const { moduleClass } = this;
    setAccess(moduleClass, this.access);
    moduleClass.parents = [this.cx.defs.objectType];
    this.enterNested(moduleClass);
    enterMembers(this, moduleClass);
  }

  private enterNested(owner: ClassSymbol): void {
    this.knownNested ??= [...this.file.innerClasses]
      .filter(([, { outer, access }]) => outer === this.file.name && (access & Access.Synthetic) === 0)
      .map(([binaryName, { simpleName, access }]) => {
        const nestedOwner = (access & Access.Static) === 0 ? this.cls : this.moduleClass;
        const stem = binaryName.slice(binaryName.lastIndexOf('/') + 1);
        return new JavaClass(this.home, nestedOwner, decodeName(simpleName), stem, { outer: this, access });
      });
    for (const { cls, module, moduleClass } of this.knownNested) {
      if (cls.owner === owner) for (const symbol of [cls, module, moduleClass]) owner.declarations.enter(symbol);
    }
  }

  private findChildren(): void {
    const { cls, file, moduleClass } = this;
    const permitted = file.attribute(file.attributes, 'PermittedSubclasses');
    if ((this.access & Access.Enum) !== 0) {
      cls.flags |= Flag.Enum | Flag.Sealed;
      cls.children = (): TermSymbol[] => enumConstants(moduleClass);
    } else if (permitted >= 0) {
      cls.flags |= Flag.Sealed;
      cls.children = (): ClassSymbol[] => file.classNames(permitted).map((name) => this.classNamed(name));
    }
  }
}

function readParents(reader: SignatureReader): Type[] {
  const parents: Type[] = [];
  while (!reader.isAtEnd) parents.push(reader.readParent());
  return parents;
}
