// Implicit conversions, and extension methods that are reached through givens or the implicit scope.
import { Flag, Mark } from '../../model/flags';
import type { Name } from '../../model/names';
import type { ClassSymbol } from '../../model/symbols';
import type { Expr } from '../../model/trees';
import { isMethodic } from '../../model/type-forms';
import { resolved, type Type, TypeKind, WILDCARD } from '../../model/types';
import type { Span } from '../../source/span';
import { derivesFrom } from '../../types/base-types';
import type { Context } from '../../types/context';
import { hasLowerBound, hasUpperBound } from '../../types/inference';
import { type Member, termMembers } from '../../types/members';
import { classSymbolOf, constantOf, dealias, directClass, isErroneous, widen, widenDealias } from '../../types/shapes';
import { functionType } from '../../types/standard';
import { prefixOf, refTo, selectName } from '../../types/tree-builders';
import { Effort, isApplicable } from '../applications/applicability';
import { applyTyped } from '../applications/apply';
import { compareAlternatives } from '../applications/specificity';
import { type Env, Mode } from '../env';
import { adapt } from '../expressions/adapt';
import { type Expected, expectedCall, isType, MemberExpected } from '../expressions/expected';
import { widensNumerically } from '../expressions/numbers';
import { selectMember, solveQualifier } from '../expressions/selection';
import { sourceVersionAt } from '../source-version';
import { Candidate, fixedClass, isOldStyle, lexicalCandidates, type Outline } from './candidates';
import { extensionMethodOf, ExtensionProviders } from './extension-providers';
import { implicitScope, scopeCandidates } from './implicit-scope';
import { conversionNeedsImport, functionAsConversion } from './messages';
import { findBest, type Quest } from './ranking';
import { type GivenResult, isAmbiguous, notFound } from './result';
import { mayTake, mayYield } from './silhouette';

type Target = Type | MemberExpected;

/** The search for one way to make `tree` fit. */
class ViewSearch implements Quest {
  readonly isByName = false;
  readonly goal: Type;
  private readonly cx: Context;
  private readonly inner: Env;
  private readonly source: Type;
  private readonly isConstant: boolean;
  private readonly sourceClass: ClassSymbol | null;
  private readonly targetClass: ClassSymbol | null;
  /** Null unless a member is being selected. */
  private readonly providers: ExtensionProviders | null;

  constructor(
    readonly env: Env,
    private readonly tree: Expr,
    private readonly target: Target,
    private readonly triesArguments: boolean,
    private readonly span: Span,
  ) {
    const cx = (this.cx = env.cx);
    this.inner = env.withMode(Mode.NoConversions);
    this.source = widen(cx, tree.type);
    this.goal = functionType(cx, [this.source], isType(target) ? target : WILDCARD);
    this.isConstant = constantOf(cx, tree.type) !== null;
    this.sourceClass = directClass(widenDealias(cx, this.source));
    this.targetClass = isType(target) ? fixedClass(cx, target) : null;
    this.providers = isType(target) ? null : new ExtensionProviders(this.inner, tree, target, span);
  }

  run(): GivenResult {
    const { cx, env, target, providers } = this;
    const mayFit = (candidate: Candidate): boolean =>
      providers?.isProvider(candidate) === true || this.mayConvert(candidate);
    const lexical = findBest(this, lexicalCandidates(env, mayFit));
    if ('tree' in lexical || lexical.failure.kind === 'ambiguous') return lexical;
    const paths = implicitScope(cx, [this.tree.type, ...(isType(target) ? [target] : typedArguments(target))]);
    const holders = paths
      .filter((path) => providers !== null && providers.methodsOf(path).length > 0)
      .map((path) => new Candidate(path, path.symbol.name, 0));
    const givens = scopeCandidates(cx, paths, mayFit).filter(
      ({ ref }) => !holders.some((holder) => holder.ref.symbol === ref.symbol),
    );
    const scoped = findBest(this, [...holders, ...givens]);
    return 'tree' in scoped || lexical.failure.kind === 'missing' || isAmbiguous(scoped.failure) ? scoped : lexical;
  }

