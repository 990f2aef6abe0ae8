// Where code is being expanded: the caller's scope, and the chain of inline calls that led there.
import type { Diagnostic, InlineStep } from '../diagnostics/diagnostic';
import { Scope } from '../model/scope';
import { type Sym, SymbolKind, type TermSymbol } from '../model/symbols';
import { methodPart } from '../model/tree-shapes';
import type { Expr } from '../model/trees';
import type { Span } from '../source/span';
import type { Env } from '../typer/env';
import type { Context } from '../types/context';
import { erroneous } from '../types/tree-builders';

/** What all expansions under one call in the program's own text share. */
export class Origin {
  /** After one error nothing more is expanded, which also ends a runaway recursion that branches. */
  hasFailed = false;

  constructor(
    readonly span: Span,
    /** The nodes made so far. */
    readonly size = { nodes: 0 },
  ) {}
}

export class Frame {
  readonly depth: number;

  constructor(
    readonly method: TermSymbol,
    readonly call: Span,
    readonly outer: Frame | null,
    readonly origin: Origin = outer?.origin ?? new Origin(call),
  ) {
    this.depth = (outer?.depth ?? 0) + 1;
  }

  /** For a candidate of a given search: it counts towards the same limits, but if it fails only it is thrown away. */
  forCandidate(): Frame {
    return new Frame(this.method, this.call, this.outer, new Origin(this.origin.span, this.origin.size));
  }
}

export enum Reach {
  /** In the definition of an inline method: code is copied, and nothing is expanded. */
  Nothing,
  /** While typing: only what can change a type is expanded. */
  Transparent,
  /** While typing the condition of an `inline if` or the like, whose value is needed at once. */
  Needed,
  /** After typing. */
  Everything,
}

export class Site {
  constructor(
    readonly cx: Context,
    /** Null for trees that were read, not typed. */
    readonly env: Env | null,
    /** Owns the locals that are made here. */
    readonly owner: Sym,
    readonly reach: Reach,
    readonly frame: Frame | null,
  ) {}

  get isTyping(): boolean {
    return this.reach !== Reach.Everything;
  }

  get hasFailed(): boolean {
    return this.frame?.origin.hasFailed ?? false;
  }

  isExpanding(method: TermSymbol): boolean {
    for (let frame = this.frame; frame !== null; frame = frame.outer) if (frame.method === method) return true;
    return false;
  }

  entering(method: TermSymbol, call: Span): Site {
    return new Site(this.cx, this.env, this.owner, this.reach, new Frame(method, call, this.frame));
  }

  /** For an argument of the innermost call. */
  leaving(): Site {
    return new Site(this.cx, this.env, this.owner, this.reach, this.frame?.outer ?? null);
  }

  withOwner(owner: Sym): Site {
    return new Site(this.cx, this.env, owner, this.reach, this.frame);
  }

  withEnv(env: Env | null): Site {
    return env === this.env ? this : new Site(this.cx, env, this.owner, this.reach, this.frame);
  }

  withReach(reach: Reach): Site {
    return new Site(this.cx, this.env, this.owner, reach, this.frame);
  }

  /** For code whose value decides what is expanded. */
  get needingValue(): Site {
    return this.reach === Reach.Transparent ? this.withReach(Reach.Needed) : this;
  }

  withGivens(givens: readonly Sym[]): Site {
    return this.env === null ? this : this.withEnv(envWithGivens(this.env, givens));
  }

  /** Reports at the outermost call, with the chain of calls from there to the diagnostic's own place. */
  fail(diagnostic: Diagnostic): Expr {
    const { cx, frame } = this;
    if (frame === null) cx.report(diagnostic);
    else if (!frame.origin.hasFailed) {
      frame.origin.hasFailed = true;
      cx.report({ ...diagnostic, span: frame.origin.span, inlinedFrom: stepsTo(frame, diagnostic.span) });
    }
    return erroneous(diagnostic.span);
  }
}

export function envWithGivens(env: Env, givens: readonly Sym[]): Env {
  if (givens.length === 0) return env;
  const scope = new Scope();
  for (const given of givens) if (given.kind === SymbolKind.Term) scope.enter(given);
  return env.withScope(scope);
}

function stepsTo(innermost: Frame, place: Span): InlineStep[] {
  const steps: InlineStep[] = [];
  let span = place;
  for (let frame: Frame | null = innermost; frame !== null; frame = frame.outer) {
    if (span !== frame.call) steps.push({ method: frame.method.name, span });
    span = frame.call;
  }
  return steps;
}

/** What lasts from one expansion to the next. */
export class Inlining {
  /** The expansion that waits for a given search, so that what the typer expands meanwhile counts towards its limits. */
  waiting: Frame | null = null;
  /** The right sides of the values that expansions have bound, for looking into their structure. */
  readonly boundValues = new Map<Sym, Expr>();
  /** The scope in which each inline method of this compilation was typed. */
  readonly definitionScopes = new Map<TermSymbol, Env>();
  private readonly scopesByTree = new WeakMap<Expr, Env>();
  /** Serves when a tree has been rebuilt since it was typed. Copies share their spans, so they have no entry. */
  private readonly scopesBySpan = new WeakMap<Span, Env>();

  /** Typed trees keep no imports, so a call that is expanded later remembers the givens that it sees. */
  rememberScope(call: Expr, env: Env, isWritten: boolean): void {
    const head = methodPart(call);
    // The last call of a block is adapted again from outside.
    if (this.scopesByTree.has(head)) return;
    this.scopesByTree.set(head, env);
    if (isWritten) this.scopesBySpan.set(head.span, env);
  }

  scopeOf(call: Expr): Env | null {
    const head = methodPart(call);
    return this.scopesByTree.get(head) ?? this.scopesBySpan.get(head.span) ?? null;
  }
}
