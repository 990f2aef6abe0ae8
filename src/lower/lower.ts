// Lowers a typed tree, in one traversal, to the forms that erasure takes. Each rewriting has a file of its own.
import { existsOnJvm } from '../abi/members';
import { isUninitialized } from '../inline/values';
import { Flag } from '../model/flags';
import type { Sym, TermSymbol } from '../model/symbols';
import { calledSymbol, methodPart, stripBlocks } from '../model/tree-shapes';
import { TreeTransformer } from '../model/tree-transformer';
import * as T from '../model/trees';
import { type Expr, TreeKind } from '../model/trees';
import { resolved, type Type, TypeKind } from '../model/types';
import type { Context } from '../types/context';
import { contextResultCount } from '../types/erasure';
import { classSymbolOf, widen } from '../types/shapes';
import { isFunctionClass } from '../types/standard';
import { lowerBoundary } from './boundaries';
import { temporary } from './build';
import { delay, evaluateByName, existingFunction, isByNameParam } from './by-name';
import { needsClass, partialFunctionClass, samClass } from './function-classes';
import { lowerInterpolation } from './interpolators';
import { arrayLiteral, foldApplication, foldReference, listLiteral } from './literals';
import { catchReturns, throwReturn } from './non-local-returns';
import { type Fallback, lowerCatchCases, lowerMatch } from './patterns/matches';

export function lowerUnit(cx: Context, unit: T.TypedUnit): T.TypedUnit {
  cx.seesThroughOpaques = true;
  return new Lowering(cx).unit(unit);
}

class Lowering extends TreeTransformer {
  /** The term that owns new locals. */
  private owner: Sym;
  /** The method that a `return` here leaves directly. Null inside any other code that becomes a method. */
  private method: TermSymbol | null = null;
  private readonly returnKeys = new Map<TermSymbol, TermSymbol>();
  private readonly fallbacks = new Map<T.Match, Fallback>();

  constructor(private readonly cx: Context) {
    super();
    this.owner = cx.defs.root;
  }

  override classDef(tree: T.ClassDef): T.ClassDef {
    return this.inside(tree.primary.symbol, null, () => super.classDef(tree));
  }

  override stats(trees: readonly T.Stat[]): readonly T.Stat[] {
    const isDropped = (tree: T.Stat): boolean =>
      (tree.kind === TreeKind.DefDef || tree.kind === TreeKind.ValDef) &&
      tree.symbol.is(Flag.Inline | Flag.Erased) &&
      this.leavesNothing(tree.symbol);
    return super.stats(trees.some(isDropped) ? trees.filter((tree) => !isDropped(tree)) : trees);
  }

  override valDef(tree: T.ValDef): T.ValDef {
    const { symbol, rhs } = tree;
    if (rhs === null) return tree;
    if (symbol.is(Flag.Mutable) && isUninitialized(rhs)) return new T.ValDef(symbol, null, tree.span);
    if (!symbol.isLocal) this.cx.workingOn = tree.span;
    return symbol.is(Flag.Lazy) ? this.inside(symbol, null, () => super.valDef(tree)) : super.valDef(tree);
  }

  override defDef(tree: T.DefDef): T.DefDef {
    const { symbol, result, span } = tree;
    if (!symbol.isLocal) this.cx.workingOn = span;
    const { rhs } = tree;
    const contexts =
      rhs !== null && stripBlocks(rhs).kind === TreeKind.Lambda ? contextResultCount(this.cx, symbol) : 0;
    const lowered = rhs && this.inside(symbol, symbol, () => this.methodBody(symbol, rhs, result, contexts));
    return lowered === rhs ? tree : new T.DefDef(symbol, result, lowered, span);
  }

  /** The lambdas of a context function result are no closures: erasure gives their parameters to the method. */
  private methodBody(method: TermSymbol, body: Expr, result: Type, contexts: number): Expr {
    const lambda = stripBlocks(body);
    if (contexts > 0 && lambda.kind === TreeKind.Lambda && lambda.method.rhs !== null) {
      const inner = lambda.method;
      const rhs = this.methodBody(method, lambda.method.rhs, inner.result, contexts - 1);
      return new T.Lambda(new T.DefDef(inner.symbol, inner.result, rhs, inner.span), lambda.type, lambda.span);
    }
    const lowered = this.expr(body);
    const key = this.returnKeys.get(method);
    return key === undefined ? lowered : catchReturns(this.cx, key, lowered, result);
  }

