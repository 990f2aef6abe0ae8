// Builds typed expressions. Each builder works out its node's type, and checks nothing.
import { Annotation } from '../model/annotations';
import { type Constant, UNIT } from '../model/constants';
import { Flag } from '../model/flags';
import { CONSTRUCTOR, type Name } from '../model/names';
import { type ClassSymbol, type ParamList, SymbolKind, type TermLevelSymbol, type TermSymbol } from '../model/symbols';
import * as T from '../model/trees';
import { type Expr, TreeKind } from '../model/trees';
import {
  AnnotatedType,
  ConstantType,
  ERROR_TYPE,
  resolved,
  SkolemType,
  TermRef,
  type Type,
  TypeKind,
} from '../model/types';
import type { Span } from '../source/span';
import { avoid } from './avoid';
import type { Context } from './context';
import { lub } from './lattice';
import { type Member, termMembers, termRefOf } from './members';
import { dealias, directClass, isStable, widen, widenUnstable } from './shapes';
import { repeatedElement, repeatedType, seqType } from './standard';
import { instantiate, isResultDependent } from './substitute';

export { anonymousClass, defDef, lambda, newLocal, newMethod } from './tree-definitions';

export function literal(cx: Context, constant: Constant, span: Span): T.Literal {
  if (constant.tag === 'Unit') return new T.Literal(constant, cx.defs.unitType, span);
  return new T.Literal(constant, constant.tag === 'Null' ? cx.defs.nullType : new ConstantType(constant), span);
}

export function unitLiteral(cx: Context, span: Span): T.Literal {
  return literal(cx, UNIT, span);
}

export function erroneous(span: Span): T.Erroneous {
  return new T.Erroneous(ERROR_TYPE, span);
}

/** A local, a parameter, a package or a top-level object. */
export function ident(symbol: TermLevelSymbol, span: Span): T.Ident {
  return new T.Ident(symbol, symbol.ref, span);
}

export function thisOf(cls: ClassSymbol, span: Span): T.This {
  return new T.This(cls, cls.thisType, span);
}

/** The expression that a path stands for. */
export function refTo(cx: Context, whole: Type, span: Span): Expr {
  const path = resolved(whole);
  switch (path.kind) {
    case TypeKind.TermRef: {
      const { prefix, symbol } = path;
      if (prefix.kind === TypeKind.NoPrefix || prefix.kind === TypeKind.PackageRef)
        return new T.Ident(symbol, path, span);
      return new T.Select(refTo(cx, prefix, span), symbol, path, span);
    }
    case TypeKind.This:
      return thisOf(path.symbol, span);
    case TypeKind.PackageRef:
      return ident(path.symbol, span);
    case TypeKind.Constant:
      return literal(cx, path.constant, span);
    case TypeKind.Super:
      return new T.Super(refTo(cx, path.thisType, span), null, path, span);
    case TypeKind.And:
      return refTo(cx, isStable(cx, path.left) ? path.left : path.right, span);
    case TypeKind.Error:
      return erroneous(span);
    default: {
      const expansion = dealias(cx, path);
      if (expansion !== path) return refTo(cx, expansion, span);
      const isObjectClass = path.kind === TypeKind.TypeRef && path.symbol.kind === SymbolKind.Class;
      const object = isObjectClass ? path.symbol.sourceModule : null;
      if (object === null || path.kind !== TypeKind.TypeRef) throw new Error('the type is no path');
      return refTo(cx, new TermRef(path.prefix, object), span);
    }
  }
}

/** An object of the library, by its full name. */
export function objectRef(cx: Context, path: string, span: Span): Expr {
  return refTo(cx, cx.defs.requiredModule(path).ref, span);
}

/** The type from which a member of this expression is seen. */
export function prefixOf(cx: Context, qualifier: Expr): Type {
  return widenUnstable(cx, qualifier.type);
}

export function select(cx: Context, qualifier: Expr, symbol: TermSymbol, span = qualifier.span): T.Select {
  const prefix = prefixOf(cx, qualifier);
  return new T.Select(qualifier, symbol, prefix === symbol.ownPrefix ? symbol.ref : new TermRef(prefix, symbol), span);
}

/** The member must exist. `test` chooses among overloads. */
export function selectName(cx: Context, qualifier: Expr, name: Name, test?: (member: Member) => boolean): Expr {
  if (qualifier.type.kind === TypeKind.Error) return qualifier;
  const member = termMembers(cx, prefixOf(cx, qualifier), name).find((found) => test === undefined || test(found));
  if (member === undefined) throw new Error(`no member ${name} to select`);
  return new T.Select(qualifier, member.symbol, termRefOf(member), qualifier.span);
}

/** The `_` of `var x: T = _`, and an element that a Java annotation leaves to its default. */
export function uninitialized(cx: Context, span: Span): Expr {
  return selectName(cx, ident(cx.defs.requiredPackage('scala.compiletime'), span), 'uninitialized');
}

/** The type that stands for an argument in the types that depend on it. */
export function dependencyType(cx: Context, arg: Expr): Type {
  const type = widenUnstable(cx, arg.type);
  return isStable(cx, type) ? type : new SkolemType(widen(cx, type));
}

