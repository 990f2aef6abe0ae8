// Classes, traits and objects. Their members are entered at once; their parents are typed on first use.
import { Flag, Mark } from '../../model/flags';
import { CONSTRUCTOR, moduleClassName } from '../../model/names';
import { Scope } from '../../model/scope';
import { ClassSymbol, type Completer, TermSymbol } from '../../model/symbols';
import { ClassDef, type Stat, ValDef } from '../../model/trees';
import { TypeKind } from '../../model/types';
import * as S from '../../syntax/trees';
import { newInstance } from '../../types/tree-builders';
import type { Env } from '../env';
import { typeOfTree } from '../type-trees/type-tree';
import { forceAnnotations } from './annotations';
import { Body, type Entry } from './body';
import { PrimaryConstructor } from './constructors';
import { withEvidence } from './context-bounds';
import { implementDeferredGivens } from './deferred-givens';
import { Errand } from './errand';
import { checkExportClashes } from './export-clashes';
import { objectWithSelfType, selfNameTaken } from './messages';
import { ACCESS, applyModifiers, flagsOf } from './modifiers';
import { declareTypeParams } from './params';
import { Parents } from './parents';
import { registerClass } from './sealed';
import { enterSecondaryConstructor } from './secondary-constructors';
import { enterStatements } from './statements';
import { beanAccessors } from './synthetic/bean-properties';
import { importingCases } from './synthetic/enums';
import { addLateMembers } from './synthetic/late-members';

export function enterClass(env: Env, body: Body, tree: S.ClassDef, flags: Flag = Flag.None): ClassDefinition {
  const symbol = new ClassSymbol(body.owner, tree.name, flags | flagsOf(tree.modifiers), tree.span);
  if (symbol.is(Flag.Enum) && !symbol.is(Flag.Case)) symbol.flags |= Flag.Sealed | Flag.Abstract;
  const definition = new ClassDefinition(env, symbol, tree);
  body.declare(env, symbol);
  body.entries.push(definition);
  return definition;
}

/** An object is a lazy value and the class that it is the one instance of. */
export function enterObject(env: Env, body: Body, tree: S.ObjectDef, flags: Flag = Flag.None): ClassDefinition {
  const { modifiers, name, span } = tree;
  const written = ((flags | flagsOf(modifiers)) & ~(Flag.Inline | Flag.Transparent)) | Flag.Module | Flag.Final;
  const object = new TermSymbol(body.owner, name, written | Flag.Lazy, span);
  const classFlags = written & (ACCESS | Flag.Module | Flag.Final | Flag.Case | Flag.Synthetic);
  const cls = new ClassSymbol(body.owner, moduleClassName(name), classFlags, span);
  object.moduleClass = cls;
  object.info = cls.ref;
  cls.sourceModule = object;
  const definition = new ClassDefinition(
    env,
    cls,
    new S.ClassDef(modifiers, name, [], S.NO_MODIFIERS, [], tree.body, span),
  );
  object.flags = (object.flags & ~ACCESS) | (cls.flags & ACCESS);
  object.marks = Mark.FromSource;
  object.privateWithin = cls.privateWithin;
  object.annotations = cls.annotations;
  body.declare(env, object);
  body.declare(env, cls);
  const typeInto = (stats: Stat[]): void =>
    void stats.push(new ValDef(object, newInstance(env.cx, cls.ref, [], span), span));
  body.entries.push({ typeInto }, definition);
  return definition;
}

export class ClassDefinition implements Completer<ClassSymbol>, Entry {
  readonly errand: Errand;
  readonly body: Body;
  /** Outside the class, but with its parameters in scope: for their own types, and for the parents. */
  readonly header: Env;
  /** At the start of the body. */
  readonly inside: Env;
  readonly primary: PrimaryConstructor;
  readonly parents: Parents;
  /** Each runs once the parents are known, to add or withdraw members that depend on what is inherited. */
  readonly afterParents: (() => void)[] = [];
  /** Each runs once everything is typed, to add members that no source is to see. */
  readonly afterTyping: ((stats: Stat[]) => void)[] = [];

