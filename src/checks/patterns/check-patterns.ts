// Visits the matches and the type tests of a unit, knowing at each what the enclosing patterns have shown.
import { Flag } from '../../model/flags';
import { type Pattern, PatternKind } from '../../model/tree-patterns';
import { stripBlocks } from '../../model/tree-shapes';
import { forEachChild } from '../../model/tree-traversal';
import {
  type CaseDef,
  type ClassDef,
  type DefDef,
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
import { constrainPattern } from '../../types/gadt';
import { isErroneous, widen } from '../../types/shapes';
import { partTypesOf } from './conditions';
import { checkCoverage } from './coverage';
import { checkTypeTest, type TypeTest } from './type-tests';
import { isRuntimeChecked, isUncheckedExpr } from './unchecked';

export function checkPatterns(cx: Context, unit: TypedUnit): void {
  const checker = new PatternChecker(cx);
  for (const definition of unit.definitions) checker.visit(definition);
  cx.site = null;
}

class PatternChecker {
  /** The types in an inline method are not yet those that will be tested. */
  private isInInlineMethod = false;
  private partialFunctionBody: Stat | null = null;

  constructor(private readonly cx: Context) {}

  readonly visit = (tree: Stat): void => {
    const { cx } = this;
    switch (tree.kind) {
      case TreeKind.DefDef:
      case TreeKind.ClassDef: {
        if (isCompilerMade(tree)) return;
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
        // An expansion was checked where it was written. Its arguments are checked in the call.
        if (tree.call !== null) return this.visit(tree.call);
        break;
      default:
    }
    forEachChild(tree, this.visit);
  };

  private visitMatch(match: Match): void {
    const { cx } = this;
    const { selector, cases } = match;
    const isPartial = match === this.partialFunctionBody;
    if (selector !== null) this.visit(selector);
    const isRun = selector !== null && !match.isInline && !isErroneous(selector.type);
    if (isRun && (isPartial || !isUncheckedExpr(cx, selector)))
      checkCoverage(cx, selector, cases, isPartial || isRuntimeChecked(cx, selector));
    for (const caseDef of cases) this.visitCase(caseDef, selector?.type ?? cx.defs.anyType, isRun);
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
    if (!this.isInInlineMethod && !isErroneous(test.given) && !isErroneous(test.tested)) checkTypeTest(this.cx, test);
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