export function apply(cx: Context, fun: Expr, args: readonly Expr[], span = fun.span): T.Apply {
  const method = widen(cx, fun.type);
  if (method.kind === TypeKind.Error) return new T.Apply(fun, args, method, span);
  if (method.kind !== TypeKind.Method) throw new Error('arguments for what is no method');
  if (!isResultDependent(method)) return new T.Apply(fun, args, method.result, span);
  return new T.Apply(
    fun,
    args,
    instantiate(
      method,
      args.map((arg) => dependencyType(cx, arg)),
    ),
    span,
  );
}

/** Without types, `fun` itself. */
export function typeApply(cx: Context, fun: Expr, types: readonly Type[], span = fun.span): Expr {
  if (types.length === 0) return fun;
  const method = widen(cx, fun.type);
  if (method.kind === TypeKind.Error) return fun;
  if (method.kind !== TypeKind.Poly) throw new Error('type arguments for what is no generic method');
  return new T.TypeApply(fun, types, instantiate(method, types), span);
}

/** Passes a method's parameters on to `fun`, as a forwarder does. */
export function applyLists(cx: Context, fun: Expr, lists: readonly ParamList[]): Expr {
  const argument = (param: TermSymbol): Expr => asArgumentFor(cx, ident(param, fun.span), param.info);
  return lists.reduce((call, list) => {
    if (!list.isTypes) return apply(cx, call, list.params.map(argument));
    const types = list.params.map((param) => param.ref);
    return typeApply(cx, call, types);
  }, fun);
}

/** For a repeated parameter, a Seq is passed as `value*`. */
export function asArgumentFor(cx: Context, value: Expr, paramType: Type): Expr {
  const element = repeatedElement(cx, paramType);
  return element === null ? value : new T.Typed(value, repeatedType(cx, element), value.span);
}

/** `new C[targs]`, without its term arguments. */
export function constructorRef(cx: Context, type: Type, span: Span, constructor?: TermSymbol): Expr {
  const classType = dealias(cx, type);
  const symbol = constructor ?? directClass(classType)?.primaryConstructor;
  if (!symbol) throw new Error(`no ${CONSTRUCTOR} to call`);
  const fun = new T.Select(new T.New(classType, span), symbol, new TermRef(classType, symbol), span);
  return typeApply(cx, fun, classType.kind === TypeKind.Applied ? classType.args : []);
}

export function newInstance(
  cx: Context,
  type: Type,
  args: readonly Expr[],
  span: Span,
  constructor?: TermSymbol,
): Expr {
  return apply(cx, constructorRef(cx, type, span, constructor), args);
}

/** Without statements, the result itself. */
export function block(cx: Context, stats: readonly T.Stat[], result: Expr, span = result.span): Expr {
  if (stats.length === 0) return result;
  const locals = stats.filter(T.isDefinition).map((definition) => definition.symbol);
  return new T.Block(stats, result, locals.length === 0 ? result.type : avoid(cx, result.type, locals), span);
}

export function ifThenElse(
  cx: Context,
  condition: Expr,
  thenBranch: Expr,
  elseBranch: Expr,
  span = condition.span,
): T.If {
  const type = lub(cx, widenUnstable(cx, thenBranch.type), widenUnstable(cx, elseBranch.type));
  return new T.If(condition, thenBranch, elseBranch, false, type, span);
}

export function assign(cx: Context, target: T.Ident | T.Select, value: Expr, span = target.span): T.Assign {
  return new T.Assign(target, value, cx.defs.unitType, span);
}

export function cast(cx: Context, expr: Expr, type: Type): Expr {
  return new T.TypeApply(select(cx, expr, cx.defs.anyMethod('asInstanceOf')), [type], type, expr.span);
}

export function isInstance(cx: Context, expr: Expr, type: Type): Expr {
  return new T.TypeApply(select(cx, expr, cx.defs.anyMethod('isInstanceOf')), [type], cx.defs.booleanType, expr.span);
}

export function throwOf(cx: Context, exception: Expr, span = exception.span): T.Throw {
  return new T.Throw(exception, cx.defs.nothingType, span);
}

/** The argument for a repeated parameter. */
export function repeated(cx: Context, elements: readonly Expr[], elementType: Type, span: Span): T.Typed {
  return new T.Typed(
    new T.SeqLiteral(elements, elementType, seqType(cx, elementType), span),
    repeatedType(cx, elementType),
    span,
  );
}

/** Whether the expression names a package or the statics of a Java class, which are no values. */
export function isNamespace(expr: Expr): boolean {
  if (expr.kind !== TreeKind.Ident && expr.kind !== TreeKind.Select) return false;
  return expr.symbol.kind === SymbolKind.Package || expr.symbol.isAll(Flag.Module | Flag.Java);
}

/** What `var x: T = _` is short for. */
export function uninitializedValue(cx: Context, span: Span): Expr {
  const [member] = termMembers(cx, cx.defs.requiredPackage('scala.compiletime').ref, 'uninitialized');
  return refTo(cx, termRefOf(member), span);
}

export function unchecked(cx: Context, type: Type, span: Span): Type {
  return annotatedWith(cx, type, 'scala.unchecked', span);
}

export function uncheckedVariance(cx: Context, type: Type, span: Span): Type {
  return annotatedWith(cx, type, 'scala.annotation.unchecked.uncheckedVariance', span);
}

function annotatedWith(cx: Context, type: Type, className: string, span: Span): Type {
  const cls = cx.defs.requiredClass(className);
  return new AnnotatedType(type, new Annotation(cls, () => newInstance(cx, cls.ref, [], span)));
}
