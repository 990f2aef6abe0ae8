// The methods of scala.compiletime that only the compiler can implement.
import { booleanConstant, type Constant, stringConstant } from '../model/constants';
import { MAX_ARITY } from '../model/definitions';
import type { TermSymbol } from '../model/symbols';
import { argumentLists } from '../model/tree-shapes';
import { showTree } from '../model/tree-show';
import { type Expr, Typed } from '../model/trees';
import type { Type } from '../model/types';
import type { Span } from '../source/span';
import type { Context } from '../types/context';
import { normalize } from '../types/match-types';
import { constantOf, widenUnstable } from '../types/shapes';
import { tupleElements } from '../types/standard';
import * as build from '../types/tree-builders';
import * as messages from './messages';
import { PendingCalls } from './pending-calls';
import type { Site } from './site';
import { summon } from './summon';
import { errorList, errorsIn } from './testing';
import { bare, knownConstant } from './values';

type Intrinsic = (site: Site, call: Expr, typeArgs: readonly Type[]) => Expr;

const INTRINSICS: ReadonlyMap<string, Intrinsic> = new Map<string, Intrinsic>([
  ['constValue', (site, { span }, [type]) => constValue(site, type, span)],
  ['constValueOpt', (site, { span }, [type]) => constValueOpt(site.cx, type, span)],
  ['constValueTuple', (site, call, [type]) => tupleOf(site, call, type, constValue)],
  ['summonInline', (site, { span }, [type]) => summon(site, type, span)],
  ['summonAll', (site, call, [type]) => tupleOf(site, call, type, summon)],
  ['error', raise],
  ['codeOf', ({ cx }, call) => build.literal(cx, stringConstant(showTree(bare(argumentOf(call)))), call.span)],
  ['requireConst', requireConst],
  ['typeChecks', (site, call) => checkCode(site, call, false)],
  ['typeCheckErrors', (site, call) => checkCode(site, call, true)],
]);

export function intrinsicOf(method: TermSymbol): Intrinsic | null {
  const intrinsic = INTRINSICS.get(method.name);
  return intrinsic !== undefined && method.owner.fullName.startsWith('scala.compiletime.') ? intrinsic : null;
}

function argumentOf(call: Expr): Expr {
  return argumentLists(call)[0][0];
}

/** The argument with its own inline calls expanded, even while typing. */
function neededArgument(site: Site, call: Expr): Expr {
  return site.isTyping ? new PendingCalls(site.needingValue).expr(argumentOf(call)) : argumentOf(call);
}

function constantOfType(cx: Context, type: Type): Constant | null {
  return constantOf(cx, normalize(cx, type));
}

function constValue(site: Site, type: Type, span: Span): Expr {
  const constant = constantOfType(site.cx, type);
  return constant === null ? site.fail(messages.notAConstantType(type, span)) : build.literal(site.cx, constant, span);
}

function constValueOpt(cx: Context, type: Type, span: Span): Expr {
  const constant = constantOfType(cx, type);
  if (constant === null) return build.refTo(cx, cx.defs.requiredModule('scala.None').ref, span);
  return callFactory(cx, 'scala.Some', [type], [build.literal(cx, constant, span)], span);
}

export function callFactory(
  cx: Context,
  object: string,
  types: readonly Type[],
  args: readonly Expr[],
  span: Span,
): Expr {
  const factory = build.selectName(cx, build.refTo(cx, cx.defs.requiredModule(object).ref, span), 'apply');
  return build.apply(cx, build.typeApply(cx, factory, types), args, span);
}

function tupleOf(site: Site, call: Expr, type: Type, element: (site: Site, type: Type, span: Span) => Expr): Expr {
  const { cx } = site;
  const { span } = call;
  const types = tupleElements(cx, normalize(cx, type));
  if (types === null) return site.fail(messages.notATuple(type, span));
  const elements = types.map((each) => element(site, each, span));
  if (elements.length > MAX_ARITY) {
    const all = build.repeated(cx, elements, cx.defs.anyType, span);
    return build.cast(cx, callFactory(cx, 'scala.runtime.TupleXXL', [], [all], span), type);
  }
  const tuple =
    elements.length === 0
      ? build.refTo(cx, cx.defs.emptyTupleType, span)
      : callFactory(cx, `scala.Tuple${elements.length}`, types, elements, span);
  return new Typed(tuple, widenUnstable(cx, call.type), span);
}

function raise(site: Site, call: Expr): Expr {
  const argument = neededArgument(site, call);
  const text = knownConstant(site.cx, argument);
  if (text?.tag === 'String') return site.fail(messages.userError(text.value, call.span));
  return site.fail(messages.notAConstantString('error', argument, call.span));
}

function requireConst(site: Site, call: Expr): Expr {
  const argument = neededArgument(site, call);
  if (knownConstant(site.cx, argument) === null) return site.fail(messages.notAConstant(argument, call.span));
  return build.unitLiteral(site.cx, call.span);
}

function checkCode(site: Site, call: Expr, listsErrors: boolean): Expr {
  const { cx, env } = site;
  const argument = neededArgument(site, call);
  const code = knownConstant(cx, argument);
  if (code?.tag !== 'String') return site.fail(messages.notAConstantString('typeChecks', argument, call.span));
  if (env === null) return site.fail(messages.noScope(cx.defs.stringType, call.span));
  const errors = errorsIn(env.withOwner(site.owner), code.value);
  return listsErrors
    ? errorList(cx, errors, call.span)
    : build.literal(cx, booleanConstant(errors.length === 0), call.span);
}
