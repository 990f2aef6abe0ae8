import { DiagnosticError } from '../diagnostics/diagnostic';
import { NO_SPAN } from '../source/span';
import {
  adoptObject,
  adoptString,
  binaryTypeOperator,
  enterAnyMembers,
  enterAnyValMembers,
  enterBuiltinAlias,
  enterBuiltinClass,
  enterFunctionClass,
  enterTypeParams,
} from './builtins';
import type { Constant } from './constants';
import { Flag, Mark } from './flags';
import { missingDefinition } from './messages';
import { EMPTY_PACKAGE, type Name } from './names';
import { ClassSymbol, PackageSymbol, SymbolKind, type TermSymbol, type TypeSymbol } from './symbols';
import { AppliedType, ParamStyle, type Type, TypeBounds, type TypeRef } from './types';

/** The greatest N for which the library has FunctionN and TupleN. */
export const MAX_ARITY = 22;

type AnyMethod = '==' | '!=' | '##' | 'isInstanceOf' | 'asInstanceOf' | 'equals' | 'hashCode' | 'toString' | 'getClass';

type KnownClass =
  | 'unit'
  | 'boolean'
  | 'byte'
  | 'short'
  | 'char'
  | 'int'
  | 'long'
  | 'float'
  | 'double'
  | 'throwable'
  | 'array'
  | 'seq'
  | 'product'
  | 'partialFunction'
  | 'polyFunction'
  | 'cons'
  | 'baseTuple';

/** The symbols that the language knows by name. Those of the library are found on first use, and never change. */
export class Definitions {
  readonly emptyPackage: PackageSymbol;
  readonly scalaPackage: PackageSymbol;
  readonly anyClass: ClassSymbol;
  readonly anyValClass: ClassSymbol;
  readonly matchableClass: ClassSymbol;
  readonly anyKindClass: ClassSymbol;
  readonly nothingClass: ClassSymbol;
  readonly nullClass: ClassSymbol;
  readonly singletonClass: ClassSymbol;
  readonly repeatedClass: ClassSymbol;
  /** Owns the symbols that stand for the members of refined types. */
  readonly refinementClass: ClassSymbol;
  readonly anyType: TypeRef;
  readonly anyValType: TypeRef;
  readonly matchableType: TypeRef;
  readonly anyKindType: TypeRef;
  readonly nothingType: TypeRef;
  readonly nullType: TypeRef;
  readonly singletonType: TypeRef;
  readonly anyRefType: TypeRef;
  /** Object in a Java signature. It is an alias of Object to which every type conforms. */
  readonly fromJavaObjectType: TypeRef;
  readonly andAlias: TypeSymbol;
  readonly orAlias: TypeSymbol;
  readonly emptyBounds: TypeBounds;
  private readonly known: Partial<Record<KnownClass, ClassSymbol>> = {};
  private readonly classes = new Map<string, ClassSymbol>();
  private readonly modules = new Map<string, TermSymbol>();
  private readonly packages = new Map<string, PackageSymbol>();
  private readonly functionClasses: ClassSymbol[] = [];
  private readonly tupleClasses: ClassSymbol[] = [];
  private adoptedObject: ClassSymbol | null = null;
  private adoptedString: ClassSymbol | null = null;

  constructor(readonly root: PackageSymbol) {
    this.emptyPackage = subpackage(root, EMPTY_PACKAGE);
    const scala = (this.scalaPackage = subpackage(root, 'scala'));
    const leaf = Flag.Abstract | Flag.Final;
    const underAny = (): Type[] => [this.anyType];
    this.anyClass = enterBuiltinClass(
      scala,
      'Any',
      Flag.Abstract,
      () => [],
      (cls) => enterAnyMembers(this, cls),
    );
    this.anyKindClass = enterBuiltinClass(scala, 'AnyKind', leaf, () => []);
    this.matchableClass = enterBuiltinClass(scala, 'Matchable', Flag.Trait, underAny);
    this.anyValClass = enterBuiltinClass(
      scala,
      'AnyVal',
      Flag.Abstract,
      () => [this.anyType, this.matchableType],
      enterAnyValMembers,
    );
    this.nothingClass = enterBuiltinClass(scala, 'Nothing', leaf, underAny);
    this.nullClass = enterBuiltinClass(scala, 'Null', leaf, () => [this.objectType]);
    this.singletonClass = enterBuiltinClass(scala, 'Singleton', Flag.Trait | Flag.Final, underAny);
    this.repeatedClass = enterBuiltinClass(
      scala,
      '<repeated>',
      Flag.None,
      (cls) => [this.objectType, new AppliedType(this.seqClass.ref, [cls.typeParams[0].ref])],
      (cls) => enterTypeParams(this, cls, [['T', Flag.Covariant]]),
    );
    this.anyType = this.anyClass.ref;
    this.anyValType = this.anyValClass.ref;
    this.matchableType = this.matchableClass.ref;
    this.anyKindType = this.anyKindClass.ref;
    this.nothingType = this.nothingClass.ref;
    this.nullType = this.nullClass.ref;
    this.singletonType = this.singletonClass.ref;
    this.emptyBounds = new TypeBounds(this.nothingType, this.anyType);
    this.anyRefType = enterBuiltinAlias(scala, 'AnyRef', () => this.objectType).ref;
    this.fromJavaObjectType = enterBuiltinAlias(scala, '<FromJavaObject>', () => this.objectType).ref;
    this.andAlias = enterBuiltinAlias(scala, '&', () => binaryTypeOperator(this, '&'));
    this.orAlias = enterBuiltinAlias(scala, '|', () => binaryTypeOperator(this, '|'));
    this.refinementClass = new ClassSymbol(scala, '<refinement>', Flag.Trait, NO_SPAN);
    this.refinementClass.marks = Mark.Builtin;
    this.refinementClass.parents = underAny();
    scala.synthesize = (name): ClassSymbol | null => this.synthesizeFunctionClass(name);
  }

