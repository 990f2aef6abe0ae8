// The primary constructor, and the members that hold its parameters.
import { Flag, Mark } from '../../model/flags';
import { CONSTRUCTOR, type Name } from '../../model/names';
import { termParametersOf } from '../../model/parameters';
import type { Scope } from '../../model/scope';
import { type ClassSymbol, type Completer, type ParamList, TermSymbol } from '../../model/symbols';
import { DefDef, ValDef } from '../../model/trees';
import { ERROR_TYPE, ParamStyle, Part, type Type, TypeKind } from '../../model/types';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';
import { polyTypeOf, termClauseOf } from '../../types/binders';
import { repeatedAsSeq } from '../../types/standard';
import { paramListsFor } from '../../types/tree-definitions';
import { existsPart } from '../../types/type-map';
import type { Env } from '../env';
import { typeOfTree } from '../type-trees/type-tree';
import { forceAnnotations } from './annotations';
import type { Body } from './body';
import type { ClassDefinition } from './class-definition';
import { enterDefaultGetters, hasDefaults } from './default-getters';
import { initialisesNothing } from './effects';
import * as messages from './messages';
import { enterSetter } from './methods';
import { applyModifiers, flagsOf } from './modifiers';
import { CLAUSE_FLAGS, declareParam, paramName } from './params';

const STYLES = { plain: ParamStyle.Plain, using: ParamStyle.Using, implicit: ParamStyle.Implicit } as const;

/** A constructor always has a plain clause: an empty one goes before an `implicit` clause, or after `using` ones. */
export function withPlainClause(clauses: readonly S.TermClause[], span: Span): readonly S.TermClause[] {
  if (clauses.some(({ style }) => style === 'plain')) return clauses;
  const implicitAt = clauses.findIndex(({ style }) => style === 'implicit');
  return clauses.toSpliced(implicitAt < 0 ? clauses.length : implicitAt, 0, new S.TermClause([], 'plain', span));
}

export class PrimaryConstructor implements Completer<TermSymbol> {
  readonly symbol: TermSymbol;
  readonly clauses: readonly S.TermClause[];
  /** For each clause, the members that hold its parameters. */
  readonly accessors: readonly (readonly TermSymbol[])[];
  /** The types as written: a repeated parameter's accessor is a Seq. */
  private readonly declared = new Map<TermSymbol, Type>();

  constructor(
    private readonly cls: ClassDefinition,
    scope: Scope,
    readonly typeParams: readonly S.TypeParam[],
    readonly writtenClauses: readonly S.TermClause[],
  ) {
    const { symbol: owner, tree, header, errand } = cls;
    this.clauses = withPlainClause(writtenClauses, tree.span);
    const flags = Flag.Method | flagsOf(tree.constructorModifiers);
    const symbol = (this.symbol = new TermSymbol(owner, CONSTRUCTOR, flags, tree.span));
    symbol.completer = this;
    applyModifiers(header, symbol, tree.constructorModifiers, errand);
    if (hasDefaults(this.clauses)) symbol.marks |= Mark.HasDefault;
    if (initialisesNothing(tree)) symbol.marks |= Mark.Stable;
    owner.declarations.enter(symbol);
    const caseClause = owner.is(Flag.Case) ? this.clauses.find(({ style }) => style === 'plain') : undefined;
    let position = 0;
    this.accessors = this.clauses.map((clause) =>
      clause.params.map((param) => this.enterAccessor(scope, clause, param, ++position, clause === caseClause)),
    );
  }

  /** The class's type parameters and accessors, as if they were the constructor's own. */
  private get writtenLists(): ParamList[] {
    const { typeParams } = this.cls.symbol;
    const lists = this.accessors.map((params): ParamList => ({ isTypes: false, params }));
    return typeParams.length === 0 ? lists : [{ isTypes: true, params: typeParams }, ...lists];
  }

  /** The type of a method with the constructor's parameters; without `padding`, less a clause that was not written. */
  signature(result: Type, padding: boolean): Type {
    const { cx } = this.cls.outer;
    const { typeParams } = this.cls.symbol;
    const terms = this.clauses.reduceRight((inner: Type, clause, index) => {
      if (!padding && !this.writtenClauses.includes(clause)) return inner;
      const params = this.accessors[index];
      const types = params.map((param) => this.declaredType(param));
      return termClauseOf(params, inner, types, STYLES[clause.style]);
    }, result);
    return typeParams.length === 0 ? terms : polyTypeOf(cx, typeParams, terms);
  }

