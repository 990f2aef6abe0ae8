// Reads fields and locals, and calls methods.
import { superAccessorTarget } from '../../abi/names';
import { Flag, Mark } from '../../model/flags';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../../model/symbols';
import { type Super, TreeKind } from '../../model/trees';
import { type Type, TypeKind } from '../../model/types';
import { isSubClass, linearization } from '../../types/base-types';
import type { Context } from '../../types/context';
import { termMembers } from '../../types/members';
import { matchesMember, matchingDeclaration } from '../../types/overrides';
import { directClass, isNothing } from '../../types/shapes';
import { repeatedElement } from '../../types/standard';
import { instantiate } from './construct';
import { type Argument, evaluateOnce } from './evaluate';
import { thisOf } from './outers';
import { isHot, requireHot } from './promote';
import type { Run } from './run';
import { type Closure, type Frame, Instance, joinAll, optionsOf, type Value } from './values';

/** These look at no field of the receiver or the argument. */
const IDENTITY_METHODS: ReadonlySet<string> = new Set(['eq', 'ne', 'isInstanceOf', 'asInstanceOf']);

function isUniversal(cx: Context, { owner }: TermSymbol): boolean {
  return owner === cx.defs.anyClass || owner === cx.defs.objectClass || owner === cx.defs.matchableClass;
}

export function useMember(run: Run, receiver: Value, member: TermSymbol, args: readonly Argument[]): Value {
  if (isUniversal(run.cx, member) && IDENTITY_METHODS.has(member.name))
    return member.name === 'asInstanceOf' ? receiver : 'hot';
  if (isUniversal(run.cx, member) && member.name === 'synchronized') return joinAll(args.map(({ value }) => value));
  if (member.info.kind === TypeKind.Constant && !member.is(Flag.Mutable)) return 'hot';
  const caseClass = classMadeBy(member);
  if (caseClass !== null && caseClass.primaryConstructor !== null && receiver !== 'cold') {
    const outers = optionsOf(receiver).map((option) => (option.kind === 'instance' ? option.outer : 'hot'));
    return instantiate(run, caseClass, joinAll(outers), caseClass.primaryConstructor, args);
  }
  if (receiver === 'hot' && args.length > 0 && isParametric(run.cx, member.info))
    return args.every(({ value }) => isHot(run, value)) ? 'hot' : 'cold';
  requireHotArguments(run, args);
  if (receiver === 'cold' && !isHot(run, receiver)) run.report({ is: 'coldUse', member });
  return joinAll(
    optionsOf(receiver).map((option) =>
      option.kind === 'closure' ? useOfClosure(run, option, member) : useOfInstance(run, option, member),
    ),
  );
}

export function useSuperMember(
  run: Run,
  receiver: Value,
  { qualifier, mixin }: Super,
  member: TermSymbol,
  args: readonly Argument[],
  frame: Frame,
): Value {
  if (!(receiver instanceof Instance)) return useMember(run, receiver, member, args);
  requireHotArguments(run, args);
  const bases = linearization(run.cx, receiver.cls);
  const from = qualifier.kind === TreeKind.This ? qualifier.symbol : frame.cls;
  const target = mixin === null ? resolve(run.cx, member, receiver.cls, bases.slice(bases.indexOf(from) + 1)) : member;
  return useResolved(run, receiver, target);
}

export function useLocal(run: Run, local: TermSymbol, args: readonly Argument[], frame: Frame): Value {
  requireHotArguments(run, args);
  const cls = local.enclosingClass;
  if (cls === null) return 'hot';
  const self = thisOf(run, cls, frame);
  if (!local.is(Flag.Param)) {
    // Whatever is assigned to a variable later is hot.
    const body = run.program.bodyOf(local);
    return body === null ? 'hot' : evaluateOnce(run, body, { self, cls });
  }
  // Only a constructor is ever given something that is not hot.
  return joinAll(optionsOf(self).map((option) => (option.kind === 'instance' && option.slots.get(local)) || 'hot'));
}

export function requireHotArguments(run: Run, args: readonly Argument[]): void {
  for (const { value, span } of args) if (value !== 'hot') run.at(span, () => requireHot(run, value, 'argument'));
}

