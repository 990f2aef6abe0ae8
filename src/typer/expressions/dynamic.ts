/**
 * Selections that become calls with the member's name as a string.
 *
 *     d.m(a)   ⟹   d.applyDynamic("m")(a)                      where d is a Dynamic without a member m
 *     r.x      ⟹   r.selectDynamic("x").asInstanceOf[T]        where r: Selectable { val x: T }
 */
import { Flag, Mark } from '../../model/flags';
import type { Name } from '../../model/names';
import { argumentLists, calledSymbol, methodPart } from '../../model/tree-shapes';
import { type Expr, type Select, TreeKind } from '../../model/trees';
import { Part, type Type, TypeKind, WILDCARD } from '../../model/types';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';
import { memberInfo } from '../../types/as-seen-from';
import { baseType, derivesFrom } from '../../types/base-types';
import { valueClassField } from '../../types/erasure';
import { typeMember, typeRefOf } from '../../types/members';
import { classSymbolOf, dealias, directClass, isErroneous, isStable, isValueClass, widen } from '../../types/shapes';
import { namedTupleParts, repeatedAsSeq, repeatedElement } from '../../types/standard';
import { cast, literal, newInstance } from '../../types/tree-builders';
import { applyType } from '../../types/type-constructors';
import { Argument } from '../applications/argument';
import type { Env } from '../env';
import { embed, embedType } from './embedded';
import { CallExpected, CallStyle, type Expected, expectedCall, ExpectedKind } from './expected';
import { typeExpr, typeUnadapted } from './expression';
import { fail } from './failure';
import * as messages from './messages';
import { callSyntax, stringSyntax } from './syntax-builders';

const DYNAMIC_METHODS = new Set(['applyDynamic', 'applyDynamicNamed', 'selectDynamic', 'updateDynamic']);

export function isDynamic({ cx }: Env, qualifier: Expr): boolean {
  return derivesFrom(cx, qualifier.type, cx.defs.requiredClass('scala.Dynamic'));
}

export function selectDynamic(env: Env, qualifier: Expr, name: Name, expected: Expected, span: Span): Expr | null {
  if (DYNAMIC_METHODS.has(name) || !isDynamic(env, qualifier)) return null;
  // `d.x += 1` and `d.x = 1` are assignments, not calls of these names.
  if (/^[^\w$]+=$|_=$/.test(name) && !/^[<>=!]=$|^=/.test(name)) return null;
  const call = expectedCall(expected);
  const isNamed = call !== null && call.args.some((arg) => arg.name !== null);
  if (isNamed) call.args = call.args.map((arg) => namedPair(env, arg));
  const method = call === null ? 'selectDynamic' : isNamed ? 'applyDynamicNamed' : 'applyDynamic';
  let fun: S.Expr = new S.Select(embed(qualifier), method, span);
  if (expected.kind === ExpectedKind.TypeArgs) {
    expected.isConsumed = true;
    fun = new S.TypeApply(
      fun,
      expected.args.map((arg) => embedType(arg, span)),
      span,
    );
  }
  const rest = expected.kind === ExpectedKind.TypeArgs ? expected.result : expected;
  return typeUnadapted(env, new S.Apply(fun, [stringSyntax(name, span)], false, span), rest);
}

function namedPair(env: Env, { name, syntax }: Argument): Argument {
  return Argument.of(env, new S.Tuple([stringSyntax(name ?? '', syntax.span), syntax], syntax.span));
}

/** A Selectable may list its fields as a named tuple, in its member type `Fields`. */
export function selectField(env: Env, qualifier: Expr, name: Name, span: Span): Expr | null {
  const { cx } = env;
  if (DYNAMIC_METHODS.has(name) || !isSelectable(env, qualifier.type)) return null;
  const member = typeMember(cx, qualifier.type, 'Fields');
  const fields = member && namedTupleParts(cx, typeRefOf(member));
  const index = fields?.names.indexOf(name) ?? -1;
  if (fields === null || index < 0) return null;
  const selected = typeExpr(
    env,
    callSyntax(embed(qualifier), 'selectDynamic', [stringSyntax(name, span)], span),
    WILDCARD,
  );
  return cast(cx, selected, fields.elements[index]);
}

/** Whether the tree uses a member that only a refinement declares. A polymorphic function's `apply` is a real method. */
export function isStructural({ cx }: Env, tree: Expr): boolean {
  const method = methodPart(tree);
  if (method.kind !== TreeKind.Select || !method.symbol.has(Mark.Refinement)) return false;
  return !(method.symbol.name === 'apply' && derivesFrom(cx, method.qualifier.type, cx.defs.polyFunctionClass));
}