  private declaredType(accessor: TermSymbol): Type {
    const { info } = accessor;
    return this.declared.get(accessor) ?? info;
  }

  complete(symbol: TermSymbol): void {
    symbol.info = this.signature(this.cls.symbol.appliedRef, true);
    symbol.paramLists = paramListsFor(this.cls.outer.cx, symbol, symbol.info);
    this.describeParams(symbol);
  }

  cycle(symbol: TermSymbol): void {
    const { cx, typer } = this.cls.outer;
    cx.report(messages.cyclicReference(symbol, typer.lastReference));
  }

  /** Tells the parameters of a method with this signature which have defaults, and gives them their places. */
  describeParams(method: TermSymbol): void {
    const trees = this.clauses.flatMap(({ params }) => params);
    const accessors = this.accessors.flat();
    termParametersOf(method).forEach((param, index) => {
      param.span = trees[index].span;
      if (trees[index].defaultValue !== null) param.marks |= Mark.HasDefault;
      if (method.isConstructor) param.annotations = accessors[index].annotations;
    });
  }

  /** Enters the default getters of the constructor, or of a method that takes the same parameters. */
  enterDefaultGetters(env: Env, body: Body, name: Name, modifiers: S.Modifiers): void {
    const method = asMethod(name, modifiers, this.typeParams, this.clauses, this.symbol.span);
    if (hasDefaults(this.clauses)) enterDefaultGetters(env, body, method, () => this.writtenLists);
  }

  accessorTrees(): ValDef[] {
    return this.accessors.flat().map((accessor, index, all) => {
      const isLater = (part: Type): boolean => part.kind === TypeKind.TermRef && all.includes(part.symbol, index + 1);
      if ((accessor.info.parts & Part.This) !== 0 && existsPart(accessor.info, isLater))
        this.cls.errand.report(messages.laterParamInType(accessor.span));
      forceAnnotations(accessor);
      return new ValDef(accessor, null, accessor.span);
    });
  }

  typed(): DefDef {
    const { symbol } = this;
    void symbol.info;
    forceAnnotations(symbol);
    return new DefDef(symbol, this.cls.outer.cx.defs.unitType, null, symbol.span);
  }

  private enterAccessor(
    scope: Scope,
    clause: S.TermClause,
    tree: S.Param,
    position: number,
    isCase: boolean,
  ): TermSymbol {
    const { symbol: owner, header, errand, body } = this.cls;
    const { cx } = header;
    const { modifiers, type, span } = tree;
    const isMember = isCase || modifiers.has(S.Mod.Val | S.Mod.Var);
    const access = isMember ? Flag.None : Flag.Private | Flag.Local;
    const flags = Flag.ParamAccessor | access | CLAUSE_FLAGS[clause.style] | flagsOf(modifiers);
    const accessor = new TermSymbol(owner, paramName(tree, position), flags, span);
    if (isCase) accessor.marks = Mark.CaseAccessor;
    if (isCase && type?.kind === S.Kind.ByNameType) cx.report(messages.byNameMember(accessor));
    accessor.completer = {
      complete: (): void => {
        const declared = type === null ? ERROR_TYPE : errand.run(owner, span, () => typeOfTree(header, type));
        accessor.info = repeatedAsSeq(cx, declared);
        if (accessor.info !== declared) this.declared.set(accessor, declared);
      },
      cycle: (): void => this.cycle(accessor),
    };
    applyModifiers(header, accessor, modifiers, errand);
    declareParam(header, scope, accessor);
    if (scope.symbols.at(-1) === accessor) owner.declarations.enter(accessor);
    enterSetter(header, body, accessor);
    return accessor;
  }
}

/** The fields of a case class from a source. Unlike `caseFields`, it completes nothing. */
export function caseAccessorsOf(cls: ClassSymbol): TermSymbol[] {
  return cls.declarations.symbols.filter(
    (symbol): symbol is TermSymbol => symbol instanceof TermSymbol && symbol.has(Mark.CaseAccessor),
  );
}

/** A constructor as a generic method, from which its default getters take their parameters. */
export function asMethod(
  name: Name,
  modifiers: S.Modifiers,
  typeParams: readonly S.TypeParam[],
  clauses: readonly S.TermClause[],
  span: Span,
): S.DefDef {
  const types = typeParams.length === 0 ? [] : [new S.TypeClause(typeParams, span)];
  return new S.DefDef(modifiers, name, [...types, ...clauses], null, null, span);
}