  get javaLangPackage(): PackageSymbol {
    return this.requiredPackage('java.lang');
  }
  get objectClass(): ClassSymbol {
    return (this.adoptedObject ??= this.adopt('java.lang.Object', adoptObject));
  }
  get stringClass(): ClassSymbol {
    return (this.adoptedString ??= this.adopt('java.lang.String', adoptString));
  }
  get unitClass(): ClassSymbol {
    return (this.known.unit ??= this.requiredClass('scala.Unit'));
  }
  get booleanClass(): ClassSymbol {
    return (this.known.boolean ??= this.requiredClass('scala.Boolean'));
  }
  get byteClass(): ClassSymbol {
    return (this.known.byte ??= this.requiredClass('scala.Byte'));
  }
  get shortClass(): ClassSymbol {
    return (this.known.short ??= this.requiredClass('scala.Short'));
  }
  get charClass(): ClassSymbol {
    return (this.known.char ??= this.requiredClass('scala.Char'));
  }
  get intClass(): ClassSymbol {
    return (this.known.int ??= this.requiredClass('scala.Int'));
  }
  get longClass(): ClassSymbol {
    return (this.known.long ??= this.requiredClass('scala.Long'));
  }
  get floatClass(): ClassSymbol {
    return (this.known.float ??= this.requiredClass('scala.Float'));
  }
  get doubleClass(): ClassSymbol {
    return (this.known.double ??= this.requiredClass('scala.Double'));
  }
  get throwableClass(): ClassSymbol {
    return (this.known.throwable ??= this.requiredClass('java.lang.Throwable'));
  }
  get arrayClass(): ClassSymbol {
    return (this.known.array ??= this.requiredClass('scala.Array'));
  }
  get seqClass(): ClassSymbol {
    return (this.known.seq ??= this.requiredClass('scala.collection.immutable.Seq'));
  }
  get productClass(): ClassSymbol {
    return (this.known.product ??= this.requiredClass('scala.Product'));
  }
  get partialFunctionClass(): ClassSymbol {
    return (this.known.partialFunction ??= this.requiredClass('scala.PartialFunction'));
  }
  get polyFunctionClass(): ClassSymbol {
    return (this.known.polyFunction ??= this.requiredClass('scala.PolyFunction'));
  }
  get consClass(): ClassSymbol {
    return (this.known.cons ??= this.requiredClass('scala.*:'));
  }
  get baseTupleClass(): ClassSymbol {
    return (this.known.baseTuple ??= this.requiredClass('scala.Tuple'));
  }
  get unitType(): TypeRef {
    return this.unitClass.ref;
  }
  get booleanType(): TypeRef {
    return this.booleanClass.ref;
  }

  get intType(): TypeRef {
    return this.intClass.ref;
  }

  get throwableType(): TypeRef {
    return this.throwableClass.ref;
  }
  get objectType(): TypeRef {
    return this.objectClass.ref;
  }
  get stringType(): TypeRef {
    return this.stringClass.ref;
  }
  get emptyTupleType(): Type {
    return this.requiredModule('scala.Tuple$package$.EmptyTuple').ref;
  }
  get stringPlus(): TermSymbol {
    return this.requiredMethod(this.stringClass, '+');
  }

  anyMethod(name: AnyMethod): TermSymbol {
    return this.requiredMethod(this.anyClass, name);
  }

