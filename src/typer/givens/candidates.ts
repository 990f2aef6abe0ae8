// The givens in scope, and a cheap test of which of them could fit.
import { Flag } from '../../model/flags';
import type { Name } from '../../model/names';
import { type ClassSymbol, SymbolKind } from '../../model/symbols';
import { ParamStyle, type TermRef, type Type, TypeKind } from '../../model/types';
import { isAccessible } from '../../types/access';
import type { Context } from '../../types/context';
import { isEquivalent } from '../../types/equivalence';
import { classSymbolOf, dealias, directClass, infoOf } from '../../types/shapes';
import { functionParts } from '../../types/standard';
import type { Env } from '../env';
import { givensOfLevel, isSwitchedOff } from '../names/visible';

/** What a given takes and gives, apart from its type parameters and using clauses. */
export interface Outline {
  /** The first plain parameter of an implicit method. */
  readonly argument: Type | null;
  readonly result: Type;
  /** The class that the result is an instance of, whatever the type arguments. */
  readonly resultClass: ClassSymbol | null;
  readonly argumentClass: ClassSymbol | null;
  readonly contextParams: number;
}

export class Candidate {
  private known: Outline | null = null;

  /** Of two candidates, the one of greater `depth` is nested more deeply, and wins. */
  constructor(
    readonly ref: TermRef,
    readonly name: Name,
    readonly depth: number,
  ) {}

  /** Null while the given's type is being inferred. */
  outline(cx: Context): Outline | null {
    if (this.known !== null) return this.known;
    const { symbol } = this.ref;
    if (symbol.isCompleting && !symbol.hasInfo) return null;
    return (this.known = outlineOf(cx, infoOf(cx, this.ref)));
  }
}

function outlineOf(cx: Context, info: Type): Outline {
  let argument: Type | null = null;
  let contextParams = 0;
  let result = info;
  for (;;) {
    if (result.kind === TypeKind.Method) {
      if (result.style !== ParamStyle.Plain) contextParams += result.paramTypes.length;
      else argument ??= result.paramTypes.length === 1 ? result.paramTypes[0] : cx.defs.nothingType;
    }
    const parts = result.kind === TypeKind.Method || result.kind === TypeKind.Poly ? null : functionParts(cx, result);
    if (parts?.isContext) result = parts.result;
    else if (result.kind === TypeKind.Method || result.kind === TypeKind.Poly || result.kind === TypeKind.ByName)
      result = result.result;
    else break;
  }
  const taken = argument?.kind === TypeKind.ByName ? argument.result : argument;
  return {
    argument: taken,
    result,
    resultClass: fixedClass(cx, result),
    argumentClass: taken && classSymbolOf(cx, taken),
    contextParams,
  };
}

/** The class of a type that no instantiation can make more precise. */
export function fixedClass(cx: Context, whole: Type): ClassSymbol | null {
  const type = dealias(cx, whole);
  return type.kind === TypeKind.Refined || type.kind === TypeKind.Recursive
    ? fixedClass(cx, type.parent)
    : directClass(type);
}

interface LevelCache {
  /** That of the level's declarations when the candidates were listed. */
  readonly version: number;
  readonly candidates: readonly Candidate[];
}

function candidatesOfLevel(level: Env): readonly Candidate[] {
  const { cx } = level;
  const version = (level.scope ?? level.members?.declarations)?.version ?? 0;
  const cached = level.givenCache as LevelCache | null;
  if (cached?.version === version) return cached.candidates;
  const reads = cx.provisionalReads;
  const candidates = givensOfLevel(level)
    .filter(({ ref }) => level.imported === null || isAccessible(cx, ref.symbol, ref.prefix, level.owner))
    .map(({ ref, name }) => new Candidate(ref, name, level.depth));
  const isSettled =
    level.imported === null
      ? level.members?.kind !== SymbolKind.Class || !level.members.isCompleting
      : level.imported.site !== null;
  if (isSettled && (reads === cx.provisionalReads || candidates.length > 0))
    level.givenCache = { version, candidates } satisfies LevelCache;
  return candidates;
}

/** The givens in lexical scope that pass the test, innermost first. One hides those of its name further out. */
export function lexicalCandidates(env: Env, mayFit: (candidate: Candidate) => boolean): Candidate[] {
  const found: Candidate[] = [];
  for (let level: Env | null = env.level; level !== null; level = level.outer) {
    const own = candidatesOfLevel(level);
    if (own.length === 0 || isSwitchedOff(env, level)) continue;
    for (const candidate of own) if (mayFit(candidate) && !isHidden(candidate, found)) found.push(candidate);
  }
  return found;
}

function isHidden(candidate: Candidate, inner: readonly Candidate[]): boolean {
  return inner.some(({ name, depth, ref }) => {
    if (name !== candidate.name) return false;
    return depth > candidate.depth || (ref.symbol === candidate.ref.symbol && isEquivalent(ref, candidate.ref));
  });
}

export function isOldStyle({ ref }: Candidate): boolean {
  return !ref.symbol.is(Flag.Given);
}
