// Multiversal equality (reference, "Multiversal Equality").
import { Flag } from '../../model/flags';
import { type ClassSymbol, SymbolKind } from '../../model/symbols';
import { AppliedType, type Type, TypeKind, Variance } from '../../model/types';
import type { Span } from '../../source/span';
import { derivesFrom, isSubClass } from '../../types/base-types';
import type { Context } from '../../types/context';
import { boxClass } from '../../types/erasure';
import { fullyDefine } from '../../types/inference';
import {
  classSymbolOf,
  dealias,
  directClass,
  isErroneous,
  isPrimitiveClass,
  underlying,
  widen,
} from '../../types/shapes';
import { wouldBeSubType } from '../../types/subtyping';
import { mapType } from '../../types/type-map';
import { widenSingletons } from '../../types/widening';
import type { Env } from '../env';
import { explore } from '../expressions/attempt';
import { cannotCompare } from './messages';
import { tryGiven } from './search';

/** For `left == right`, or for a pattern of type `left` against a scrutinee. */
export function checkCanEqual(env: Env, left: Type, right: Type, span: Span): void {
  const { cx } = env;
  if (isErroneous(left) || isErroneous(right)) return;
  const a = widenSingletons(cx, widen(cx, fullyDefine(cx, left)));
  const b = widenSingletons(cx, widen(cx, fullyDefine(cx, right)));
  // Most comparisons are settled without a search.
  if (isComparableByDefault(env, a, b, span)) return;
  if (!hasCanEqual(env, a, b, span, true)) cx.report(cannotCompare(a, b, span));
}

function hasCanEqual(env: Env, left: Type, right: Type, span: Span, synthesizes: boolean): boolean {
  const goal = new AppliedType(env.cx.defs.requiredClass('scala.CanEqual').ref, [left, right]);
  return explore(env, () => tryGiven(env, goal, span, synthesizes)) !== null;
}

/** Whether the compiler supplies a `CanEqual[left, right]` where none is declared. */
export function isComparableByDefault(env: Env, left: Type, right: Type, span: Span): boolean {
  const { cx } = env;
  const a = classSymbolOf(cx, left);
  const b = classSymbolOf(cx, right);
  if (a !== null && b !== null && (arePredefined(cx, a, b) || arePredefined(cx, b, a))) return true;
  if (env.hasLanguage('strictEquality')) return false;
  if (
    a === cx.defs.anyClass ||
    b === cx.defs.anyClass ||
    wouldBeSubType(cx, left, lifted(cx, right)) ||
    wouldBeSubType(cx, right, lifted(cx, left))
  )
    return true;
  const isReflexive = (type: Type, cls: ClassSymbol | null): boolean =>
    (cls !== null && isPrimitiveClass(cx, cls)) ||
    hasCanEqual(env.withLanguage('strictEquality', true), type, type, span, false);
  return !isReflexive(left, a) && !isReflexive(right, b);
}

function arePredefined(cx: Context, a: ClassSymbol, b: ClassSymbol): boolean {
  const { defs } = cx;
  if (a === defs.nothingClass) return true;
  if (a === defs.nullClass) return isSubClass(cx, b, defs.objectClass);
  if (!isPrimitiveClass(cx, a)) return false;
  const isNumeric = (cls: ClassSymbol): boolean =>
    isPrimitiveClass(cx, cls) && cls !== defs.booleanClass && cls !== defs.unitClass;
  if (a === b || (isNumeric(a) && isNumeric(b))) return true;
  return (
    !isPrimitiveClass(cx, b) &&
    (b === boxClass(cx, a) || (isNumeric(a) && derivesFrom(cx, b.ref, defs.requiredClass('java.lang.Number'))))
  );
}

/** The type with upper bounds for abstract types, and parents for refinements, in covariant positions. */
function lifted(cx: Context, type: Type): Type {
  const lifting: Type[] = [];
  return mapType(
    type,
    (whole, map) => {
      if (map.variance !== Variance.Covariant) return whole;
      const part = dealias(cx, whole);
      const head = part.kind === TypeKind.Applied ? part.tycon : part;
      const isAbstract =
        head.kind === TypeKind.TypeRef && head.symbol.kind === SymbolKind.Type && !head.symbol.is(Flag.Opaque);
      if (!isAbstract && part.kind !== TypeKind.Refined)
        return directClass(part) !== null && part.kind === TypeKind.TypeRef ? part : map.mapOver(part);
      if (lifting.includes(head)) return cx.defs.anyType;
      lifting.push(head);
      const above = map.apply(underlying(cx, part) ?? cx.defs.anyType);
      lifting.pop();
      return above;
    },
    true,
  );
}
