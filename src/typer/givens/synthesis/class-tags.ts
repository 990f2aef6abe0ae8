// ClassTags.
import { SymbolKind } from '../../../model/symbols';
import type { Expr } from '../../../model/trees';
import { AppliedType, type Type, TypeKind } from '../../../model/types';
import type { Span } from '../../../source/span';
import type { Context } from '../../../types/context';
import { eraseBoxed, type ErasedType } from '../../../types/erasure';
import { fullyDefine, hasLowerBound, hasUpperBound, instantiateVariable } from '../../../types/inference';
import { applyType, dealias, directClass, isSingleton, underlying } from '../../../types/shapes';
import { arrayType, chainAsTupleClass } from '../../../types/standard';
import { apply, literal, objectRef, selectName, typeApply } from '../../../types/tree-builders';
import { isWildcardArg } from '../../../types/type-map';
import { widenInferred } from '../../../types/widening';
import type { Env } from '../../env';
import { tryGiven } from '../search';

export function definedArgument(cx: Context, arg: Type): Type {
  const type = dealias(cx, arg);
  if (type.kind === TypeKind.Variable && !hasLowerBound(cx, type) && hasUpperBound(cx, type))
    instantiateVariable(cx, type, false);
  return fullyDefine(cx, arg);
}

export function classTag(env: Env, arg: Type, span: Span): Expr | null {
  const { cx } = env;
  const { defs } = cx;
  // As the argument of a generic method, `summon` knows only the lower bound that the other arguments have shown.
  const defined = isWildcardArg(arg) ? widenInferred(cx, arg.low, arg.high) : definedArgument(cx, arg);
  const type = dealias(cx, defined);
  const tagOf = (tagged: Type): Type => new AppliedType(defs.requiredClass('scala.reflect.ClassTag').ref, [tagged]);
  const cls = directClass(type);
  if (cls === defs.arrayClass && type.kind === TypeKind.Applied && !isWildcardArg(type.args[0])) {
    const element = tryGiven(env, tagOf(type.args[0]), span);
    return element && selectName(cx, element, 'wrap');
  }
  if (cls === defs.nothingClass || cls === defs.nullClass || !hasStableErasure(cx, type)) return null;
  const companion = objectRef(cx, 'scala.reflect.ClassTag', span);
  if (cls === defs.anyClass || cls === defs.anyValClass || cls === defs.unitClass)
    return selectName(cx, companion, cls.name);
  return apply(cx, typeApply(cx, selectName(cx, companion, 'apply'), [defined]), [classLiteral(cx, type, span)]);
}

export function classLiteral(cx: Context, type: Type, span: Span): Expr {
  const asType = (erased: ErasedType): Type =>
    erased.kind === 'array' ? arrayType(cx, asType(erased.element)) : erased.symbol.ref;
  return literal(cx, { tag: 'Class', value: asType(eraseBoxed(cx, chainAsTupleClass(cx, type) ?? type)) }, span);
}

/** Whether the type erases to one class, whatever its abstract types stand for. */
function hasStableErasure(cx: Context, whole: Type): boolean {
  const type = dealias(cx, whole);
  const cls = directClass(type);
  if (cls !== null)
    return (
      cls !== cx.defs.arrayClass ||
      type.kind !== TypeKind.Applied ||
      isWildcardArg(type.args[0]) ||
      hasStableErasure(cx, type.args[0])
    );
  if (type.kind === TypeKind.And || type.kind === TypeKind.Or)
    return hasStableErasure(cx, type.left) && hasStableErasure(cx, type.right);
  const isTransparent =
    isSingleton(type) ||
    type.kind === TypeKind.Refined ||
    type.kind === TypeKind.Recursive ||
    type.kind === TypeKind.ByName;
  const above = isTransparent ? underlying(cx, type) : opaqueAliasOf(cx, type);
  return above !== null && hasStableErasure(cx, above);
}

function opaqueAliasOf(cx: Context, type: Type): Type | null {
  const head = type.kind === TypeKind.Applied ? type.tycon : type;
  if (head.kind !== TypeKind.TypeRef || head.symbol.kind !== SymbolKind.Type) return null;
  const alias = head.symbol.opaqueAlias?.() ?? null;
  return alias !== null && type.kind === TypeKind.Applied ? applyType(cx, alias, type.args) : alias;
}
