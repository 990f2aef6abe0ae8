// What a reference means where it stands. The survey and the translation both ask here, and so agree.
import { hasOuter, isStaticModule, mixinsOf } from '../abi/classes';
import { Flag } from '../model/flags';
import { termParametersOf } from '../model/parameters';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../model/symbols';
import { type Expr, Ident, Select, This, TreeKind } from '../model/trees';
import { resolved, TermRef, type Type, TypeKind } from '../model/types';
import type { Span } from '../source/span';
import { baseType, isSubClass } from '../types/base-types';
import type { Context } from '../types/context';
import { classSymbolOf, dealias, underlying } from '../types/shapes';
import type { SourceClass } from './captures';

/** The class around `site` that is `cls` or, failing that, derives from it. */
export function enclosingInstance(cx: Context, cls: ClassSymbol, site: SourceClass): ClassSymbol | null {
  if (isStaticModule(cls) || isEnclosing(cls, site)) return cls;
  for (let each: SourceClass | null = site; each !== null; each = each.enclosing) {
    if (isSubClass(cx, each.symbol, cls)) return each.symbol;
  }
  for (let each: SourceClass | null = site; each !== null; each = each.enclosing) {
    const { selfType } = each.symbol;
    if (selfType !== null && baseType(cx, selfType, cls) !== null) return each.symbol;
  }
  return null;
}

/** Whether the code at `site` stands in `cls`, and not in the arguments of its parent. */
export function hasInstance(cls: ClassSymbol, site: SourceClass | null, isEarly: boolean): boolean {
  return site !== null && (site.symbol === cls ? !isEarly : hasInstance(cls, site.enclosing, site.isEarly));
}

/** For a class in the arguments of a parent, the constructor's parameter that stands for a field yet to be set. */
export function earlyParam({ enclosing, isEarly }: SourceClass, field: TermSymbol): TermSymbol | null {
  if (enclosing === null) return null;
  if (enclosing.symbol !== field.owner) return earlyParam(enclosing, field);
  return isEarly ? constructorParam(enclosing, field) : null;
}

function isEnclosing(cls: ClassSymbol, site: SourceClass | null): boolean {
  while (site !== null && site.symbol !== cls) site = site.enclosing;
  return site !== null;
}

/** The instance that an object of the inner class `cls`, made as `type`, belongs to. */
export function outerArgument(cx: Context, type: Type, cls: ClassSymbol, span: Span): Expr {
  const prefix = prefixOf(cx, type, cls);
  const owner = cls.enclosingClass ?? cls;
  return (prefix === null ? null : pathTo(cx, prefix, span)) ?? new This(owner, owner.thisType, span);
}

/** The inner traits that a class mixes in, each with the instance that it belongs to. */
export function mixinOuters(cx: Context, cls: ClassSymbol): { trait: ClassSymbol; outer: Expr }[] {
  if (cls.is(Flag.Trait)) return [];
  const traits = mixinsOf(cx, cls).filter((trait) => hasOuter(cx, trait));
  return traits.map((trait) => ({ trait, outer: outerArgument(cx, cls.appliedRef, trait, cls.span) }));
}

function prefixOf(cx: Context, type: Type, cls: ClassSymbol): Type | null {
  let named = dealias(cx, baseType(cx, type, cls) ?? type);
  while (named.kind === TypeKind.Applied || named.kind === TypeKind.And) {
    named = dealias(cx, named.kind === TypeKind.Applied ? named.tycon : named.left);
  }
  return named.kind === TypeKind.TypeRef ? named.prefix : null;
}

function pathTo(cx: Context, prefix: Type, span: Span): Expr | null {
  const type = resolved(prefix);
  if (type.kind === TypeKind.This) return new This(type.symbol, type, span);
  if (type.kind === TypeKind.Super) return pathTo(cx, type.thisType, span);
  if (type.kind === TypeKind.TermRef) {
    if (type.symbol.owner.kind !== SymbolKind.Class) return new Ident(type.symbol, type, span);
    const { owner } = type.symbol;
    return new Select(pathTo(cx, type.prefix, span) ?? new This(owner, owner.thisType, span), type.symbol, type, span);
  }
  const plain = dealias(cx, type);
  if (plain !== type) return pathTo(cx, plain, span);
  if (type.kind === TypeKind.TypeRef && type.symbol.kind === SymbolKind.Class) {
    const module = type.symbol.sourceModule;
    return module === null ? null : pathTo(cx, new TermRef(type.prefix, module), span);
  }
  const above = underlying(cx, type);
  return above === null ? null : pathTo(cx, above, span);
}

/** The object whose class is `cls`, for a `this` that stands outside that class. */
export function moduleOf(cx: Context, cls: ClassSymbol, span: Span): Expr {
  const path = cls.sourceModule === null ? null : pathTo(cx, cls.sourceModule.ref, span);
  if (path === null) throw new Error(`${cls.fullName}.this is not in scope`);
  return path;
}

/** The constructor's parameter that initialises a parameter of the class. */
export function constructorParam({ tree }: SourceClass, field: TermSymbol): TermSymbol | null {
  return termParametersOf(tree.primary.symbol).find((param) => param.name === field.name) ?? null;
}

/** The one value of a type such as `x.type`. */
export function singletonPath(cx: Context, type: Type, span: Span): Expr | null {
  return type.kind === TypeKind.TermRef || type.kind === TypeKind.This ? pathTo(cx, type, span) : null;
}

/** The paths that a test for this type compares with. */
export function testedPaths(cx: Context, tested: Type, span: Span): Expr[] {
  const type = dealias(cx, tested);
  if (type.kind === TypeKind.And || type.kind === TypeKind.Or)
    return [type.left, type.right].flatMap((part) => testedPaths(cx, part, span));
  if (type.kind === TypeKind.Refined || type.kind === TypeKind.Recursive) return testedPaths(cx, type.parent, span);
  const path = singletonPath(cx, type, span);
  return path === null ? [] : [path];
}

/** For a test of `p.C`: the inner class, and `p` if it can be reached from `site`. */
export function testedOuter(
  cx: Context,
  tested: Type,
  site: SourceClass,
  span: Span,
): { cls: ClassSymbol; path: Expr } | null {
  const cls = classSymbolOf(cx, tested);
  if (cls === null) return null;
  const path = outerArgument(cx, tested, cls, span);
  let root = path;
  while (root.kind === TreeKind.Select) root = root.qualifier;
  return root.kind === TreeKind.This && enclosingInstance(cx, root.symbol, site) === null ? null : { cls, path };
}
