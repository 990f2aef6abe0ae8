/**
 * Gives each default argument a method, which takes the clauses before the parameter's own.
 *
 *     def f[T](a: T)(b: T = a)    ⟹    def f$default$2[T](a: T): T = a
 */
import { Flag } from '../../model/flags';
import { defaultGetterName } from '../../model/names';
import { termParametersIn } from '../../model/parameters';
import type { ParamList, Sym, TermSymbol } from '../../model/symbols';
import { withoutByName } from '../../model/type-forms';
import { type Type, TypeKind, WILDCARD } from '../../model/types';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';
import type { Context } from '../../types/context';
import { functionParts } from '../../types/standard';
import { substituteSymbols } from '../../types/substitute';
import { uncheckedVariance } from '../../types/tree-builders';
import { mapType } from '../../types/type-map';
import type { Env } from '../env';
import type { Body } from './body';
import { accessOf } from './modifiers';
import { type ResultHint, TermDefinition } from './term-definition';

export function hasDefaults(clauses: readonly S.Clause[]): boolean {
  return clauses.some(
    (clause) => clause.kind === S.Kind.TermClause && clause.params.some((param) => param.defaultValue !== null),
  );
}

/** `original` gives the method's own parameters, one list for each clause. */
export function enterDefaultGetters(
  env: Env,
  body: Body,
  method: S.DefDef,
  original: () => readonly ParamList[],
): void {
  let position = 0;
  method.clauses.forEach((clause, clauseIndex) => {
    if (clause.kind === S.Kind.TypeClause) return;
    for (const { defaultValue } of clause.params) {
      const index = position++;
      if (defaultValue === null) continue;
      const clauses = method.clauses.slice(0, clauseIndex).map(asPlainClause);
      const name = defaultGetterName(method.name, index);
      const syntax = new S.DefDef(accessOf(method.modifiers), name, clauses, null, defaultValue, defaultValue.span);
      const getter = new TermDefinition(env, body, syntax, Flag.None);
      getter.hint = hintFor(env.cx, original, index, defaultValue.span);
    }
  });
}

/** Without defaults, annotations, variances, and the modifiers of class parameters. */
function asPlainClause(clause: S.Clause): S.Clause {
  if (clause.kind === S.Kind.TypeClause) {
    const params = clause.params.map(
      ({ name, typeParams, lower, upper, span }) =>
        new S.TypeParam(S.NO_MODIFIERS, name, typeParams, lower, upper, [], span),
    );
    return new S.TypeClause(params, clause.span);
  }
  const params = clause.params.map(({ name, type, span }) => new S.Param(S.NO_MODIFIERS, name, type, null, span));
  return new S.TermClause(params, clause.style, clause.span);
}

/** A default need only fit some instance of the method's type parameters: `def f[T](x: T = 1)` is legal. */
function hintFor(cx: Context, original: () => readonly ParamList[], index: number, span: Span): ResultHint {
  const paramsOf = (lists: readonly ParamList[]): Sym[] => lists.flatMap((list): readonly Sym[] => list.params);
  const declaredIn = (lists: readonly ParamList[]): Type => {
    const own = paramsOf(lists);
    const param: TermSymbol = termParametersIn(original())[index];
    const type = withoutByName(param.info);
    const refs = own.map((symbol) => symbol.ref);
    return substituteSymbols(type, paramsOf(original()).slice(0, own.length), refs);
  };
  const withUnknowns = (type: Type, lists: readonly ParamList[]): Type => {
    if (functionParts(cx, type)?.isContext === true) return type;
    const unknown = [...paramsOf(lists.filter((list) => list.isTypes)), ...paramsOf(original())];
    const isUnknown = (part: Type): boolean =>
      (part.kind === TypeKind.TypeRef || part.kind === TypeKind.TermRef) &&
      (unknown.includes(part.symbol) || isUnknown(part.prefix));
    return mapType(type, (part) => (isUnknown(part.kind === TypeKind.Applied ? part.tycon : part) ? WILDCARD : null));
  };
  return {
    expected: (lists) => withUnknowns(declaredIn(lists), lists),
    result(inferred, lists): Type {
      const declared = declaredIn(lists);
      const isByName = termParametersIn(original())[index].info.kind === TypeKind.ByName;
      const keepsDeclared = !isByName && withUnknowns(declared, lists) === declared;
      return uncheckedVariance(cx, keepsDeclared ? declared : inferred, span);
    },
  };
}
