/**
 * Turns `for` into calls, as the specification's section 6.19 and SIP-62 say.
 *
 *     for x <- xs if p; y <- ys yield e   ⟹   xs.withFilter(x => p).flatMap(x => ys.map(y => e))
 *     for x <- xs; y = f(x) yield e       ⟹   xs.map { x => val y = f(x); e }
 */
import { methodPart } from '../../model/tree-shapes';
import { type Expr, TreeKind, Typed } from '../../model/trees';
import { isMethodic } from '../../model/type-forms';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';
import { widen } from '../../types/shapes';
import { isSameType } from '../../types/subtyping';
import { typeApplication } from '../applications/apply';
import type { Env } from '../env';
import { minorVersionAt } from '../source-version';
import { DesugaredCases, type MatchOrigin } from './desugared-match';
import type { Expected } from './expected';
import { callSyntax, identSyntax, paramSyntax, valSyntax } from './syntax-builders';

/** A generator whose pattern is known to match, or has yet to be shown irrefutable. */
interface Source {
  readonly pattern: S.Pattern;
  readonly elements: S.Expr;
  readonly origin: MatchOrigin;
  readonly span: Span;
}

/** `xs.map(x => x)`, which is left out if it has the type of `xs`. */
export class IdentityMap extends S.Apply {}

export function desugarFor(env: Env, tree: S.For): S.Expr {
  return desugarFrom(env, tree, tree.enumerators);
}

export function typeIdentityMap(env: Env, tree: IdentityMap, expected: Expected): Expr {
  const { cx } = env;

  const call = typeApplication(env, tree, expected);

  const method = methodPart(call);
  if (call.kind !== TreeKind.Apply || method.kind !== TreeKind.Select) return call;
  const source = method.qualifier;

  const type = widen(cx, source.type);
  return !isMethodic(call.type) && isSameType(cx, type, call.type) ? new Typed(source, type, call.span) : call;
}

/** Whether the body only puts together again what the pattern has taken apart. */
function yieldsPattern(pattern: S.Pattern, whole: S.Expr): boolean {
  const body = S.unwrap(whole);
  if (pattern.kind === S.Kind.VariablePattern) return body.kind === S.Kind.Ident && body.name === pattern.name;
  if (pattern.kind === S.Kind.Wildcard) return body.kind === S.Kind.Literal && body.value.tag === 'unit';
  if (pattern.kind !== S.Kind.TuplePattern || body.kind !== S.Kind.Tuple) return false;
  const { elements } = pattern;
  return elements.length === body.elements.length && elements.every((one, at) => yieldsPattern(one, body.elements[at]));
}

function desugarFrom(env: Env, tree: S.For, enumerators: readonly S.Enumerator[]): S.Expr {
  const aliases = leadingAliases(enumerators);
  if (aliases.length > 0) {
    const rest = desugarFrom(env, tree, enumerators.slice(aliases.length));
    return new S.Block(
      aliases.map(({ pattern, value, span }) => definitionOf(env, pattern, value, span)),
      rest,
      tree.span,
    );
  }
  const first = enumerators.at(0);
  return first?.kind === S.Kind.Generator
    ? continueFrom(env, tree, sourceOf(env, first), enumerators.slice(1))
    : tree.body;
}

function continueFrom(env: Env, tree: S.For, source: Source, rest: readonly S.Enumerator[]): S.Expr {
  const call = (name: string, body: S.Expr): S.Apply =>
    callSyntax(source.elements, name, [functionOf(source.pattern, body, source.origin)], source.span.to(tree.span));
  const next = rest.at(0);
  if (next?.kind === S.Kind.Guard) {
    return continueFrom(
      env,
      tree,
      { ...source, elements: call('withFilter', next.condition), origin: 'unchecked' },
      rest.slice(1),
    );
  }
  const aliases = leadingAliases(rest);
  const after = rest.slice(aliases.length);
  const needsTuple = after.at(0)?.kind === S.Kind.Guard || minorVersionAt(env) < 8;
  if (aliases.length > 0 && needsTuple) return continueFrom(env, tree, withAliases(env, source, aliases), after);
  const last = call(!tree.isYield ? 'foreach' : after.length > 0 ? 'flatMap' : 'map', desugarFrom(env, tree, rest));
  const isIdentity =
    tree.isYield && rest.length === 0 && source.origin === 'generator' && yieldsPattern(source.pattern, tree.body);
  return isIdentity && minorVersionAt(env) >= 8 ? new IdentityMap(last.fun, last.args, false, last.span) : last;
}