  use(candidate: Candidate): Expr | null {
    return this.providers?.isProvider(candidate) === true ? this.providers.use(candidate) : this.convert(candidate);
  }

  /** Givens that are not comparable may still have extension methods that are. An extension beats a conversion. */
  breakTie(first: Expr, second: Expr): number {
    const [a, b] = [first, second].map(extensionMethodOf);
    return a === null || b === null ? Number(a !== null) - Number(b !== null) : compareAlternatives(this.env, a, b);
  }

  /** By the classes alone. */
  private mayConvert(candidate: Candidate): boolean {
    const { cx } = this;
    const outline = this.env.isIn(Mode.NoConversions) ? null : candidate.outline(cx);
    if (outline === null || candidate.ref.symbol.name === '$conforms') return false;
    if (outline.argument !== null) return isOldStyle(candidate) && this.mayTake(outline) && this.mayGive(outline);
    return this.isConversionValue(outline.result);
  }

  private isConversionValue(type: Type): boolean {
    const { cx } = this;
    if (!derivesFrom(cx, type, cx.defs.functionClass(1))) return false;
    return this.isDeclaredConversion(type) || sourceVersionAt(this.env) === '3.0-migration';
  }

  private isDeclaredConversion(type: Type): boolean {
    const { cx } = this;
    return (
      derivesFrom(cx, type, cx.defs.requiredClass('scala.Conversion')) ||
      derivesFrom(cx, type, cx.defs.requiredClass('scala.<:<'))
    );
  }

  /** Only a constant is widened to another numeric type before it is converted. */
  private mayTake(outline: Outline): boolean {
    const { cx } = this;
    if (mayTake(cx, outline, this.sourceClass)) return true;
    return this.isConstant && widensNumerically(cx, this.source, outline.argument ?? WILDCARD);
  }

  private mayGive(outline: Outline): boolean {
    const { cx, target } = this;
    if (isType(target)) return mayYield(cx, outline, this.targetClass);
    const { result, resultClass } = outline;
    return (
      resultClass === null || resultClass === cx.defs.nothingClass || termMembers(cx, result, target.name).length > 0
    );
  }

  private convert(candidate: Candidate): Expr | null {
    const { cx, inner, target, span } = this;
    const isMethod = candidate.outline(cx)?.argument !== null;
    const given = refTo(cx, candidate.ref, span);
    const fun = isMethod ? given : this.conversionMethod(given);
    if (fun === null) return null;
    const expected = isType(target) ? target : new MemberExpected(target.name, WILDCARD);
    const converted = adapt(inner, applyTyped(inner, fun, [this.tree], expected, span), expected);
    if (!isMethod) this.checkConversionValue(candidate, converted);
    return isType(target) ? converted : this.select(converted, target);
  }

  /** The `apply` of a Conversion, whose type arguments are inferred from the source before its own givens are sought. */
  private conversionMethod(given: Expr): Expr | null {
    const { cx, target } = this;
    const instance = adapt(this.inner, given, functionType(cx, [this.tree.type], isType(target) ? target : WILDCARD));
    return isErroneous(instance.type)
      ? null
      : selectName(cx, instance, 'apply', ({ symbol }) => !symbol.is(Flag.Extension) && symbol.paramLists.length === 1);
  }

  private select(converted: Expr, { name, member }: MemberExpected): Expr | null {
    const { cx, env } = this;
    const call = this.triesArguments ? expectedCall(member) : null;
    const takesArguments = ({ info, symbol }: Member): boolean =>
      call === null || !isMethodic(info) || isApplicable(env, info, symbol, call, Effort.Conversions);
    solveQualifier(env, converted);
    // No conversion is made for the sake of a private member.
    const members = termMembers(cx, prefixOf(cx, converted), name);
    return members.some((offered) => !offered.symbol.is(Flag.Private) && takesArguments(offered))
      ? selectMember(env, converted, name, this.span)
      : null;
  }

