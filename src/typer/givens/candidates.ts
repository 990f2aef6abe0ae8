// The givens in scope, and a cheap test of which of them could fit.
import { Flag } from '../../model/flags';
import type { Name } from '../../model/names';
import { type ClassSymbol, SymbolKind } from '../../model/symbols';
import { isMethodic } from '../../model/type-forms';
import { ParamStyle, type TermRef, type Type, TypeKind } from '../../model/types';
import { isAccessible } from '../../types/access';
import type { Context } from '../../types/context';
import { classSymbolOf, dealias, directClass, infoOf } from '../../types/shapes';
import { functionParts, functionTypeOfMethod } from '../../types/standard';
import type { Env } from '../env';
import { Precedence } from '../names/bindings';
import { givensOfLevel, isSwitchedOff } from '../names/visible';
import { type ArgumentClasses, argumentClasses } from './silhouette';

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
  private seenAs: ClassSymbol | null = null;
  private seenArguments: ArgumentClasses = [];

  /** Of two candidates, the one of greater `depth` is nested more deeply, and wins. */
  constructor(
    readonly ref: TermRef,
    readonly name: Name,
    readonly depth: number,
    /** Of two with one name and depth, the one that the name refers to is the only one that counts. */
    readonly precedence = Precedence.Definition,
  ) {}

  /** Null while the given's type is being inferred. */
  outline(cx: Context): Outline | null {
    if (this.known !== null) return this.known;
    const { symbol } = this.ref;
    if (symbol.isCompleting && !symbol.hasInfo) return null;
    return (this.known = outlineOf(cx, infoOf(cx, this.ref)));
  }

  /** Those of its result as an instance of `cls`. Nearly always one class is asked for, so only the last is kept. */
  argumentClassesAs(cx: Context, { result }: Outline, cls: ClassSymbol): ArgumentClasses {
    if (this.seenAs !== cls) this.seenArguments = argumentClasses(cx, result, cls);
    this.seenAs = cls;
    return this.seenArguments;
  }
}

function outlineOf(cx: Context, info: Type): Outline {
  let argument: Type | null = null;
  let contextParams = 0;
  let result = info;
  for (;;) {
    if (result.kind === TypeKind.Method) {
      if (result.style !== ParamStyle.Plain) contextParams += result.paramTypes.length;
      else if (argument === null)
        argument = result.paramTypes.length === 1 ? result.paramTypes[0] : cx.defs.nothingType;
      // With a further plain list, what it gives is a function.
      else result = functionTypeOfMethod(cx, result);
    }
    const parts = isMethodic(result) ? null : functionParts(cx, result);
    if (parts?.isContext) result = parts.result;
    else if (isMethodic(result) || result.kind === TypeKind.ByName) result = result.result;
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

    .map(({ ref, name }) => new Candidate(ref, name, level.depth, precedenceOf(level, name)));
  const isSettled =
    level.imported === null
      ? level.members?.kind !== SymbolKind.Class || !level.members.isCompleting
      : level.imported.site !== null;
  if (isSettled && (reads === cx.provisionalReads || candidates.length > 0))
    level.givenCache = { version, candidates } satisfies LevelCache;
  return candidates;
}

function precedenceOf({ imported }: Env, name: Name): Precedence {
  if (imported === null) return Precedence.Definition;
  const isNamed = imported.named.some((selector) => (selector.rename ?? selector.name) === name);
  return isNamed ? Precedence.NamedImport : Precedence.WildcardImport;
}

/** The givens in lexical scope that pass the test, innermost first. One hides those of its name further out. */
export function lexicalCandidates(env: Env, mayFit: (candidate: Candidate) => boolean): Candidate[] {
  const found: Candidate[] = [];
  for (let level: Env | null = env.level; level !== null; level = level.outer) {
    const own = candidatesOfLevel(level);
    if (own.length === 0 || isSwitchedOff(env, level)) continue;
    for (const candidate of own) if (mayFit(candidate)) found.push(candidate);
  }
  return found.length < 2 ? found : found.filter((candidate) => !found.some((other) => hides(other, candidate)));
}

function hides(a: Candidate, b: Candidate): boolean {
  return a.name === b.name && (a.depth - b.depth || a.precedence - b.precedence) > 0;
}

export function isOldStyle({ ref }: Candidate): boolean {
  return !ref.symbol.is(Flag.Given);
}