function leadingAliases(enumerators: readonly S.Enumerator[]): S.Alias[] {
  const aliases: S.Alias[] = [];
  for (const enumerator of enumerators) {
    if (enumerator.kind !== S.Kind.Alias) break;
    aliases.push(new S.Alias(asBinding(enumerator.pattern), enumerator.value, enumerator.span));
  }
  return aliases;
}

/** `case p <- e` keeps the elements that match. Before 3.4, any refutable pattern does. */
function sourceOf(env: Env, generator: S.Generator): Source {
  const { source, isCase, span } = generator;
  const pattern = isCase ? generator.pattern : asBinding(generator.pattern);
  const filters = isCase ? !isVariable(pattern) : minorVersionAt(env) < 4 && !looksIrrefutable(pattern);
  if (!filters) return { pattern, elements: source, origin: 'generator', span };
  const answer = (matched: S.Pattern, value: boolean): S.Case =>
    new S.Case(matched, null, new S.Literal({ tag: 'boolean', value }, span), span);
  const test = new DesugaredCases([answer(pattern, true), answer(new S.Wildcard(span), false)], 'unchecked', span);
  return { pattern, elements: callSyntax(source, 'withFilter', [test], span), origin: 'unchecked', span };
}

/** A lone name on the left of `<-` or `=` is a variable, also in upper case or in backquotes. */
function asBinding(pattern: S.Pattern): S.Pattern {
  const name = pattern.kind === S.Kind.StablePattern && pattern.path.kind === S.Kind.Ident ? pattern.path : null;
  return name === null ? pattern : new S.VariablePattern(name.name, pattern.span);
}

function isVariable(pattern: S.Pattern): boolean {
  return pattern.kind === S.Kind.VariablePattern || pattern.kind === S.Kind.Wildcard;
}

function looksIrrefutable(pattern: S.Pattern): boolean {
  if (pattern.kind === S.Kind.TuplePattern) return pattern.elements.every(looksIrrefutable);
  return isVariable(pattern) || (pattern.kind === S.Kind.TypedPattern && isVariable(pattern.pattern));
}

/** Carries the values of aliases past a guard, in a tuple beside the generator's element. */
function withAliases(env: Env, source: Source, aliases: readonly S.Alias[]): Source {
  const { span } = source;
  const element = named(env, source.pattern);
  const values = aliases.map((alias) => named(env, alias.pattern));
  const definitions = aliases.map(({ value, span: place }, index) =>
    definitionOf(env, values[index].pattern, value, place),
  );
  const tuple = new S.Tuple(
    [element, ...values].map(({ name }) => identSyntax(name, span)),
    span,
  );
  const elements = callSyntax(
    source.elements,
    'map',
    [functionOf(element.pattern, new S.Block(definitions, tuple, span), source.origin)],
    span,
  );
  const pattern = new S.TuplePattern([source.pattern, ...aliases.map((alias) => alias.pattern)], span);
  return { pattern, elements, origin: 'unchecked', span };
}

function named(env: Env, pattern: S.Pattern): { name: string; pattern: S.Pattern } {
  const core = pattern.kind === S.Kind.TypedPattern ? pattern.pattern : pattern;
  if (core.kind === S.Kind.VariablePattern || pattern.kind === S.Kind.BindPattern) {
    return { name: core.kind === S.Kind.VariablePattern || core.kind === S.Kind.BindPattern ? core.name : '', pattern };
  }
  const name = env.cx.freshName('x');
  const { span } = pattern;
  return {
    name,
    pattern:
      pattern.kind === S.Kind.Wildcard ? new S.VariablePattern(name, span) : new S.BindPattern(name, pattern, span),
  };
}

function definitionOf(env: Env, pattern: S.Pattern, value: S.Expr, span: Span): S.Stat {
  const [core, type] = pattern.kind === S.Kind.TypedPattern ? [pattern.pattern, pattern.type] : [pattern, null];
  if (core.kind === S.Kind.VariablePattern) return valSyntax(core.name, type, value, core.span.to(span));
  if (core.kind === S.Kind.Wildcard) return valSyntax(env.cx.freshName('x'), type, value, span);
  return new S.PatternDef(S.NO_MODIFIERS, pattern, null, value, span);
}

function functionOf(pattern: S.Pattern, body: S.Expr, origin: MatchOrigin): S.Expr {
  const span = pattern.span.to(body.span);
  if (!isVariable(pattern)) return new DesugaredCases([new S.Case(pattern, null, body, span)], origin, span);
  const name = pattern.kind === S.Kind.VariablePattern ? pattern.name : null;
  return new S.Lambda([paramSyntax(name, null, pattern.span)], body, false, span);
}
