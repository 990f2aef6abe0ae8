// The type of a definition that states none (specification 4, "Method Return Type Inference").
import { Flag } from '../../model/flags';
import { type ClassSymbol, type ParamList, SymbolKind, type TermSymbol } from '../../model/symbols';
import type { Expr } from '../../model/trees';
import { isMethodic } from '../../model/type-forms';
import { ConstantType, type Type, TypeKind, WILDCARD } from '../../model/types';
import { memberInfo } from '../../types/as-seen-from';
import { deskolemize } from '../../types/avoid';
import { linearization } from '../../types/base-types';
import { methodTypeOf } from '../../types/binders';
import type { Context } from '../../types/context';
import { fullyDefine } from '../../types/inference';
import { glb } from '../../types/lattice';
import { matchesMember } from '../../types/overrides';
import { widenTermRef } from '../../types/shapes';
import { simplify } from '../../types/simplify';
import { instantiate } from '../../types/substitute';
import { widenInferred } from '../../types/widening';

/** The result type of the members that `symbol` overrides, in terms of its own parameters. */
export function inheritedResult(
  cx: Context,
  symbol: TermSymbol,
  cls: ClassSymbol,
  lists: readonly ParamList[],
): Type | null {
  let own: Type | null = null;
  let result: Type | null = null;
  for (const base of linearization(cx, cls)) {
    if (base === cls) continue;
    for (const other of base.declarations.lookupTerms(symbol.name)) {
      if (other.kind !== SymbolKind.Term || other.is(Flag.Private) || other.isCompleting) continue;
      const info = memberInfo(cx, cls.thisType, other);
      // `def f` overrides Java's `f()`, but does not take over its result type.
      if (lists.length === 0 && info.kind === TypeKind.Method) continue;
      own ??= methodTypeOf(cx, lists, WILDCARD);
      if (!matchesMember(cx, own, info)) continue;
      const inherited = resultFor(cx, info, lists);
      result = result === null ? inherited : glb(cx, result, inherited);
    }
  }
  return result === null ? null : withoutJavaObject(cx, result);
}

function resultFor(cx: Context, info: Type, lists: readonly ParamList[]): Type {
  let type = info;
  for (const { params } of lists) {
    if (!isMethodic(type)) break;
    const refs = params.map((param) => param.ref);
    type = instantiate(type, refs);
  }
  const isNullary = type.kind === TypeKind.ByName || type.kind === TypeKind.Method;
  return isNullary && 'result' in type ? type.result : type;
}

function withoutJavaObject({ defs }: Context, type: Type): Type {
  return type === defs.fromJavaObjectType ? defs.objectType : type;
}

/** A `final val` and an `inline val` keep the type of a constant. */
export function inferredType(cx: Context, rhs: Expr, expected: Type, keepsConstant: boolean): Type {
  const precise = simplify(cx, fullyDefine(cx, widenTermRef(cx, rhs.type)));
  if (keepsConstant && precise instanceof ConstantType) return precise;
  const bound = expected.kind === TypeKind.Wildcard ? null : expected;
  return deskolemize(cx, widenInferred(cx, precise, bound));
}
