/**
 * Turns context bounds into using parameters.
 *
 *     def max[T: Ord](a: T, b: T)    ⟹    def max[T](a: T, b: T)(using evidence$1: Ord[T])
 */
import * as S from '../../syntax/trees';
import type { Context } from '../../types/context';
import { mentions } from './mentions';

/** The clauses without context bounds. The evidence comes last, unless a parameter's type needs it by name. */
export function withEvidence(cx: Context, clauses: readonly S.Clause[]): readonly S.Clause[] {
  if (!clauses.some(hasContextBounds)) return clauses;
  const result: S.Clause[] = [];
  let waiting: S.Param[] = [];
  let count = 0;
  clauses.forEach((clause, index) => {
    if (clause.kind === S.Kind.TypeClause) {
      const named = clause.params.map((param) => withName(cx, param));
      const evidence = evidenceParams(named, count);
      count += evidence.length;
      waiting.push(...evidence);
      result.push(new S.TypeClause(named.map(withoutContextBounds), clause.span));
      return;
    }
    const names = waiting.flatMap(({ name }) => name ?? []);
    const isLastImplicit = index === clauses.length - 1 && clause.style !== 'plain';
    if (waiting.length === 0 || !(isLastImplicit || mentions(clause, S.Kind.Ident, names))) result.push(clause);
    else {
      if (clause.style === 'plain') result.push(new S.TermClause(waiting, 'using', clause.span), clause);
      else result.push(new S.TermClause([...waiting, ...clause.params], clause.style, clause.span));
      waiting = [];
    }
  });
  return waiting.length === 0 ? result : [...result, new S.TermClause(waiting, 'using', waiting[0].span)];
}

/** A parameter for each context bound. `taken` counts the evidence parameters before these. */
export function evidenceParams(typeParams: readonly S.TypeParam[], taken = 0): S.Param[] {
  return typeParams.flatMap(({ name, contextBounds }) =>
    contextBounds.map((bound) => {
      const type = boundType(bound, name ?? '_');
      return new S.Param(S.NO_MODIFIERS, bound.name ?? `evidence$${++taken}`, type, null, bound.span);
    }),
  );
}

export function boundType({ type, span }: S.ContextBound, name: string): S.TypeTree {
  return new S.AppliedType(type, [new S.TypeIdent(name, true, span)], span);
}

function hasContextBounds(clause: S.Clause): boolean {
  return clause.kind === S.Kind.TypeClause && clause.params.some((param) => param.contextBounds.length > 0);
}

function withName(cx: Context, param: S.TypeParam): S.TypeParam {
  const { modifiers, name, typeParams, lower, upper, contextBounds, span } = param;
  if (name !== null) return param;
  return new S.TypeParam(modifiers, cx.freshName('_$'), typeParams, lower, upper, contextBounds, span);
}

export function withoutContextBounds({ modifiers, name, typeParams, lower, upper, span }: S.TypeParam): S.TypeParam {
  return new S.TypeParam(modifiers, name, typeParams, lower, upper, [], span);
}
