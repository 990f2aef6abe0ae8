import { Flag, Mark } from '../../model/flags';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../../model/symbols';
import { AppliedType, type Type, TypeKind } from '../../model/types';
import type { ClassDeclaration, Declaration } from '../../syntax/java/trees';
import { classSymbolOf, directClass } from '../../types/shapes';
import { completer, enumConstants, newJavaClass } from '../java-symbols';
import { annotationsOf } from './annotations';
import { applyModifiers, enterMembers } from './members';
import { extendsItself } from './messages';
import { type Container, InnerScope, type JavaScope } from './scopes';
import { exactTypeOf, newTypeParams } from './types';

/** A class of a Java source, and the object that holds its static members. */
export class SourceClass {
  readonly cls: ClassSymbol;
  readonly statics: ClassSymbol;
  readonly body: JavaScope;
  private readonly header: JavaScope;
  private readonly nested: SourceClass[] = [];

  /** `implied` are the modifiers that it has from where it stands. */
  constructor(
    readonly declaration: ClassDeclaration,
    owner: Container,
    outer: JavaScope,
    implied: readonly string[] = [],
  ) {
    const { name, span, modifiers } = declaration;
    const { cls, module, moduleClass: statics } = newJavaClass(owner, name, span);
    this.cls = cls;
    this.statics = statics;
    statics.parents = [outer.unit.cx.defs.objectType];
    for (const symbol of [cls, module, statics]) {
      applyModifiers(symbol, [...implied, ...modifiers.keywords]);
      owner.declarations.enter(symbol);
    }
    cls.typeParams = newTypeParams(cls, declaration.typeParams, Flag.Private | Flag.Local, () => this.body);
    for (const param of cls.typeParams) cls.declarations.enter(param);
    this.header = new InnerScope(outer, cls.typeParams);
    this.body = new InnerScope(outer, cls.typeParams, cls);
    cls.annotations = () => annotationsOf(outer, modifiers, span);
    cls.completer = completer(() => (cls.parents = this.parents()));
    outer.unit.declared.push(cls);
    this.describe();
    for (const member of declaration.members) this.enterIfClass(member);
    enterMembers(this);
  }

  get isInterface(): boolean {
    return this.declaration.kind === 'interface' || this.declaration.kind === 'annotation';
  }

  completeAll(): void {
    void this.cls.parents;
    for (const member of [...this.cls.declarations.symbols, ...this.statics.declarations.symbols]) {
      if (member.kind === SymbolKind.Term || member.kind === SymbolKind.Type) void member.info;
    }
    for (const each of this.nested) each.completeAll();
  }

  private describe(): void {
    const { cls, statics } = this;
    const { kind, modifiers, constants } = this.declaration;
    if (this.isInterface) cls.flags |= Flag.Trait;
    else if (modifiers.keywords.includes('abstract')) cls.flags |= Flag.Abstract;
    if (kind === 'annotation') cls.marks |= Mark.JavaAnnotation;
    if (kind === 'record') cls.marks |= Mark.JavaRecord;
    if (kind === 'record' || (kind === 'enum' && !constants.some(({ hasBody }) => hasBody))) cls.flags |= Flag.Final;
    if (kind === 'enum') {
      cls.flags |= Flag.Enum | Flag.Sealed;
      cls.children = (): TermSymbol[] => enumConstants(statics);
    } else if (modifiers.keywords.includes('sealed')) {
      cls.flags |= Flag.Sealed;
      cls.children = (): ClassSymbol[] => this.permittedSubclasses();
    }
  }

  /** Without `permits`, they are its subclasses in the same file. */
  private permittedSubclasses(): ClassSymbol[] {
    const { cx, declared } = this.header.unit;
    const named = this.declaration.permitted?.flatMap((type) => classSymbolOf(cx, exactTypeOf(this.body, type)) ?? []);
    return named ?? declared.filter(({ parents }) => parents.some((parent) => directClass(parent) === this.cls));
  }

  private enterIfClass(member: Declaration): void {
    if (member.kind === 'method' || member.kind === 'field') return;
    const isStatic = this.isInterface || member.kind !== 'class' || member.modifiers.keywords.includes('static');
    this.nested.push(
      new SourceClass(member, isStatic ? this.statics : this.cls, this.body, this.isInterface ? ['public'] : []),
    );
  }

  private parents(): Type[] {
    const { cls, header } = this;
    const { defs } = header.unit.cx;
    const { kind, superclass, interfaces } = this.declaration;
    if (kind === 'annotation') return [defs.objectType, defs.requiredClass('java.lang.annotation.Annotation').ref];
    const written = (superclass === null ? interfaces : [superclass, ...interfaces]).map((tree) =>
      exactTypeOf(header, tree),
    );
    const isSound = (parent: Type): boolean => parent.kind !== TypeKind.Error && !this.isCycle(parent);
    const sound = written.filter(isSound);
    if (superclass !== null && sound.at(0) === written[0]) return sound;
    if (kind === 'enum') return [new AppliedType(defs.requiredClass('java.lang.Enum').ref, [cls.ref]), ...sound];
    return [kind === 'record' ? defs.requiredClass('java.lang.Record').ref : defs.objectType, ...sound];
  }

  private isCycle(parent: Type): boolean {
    const ancestors = new Set([directClass(parent)]);
    for (const ancestor of ancestors) {
      if (ancestor?.is(Flag.Java)) for (const next of ancestor.parentsSoFar) ancestors.add(directClass(next));
    }
    if (!ancestors.has(this.cls)) return false;
    this.header.unit.problems.push(extendsItself(this.cls.name, this.cls.span));
    return true;
  }
}
