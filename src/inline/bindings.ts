// Binds the receiver and the arguments of an expansion, and drops the bindings that turn out not to be needed.
import type { Constant } from '../model/constants';
import { Flag, Mark } from '../model/flags';
import type { Name } from '../model/names';
import { type Sym, SymbolKind, type TermSymbol } from '../model/symbols';
import { TreeTransformer } from '../model/tree-transformer';
import { forEachTree } from '../model/tree-traversal';
import * as T from '../model/trees';
import { type Expr, TreeKind } from '../model/trees';
import { ByNameType, type Type, TypeKind } from '../model/types';
import { NO_SPAN } from '../source/span';
import type { Context } from '../types/context';
import { classSymbolOf, isStable, isStaticOwner, widen, widenUnstable } from '../types/shapes';
import { repeatedAsSeq, repeatedElement } from '../types/standard';
import { ident, literal, newLocal, refTo } from '../types/tree-builders';
import { isIdempotent, isPure } from '../types/tree-purity';
import { forEachPart } from '../types/type-map';
import { reduce } from './reduce';
import { Inlining, type Site } from './site';
import { Specializer } from './specializer';
import type { Value } from './substitution';
import { bare, isElidable, pureConstant, withoutWidening } from './values';

export type Binding = T.ValDef | T.DefDef;

export class Bindings {
  private readonly cx: Context;
  private readonly list: Binding[] = [];

  constructor(private readonly site: Site) {
    this.cx = site.cx;
  }

  /** `formal` is the parameter's type at this call. */
  argument(param: TermSymbol, formal: Type, written: Expr): Value {
    const arg = showsAlias(formal) ? new T.Typed(written, formal, written.span.atPoint()) : written;
    if (param.is(Flag.Inline)) {
      const code = repeatedElement(this.cx, formal) === null ? reduce(this.site, withoutWidening(arg)) : arg;
      const constant = pureConstant(this.cx, code);
      if (constant !== null && constant.tag !== 'Null') return constantValue(this.cx, constant);
      return this.trivial(code) ?? this.copied(code, formal);
    }
    if (formal.kind === TypeKind.ByName) return this.trivial(arg) ?? this.byName(param.name, formal.result, arg);
    return this.byValue(param.name, formal, arg);
  }

  /** An object is not initialised for the sake of an inline method, only by what the expansion uses of it. */
  receiver(name: Name, formal: Type, qualifier: Expr): Value {
    const { cx } = this;
    const path = bare(qualifier);
    const isNamed = path.kind === TreeKind.Ident || path.kind === TreeKind.Select;
    if (!isNamed || !path.symbol.is(Flag.Module) || !isStaticOwner(path.symbol.owner) || !isIdempotent(cx, path)) {
      return this.byValue(name, formal, qualifier);
    }
    return { type: path.type, use: (span) => refTo(cx, path.type, span) };
  }

  byValue(name: Name, formal: Type, arg: Expr): Value {
    return this.trivial(arg) ?? this.local(name, formal, arg, Flag.None);
  }

  /** Always makes a `val`. */
  local(name: Name, formal: Type, arg: Expr, flags: Flag): Value & { readonly symbol: TermSymbol } {
    const { cx } = this;
    const type = this.preciseType(arg, formal);
    const symbol = this.proxy(name, type, flags, arg);
    this.list.push(new T.ValDef(symbol, arg, arg.span));
    cx.service(Inlining).boundValues.set(symbol, arg);
    const isPath = isStable(cx, type) && type.kind !== TypeKind.Skolem;
    return { symbol, type: isPath ? type : symbol.ref, use: (span) => ident(symbol, span) };
  }

  /** The bindings that `result` needs, and the result with each by-name argument that it uses once in its place. */
  close(result: Expr): { bindings: readonly Binding[]; result: Expr } {
    return dropUnused(this.site, this.list, result);
  }

  private proxy(name: Name, type: Type, flags: Flag, arg: Expr): TermSymbol {
    const symbol = newLocal(this.site.owner, name, type, flags, arg.span);
    symbol.marks = Mark.InlineProxy;
    return symbol;
  }

  /** Constants, `this` and immutable locals stand for themselves. */
  private trivial(arg: Expr): Value | null {
    const { cx } = this;
    const constant = pureConstant(cx, arg);
    if (
      constant !== null &&
      constant.tag !== 'Null' &&
      classSymbolOf(cx, arg.type) === cx.defs.constantClass(constant.tag)
    ) {
      return constantValue(cx, constant);
    }
    const path = arg.kind === TreeKind.Inlined && arg.call === null ? arg.expansion : arg;
    if (path.kind === TreeKind.This)
      return { type: path.type, use: (span) => new T.This(path.symbol, path.type, span) };
    if (path.kind !== TreeKind.Ident || !isPure(cx, path) || isBottom(cx, path.type)) return null;
    return { type: path.type, use: (span) => new T.Ident(path.symbol, path.type, span) };
  }