  /** A conversion needs an import, unless its target is declared `into` or has it in its companion. */
  private checkConversionValue(candidate: Candidate, converted: Expr): void {
    const { cx, env, target, span } = this;
    const { symbol } = candidate.ref;
    if (!this.isDeclaredConversion(candidate.outline(cx)?.result ?? WILDCARD))
      return cx.report(functionAsConversion(symbol, span));
    if (!symbol.is(Flag.Given) || env.hasLanguage('implicitConversions')) return;
    if (isType(target) && invitesConversions(cx, target)) return;
    if (symbol.owner !== classSymbolOf(cx, converted.type)?.companion) cx.report(conversionNeedsImport(symbol, span));
  }
}

/** In `1 * BigInt(2)`, the argument's companion has the conversion. */
function typedArguments({ member }: MemberExpected): Type[] {
  return expectedCall(member)?.args.flatMap((arg) => (arg.isTyped ? [arg.alone().type] : [])) ?? [];
}

/** Whether it is `into[T]`, or a type that is declared with the modifier `into`. */
function invitesConversions(cx: Context, whole: Type): boolean {
  const type = dealias(cx, whole);
  if (type.kind === TypeKind.Variable) return invitesConversions(cx, type.high);
  if (type.kind === TypeKind.Applied) return invitesConversions(cx, type.tycon);
  return (
    type.kind === TypeKind.TypeRef && (type.symbol.has(Mark.Into) || type.symbol.fullName === 'scala.Conversion$.into')
  );
}

/** Nothing is converted from Nothing or Null, or to a type that says nothing. */
function isHopeless(cx: Context, tree: Expr, target: Target): boolean {
  const { defs } = cx;
  const source = directClass(widenDealias(cx, tree.type));
  if (source === defs.nothingClass || source === defs.nullClass) return true;
  if (!isType(target)) return false;
  const wanted = dealias(cx, target);

  function isUnconstrained(cx: Context, tycon: Type): boolean {
    const variable = resolved(tycon);
    return variable.kind === TypeKind.Variable && !hasLowerBound(cx, variable) && !hasUpperBound(cx, variable);
  }
  if (wanted.kind === TypeKind.Applied && isUnconstrained(cx, wanted.tycon)) return true;
  const cls = directClass(wanted.kind === TypeKind.Variable ? dealias(cx, wanted.high) : wanted);
  return cls === defs.anyClass || cls === defs.objectClass || cls === defs.unitClass || cls === defs.anyValClass;
}

/** The converted tree. A failure leaves no trace, and reports nothing. */
export function findConversion(env: Env, tree: Expr, expected: Type): GivenResult {
  const search = new ViewSearch(env, tree, expected, false, tree.span);
  return env.isIn(Mode.NoConversions) || isHopeless(env.cx, tree, expected) ? notFound(search.goal) : search.run();
}

/**
 * `receiver.name`, unadapted: an extension method applied to the receiver, or the member of the converted receiver. The
 * call's arguments count only where the name alone does not decide.
 */
export function findExtensionOrConversion(
  env: Env,
  receiver: Expr,
  name: Name,
  expected: Expected,
  span: Span,
): GivenResult {
  // Every value has `==`. If the operands cannot be compared, converting one would only hide that.
  if (name === '==' || name === '!=') return notFound(receiver.type);
  const target = new MemberExpected(name, expected);
  const site = isHopeless(env.cx, receiver, target) ? env.withMode(Mode.NoConversions) : env;
  const isRetry = termMembers(env.cx, prefixOf(env.cx, receiver), name).length > 0;
  const result = new ViewSearch(site, receiver, target, isRetry, span).run();
  if ('tree' in result || isRetry || !isAmbiguous(result.failure) || expectedCall(expected) === null) return result;
  const second = new ViewSearch(site, receiver, target, true, span).run();
  return 'tree' in second ? second : result;
}
