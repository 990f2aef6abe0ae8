// One pattern as a flat list of statements: bindings, and tests that jump away when they fail.
import { Flag, Mark } from '../../model/flags';
import { type Sym, SymbolKind, TermSymbol } from '../../model/symbols';
import { type AlternativePattern, type Pattern, PatternKind, type TypedPattern } from '../../model/tree-patterns';
import * as T from '../../model/trees';
import type { Expr } from '../../model/trees';
import { type Type, TypeKind } from '../../model/types';
import { NO_SPAN, type Span } from '../../source/span';
import type { Context } from '../../types/context';
import { dealias, directClass, isSingleton, isStaticOwner, widen } from '../../types/shapes';
import { isFrozenSubType } from '../../types/subtyping';
import { ident, isInstance } from '../../types/tree-builders';
import { areEqual, jump, newLabel, not, statements, temporary, when } from '../build';
import { matchExtractor } from './extractors';

/** `x.<belongsTo>[p.C]` tests whether the outer instance of `x`, a C, is `p`. Erasure implements it. */
export class OuterTest {
  static readonly NAME = '<belongsTo>';
  readonly symbol: TermSymbol;

  constructor(cx: Context) {
    this.symbol = new TermSymbol(cx.defs.anyClass, OuterTest.NAME, Flag.Method | Flag.Final, NO_SPAN);
    this.symbol.marks = Mark.Builtin;
    this.symbol.info = cx.defs.anyMethod('isInstanceOf').info;
  }
}

export class CaseTests {
  readonly stats: T.Stat[] = [];

  constructor(
    readonly cx: Context,
    private readonly owner: Sym,
    private readonly onFailure: TermSymbol,
  ) {}

  /** `value` is a variable, so it can be read many times. */
  match(value: Expr, pattern: Pattern): void {
    const { cx } = this;
    switch (pattern.kind) {
      case PatternKind.Wildcard:
        return;
      case PatternKind.Bind:
        this.match(value, pattern.pattern);
        return void this.stats.push(new T.ValDef(pattern.symbol, value, pattern.span));
      case PatternKind.Rest:
        return this.match(value, pattern.pattern);
      case PatternKind.Value:
        return this.require(areEqual(cx, pattern.value, value, pattern.span));
      case PatternKind.Typed:
        return this.matchType(value, pattern);
      case PatternKind.Extractor:
        return matchExtractor(this, value, pattern, false);
      case PatternKind.Alternative:
        return this.matchAlternatives(value, pattern);
    }
  }

  require(condition: Expr): void {
    this.forbid(not(this.cx, condition));
  }

  forbid(condition: Expr): void {
    this.stats.push(when(this.cx, condition, jump(this.cx, this.onFailure, condition.span)));
  }

  hold(value: Expr, span: Span, type: Type = widen(this.cx, value.type)): Expr {
    const variable = temporary(this.owner, type, span);
    this.stats.push(new T.ValDef(variable, value, span));
    return ident(variable, span);
  }

  /** Evaluates all parts, and then matches each. */
  matchParts(parts: readonly Expr[], patterns: readonly Pattern[], arePure: boolean): void {
    const values = patterns.map((pattern, index) => {
      const inner = pattern.kind === PatternKind.Rest ? pattern.pattern : pattern;
      if (inner.kind === PatternKind.Bind && inner.pattern.kind === PatternKind.Wildcard) {
        this.stats.push(new T.ValDef(inner.symbol, parts[index], inner.span));
      } else if (inner.kind !== PatternKind.Wildcard) return this.hold(parts[index], inner.span);
      else if (!arePure) this.stats.push(parts[index]);
      return null;
    });
    values.forEach((value, index) => value !== null && this.match(value, patterns[index]));
  }

  private matchType(value: Expr, { pattern, tested, span }: TypedPattern): void {
    const { cx } = this;
    const at = new T.Typed(value, value.type, span);
    this.require(isInstance(cx, at, tested));
    if (needsOuterTest(cx, value.type, tested)) {
      const { symbol } = cx.service(OuterTest);
      this.require(new T.TypeApply(new T.Select(value, symbol, symbol.ref, span), [tested], cx.defs.booleanType, span));
    }
    if (pattern.kind === PatternKind.Wildcard) return;
    const narrowed = this.hold(value, span, tested);
    if (pattern.kind === PatternKind.Extractor) matchExtractor(this, narrowed, pattern, true);
    else this.match(narrowed, pattern);
  }

  private matchAlternatives(value: Expr, { alternatives, span }: AlternativePattern): void {
    const { cx, owner } = this;
    const matched = newLabel(cx, owner, 'matched', span);
    const attempts = alternatives.map((alternative, index) => {
      const isLast = index === alternatives.length - 1;
      const next = isLast ? this.onFailure : newLabel(cx, owner, 'alternative', span);
      const tests = new CaseTests(cx, owner, next);
      tests.match(value, alternative);
      const attempt = statements(cx, [...tests.stats, jump(cx, matched, span)], span);
      return isLast ? attempt : new T.Labeled(next, attempt, cx.defs.unitType, span);
    });
    this.stats.push(new T.Labeled(matched, statements(cx, attempts, span), cx.defs.unitType, span));
  }
}

/** Whether the type is `p.C` for an inner class C, and the scrutinee may belong to another `p`. */
export function needsOuterTest(cx: Context, scrutinee: Type, tested: Type): boolean {
  const type = dealias(cx, tested);
  const named = type.kind === TypeKind.Applied ? dealias(cx, type.tycon) : type;
  const cls = directClass(named);
  if (
    cls === null ||
    named.kind !== TypeKind.TypeRef ||
    cls.owner.kind !== SymbolKind.Class ||
    isStaticOwner(cls.owner)
  )
    return false;
  if (cls.is(Flag.Java) || (cls.has(Mark.Scala2) && cls.is(Flag.Final))) return false;
  return isSingleton(named.prefix) && named.prefix.kind !== TypeKind.Skolem && !isFrozenSubType(cx, scrutinee, tested);
}
