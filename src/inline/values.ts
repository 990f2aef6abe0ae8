// What can be told at compile time about the value of an expression.
import { isConstantValue } from '../abi/members';
import type { Constant } from '../model/constants';
import { Flag, Mark } from '../model/flags';
import { termParametersOf } from '../model/parameters';
import { type ClassSymbol, type Sym, SymbolKind, type TermLevelSymbol, type TermSymbol } from '../model/symbols';
import { argumentLists, calledSymbol, methodPart } from '../model/tree-shapes';
import { type Expr, isDefinition, type Stat, TreeKind, type TypeApply } from '../model/trees';
import { type Type, TypeKind } from '../model/types';
import { derivesFrom, isTupleClass, linearization } from '../types/base-types';
import type { Context } from '../types/context';
import { classSymbolOf, constantOf, isNothing, isPrimitiveClass, isStaticOwner, widen } from '../types/shapes';
import { isFrozenSubType } from '../types/subtyping';
import { isIdempotent, isPure } from '../types/tree-purity';
import { Inlining } from './site';

/** Looks through ascriptions, and through blocks and expansions that bind nothing. */
export function bare(tree: Expr): Expr {
  if (tree.kind === TreeKind.Typed) return bare(tree.expr);
  if (tree.kind === TreeKind.Block && tree.stats.length === 0) return bare(tree.result);
  return tree.kind === TreeKind.Inlined && tree.bindings.length === 0 ? bare(tree.expansion) : tree;
}

/** Takes off an ascription that the typer has added to widen a type, such as that of an enum case. */
export function withoutWidening(tree: Expr): Expr {
  if (tree.kind !== TreeKind.Typed) return tree;
  const { span, expr } = tree;
  return span.start === expr.span.start && span.end === expr.span.end ? expr : tree;
}

/** The constant that an expression gives, whatever else it does. */
export function knownConstant(cx: Context, tree: Expr): Constant | null {
  switch (tree.kind) {
    case TreeKind.Literal:
      return tree.constant;
    case TreeKind.Typed:
      return knownConstant(cx, tree.expr) ?? constantOf(cx, tree.type);
    case TreeKind.Block:
      return knownConstant(cx, tree.result);
    case TreeKind.Inlined:
      return knownConstant(cx, tree.expansion);
    default:
      return constantOf(cx, tree.type);
  }
}

/** The constant that can take an expression's place. */
export function pureConstant(cx: Context, tree: Expr): Constant | null {
  const constant = knownConstant(cx, tree);
  return constant !== null && isElidable(cx, tree) ? constant : null;
}

export interface Construction {
  readonly cls: ClassSymbol;
  readonly args: readonly Expr[];
}

/** `new C(args)` or a case class's `C(args)`, where C does nothing but store its arguments. */
export function constructionOf(cx: Context, tree: Expr): Construction | null {
  const call = bare(tree);
  const head = methodPart(call);
  if (call.kind !== TreeKind.Apply || head.kind !== TreeKind.Select || head.symbol.kind !== SymbolKind.Term)
    return null;
  const { symbol, qualifier } = head;
  const cls = constructedClass(symbol);
  if (cls === null || widen(cx, call.type).kind === TypeKind.Method || !hasNoInitialization(cx, cls)) return null;
  if (!(symbol.isConstructor ? qualifier.kind === TreeKind.New : isIdempotent(cx, qualifier))) return null;
  return { cls, args: argumentLists(call).flat() };
}

function constructedClass(method: TermSymbol): ClassSymbol | null {
  const { owner } = method;
  if (owner.kind !== SymbolKind.Class) return null;
  if (method.isConstructor) return method === owner.primaryConstructor ? owner : null;
  const isFactory = method.name === 'apply' && method.is(Flag.Synthetic) && owner.is(Flag.Module);
  return isFactory && owner.companion?.is(Flag.Case) ? owner.companion : null;
}

/** The expression that an expansion has bound a name to, or the expression itself. */
export function throughBindings(cx: Context, tree: Expr): Expr {
  const inner = bare(tree);
  const bound = inner.kind === TreeKind.Ident ? cx.service(Inlining).boundValues.get(inner.symbol) : undefined;
  return bound === undefined ? inner : throughBindings(cx, bound);
}

/** Which of the constructor's arguments a member gives back, or -1. */
export function fieldIndex(cls: ClassSymbol, member: TermLevelSymbol): number {
  if (member.owner !== cls || member.is(Flag.Mutable)) return -1;
  const params = cls.primaryConstructor === null ? [] : termParametersOf(cls.primaryConstructor);
  const isSelector = cls.is(Flag.Case) && member.is(Flag.Synthetic) && /^_\d+$/.test(member.name);
  if (!isSelector && !member.is(Flag.ParamAccessor)) return -1;
  const index = isSelector ? Number(member.name.slice(1)) - 1 : params.findIndex(({ name }) => name === member.name);
  return params.some(({ info }) => info.kind === TypeKind.ByName) || index >= params.length ? -1 : index;
}

function hasNoInitialization(cx: Context, cls: ClassSymbol): boolean {
  if (isTupleClass(cx, cls)) return true;
  return linearization(cx, cls).every((base) => {
    if (base.has(Mark.Builtin) || base === cx.defs.objectClass || base === cx.defs.anyValClass) return true;
    if (base.is(Flag.Java)) return base.is(Flag.Trait);
    return base.primaryConstructor?.has(Mark.Stable) || (base.has(Mark.Scala2) && isStatelessParent(base));
  });
}

