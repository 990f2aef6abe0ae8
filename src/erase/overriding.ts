// Which members of a class and its bases override each other.
import { targetOrOwnName } from '../abi/annotations';
import { termDeclarations } from '../abi/classes';
import { existsOnJvm } from '../abi/members';
import { Flag, Mark } from '../model/flags';
import type { Name } from '../model/names';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../model/symbols';
import { memberInfo } from '../types/as-seen-from';
import { linearization } from '../types/base-types';
import type { Context } from '../types/context';
import { matchesMember } from '../types/overrides';

/** The inherited and own members of that name, in groups that are one method. Each is in linearisation order. */
export function overrideGroups(cx: Context, cls: ClassSymbol, name: Name): TermSymbol[][] {
  const groups: TermSymbol[][] = [];
  for (const base of linearization(cx, cls)) {
    for (const member of base.declarations.lookupTerms(name)) {
      if (member.kind !== SymbolKind.Term || member.is(Flag.Private) || !existsOnJvm(cx, member)) continue;
      if (member.is(Flag.Java) && !member.is(Flag.Method)) continue;
      addToGroup(cx, cls, groups, member);
    }
  }
  return groups;
}

function addToGroup(cx: Context, cls: ClassSymbol, groups: TermSymbol[][], member: TermSymbol): void {
  const group = groups.find((each) => each[0].owner !== member.owner && isSameMember(cx, cls, each[0], member));
  if (group === undefined) groups.push([member]);
  else group.push(member);
}

function isSameMember(cx: Context, cls: ClassSymbol, first: TermSymbol, second: TermSymbol): boolean {
  const site = cls.thisType;
  if (!matchesMember(cx, memberInfo(cx, site, first), memberInfo(cx, site, second))) return false;
  return first.has(Mark.SuperAccessor) || targetOrOwnName(first) === targetOrOwnName(second);
}

/** The member of a group that runs: a concrete one overrides every abstract one. */
export function implementationIn(group: readonly TermSymbol[]): TermSymbol | null {
  return group.find((member) => !member.is(Flag.Deferred)) ?? null;
}

/** What `super.name` means in `from`, a base class of `cls`: the next implementation that matches `like`. */
export function superImplementation(
  cx: Context,
  cls: ClassSymbol,
  from: ClassSymbol,
  name: Name,
  like: TermSymbol,
): TermSymbol | null {
  const bases = linearization(cx, cls);
  for (const base of bases.slice(bases.indexOf(from) + 1)) {
    // A super accessor is named after the JVM name of its target.
    const named =
      like.has(Mark.SuperAccessor) && !base.is(Flag.Java) && !base.has(Mark.Scala2)
        ? termDeclarations(base).filter((each) => targetOrOwnName(each) === name)
        : base.declarations.lookupTerms(name);
    for (const member of named) {
      if (member.kind !== SymbolKind.Term || member.is(Flag.Private | Flag.Deferred)) continue;
      if (member === like || isSameMember(cx, cls, like, member)) return member;
    }
  }
  return null;
}
