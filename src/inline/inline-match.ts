/**
 * Chooses the case of an `inline match` or a `summonFrom`: the first that the static type, the constant value or the
 * visible construction of the scrutinee proves to match.
 *
 *     inline Some(1) match { case None => 0; case Some(n) => n + 1 }     ⟹   2
 */
import { sameConstant } from '../model/constants';
import { Flag } from '../model/flags';
import type { Sym, TermSymbol, TypeSymbol } from '../model/symbols';
import { type ExtractorPattern, type Pattern, PatternKind, type TypedPattern } from '../model/tree-patterns';
import { calledSymbol } from '../model/tree-shapes';
import { type CaseDef, type Expr, type Match, TreeKind } from '../model/trees';
import { type Type, TypeKind, type TypeVariable, Variance } from '../model/types';
import type { Span } from '../source/span';
import { isAmbiguous } from '../typer/givens/result';
import { missingGiven } from '../typer/givens/search';
import { derivesFrom } from '../types/base-types';
import { typeLambdaOf } from '../types/binders';
import { foldBinary } from '../types/constant-fold';
import type { Context } from '../types/context';
import { caseFields, isCaseClassExtractor } from '../types/extractors';
import { fullLowerBound, fullUpperBound, hasLowerBound } from '../types/inference';
import { classSymbolOf, widenUnstable } from '../types/shapes';
import { simplify } from '../types/simplify';
import { substituteSymbols } from '../types/substitute';
import { isFrozenSubType, isSubType } from '../types/subtyping';
import { block, cast, select } from '../types/tree-builders';
import { withParamBounds } from '../types/type-map';
import { forEachOccurrence } from '../types/variances';
import { Bindings } from './bindings';
import * as messages from './messages';
import { afterEffectsOf } from './reduce';
import { Inlining, type Site } from './site';
import type { Specializer } from './specializer';
import type { Value } from './substitution';
import { expandFound, search } from './summon';
import { constructionOf, isElidable, knownConstant, throughBindings, withoutWidening } from './values';

export function reduceInlineMatch(specializer: Specializer, tree: Match): Expr {
  const { cx, site } = specializer;
  const selector = tree.selector && withoutWidening(specializer.neededExpr(tree.selector));
  if (selector?.type.kind === TypeKind.Error) return selector;
  const outer = new Bindings(site);
  const scrutinee = selector && outer.byValue('$scrutinee', widenUnstable(cx, selector.type), selector);
  for (const caseDef of tree.cases) {
    const trial = new CaseTrial(specializer, caseDef);
    const isMatch =
      selector && scrutinee
        ? trial.matches(caseDef.pattern, scrutinee, selector)
        : trial.summons(caseDef.pattern, specializer.siteOf(tree));
    const chosen = isMatch ? trial.choose() : null;
    if (chosen === null && !site.hasFailed) continue;
    if (chosen === null) break;
    const { bindings, result } = outer.close(chosen);
    return block(cx, bindings, result, tree.span);
  }
  if (selector !== null) return site.fail(messages.irreducibleMatch(selector, tree.span));
  const wanted = tree.cases.map(({ pattern }) => specializer.type(testedType(pattern)));
  return site.fail(messages.irreducibleSummon(wanted, tree.span));
}

class CaseTrial {
  private readonly cx: Context;
  private readonly bindings: Bindings;
  private readonly givens: Sym[] = [];
  private readonly span: Span;

  constructor(
    private readonly specializer: Specializer,
    private readonly caseDef: CaseDef,
  ) {
    this.cx = specializer.cx;
    this.bindings = new Bindings(specializer.site);
    this.span = caseDef.span;
  }

  /** `source` is the code that gives the value, in which constants and constructions can be seen. */
  matches(pattern: Pattern, value: Value, source: Expr): boolean {
    switch (pattern.kind) {
      case PatternKind.Wildcard:
        return true;
      case PatternKind.Bind:
        if (!this.matches(pattern.pattern, value, source)) return false;
        this.bind(pattern.symbol, value);
        return true;
      case PatternKind.Typed: {
        const conforms = (tested: Type): boolean => isSubType(this.cx, this.typeOf(value, source), tested);
        return this.solve(pattern, conforms) && this.matches(pattern.pattern, value, source);
      }
      case PatternKind.Value:
        return this.isEqual(this.specializer.neededExpr(pattern.value), value, source);
      case PatternKind.Alternative:
        return pattern.alternatives.some((alternative) => this.matches(alternative, value, source));
      case PatternKind.Extractor:
        return this.matchesFields(pattern, value, source);
      case PatternKind.Rest:
        return false;
    }
  }

  summons(pattern: Pattern, site: Site): boolean {
    const test = pattern.kind === PatternKind.Bind ? pattern.pattern : pattern;
    if (test.kind !== PatternKind.Typed) return test.kind === PatternKind.Wildcard;
    const found: Expr[] = [];
    const isFound = this.solve(test, (tested) => {
      const result = search(site, tested, this.span);
      if ('tree' in result) return found.push(result.tree) > 0;
      if (isAmbiguous(result.failure) && site.env)
        site.fail(missingGiven(site.env, result.failure, 'x$1', null, this.span));
      return false;
    });
    const variable = [pattern, test.pattern].find((part) => part.kind === PatternKind.Bind);
    if (!isFound || variable === undefined) return isFound;
    const { name, info } = variable.symbol;
    this.bind(variable.symbol, this.bindings.byValue(name, this.specializer.type(info), expandFound(site, found[0])));
    return true;
  }