  objectMethod(name: 'eq' | 'ne' | 'synchronized'): TermSymbol {
    return this.requiredMethod(this.objectClass, name);
  }

  functionClass(arity: number, isContext = false): ClassSymbol {
    const slot = 2 * arity + (isContext ? 1 : 0);
    return (this.functionClasses[slot] ??= this.requiredClass(`scala.${isContext ? 'Context' : ''}Function${arity}`));
  }

  tupleClass(arity: number): ClassSymbol {
    return (this.tupleClasses[arity] ??= this.requiredClass(`scala.Tuple${arity}`));
  }

  /** The class of the values that a constant of this sort has. */
  constantClass(tag: Constant['tag']): ClassSymbol {
    if (tag === 'String') return this.stringClass;
    if (tag === 'Int') return this.intClass;
    return this.requiredClass(tag === 'Class' ? 'java.lang.Class' : `scala.${tag}`);
  }

  /** An object's class has its `$`, as in `scala.deriving.Mirror$.Sum`. */
  optionalClass(path: string): ClassSymbol | null {
    const known = this.classes.get(path);
    if (known !== undefined) return known;
    const [owner, name] = this.split(path);
    const symbol = owner?.kind === SymbolKind.Class ? owner.declarations.lookupType(name) : owner?.lookupType(name);
    if (symbol?.kind !== SymbolKind.Class) return null;
    this.classes.set(path, symbol);
    return symbol;
  }

  requiredClass(path: string): ClassSymbol {
    return this.optionalClass(path) ?? missing('class', path);
  }

  optionalModule(path: string): TermSymbol | null {
    const known = this.modules.get(path);
    if (known !== undefined) return known;
    const [owner, name] = this.split(path);
    const symbol =
      owner?.kind === SymbolKind.Class
        ? owner.declarations.lookupTerms(name).find((term) => term.is(Flag.Module))
        : owner?.lookupTerm(name);
    if (symbol?.kind !== SymbolKind.Term) return null;
    this.modules.set(path, symbol);
    return symbol;
  }

  requiredModule(path: string): TermSymbol {
    return this.optionalModule(path) ?? missing('object', path);
  }

  optionalPackage(path: string): PackageSymbol | null {
    const known = this.packages.get(path);
    if (known !== undefined) return known;
    const dot = path.lastIndexOf('.');
    const owner = dot < 0 ? this.root : this.optionalPackage(path.slice(0, dot));
    const symbol = owner?.lookupTerm(path.slice(dot + 1));
    if (symbol?.kind !== SymbolKind.Package) return null;
    this.packages.set(path, symbol);
    return symbol;
  }

  requiredPackage(path: string): PackageSymbol {
    return this.optionalPackage(path) ?? missing('package', path);
  }

  /** A term that the class itself declares. `test` chooses among overloads. */
  requiredMethod(cls: ClassSymbol, name: Name, test?: (method: TermSymbol) => boolean): TermSymbol {
    for (const symbol of cls.declarations.lookupTerms(name)) {
      if (symbol.kind === SymbolKind.Term && (test === undefined || test(symbol))) return symbol;
    }
    return missing('method', `${cls.fullName}.${name}`);
  }

  private split(path: string): [ClassSymbol | PackageSymbol | null, Name] {
    const dot = path.lastIndexOf('.');
    if (dot < 0) return [this.root, path];
    const outer = path.slice(0, dot);
    return [this.optionalPackage(outer) ?? this.optionalClass(outer), path.slice(dot + 1)];
  }

  /** Extends a class of the JDK, as soon as it is opened. */
  private adopt(path: string, extend: (defs: Definitions, cls: ClassSymbol) => void): ClassSymbol {
    const cls = this.requiredClass(path);
    const read = cls.opener;
    cls.opener = (): void => {
      read?.();
      extend(this, cls);
    };
    return cls;
  }

  private synthesizeFunctionClass(name: Name): ClassSymbol | null {
    const match = /^(Context)?Function(0|[1-9]\d{0,3})$/.exec(name);
    if (match === null) return null;
    return enterFunctionClass(this, name, Number(match[2]), match[1] ? ParamStyle.Using : ParamStyle.Plain);
  }
}

function subpackage(owner: PackageSymbol, name: Name): PackageSymbol {
  const existing = owner.lookupTerm(name);
  if (existing?.kind === SymbolKind.Package) return existing;
  const created = new PackageSymbol(owner, name);
  owner.declarations.enter(created);
  return created;
}

function missing(sort: string, path: string): never {
  throw new DiagnosticError(missingDefinition(sort, path));
}
