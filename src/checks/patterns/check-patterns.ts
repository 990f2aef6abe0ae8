// Visits the matches and the type tests of a unit, knowing at each what the enclosing patterns have shown.
import { Flag } from '../../model/flags';
import { type Pattern, PatternKind } from '../../model/tree-patterns';
import { stripBlocks } from '../../model/tree-shapes';
import { forEachChild } from '../../model/tree-traversal';
import {
  type CaseDef,
  type ClassDef,
  type DefDef,
  type Inlined,
  type Match,
  type Stat,
  TreeKind,
  type TypeApply,
  type TypedUnit,
} from '../../model/trees';
import { type Type, TypeKind } from '../../model/types';
import type { Span } from '../../source/span';
import { derivesFrom } from '../../types/base-types';
import type { Context } from '../../types/context';
import { constrainPattern } from '../../types/pattern-constraints';
import { isErroneous, widen } from '../../types/shapes';
import { partTypesOf } from './conditions';
import { checkCoverage } from './coverage';
import { checkTypeTest, type TypeTest, warnIfErased } from './type-tests';
import { isRuntimeChecked, isUncheckedExpr } from './unchecked';

/** For a unit as the typer has left it. */
export function checkPatterns(cx: Context, unit: TypedUnit): void {
  new PatternChecker(cx, null).visitUnit(unit);
}

/** For a unit after inlining: the type tests of its inline methods, now that their types are known. */
export function checkExpandedTypeTests(cx: Context, unit: TypedUnit): void {
  new PatternChecker(cx, new Set()).visitUnit(unit);
}

class PatternChecker {
  /** Whether the code was written in an inline method. */
  private isInInlineMethod = false;
  private partialFunctionBody: Stat | null = null;

  /** `expandedTests` is null before inlining. After it, it holds the places that have been warned of. */
  constructor(
    private readonly cx: Context,
    private readonly expandedTests: Set<Span> | null,
  ) {}

  visitUnit(unit: TypedUnit): void {
    for (const definition of unit.definitions) this.visit(definition);
    this.cx.site = null;
  }

  readonly visit = (tree: Stat): void => {
    const { cx } = this;
    switch (tree.kind) {
      case TreeKind.DefDef:
      case TreeKind.ClassDef: {
        if (isCompilerMade(tree) || (this.expandedTests !== null && tree.symbol.is(Flag.Inline))) return;
        const { isInInlineMethod } = this;
        const { site } = cx;
        cx.workingOn = tree.span;
        cx.site = tree.symbol;
        this.isInInlineMethod ||= tree.symbol.is(Flag.Inline);
        forEachChild(tree, this.visit);
        this.isInInlineMethod = isInInlineMethod;
        cx.site = site;
        return;
      }
      case TreeKind.Lambda:
        if (tree.method.rhs !== null && derivesFrom(cx, tree.type, cx.defs.partialFunctionClass))
          this.partialFunctionBody = stripBlocks(tree.method.rhs);
        break;
      case TreeKind.Match:
        return this.visitMatch(tree);
      case TreeKind.Try:
        this.visit(tree.body);
        for (const caseDef of tree.cases) this.visitCase(caseDef, cx.defs.throwableType, true);
        if (tree.finalizer !== null) this.visit(tree.finalizer);
        return;
      case TreeKind.TypeApply:
        this.visitTypeApply(tree);
        break;
      case TreeKind.Inlined:
        return this.visitInlined(tree);
      default:
    }
    forEachChild(tree, this.visit);
  };

  /** Before inlining, only the arguments of a transparent call are new. An Inlined without a call is an argument. */
  private visitInlined(tree: Inlined): void {
    if (this.expandedTests === null) return this.visit(tree.call ?? tree.expansion);
    const { isInInlineMethod } = this;
    for (const binding of tree.bindings) this.visit(binding);
    this.isInInlineMethod = tree.call !== null;
    this.visit(tree.expansion);
    this.isInInlineMethod = isInInlineMethod;
  }

