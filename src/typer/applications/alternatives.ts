// The candidates of an overloaded reference.
import type { TermSymbol } from '../../model/symbols';
import { ParamStyle, type TermRef, type Type, TypeKind, WILDCARD } from '../../model/types';
import type { Context } from '../../types/context';
import { termMembers } from '../../types/members';
import { widen } from '../../types/shapes';
import { instantiate, substituteParams } from '../../types/substitute';
import { wouldBeSubType } from '../../types/subtyping';
import { wildcardApproximation } from '../../types/wildcards';
import type { Env } from '../env';
import { type Expected, ExpectedKind } from '../expressions/expected';
import { isVarargs } from './argument-matching';

export interface Alternative {
  /** What the name means if this alternative wins. */
  readonly ref: TermRef;
  /** The method that takes the arguments: the reference's own, or the `apply` of its value. */
  readonly method: TermSymbol;
  /** What is left of that method's type. */
  readonly signature: Type;
  /** How many term parameters have been given already. */
  readonly offset: number;
}

export function alternativeOf(cx: Context, ref: TermRef): Alternative {
  let signature = widen(cx, ref);
  // The constructors of `C[A]` have their type arguments already.
  const { prefix } = ref;
  if (ref.symbol.isConstructor && prefix.kind === TypeKind.Applied && signature.kind === TypeKind.Poly) {
    if (signature.paramNames.length === prefix.args.length) signature = instantiate(signature, prefix.args);
  }
  return { ref, method: ref.symbol, signature, offset: 0 };
}

/** The alternatives as they compete for this use. */
export function competitorsFor(env: Env, alternatives: readonly Alternative[], use: Expected): readonly Alternative[] {
  if (use.kind !== ExpectedKind.Call && use.kind !== ExpectedKind.TypeArgs) return alternatives;
  const takesTypes = ({ signature }: Alternative): boolean =>
    use.kind === ExpectedKind.TypeArgs && signature.kind === TypeKind.Poly;
  return alternatives.flatMap((alternative) =>
    takesTypes(alternative) ? [alternative] : remainderOf(env, alternative),
  );
}

/** An alternative that takes no more arguments competes with the `apply` methods of its value. */
function remainderOf({ cx }: Env, alternative: Alternative): Alternative[] {
  let value = alternative.signature;
  while (value.kind === TypeKind.Poly || (value.kind === TypeKind.Method && value.style === ParamStyle.Using)) {
    if (
      value.kind === TypeKind.Method &&
      value.result.kind !== TypeKind.Method &&
      termMembers(cx, value.result, 'apply').length === 0
    )
      return [alternative];
    value = value.result;
  }
  if (value.kind === TypeKind.Method) return [alternative];
  const isGeneric = alternative.signature.kind === TypeKind.Poly;
  const applies = termMembers(cx, isGeneric ? wildcardApproximation(cx, value) : value, 'apply');
  return applies.map(({ symbol, info }) => ({ ref: alternative.ref, method: symbol, signature: info, offset: 0 }));
}

/** Those that take so many type arguments and, if that leaves several, whose bounds admit them. */
export function withTypeArguments(
  env: Env,
  alternatives: readonly Alternative[],
  args: readonly Type[],
): Alternative[] {
  const { cx } = env;
  const generic = alternatives.flatMap((alternative) => {
    const { signature } = alternative;
    const arity = alternative.method.isConstructor
      ? Math.min(args.length, signature.kind === TypeKind.Poly ? signature.paramNames.length : 0)
      : null;
    return signature.kind === TypeKind.Poly && (arity ?? signature.paramNames.length) === args.length
      ? [{ alternative, signature }]
      : [];
  });
  const admitting = generic.filter(({ signature }) =>
    args.every((arg, index) => {
      const bounds = substituteParams(signature.paramBounds[index], signature, args);
      return (
        bounds.kind !== TypeKind.Bounds || (wouldBeSubType(cx, bounds.low, arg) && wouldBeSubType(cx, arg, bounds.high))
      );
    }),
  );
  return (admitting.length > 0 ? admitting : generic).map(({ alternative, signature }) => ({
    ...alternative,
    signature: instantiate(
      signature,
      signature.paramRefs.map((_, index) => args.at(index) ?? WILDCARD),
    ),
  }));
}

export function takesRepeated(cx: Context, signature: Type): boolean {
  if (signature.kind === TypeKind.Poly) return takesRepeated(cx, signature.result);
  return signature.kind === TypeKind.Method && isVarargs(cx, signature);
}