/** The case class whose constructor a compiler-made `apply` calls. */
function classMadeBy(method: TermSymbol): ClassSymbol | null {
  const { owner } = method;
  if (method.name !== 'apply' || owner.kind !== SymbolKind.Class || !owner.is(Flag.Module)) return null;
  return method.is(Flag.Synthetic | Flag.Case) && owner.companion?.is(Flag.Case) === true ? owner.companion : null;
}

/** Whether a method can do nothing with its arguments but hold them: it takes them at unbounded type parameters. */
function isParametric(cx: Context, info: Type): boolean {
  if (info.kind !== TypeKind.Poly || info.result.kind !== TypeKind.Method) return false;
  const { paramTypes, result } = info.result;
  const isOpaque = (type: Type): boolean => {
    const element = repeatedElement(cx, type) ?? type;
    const bounds = element.kind === TypeKind.TypeParamRef ? info.paramBounds[element.index] : null;
    return bounds !== null && isNothing(cx, bounds.low) && directClass(bounds.high) === cx.defs.anyClass;
  };
  const isTag = (type: Type): boolean => directClass(type)?.fullName === 'scala.reflect.ClassTag';
  return paramTypes.every(isOpaque) && (result.kind !== TypeKind.Method || result.paramTypes.every(isTag));
}

/** Any method of a function may call it. */
function useOfClosure(run: Run, closure: Closure, member: TermSymbol): Value {
  return member.name === 'tupled' ? closure : evaluateOnce(run, closure.body, closure.frame);
}

function useOfInstance(run: Run, instance: Instance, member: TermSymbol): Value {
  const { cx } = run;
  // A cast has ruled this option out.
  if (member.owner.kind !== SymbolKind.Class || !isSubClass(cx, instance.cls, member.owner)) return 'hot';
  const bases = linearization(cx, instance.cls);
  const inherited = member.has(Mark.SuperAccessor) ? targetOfSuperAccessor(cx, member, member.owner) : null;
  const candidates = inherited === null ? bases : bases.slice(bases.indexOf(member.owner) + 1);
  return useResolved(run, instance, resolve(cx, inherited ?? member, instance.cls, candidates));
}

/** The `m` for which a trait's `super.m` has been given an accessor. */
function targetOfSuperAccessor(cx: Context, accessor: TermSymbol, trait: ClassSymbol): TermSymbol | null {
  const name = superAccessorTarget(accessor);
  return (
    termMembers(cx, trait.thisType, name).find(({ info }) => matchesMember(cx, info, accessor.info))?.symbol ?? null
  );
}

/** The first of the bases' members that implements `member`. */
export function resolve(cx: Context, member: TermSymbol, cls: ClassSymbol, bases: readonly ClassSymbol[]): TermSymbol {
  if (member.is(Flag.Private)) return member;
  for (const base of bases) {
    const found = matchingDeclaration(cx, member, base, cls.thisType);
    if (found !== null && !found.is(Flag.Deferred)) return found;
  }
  return member;
}

export function useResolved(run: Run, instance: Instance, member: TermSymbol): Value {
  const { owner } = member;
  if (owner.kind !== SymbolKind.Class || member.has(Mark.Accessor) || isUniversal(run.cx, member)) return 'hot';
  const isComputed = member.is(Flag.Method | Flag.Lazy | Flag.Module) && !member.is(Flag.ParamAccessor);
  const stored = isComputed ? undefined : instance.slots.get(member);
  if (stored !== undefined) return stored;
  if (!isComputed && instance === run.root) {
    if (!member.is(Flag.Deferred) && run.program.classTree(owner) !== null)
      run.report({ is: 'unsetField', field: member });
    return 'hot';
  }
  // The order of a warm object's own fields is the business of the check of its class.
  const body = run.program.bodyOf(member);
  if (body !== null) return run.at(member.span, () => evaluateOnce(run, body, { self: instance, cls: owner }));
  if (isComputed && !member.is(Flag.Deferred) && !isHarmless(member)) requireHot(run, instance, 'receiver');
  return 'hot';
}

/** Java methods that only read what their class's constructor has stored. */
function isHarmless({ owner }: TermSymbol): boolean {
  return owner.fullName === 'java.lang.Enum';
}