  override expr(tree: Expr): Expr {
    switch (tree.kind) {
      case TreeKind.Ident:
      case TreeKind.Select:
        return this.reference(tree);
      case TreeKind.Apply:
        return foldApplication(this.cx, tree) ?? this.application(tree);
      case TreeKind.Block: {
        const block = this.children(tree) as T.Block;
        return lowerBoundary(this.cx, block) ?? block;
      }
      case TreeKind.Lambda:
        return this.lambda(tree);
      case TreeKind.Match:
        return lowerMatch(this.cx, this.owner, this.children(tree) as T.Match, this.fallbacks.get(tree));
      case TreeKind.Try:
        return lowerCatchCases(this.cx, this.owner, this.children(tree) as T.Try);
      case TreeKind.Return:
        return this.return(this.children(tree) as T.Return);
      default:
        return this.children(tree);
    }
  }

  private inside<R>(owner: Sym, method: TermSymbol | null, work: () => R): R {
    const outerOwner = this.owner;
    const outerMethod = this.method;
    this.owner = owner;
    this.method = method;
    const result = work();
    this.owner = outerOwner;
    this.method = outerMethod;
    return result;
  }

  private leavesNothing(symbol: TermSymbol): boolean {
    return symbol.isLocal ? symbol.is(Flag.Method) : !existsOnJvm(this.cx, symbol);
  }

  private reference(tree: T.Ident | T.Select): Expr {
    const folded = foldReference(this.cx, tree);
    if (folded !== null) return this.children(folded);
    const lowered = this.children(tree) as T.Ident | T.Select;
    return isByNameParam(tree.symbol) ? evaluateByName(this.cx, lowered) : lowered;
  }

  private application(tree: T.Apply): Expr {
    const { cx } = this;
    const method = tree.args.length === 0 ? null : widen(cx, tree.fun.type);
    const params = method?.kind === TypeKind.Method ? method.paramTypes : [];
    if (params.some((param) => resolved(param).kind === TypeKind.ByName)) {
      const fun = this.expr(tree.fun);
      const args = tree.args.map((arg, index) => {
        const param = resolved(params[index]);
        if (param.kind !== TypeKind.ByName) return this.expr(arg);
        return (
          existingFunction(cx, arg) ??
          delay(
            cx,
            this.owner,
            this.inside(this.owner, null, () => this.expr(arg)),
            param.result,
          )
        );
      });
      return new T.Apply(fun, args, tree.type, tree.span);
    }
    const lowered = this.children(tree) as T.Apply;
    const owner = calledSymbol(tree)?.owner;
    if (owner?.owner !== cx.defs.scalaPackage) return listLiteral(cx, lowered) ?? lowered;
    const fun = methodPart(lowered);
    if (owner.name === 'StringContext' && fun.kind === TreeKind.Select && ['s', 'f', 'raw'].includes(fun.symbol.name))
      return lowerInterpolation(cx, lowered, fun);
    const isArrayLiteral =
      owner.name === 'Array$' && calledSymbol(tree)?.name === 'apply' && tree.type.kind !== TypeKind.Method;
    return (isArrayLiteral ? arrayLiteral(cx, lowered) : null) ?? lowered;
  }

  private lambda(tree: T.Lambda): Expr {
    const { cx, owner } = this;
    const cls = classSymbolOf(cx, tree.type);
    if (cls === cx.defs.partialFunctionClass) {
      return partialFunctionClass(cx, owner, tree, (method, body, fallbacks) => {
        for (const [match, fallback] of fallbacks) this.fallbacks.set(match, fallback);
        return this.inside(method, null, () => this.expr(body));
      });
    }
    const lowered = this.children(tree) as T.Lambda;
    return cls === null || isFunctionClass(cx, cls) || cls.name === 'PolyFunction' || !needsClass(cx, cls)
      ? lowered
      : samClass(cx, owner, lowered);
  }

  private return(tree: T.Return): Expr {
    const { from, span } = tree;
    if (from === this.method || !from.is(Flag.Method)) return tree;
    let key = this.returnKeys.get(from);
    if (key === undefined) this.returnKeys.set(from, (key = temporary(from, this.cx.defs.objectType, span)));
    return throwReturn(this.cx, key, tree);
  }
}