  private visitMatch(match: Match): void {
    const { cx } = this;
    const { selector, cases } = match;
    const isPartial = match === this.partialFunctionBody;
    if (selector !== null) this.visit(selector);
    const isRun = selector !== null && !match.isInline && !isErroneous(selector.type);
    if (isRun && this.expandedTests === null && (isPartial || !isUncheckedExpr(cx, selector)))
      checkCoverage(cx, selector, cases, isPartial || isRuntimeChecked(cx, selector));
    // The typer marks the selector of a partial function as unchecked, which is not meant for its type tests.
    const scrutinee = isPartial && selector?.kind === TreeKind.Typed ? selector.expr : selector;
    for (const caseDef of cases) this.visitCase(caseDef, scrutinee?.type ?? cx.defs.anyType, isRun);
  }

  private visitCase({ pattern, guard, body }: CaseDef, scrutinee: Type, isRun: boolean): void {
    const mark = this.cx.gadt.mark();
    this.visitPattern(pattern, scrutinee, isRun);
    if (guard !== null) this.visit(guard);
    this.visit(body);
    this.cx.gadt.restore(mark);
  }

  private visitPattern(pattern: Pattern, given: Type, isRun: boolean): void {
    const { cx } = this;
    switch (pattern.kind) {
      case PatternKind.Wildcard:
        return;
      case PatternKind.Value:
        return this.learn(pattern.value.type, given);
      case PatternKind.Bind:
      case PatternKind.Rest:
        return this.visitPattern(pattern.pattern, given, isRun);
      case PatternKind.Alternative:
        for (const alternative of pattern.alternatives) {
          const mark = cx.gadt.mark();
          this.visitPattern(alternative, given, isRun);
          cx.gadt.restore(mark);
        }
        return;
      case PatternKind.Typed: {
        const origin = isImplied(pattern.pattern, pattern.span) ? 'extractor' : 'pattern';
        if (isRun) this.check({ given, tested: pattern.tested, span: pattern.span, origin });
        this.learn(pattern.tested, given);
        return this.visitPattern(pattern.pattern, pattern.tested, isRun);
      }
      case PatternKind.Extractor: {
        this.visit(pattern.fun);
        const signature = widen(cx, pattern.fun.type);
        if (signature.kind === TypeKind.Method && signature.paramTypes.length > 0)
          this.learn(signature.paramTypes[0], given);
        if (pattern.patterns.every(testsNothing)) return;
        const types = partTypesOf(cx, pattern, given);
        pattern.patterns.forEach((part, index) => this.visitPattern(part, types[index], isRun));
      }
    }
  }

  private visitTypeApply({ fun, args }: TypeApply): void {
    if (fun.kind !== TreeKind.Select || fun.symbol.name !== 'isInstanceOf' || args.length !== 1) return;
    if (fun.symbol === this.cx.defs.anyMethod('isInstanceOf'))
      this.check({ given: fun.qualifier.type, tested: args[0], span: fun.span, origin: 'isInstanceOf' });
  }

  private check(test: TypeTest): void {
    const { cx, expandedTests } = this;
    if (isErroneous(test.given) || isErroneous(test.tested)) return;
    if (expandedTests === null) {
      if (!this.isInInlineMethod) checkTypeTest(cx, test);
    } else if (this.isInInlineMethod && test.span.source.text !== '' && !expandedTests.has(test.span)) {
      if (warnIfErased(cx, test)) expandedTests.add(test.span);
    }
  }

  private learn(matched: Type, given: Type): void {
    const mark = this.cx.gadt.mark();
    if (!constrainPattern(this.cx, matched, given)) this.cx.gadt.restore(mark);
  }
}

/** Such as `equals` or a mirror's `ordinal`. A default getter holds the user's code. */
function isCompilerMade({ kind, symbol }: ClassDef | DefDef): boolean {
  return kind === TreeKind.DefDef && symbol.is(Flag.Synthetic) && !symbol.isLocal && !symbol.name.includes('$');
}

/** Whether the typer has inferred the tested type from the extractor inside. */
function isImplied(inner: Pattern, outer: Span): boolean {
  return inner.kind === PatternKind.Extractor && inner.span === outer;
}

function testsNothing(pattern: Pattern): boolean {
  const isWrapper = pattern.kind === PatternKind.Bind || pattern.kind === PatternKind.Rest;
  return isWrapper ? testsNothing(pattern.pattern) : pattern.kind === PatternKind.Wildcard;
}