  constructor(
    readonly outer: Env,
    readonly symbol: ClassSymbol,
    readonly tree: S.ClassDef,
  ) {
    const { cx, typer } = outer;
    const errand = (this.errand = new Errand(cx, typer));
    const typeClause = new S.TypeClause(tree.typeParams, tree.span);
    const [types, ...clauses] = withEvidence(cx, [typeClause, ...tree.clauses]);
    const params = new Scope();
    symbol.completer = this;
    applyModifiers(outer, symbol, tree.modifiers, errand);
    this.body = new Body(symbol, symbol.declarations);
    this.header = outer.inside(symbol).withScope(params);
    const typeParams = types.kind === S.Kind.TypeClause ? types.params : [];
    symbol.typeParams = declareTypeParams(this.header, params, typeParams, symbol, errand);
    for (const param of symbol.typeParams) symbol.declarations.enter(param);
    const around = symbol.is(Flag.Enum) && !symbol.is(Flag.Case) ? importingCases(outer, symbol, tree) : outer;
    this.inside = around.withMembers(symbol, tree.body.self?.name ?? null);
    const termClauses = clauses.filter((clause) => clause.kind === S.Kind.TermClause);
    this.primary = new PrimaryConstructor(this, params, typeParams, termClauses);
    this.parents = new Parents(this);
    registerClass(cx, symbol);
    this.enterMembers();
    this.checkSelf();
  }

  complete(symbol: ClassSymbol): void {
    this.errand.run(symbol, symbol.span, () => {
      this.parents.complete();
      const declared = symbol.is(Flag.Module) ? null : this.tree.body.self?.type;
      const self = declared ? typeOfTree(this.inside, declared) : null;
      symbol.selfType = self?.kind === TypeKind.Error ? null : self;
      for (const enterForwarders of this.body.exports) enterForwarders();
      for (const adjust of this.afterParents) adjust();
    });
  }

  cycle(): void {
    // Whoever asks meanwhile gets the parents found so far. Parents finds cyclic inheritance by itself.
  }

  typeInto(stats: Stat[]): void {
    const { cx, typer } = this.outer;
    const { symbol, errand } = this;
    void symbol.parents;
    for (const param of symbol.typeParams) void param.info;
    const members: Stat[] = this.primary.accessorTrees();
    const constructor = this.primary.typed();
    forceAnnotations(symbol);
    const calls = errand.run(symbol, symbol.span, () => this.parents.typeCalls());
    errand.handOver();
    errand.run(symbol, symbol.span, () => {
      implementDeferredGivens(this, members);
      if (this.body.exports.length > 0) checkExportClashes(cx, symbol);
      this.body.typed(members);
      members.push(...beanAccessors(cx, symbol));
    });
    typer.defer(() => addLateMembers(this, members));
    stats.push(new ClassDef(symbol, constructor, calls, members, this.tree.span));
  }

  private checkSelf(): void {
    const { self } = this.tree.body;
    const { cx } = this.outer;
    if (self === null) return;
    if (self.type !== null && self.type.kind !== S.Kind.SingletonType && this.symbol.is(Flag.Module))
      cx.report(objectWithSelfType(self.span));
    const namesake = this.symbol.declarations.lookupTerms(self.name ?? '').find((member) => !member.is(Flag.Method));
    if (namesake !== undefined) cx.report(selfNameTaken(namesake));
  }

  private enterMembers(): void {
    const takeConstructor = (env: Env, tree: S.Stat): boolean => {
      if (tree.kind !== S.Kind.DefDef || tree.name !== CONSTRUCTOR) return false;
      if (this.symbol.is(Flag.Trait | Flag.Module) || this.symbol.isAnonymous) return false;
      enterSecondaryConstructor(env, this, tree);
      return true;
    };
    enterStatements(this.inside, this.tree.body.stats, () => this.body, takeConstructor);
  }
}
