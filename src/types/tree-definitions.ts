// Builds the symbols and definitions that the compiler makes up.
import { Flag, Mark } from '../model/flags';
import { ANONYMOUS_CLASS, ANONYMOUS_FUNCTION, CONSTRUCTOR, type Name } from '../model/names';
import { termParametersOf } from '../model/parameters';
import { ClassSymbol, type ParamList, type Sym, SymbolKind, TermSymbol, TypeSymbol } from '../model/symbols';
import * as T from '../model/trees';
import { isMethodic, simpleMethodType, withoutByName } from '../model/type-forms';
import { type MethodType, ParamStyle, type PolyType, type Type, TypeKind } from '../model/types';
import type { Span } from '../source/span';
import type { Context } from './context';
import { classSymbolOf, widen } from './shapes';
import { functionTypeOfMethod, repeatedElement } from './standard';
import { instantiate, substituteParams } from './substitute';
import { apply, constructorRef, newInstance, repeated } from './tree-builders';

const STYLE_FLAGS: Record<ParamStyle, Flag> = {
  [ParamStyle.Plain]: Flag.None,
  [ParamStyle.Implicit]: Flag.Implicit,
  [ParamStyle.Using]: Flag.Given,
};

export function newLocal(owner: Sym, name: Name, type: Type, flags: Flag, span: Span): TermSymbol {
  const symbol = new TermSymbol(owner, name, flags, span);
  symbol.info = type;
  return symbol;
}

/** A method with parameter symbols for its info. The caller enters it, if it is a member. */
export function newMethod(cx: Context, owner: Sym, name: Name, info: Type, flags: Flag, span: Span): TermSymbol {
  const method = newLocal(owner, name, info, flags | Flag.Method, span);
  method.paramLists = paramListsFor(cx, method, info);
  return method;
}

/** New parameter symbols for a method of that type. */
export function paramListsFor(cx: Context, method: TermSymbol, info: Type): ParamList[] {
  let lists: ParamList[] = [];
  for (let rest = info; isMethodic(rest);) {
    const list = rest.kind === TypeKind.Method ? termParams(cx, method, rest) : typeParams(cx, method, rest);
    // An array that is pushed to keeps room for sixteen more.
    lists = lists.length === 0 ? [list] : lists.concat(list);
    rest = instantiate(rest, refsOf(list));
  }
  return lists;
}

/** A method's result type, in terms of its parameter symbols. */
export function resultTypeOf(cx: Context, method: TermSymbol): Type {
  let type = method.info;
  for (const list of method.paramLists) {
    if (isMethodic(type)) type = instantiate(type, refsOf(list));
  }
  return withoutByName(type);
}

/** `body` gets the term parameters of all lists. */
export function defDef(cx: Context, symbol: TermSymbol, body: (params: readonly TermSymbol[]) => T.Expr): T.DefDef {
  const params = termParametersOf(symbol);
  return new T.DefDef(symbol, resultTypeOf(cx, symbol), body(params), symbol.span);
}

export function lambda(
  cx: Context,
  owner: Sym,
  signature: MethodType,
  body: (params: readonly TermSymbol[], method: TermSymbol) => T.Expr,
  span: Span,
  type: Type = functionTypeOfMethod(cx, signature),
): T.Lambda {
  const method = newMethod(cx, owner, ANONYMOUS_FUNCTION, signature, Flag.Synthetic, span);
  method.marks |= Mark.Artifact;
  return new T.Lambda(
    defDef(cx, method, (params) => body(params, method)),
    type,
    span,
  );
}

/** `new Parents { members }`, where the first parent is a class whose constructor takes no arguments. */
export function anonymousClass(
  cx: Context,
  owner: Sym,
  parents: readonly Type[],
  members: (cls: ClassSymbol) => readonly T.Definition[],
  type: Type,
  span: Span,
): T.Expr {
  const cls = new ClassSymbol(owner, ANONYMOUS_CLASS, Flag.Final | Flag.Synthetic, span);
  cls.parents = parents;
  const constructor = newMethod(cx, cls, CONSTRUCTOR, simpleMethodType([], cls.ref), Flag.None, span);
  cls.declarations.enter(constructor);
  const body = members(cls);
  for (const { symbol } of body) if (!cls.declarations.symbols.includes(symbol)) cls.declarations.enter(symbol);
  const primary = new T.DefDef(constructor, cx.defs.unitType, null, span);
  const definition = new T.ClassDef(cls, primary, [plainConstructorCall(cx, parents[0], span)], body, span);
  return new T.Block([definition], new T.Typed(newInstance(cx, cls.ref, [], span), type, span), type, span);
}

function plainConstructorCall(cx: Context, parent: Type, span: Span): T.Expr {
  const isPlain = (symbol: Sym): symbol is TermSymbol =>
    symbol.kind === SymbolKind.Term &&
    symbol.paramLists.every(
      (list) => list.isTypes || list.params.every(({ info }) => repeatedElement(cx, info) !== null),
    );
  const constructors = classSymbolOf(cx, parent)?.declarations.lookupTerms(CONSTRUCTOR) ?? [];
  let call = constructorRef(cx, parent, span, constructors.find(isPlain));
  for (let method = widen(cx, call.type); method.kind === TypeKind.Method; method = widen(cx, call.type)) {
    const noElements = method.paramTypes.map((type) => repeated(cx, [], repeatedElement(cx, type) ?? type, span));
    call = apply(cx, call, noElements);
  }
  return call;
}

function refsOf(list: ParamList): Type[] {
  return list.params.map((param) => param.ref);
}

function termParams(cx: Context, method: TermSymbol, binder: MethodType): ParamList {
  const flags = Flag.Param | STYLE_FLAGS[binder.style];
  const params = binder.paramNames.map((name) => new TermSymbol(method, name, flags, method.span));
  const refs = binder.refs === null ? [] : params.map((param) => param.ref);
  params.forEach((param, index) => (param.info = substituteParams(binder.paramTypes[index], binder, refs)));
  return { isTypes: false, params };
}

function typeParams(cx: Context, method: TermSymbol, binder: PolyType): ParamList {
  const params = binder.paramNames.map((name) => new TypeSymbol(method, name, Flag.Param, method.span));
  const refs = params.map((param) => param.ref);
  params.forEach((param, index) => (param.info = substituteParams(binder.paramBounds[index], binder, refs)));
  return { isTypes: true, params };
}
