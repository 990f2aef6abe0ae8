// The objects whose givens a type brings along (reference, "Changes in Implicit Resolution", point 3).
import { Flag } from '../../model/flags';
import { isPackageObjectName } from '../../model/names';
import { type ClassSymbol, SymbolKind, type TermSymbol, type TypeSymbol } from '../../model/symbols';
import { resolved, TermRef, type Type, TypeKind, type TypeRef } from '../../model/types';
import { asProjectedFrom } from '../../types/as-seen-from';
import { parentsOf } from '../../types/base-types';
import type { Context } from '../../types/context';
import { isEquivalent } from '../../types/equivalence';
import { givenMembers, termMembers, termRefOf } from '../../types/members';
import { expandOnce, infoOf, isStable, isStaticOwner, underlying } from '../../types/shapes';
import { forEachPart } from '../../types/type-map';
import { Candidate } from './candidates';

/** Holds only what is static, and so the same from everywhere. */
class ImplicitScopes {
  readonly ofClass = new Map<ClassSymbol, readonly TermRef[]>();
  /** Stale once the object's declarations have another version. */
  readonly ofObject = new Map<TermSymbol, { version: number; candidates: readonly Candidate[] }>();
}

class ScopeCollector {
  readonly paths: TermRef[] = [];
  private readonly seen = new Set<unknown>();

  constructor(private readonly cx: Context) {}

  collect(whole: Type): void {
    const { cx } = this;
    const type = resolved(whole);
    if (this.seen.has(type)) return;
    this.seen.add(type);
    switch (type.kind) {
      case TypeKind.TypeRef:
        return type.symbol.kind === SymbolKind.Class
          ? this.ofClass(type, type.symbol)
          : this.ofMember(type, type.symbol);
      case TypeKind.Applied: {
        const expansion = expandOnce(cx, type);
        return this.all(expansion === null ? [type.tycon, ...type.args] : [expansion]);
      }
      case TypeKind.TermRef:
        if (type.symbol.is(Flag.Module)) this.addPath(type);
        return this.all([type.prefix, infoOf(cx, type)]);
      case TypeKind.This:
        return this.collect(type.symbol.sourceModule?.ref ?? underlying(cx, type) ?? type);
      case TypeKind.And:
      case TypeKind.Or:
        return this.all([type.left, type.right]);
      case TypeKind.Refined:
        return this.all([type.parent, type.info]);
      case TypeKind.Bounds:
        return this.all([type.low, type.high]);
      case TypeKind.Variable:
        return this.all([type.low, type.high, ...type.below, ...type.above]);
      case TypeKind.Wildcard:
        return this.all(type.bounds === null ? [] : [type.bounds]);
      case TypeKind.Method:
        return this.all([...type.paramTypes, type.result]);
      case TypeKind.Poly:
      case TypeKind.Lambda:
        return this.collect(type.result);
      case TypeKind.TypeParamRef:
        return this.all(type.binder.paramBounds.slice(type.index, type.index + 1));
      default: {
        const above = underlying(cx, type);
        if (above !== null) this.collect(above);
      }
    }
  }

  private all(types: readonly Type[]): void {
    for (const type of types) this.collect(type);
  }

  private ofClass(ref: TypeRef, cls: ClassSymbol): void {
    const { cx } = this;
    const isStatic = isStaticOwner(cls.owner);
    const key = isStatic || ref.prefix === cls.ownPrefix ? cls : null;
    if (key !== null && this.seen.has(key)) return;
    if (key === null && this.seen.size > MAX_PARTS) return;
    this.seen.add(key);
    const cached = isStatic ? cx.service(ImplicitScopes).ofClass.get(cls) : undefined;
    if (cached !== undefined) return cached.forEach((path) => this.add(path));
    const object = cls.sourceModule ?? cls.companion?.sourceModule ?? null;
    if (object !== null && !object.is(Flag.Java) && isStable(cx, ref.prefix))
      this.add(isStatic ? object.ref : new TermRef(ref.prefix, object));
    this.addPath(ref.prefix);
    for (const parent of parentsOf(cx, cls))
      this.collect(isStatic ? parent : asProjectedFrom(cx, parent, ref.prefix, cls.owner));
  }