/** The standard library's traits all claim an initializer, for the sake of Scala 2's binary interface. */
function isStatelessParent(cls: ClassSymbol): boolean {
  const isField = (member: Sym): boolean => member.kind === SymbolKind.Term && !member.is(Flag.Method | Flag.Deferred);
  return cls.is(Flag.Trait | Flag.Abstract) && !cls.declarations.symbols.some(isField);
}

/** Whether an expression may be left out when its value is not used. That is a little more than is pure. */
export function isElidable(cx: Context, tree: Stat): boolean {
  switch (tree.kind) {
    case TreeKind.Ident:
      return isInert(cx, tree.symbol) || isPure(cx, tree);
    case TreeKind.Select:
      if (isConstantMember(cx, tree.symbol) && isIdempotent(cx, tree.qualifier)) return true;
      return (isInert(cx, tree.symbol) && isElidable(cx, tree.qualifier)) || isPure(cx, tree);
    case TreeKind.Typed:
      return isElidable(cx, tree.expr);
    case TreeKind.SeqLiteral:
      return areElidable(cx, tree.elements);
    case TreeKind.Block:
      return areElidable(cx, tree.stats) && isElidable(cx, tree.result);
    case TreeKind.Inlined:
      return areElidable(cx, tree.bindings) && isElidable(cx, tree.expansion);
    case TreeKind.ValDef:
      return (
        tree.rhs === null ||
        tree.symbol.is(Flag.Lazy | Flag.Module) ||
        isMatchedField(tree.symbol) ||
        isElidable(cx, tree.rhs)
      );
    case TreeKind.TypeApply:
      return calledSymbol(tree) === cx.defs.anyMethod('asInstanceOf') ? isSafeCast(cx, tree) : isElidable(cx, tree.fun);
    case TreeKind.Apply: {
      const args = constructionOf(cx, tree)?.args;
      return args === undefined ? isErasedValue(tree) || isPure(cx, tree) : areElidable(cx, args);
    }
    default:
      return isDefinition(tree) || isPure(cx, tree);
  }
}

/** A reference to a constant does not initialise the object that holds it. */
function isConstantMember(cx: Context, symbol: TermLevelSymbol): boolean {
  return symbol.kind === SymbolKind.Term && isConstantValue(cx, symbol);
}

/** An inline match has proved that the field is there, and what type it has. */
function isMatchedField(symbol: TermSymbol): boolean {
  return symbol.has(Mark.InlineProxy) && symbol.is(Flag.Case);
}

function isSafeCast(cx: Context, { fun, type }: TypeApply): boolean {
  if (fun.kind !== TreeKind.Select || !isElidable(cx, fun.qualifier)) return false;
  const value = bare(fun.qualifier);
  return (
    (value.kind === TreeKind.Literal && value.constant.tag === 'Null' && !isNothing(cx, type)) ||
    isErasedValue(value) ||
    isFrozenSubType(cx, value.type, type) ||
    hasClassOf(cx, value.type, type)
  );
}

function hasClassOf(cx: Context, from: Type, to: Type): boolean {
  const cls = classSymbolOf(cx, to);
  return cls !== null && cls !== cx.defs.arrayClass && derivesFrom(cx, from, cls);
}

function areElidable(cx: Context, trees: readonly Stat[]): boolean {
  return trees.every((tree) => isElidable(cx, tree));
}

/** Reading it changes nothing that matters: a plain value, or an object whose initialisation does nothing. */
function isInert(cx: Context, symbol: TermLevelSymbol): boolean {
  if (symbol.kind === SymbolKind.Package || isErased(symbol)) return true;
  if (symbol.moduleClass !== null) {
    return symbol.is(Flag.Synthetic) || isLibraryObject(symbol) || hasNoInitialization(cx, symbol.moduleClass);
  }
  if (symbol.is(Flag.Method)) return false;
  return !symbol.is(Flag.Lazy) && symbol.info.kind !== TypeKind.ByName && !(symbol.is(Flag.Mutable) && !symbol.isLocal);
}

function isLibraryObject(object: TermSymbol): boolean {
  return isStaticOwner(object.owner) && object.fullName.startsWith('scala.');
}

function isErasedValue(tree: Expr): boolean {
  const symbol = calledSymbol(tree);
  return symbol !== null && isErased(symbol);
}

/** A Scala 2 macro is marked as erased too, but its calls do something. */
export function isErased(symbol: TermSymbol): boolean {
  return symbol.is(Flag.Erased) && !symbol.has(Mark.Macro);
}

/** The right side of `var x: T = uninitialized`. Where T is a context function, the typer has put one around it. */
export function isUninitialized(rhs: Expr): boolean {
  const value = bare(rhs);
  if (value.kind === TreeKind.Lambda) return value.method.rhs !== null && isUninitialized(value.method.rhs);
  const symbol = calledSymbol(value);
  return symbol?.name === 'uninitialized' && symbol.enclosingPackage.fullName === 'scala.compiletime';
}

/** Whether it is an operator of a primitive, or `==`, `!=` or String's `+`. */
export function isPrimitiveOperation(cx: Context, symbol: TermLevelSymbol): boolean {
  return symbol.has(Mark.Builtin) || isPrimitiveClass(cx, symbol.owner);
}