  /** The case's body with its bindings, or null if its guard is false. */
  choose(): Expr | null {
    const { cx, specializer } = this;
    const { guard, body } = this.caseDef;
    return specializer.withGivens(this.givens, () => {
      const condition = guard && specializer.neededExpr(guard);
      const holds = condition === null ? true : knownConstant(cx, condition)?.value;
      if (holds === false) return null;
      if (holds !== true && condition !== null) return specializer.site.fail(messages.irreducibleGuard(condition));
      const rhs = afterEffectsOf(cx, condition === null ? [] : [condition], specializer.expr(withoutWidening(body)));
      const { bindings, result } = this.bindings.close(rhs);
      return block(cx, bindings, result, body.span);
    });
  }

  private typeOf(value: Value, source: Expr): Type {
    return source.kind === TreeKind.Literal ? source.type : value.type;
  }

  private bind(variable: TermSymbol, value: Value): void {
    const { specializer } = this;
    const implicitness = variable.flags & (Flag.Given | Flag.Implicit);
    if (implicitness === Flag.None) return void specializer.substitution.values.set(variable, value);
    const given = this.bindings.local(
      variable.name,
      specializer.type(variable.info),
      value.use(this.span),
      implicitness,
    );
    this.givens.push(given.symbol);
    specializer.substitution.values.set(variable, given);
  }

  /** Puts variables for the types that the pattern binds, and keeps their solutions if the test holds. */
  private solve({ tested, boundTypes }: TypedPattern, holds: (tested: Type) => boolean): boolean {
    const { cx, specializer } = this;
    const { types } = specializer.substitution;
    const mark = cx.solver.mark();
    const variables = this.variablesFor(boundTypes);
    const goal = substituteSymbols(specializer.type(tested), boundTypes, variables);
    if (!holds(goal)) {
      cx.solver.rollback(mark);
      return false;
    }
    for (const variable of variables) instantiateTightly(cx, variable, goal);
    boundTypes.forEach((symbol, index) => types.set(symbol, simplify(cx, variables[index])));
    return true;
  }

  private variablesFor(boundTypes: readonly TypeSymbol[]): TypeVariable[] {
    if (boundTypes.length === 0) return [];
    const { cx, specializer } = this;
    const binder = typeLambdaOf(cx, boundTypes, cx.defs.anyType);
    if (binder.kind !== TypeKind.Lambda) return [];
    const bounds = binder.paramBounds.map((each) => specializer.substitution.mapBounds(each));
    return cx.solver.newVariables(withParamBounds(binder, bounds, binder.result));
  }

  private isEqual(expected: Expr, value: Value, source: Expr): boolean {
    const { cx } = this;
    const wanted = knownConstant(cx, expected);
    const known = throughBindings(cx, source);
    const actual = wanted && (knownConstant(cx, source) ?? knownConstant(cx, known));
    if (wanted && actual) return (foldBinary('==', actual, wanted)?.value ?? sameConstant(actual, wanted)) === true;
    if (wanted?.tag === 'Null') return false;
    return isFrozenSubType(cx, value.type, expected.type) || isFrozenSubType(cx, known.type, expected.type);
  }

  private matchesFields(pattern: ExtractorPattern, value: Value, source: Expr): boolean {
    const { cx } = this;
    const unapply = calledSymbol(pattern.fun);
    if (unapply === null || unapply.name !== 'unapply' || !isCaseClassExtractor(unapply)) return false;
    const taken = this.specializer.type(pattern.type);
    const cls = unapply.enclosingClass?.companion ?? classSymbolOf(cx, taken);
    const fields = cls === null ? [] : caseFields(cx, cls.appliedRef);
    if (cls === null || fields.length !== pattern.patterns.length) return false;
    const made = constructionOf(cx, throughBindings(cx, source));
    return pattern.patterns.every((part, index) => {
      const whole = value.use(this.span);
      const field = select(cx, derivesFrom(cx, whole.type, cls) ? whole : cast(cx, whole, taken), fields[index]);
      const arg = made?.cls === cls ? withoutWidening(made.args[index]) : null;
      const component = this.component(fields[index], field, arg);
      return this.matches(part, component, arg ?? field);
    });
  }

  /** A field has the type of the argument that it was given, where that is known. */
  private component({ name }: TermSymbol, field: Expr, arg: Expr | null): Value {
    const { cx, bindings } = this;
    if (arg === null) return bindings.local(name, field.type, field, Flag.Case);
    if (knownConstant(cx, arg) !== null && isElidable(cx, arg)) return bindings.byValue(name, field.type, arg);
    const local = bindings.local(name, field.type, cast(cx, field, widenUnstable(cx, arg.type)), Flag.Case);
    cx.service(Inlining).boundValues.set(local.symbol, arg);
    return local;
  }
}

/** As the scrutinee has it: a singleton or a union is not widened. */
function instantiateTightly(cx: Context, variable: TypeVariable, goal: Type): void {
  if (variable.instance !== null) return;
  let isContravariant = false;
  forEachOccurrence(goal, Variance.Covariant, (part, variance) => {
    isContravariant ||= part === variable && variance === Variance.Contravariant;
    return true;
  });
  const fromBelow = hasLowerBound(cx, variable) || !isContravariant;
  cx.solver.assign(variable, fromBelow ? fullLowerBound(cx, variable) : fullUpperBound(cx, variable));
}

function testedType(pattern: Pattern): Type {
  if (pattern.kind === PatternKind.Bind) return testedType(pattern.pattern);
  return pattern.kind === PatternKind.Typed ? pattern.tested : pattern.type;
}