/** Rewrites a complete use of a structural member. */
export function accessStructurally(env: Env, tree: Expr): Expr {
  const { cx } = env;
  const { qualifier, symbol, span } = methodPart(tree) as Select;
  const selectable =
    isSelectable(env, qualifier.type) || isDynamic(env, qualifier)
      ? qualifier
      : typeExpr(env, embed(qualifier), cx.defs.requiredClass('scala.Selectable').ref);
  if (isErroneous(selectable.type)) return selectable;
  const name = stringSyntax(symbol.name, span);
  const lists = argumentLists(tree);
  let call: S.Expr = callSyntax(embed(selectable), 'selectDynamic', [name], span);
  if (lists.length > 0) {
    const formals = paramTypesOf(widen(cx, methodPart(tree).type));
    const isReflective = formals !== null && takesClasses(env, selectable, name);
    if (formals === null || (isReflective && !formals.every((formal) => hasFixedClass(env, formal))))
      return fail(env, messages.unsupportedStructuralCall(span, symbol));
    const classes = isReflective ? formals.map((formal) => classLiteral(env, formal, span)) : [];
    const args = lists
      .flat()
      .map((arg) => embed(repeatedElement(cx, arg.type) === null ? arg : cast(cx, arg, repeatedAsSeq(cx, arg.type))));
    call = new S.Apply(callSyntax(embed(selectable), 'applyDynamic', [name, ...classes], span), args, false, tree.span);
  }
  const result = typeExpr(env, call, WILDCARD);
  const type = isStable(cx, tree.type) && !calledSymbol(tree)?.is(Flag.Method) ? tree.type : widen(cx, tree.type);
  if (isErroneous(result.type)) return result;
  const isReflected = derivesFrom(cx, selectable.type, cx.defs.requiredClass('scala.reflect.Selectable'));
  return cast(cx, isReflected ? withValueClassBox(env, result, widen(cx, type)) : result, type);
}

/** Reflection gives what the JVM's method returns, which for a value class is what it wraps. */
function withValueClassBox({ cx }: Env, result: Expr, type: Type): Expr {
  const cls = classSymbolOf(cx, type);
  const field = cls !== null && isValueClass(cx, cls) ? valueClassField(cls) : null;
  if (cls === null || field === null) return result;
  return newInstance(cx, baseType(cx, type, cls) ?? type, [cast(cx, result, memberInfo(cx, type, field))], result.span);
}

function isSelectable({ cx }: Env, type: Type): boolean {
  return derivesFrom(cx, type, cx.defs.requiredClass('scala.Selectable'));
}

/** Null for a generic method, which reflection cannot call. */
function paramTypesOf(signature: Type): Type[] | null {
  if (signature.kind === TypeKind.Poly) return null;
  if (signature.kind !== TypeKind.Method) return [];
  const rest = paramTypesOf(signature.result);

  return rest && [...signature.paramTypes, ...rest];
}

/** Whether it is the form `applyDynamic(name, parameterClasses*)(args*)`, which reflection needs. */
function takesClasses(env: Env, selectable: Expr, name: S.Expr): boolean {
  const { span } = selectable;
  const call = new CallExpected([Argument.of(env, name)], CallStyle.Plain, WILDCARD, span);
  const method = widen(env.cx, typeExpr(env, new S.Select(embed(selectable), 'applyDynamic', span), call).type);
  return (
    method.kind === TypeKind.Method &&
    method.paramTypes.length === 2 &&
    repeatedElement(env.cx, method.paramTypes[1]) !== null
  );
}

/** An abstract type is erased to its bound here, and perhaps to something else where the method is defined. */
function hasFixedClass({ cx }: Env, formal: Type): boolean {
  const type = dealias(cx, formal);
  return type.kind !== TypeKind.TypeRef || directClass(type) !== null;
}

function classLiteral({ cx }: Env, formal: Type, span: Span): S.Expr {
  const type = formal.kind === TypeKind.ByName ? cx.defs.functionClass(0).appliedRef : repeatedAsSeq(cx, formal);
  const cls = classSymbolOf(cx, type);
  if (cls !== null && isValueClass(cx, cls)) cx.report(messages.structuralValueClass(span, cls));
  // The type may name other parameters of the method, which mean nothing at the call.
  const isOpen = (type.parts & Part.Bound) !== 0 && cls !== cx.defs.arrayClass;
  const value = isOpen
    ? applyType(cx, (cls ?? cx.defs.objectClass).ref, cls?.typeParams.map(() => cx.defs.emptyBounds) ?? [])
    : type;
  return embed(literal(cx, { tag: 'Class', value }, span));
}