  private copied(arg: Expr, formal: Type): Value {
    const { cx, site } = this;
    const type = this.preciseType(arg, formal.kind === TypeKind.ByName ? formal.result : formal);
    let isUsed = false;
    const use = (): Expr => {
      const code = isUsed ? Specializer.copy(site, arg) : arg;
      isUsed = true;
      return asArgument(cx, code);
    };
    return { type, use };
  }

  private byName(name: Name, formal: Type, arg: Expr): Value {
    const type = this.preciseType(arg, formal);
    const symbol = this.proxy(name, new ByNameType(type), Flag.Method, arg);
    this.list.push(new T.DefDef(symbol, type, arg, arg.span));
    return { type, use: (span) => ident(symbol, span) };
  }

  /** The argument's own type lets more be reduced, but Nothing and Null have none of the members that the body uses. */
  private preciseType(arg: Expr, formal: Type): Type {
    const { cx } = this;
    return repeatedAsSeq(cx, isBottom(cx, arg.type) ? formal : widenUnstable(cx, arg.type));
  }
}

function constantValue(cx: Context, constant: Constant): Value {
  return { type: literal(cx, constant, NO_SPAN).type, use: (span) => literal(cx, constant, span) };
}

/** The body sees the alias of its own opaque type, which the caller's type for the argument would hide. */
function showsAlias(formal: Type): boolean {
  const ref = formal.kind === TypeKind.Applied ? formal.tycon : formal;
  return (
    ref.kind === TypeKind.TypeRef &&
    ref.prefix.kind === TypeKind.This &&
    ref.symbol.kind === SymbolKind.Type &&
    ref.symbol.is(Flag.Opaque)
  );
}

function isBottom(cx: Context, type: Type): boolean {
  const cls = classSymbolOf(cx, widen(cx, type));
  return cls === cx.defs.nothingClass || cls === cx.defs.nullClass;
}

/** Marks code of the caller inside an expansion, so that it keeps its own lines. */
function asArgument(cx: Context, code: Expr): Expr {
  return new T.Inlined(null, [], code, widenUnstable(cx, code.type), code.span);
}

export function dropUnused(
  site: Site,
  bindings: readonly Binding[],
  result: Expr,
): { bindings: readonly Binding[]; result: Expr } {
  const { cx } = site;
  if (bindings.every((binding) => !isElidable(cx, binding))) return { bindings, result };
  const uses = new Uses(bindings, site.isTyping);
  uses.count(result);
  const kept: Binding[] = [];
  const moved = new Map<Sym, Expr>();
  for (let index = bindings.length - 1; index >= 0; index--) {
    const binding = bindings[index];
    const count = uses.of(binding.symbol);
    if (count === 0 && isElidable(cx, binding)) continue;
    uses.count(binding);
    if (count === 1 && binding.kind === TreeKind.DefDef && binding.rhs !== null) moved.set(binding.symbol, binding.rhs);
    else kept.unshift(binding);
  }
  if (moved.size === 0) return { bindings: kept, result };
  const mover = new ArgumentMover(cx, moved);
  return {
    bindings: kept.map((each) => (each.kind === TreeKind.ValDef ? mover.valDef(each) : mover.defDef(each))),
    result: mover.expr(result),
  };
}

/** Counts references to bindings. Until TASTy is written, a value that only a type mentions has to stay too. */
class Uses {
  private readonly counts = new Map<Sym, number>();

  constructor(
    bindings: readonly Binding[],
    private readonly countsTypes: boolean,
  ) {
    for (const { symbol } of bindings) this.counts.set(symbol, 0);
  }

  of(symbol: Sym): number {
    return this.counts.get(symbol) ?? 0;
  }

  count(whole: T.Stat): void {
    forEachTree(whole, (tree) => {
      if (tree.kind === TreeKind.Ident) this.add(tree.symbol);
      else if (this.countsTypes) for (const type of typesIn(tree)) this.countIn(type);
    });
  }

  private countIn(type: Type): void {
    forEachPart(type, (part) => {
      if (part.kind === TypeKind.TermRef && !part.symbol.is(Flag.Method)) this.add(part.symbol);
    });
  }

  private add(symbol: Sym): void {
    const count = this.counts.get(symbol);
    if (count !== undefined) this.counts.set(symbol, count + 1);
  }
}

function typesIn(tree: T.Stat): readonly Type[] {
  if (tree.kind === TreeKind.TypeApply) return tree.args;
  if (!T.isDefinition(tree)) return tree.kind === TreeKind.Inlined || tree.kind === TreeKind.Block ? [] : [tree.type];
  return tree.symbol.kind === SymbolKind.Class ? tree.symbol.parents : [tree.symbol.info];
}

class ArgumentMover extends TreeTransformer {
  constructor(
    private readonly cx: Context,
    private readonly moved: ReadonlyMap<Sym, Expr>,
  ) {
    super();
  }

  override expr(tree: Expr): Expr {
    const arg = tree.kind === TreeKind.Ident ? this.moved.get(tree.symbol) : undefined;
    return arg === undefined ? this.children(tree) : asArgument(this.cx, arg);
  }
}