  private ofMember(ref: TypeRef, symbol: TypeSymbol): void {
    const { cx } = this;
    if (symbol.isCompleting) return;
    const alias = expandOnce(cx, ref);
    const isMatchAlias = alias?.kind === TypeKind.Lambda && alias.result.kind === TypeKind.Match;
    if (alias !== null && !isMatchAlias) return this.collect(alias);
    if (!symbol.is(Flag.Param) && !symbol.isLocal) {
      for (const member of termMembers(cx, ref.prefix, symbol.name))
        if (member.symbol.is(Flag.Module)) this.add(termRefOf(member));
      this.addPath(ref.prefix);
    }
    if (this.seen.size < MAX_PARTS) this.collect(cx.gadt.boundsOf(symbol) ?? infoOf(cx, ref));
  }

  /** The values on a path. A package object is none. */
  private addPath(whole: Type): void {
    const prefix = resolved(whole);
    const path = prefix.kind === TypeKind.This ? (prefix.symbol.sourceModule?.ref ?? prefix) : prefix;
    if (path.kind === TypeKind.TermRef) {
      if (isPackageObjectName(path.symbol.name)) return;
      this.add(path);
      this.collect(infoOf(this.cx, path));
      this.addPath(path.prefix);
    } else if (path.kind !== TypeKind.NoPrefix && path.kind !== TypeKind.PackageRef) this.collect(path);
  }

  private add(path: TermRef): void {
    if (!isPath(this.cx, path)) return;
    if (
      !this.paths.some(
        (known) => known.symbol === path.symbol && (isStaticOwner(path.symbol.owner) || isEquivalent(known, path)),
      )
    )
      this.paths.push(path);
  }
}

/** Whether a tree can refer to it. */
function isPath(cx: Context, whole: Type): boolean {
  const type = resolved(whole);
  if (type.kind === TypeKind.TermRef)
    return (type.symbol.moduleClass !== null || isStable(cx, type)) && isPath(cx, type.prefix);
  return type.kind === TypeKind.This || type.kind === TypeKind.PackageRef || type.kind === TypeKind.NoPrefix;
}

/** Members of members can unfold without end. */
const MAX_PARTS = 2000;

/** The paths in the implicit scope of the types. */
export function implicitScope(cx: Context, types: readonly Type[]): readonly TermRef[] {
  const collector = new ScopeCollector(cx);
  for (const type of types) {
    forEachPart(type, (part) => {
      if (part.kind === TypeKind.TypeRef && part.symbol.kind === SymbolKind.Class) cacheClassScope(cx, part.symbol);
    });
    collector.collect(type);
  }
  return collector.paths;
}

function cacheClassScope(cx: Context, cls: ClassSymbol): void {
  const cache = cx.service(ImplicitScopes).ofClass;
  if (cache.has(cls) || !isStaticOwner(cls.owner)) return;
  const reads = cx.provisionalReads;
  const collector = new ScopeCollector(cx);
  collector.collect(cls.ref);
  if (reads === cx.provisionalReads) cache.set(cls, collector.paths);
}

/** The givens that are members of a path. */
function candidatesOfPath(cx: Context, path: TermRef): readonly Candidate[] {
  const list = (): Candidate[] =>
    givenMembers(cx, path).map((member) => new Candidate(termRefOf(member), member.symbol.name, 0));
  const { moduleClass } = path.symbol;
  if (moduleClass === null || !isStaticOwner(moduleClass)) return list();
  const cache = cx.service(ImplicitScopes).ofObject;
  const { version } = moduleClass.declarations;
  const cached = cache.get(path.symbol);
  if (cached?.version === version) return cached.candidates;
  const candidates = list();
  if (!moduleClass.isCompleting) cache.set(path.symbol, { version, candidates });
  return candidates;
}

/** The givens in the implicit scope of the types that pass the test. */
export function scopeCandidates(
  cx: Context,
  paths: readonly TermRef[],
  mayFit: (candidate: Candidate) => boolean,
): Candidate[] {
  return paths.flatMap((path) => candidatesOfPath(cx, path).filter(mayFit));
}
