// One pattern as a flat list of steps: tests, and the values that later steps need.
import { Flag, Mark } from '../../model/flags';
import { SymbolKind, TermSymbol } from '../../model/symbols';
import {
  type AlternativePattern,
  type ExtractorPattern,
  type Pattern,
  PatternKind,
  type TypedPattern,
} from '../../model/tree-patterns';
import { existsTree } from '../../model/tree-traversal';
import * as T from '../../model/trees';
import { type Expr, TreeKind } from '../../model/trees';
import { type Type, TypeKind } from '../../model/types';
import { NO_SPAN, type Span } from '../../source/span';
import type { Context } from '../../types/context';
import { dealias, directClass, isSingleton, isStaticOwner, widen } from '../../types/shapes';
import { isFrozenSubType } from '../../types/subtyping';
import { isInstance } from '../../types/tree-builders';
import { areEqual, booleanLiteral, jump, newLabel, not } from '../build';
import { matchExtractor } from './extractors';
import { type Attempt, inTurn, joined, type Keys, type Step } from './steps';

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
  private readonly steps: Step[] = [];
  /** The pattern's variables are bound last, when all that their types rest on has been tested. */
  private bindings: T.ValDef[] = [];

  constructor(
    readonly cx: Context,
    private readonly keys: Keys,
  ) {}

  finish(guard: Expr | null, end: Expr): Attempt {
    this.bind();
    if (guard !== null) this.require(guard, null);
    return { steps: this.steps, end };
  }

  /** `value` is a variable, so it can be read many times. */
  match(value: Expr, pattern: Pattern): void {
    switch (pattern.kind) {
      case PatternKind.Wildcard:
        return;
      case PatternKind.Bind:
        this.match(value, pattern.pattern);
        return void this.bindings.push(new T.ValDef(pattern.symbol, value, pattern.span));
      case PatternKind.Rest:
        return this.match(value, pattern.pattern);
      case PatternKind.Value:
        this.bindIfUsedIn([pattern.value]);
        return this.require(areEqual(this.cx, pattern.value, value, pattern.span));
      case PatternKind.Typed:
        return this.matchType(value, pattern);
      case PatternKind.Extractor:
        return this.matchExtractor(value, pattern, false);
      case PatternKind.Alternative:
        return this.matchAlternatives(value, pattern);
    }
  }

  require(condition: Expr, key = this.keys.of(condition)): void {
    this.steps.push({ key: joined(['not', key]), tree: not(this.cx, condition), isFailure: true });
  }

  forbid(condition: Expr): void {
    this.steps.push({ key: this.keys.of(condition), tree: condition, isFailure: true });
  }

  hold(value: Expr, span: Span, type: Type = widen(this.cx, value.type)): Expr {
    const variable = this.keys.variableFor(value, type, span);
    this.steps.push({ key: this.keys.ofSymbol(variable), tree: new T.ValDef(variable, value, span), isFailure: false });
    return new T.Ident(variable, type, span);
  }

  /** Evaluates all parts and then matches each. A pure part is read only where a pattern needs it. */
  matchParts(parts: readonly Expr[], patterns: readonly Pattern[], arePure: boolean): void {
    const values = patterns.map(({ span }, index) => (arePure ? parts[index] : this.hold(parts[index], span)));
    patterns.forEach((pattern, index) =>
      this.match(arePure && !onlyBinds(pattern) ? this.hold(values[index], pattern.span) : values[index], pattern),
    );
  }

  private bind(): void {
    for (const tree of this.bindings) this.steps.push({ key: null, tree, isFailure: false });
    this.bindings = [];
  }

  /** A pattern may refer to the variables on its left. */
  private bindIfUsedIn(trees: readonly Expr[]): void {
    const isPending = (tree: T.Stat): boolean =>
      tree.kind === TreeKind.Ident && this.bindings.some(({ symbol }) => symbol === tree.symbol);
    if (this.bindings.length > 0 && trees.some((tree) => existsTree(tree, isPending))) this.bind();
  }

  private matchExtractor(value: Expr, pattern: ExtractorPattern, isKnownNotNull: boolean): void {
    this.bindIfUsedIn([pattern.fun, ...pattern.usingArgs]);
    matchExtractor(this, value, pattern, isKnownNotNull);
  }

  private matchType(value: Expr, { pattern, tested, span }: TypedPattern): void {
    const { cx, keys } = this;
    const cls = directClass(dealias(cx, tested));
    const hasOuter = needsOuterTest(cx, value.type, tested);
    if (cls === null || hasOuter) this.bind();
    const key = cls === null || cls === cx.defs.arrayClass ? null : joined(['is', keys.of(value), keys.ofSymbol(cls)]);
    this.require(isInstance(cx, new T.Typed(value, value.type, span), tested), key);
    if (hasOuter) {
      const { symbol } = cx.service(OuterTest);
      this.require(
        new T.TypeApply(new T.Select(value, symbol, symbol.ref, span), [tested], cx.defs.booleanType, span),
        null,
      );
    }
    if (pattern.kind === PatternKind.Wildcard) return;
    const narrowed = this.hold(value, span, tested);
    if (pattern.kind === PatternKind.Extractor) this.matchExtractor(narrowed, pattern, true);
    else this.match(narrowed, pattern);
  }

  private matchAlternatives(value: Expr, { alternatives, span }: AlternativePattern): void {
    const { cx, keys } = this;
    const { booleanType } = cx.defs;
    this.bind();
    const matched = newLabel(cx, keys.owner, 'matched', span);
    const attempts = alternatives.map((alternative) => {
      const tests = new CaseTests(cx, keys);
      tests.match(value, alternative);
      return tests.finish(null, jump(cx, matched, span, booleanLiteral(cx, true, span)));
    });
    const body = new T.Block(inTurn(cx, keys.owner, attempts), booleanLiteral(cx, false, span), booleanType, span);
    this.require(new T.Labeled(matched, body, booleanType, span), null);
  }
}

function onlyBinds(pattern: Pattern): boolean {
  return pattern.kind === PatternKind.Bind || pattern.kind === PatternKind.Rest
    ? onlyBinds(pattern.pattern)
    : pattern.kind === PatternKind.Wildcard;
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
