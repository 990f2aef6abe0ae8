// ClassTag, and the Manifests of Scala 2.
import { SymbolKind } from '../../../model/symbols';
import type { Expr } from '../../../model/trees';
import { AppliedType, type Type, TypeKind } from '../../../model/types';
import type { Span } from '../../../source/span';
import type { Context } from '../../../types/context';
import { eraseBoxed, type ErasedType } from '../../../types/erasure';
import { fullyDefine, hasLowerBound, hasUpperBound, instantiateVariable } from '../../../types/inference';
import { applyType, dealias, directClass, isPrimitiveClass, isSingleton, underlying } from '../../../types/shapes';
import { arrayType } from '../../../types/standard';
import { apply, cast, literal, refTo, repeated, selectName, typeApply } from '../../../types/tree-builders';
import { highOf, isWildcardArg } from '../../../types/type-map';
import type { Env } from '../../env';
import { tryGiven } from '../search';

function definedArgument(cx: Context, arg: Type): Type {
  const type = dealias(cx, arg);
  if (type.kind === TypeKind.Variable && !hasLowerBound(cx, type) && hasUpperBound(cx, type))
    instantiateVariable(cx, type, false);
  return fullyDefine(cx, arg);
}

export function classTag(env: Env, arg: Type, span: Span): Expr | null {
  const { cx } = env;
  const { defs } = cx;
  if (isWildcardArg(arg)) return null;
  const defined = definedArgument(cx, arg);
  const type = dealias(cx, defined);
  const tagOf = (tagged: Type): Type => new AppliedType(defs.requiredClass('scala.reflect.ClassTag').ref, [tagged]);
  const cls = directClass(type);
  if (cls === defs.arrayClass && type.kind === TypeKind.Applied && !isWildcardArg(type.args[0])) {
    const element = tryGiven(env, tagOf(type.args[0]), span);
    return element && selectName(cx, element, 'wrap');
  }
  if (cls === defs.nothingClass || cls === defs.nullClass || !hasStableErasure(cx, type)) return null;
  const companion = refTo(cx, defs.requiredModule('scala.reflect.ClassTag').ref, span);
  if (cls === defs.anyClass || cls === defs.anyValClass || cls === defs.unitClass)
    return selectName(cx, companion, cls.name);
  return apply(cx, typeApply(cx, selectName(cx, companion, 'apply'), [defined]), [classLiteral(cx, type, span)]);
}

function classLiteral(cx: Context, type: Type, span: Span): Expr {
  const asType = (erased: ErasedType): Type =>
    erased.kind === 'array' ? arrayType(cx, asType(erased.element)) : erased.symbol.ref;
  return literal(cx, { tag: 'Class', value: asType(eraseBoxed(cx, type)) }, span);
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

/** A Manifest, or without `isFull` an OptManifest, which is NoManifest where nothing is known. */
export function manifest(env: Env, arg: Type, isFull: boolean, span: Span): Expr | null {
  const { cx } = env;
  const defined = definedArgument(cx, highOf(arg));
  const made = manifestOf(env, dealias(cx, defined), isFull, span);
  if (made !== null) return cast(cx, made, manifestType(cx, defined, isFull));
  return isFull ? null : refTo(cx, cx.defs.requiredModule('scala.reflect.NoManifest').ref, span);
}

function manifestType(cx: Context, type: Type, isFull: boolean): Type {
  return new AppliedType(cx.defs.requiredClass(isFull ? 'scala.reflect.Manifest' : 'scala.reflect.OptManifest').ref, [
    type,
  ]);
}

function manifestOf(env: Env, type: Type, isFull: boolean, span: Span): Expr | null {
  const { cx } = env;
  const { defs } = cx;
  const factory = refTo(
    cx,
    defs.requiredModule(isFull ? 'scala.reflect.ManifestFactory' : 'scala.reflect.ClassManifestFactory').ref,
    span,
  );
  const call = (name: string, args: readonly Expr[]): Expr => {
    const takesArgs = ({ info }: { info: Type }): boolean =>
      info.kind === TypeKind.Poly &&
      info.result.kind === TypeKind.Method &&
      info.result.paramTypes.length === args.length;
    return apply(cx, typeApply(cx, selectName(cx, factory, name, takesArgs), [type]), args);
  };
  const inner = (part: Type): Expr | null => {
    if (!isWildcardArg(part) || !isFull) return tryGiven(env, manifestType(cx, highOf(part), isFull), span);
    const [low, high] = [inner(part.low), inner(part.high)];
    return low && high && call('wildcardType', [low, high]);
  };
  const cls = directClass(type);
  if (cls === null) {
    if (type.kind === TypeKind.TermRef || type.kind === TypeKind.This)
      return call('singleType', [refTo(cx, type, span)]);
    if (type.kind !== TypeKind.And)
      return hasStableErasure(cx, type) && opaqueAliasOf(cx, type) === null
        ? inner(underlying(cx, type) ?? defs.objectType)
        : null;
    const [left, right] = [inner(type.left), inner(type.right)];
    return left && right && isFull
      ? call('intersectionType', [repeated(cx, [left, right], manifestType(cx, defs.emptyBounds, true), span)])
      : left;
  }
  const isNamed = [defs.anyClass, defs.anyValClass, defs.objectClass, defs.nothingClass, defs.nullClass].includes(cls);
  if (isNamed || isPrimitiveClass(cx, cls)) return selectName(cx, factory, cls.name);
  const args = (type.kind === TypeKind.Applied ? type.args : []).map(inner);
  const known = args.filter((found) => found !== null);
  if (known.length < args.length) return null;
  if (cls === defs.arrayClass) return call('arrayType', known);
  const runtimeClass = classLiteral(cx, type, span);
  if (known.length === 0) return call('classType', [runtimeClass]);
  const rest = repeated(cx, known.slice(1), manifestType(cx, defs.emptyBounds, isFull), span);
  const takesClassFirst = ({ info }: { info: Type }): boolean =>
    info.kind === TypeKind.Poly &&
    info.result.kind === TypeKind.Method &&
    info.result.paramTypes.length === 3 &&
    directClass(dealias(cx, info.result.paramTypes[0]))?.name === 'Class';
  return apply(cx, typeApply(cx, selectName(cx, factory, 'classType', takesClassFirst), [type]), [
    runtimeClass,
    known[0],
    rest,
  ]);
}
