// Finds where code compiled against one version fails to link with another.
import { Access } from '../abi/jvm-types';
import { Flag } from '../model/flags';
import { type JvmClass, type JvmMember, openness } from './jvm-class';
import { OBJECT } from './library';
import type { Version } from './version';

/** MiMa's names. It has none for a field that has become final. */
export const KINDS = [
  'MissingClassProblem',
  'InaccessibleClassProblem',
  'IncompatibleTemplateDefProblem',
  'AbstractClassProblem',
  'FinalClassProblem',
  'MissingTypesProblem',
  'DirectMissingMethodProblem',
  'IncompatibleMethTypeProblem',
  'IncompatibleResultTypeProblem',
  'InaccessibleMethodProblem',
  'FinalMethodProblem',
  'DirectAbstractMethodProblem',
  'ReversedMissingMethodProblem',
  'InheritedNewAbstractMethodProblem',
  'MissingFieldProblem',
  'IncompatibleFieldTypeProblem',
  'InaccessibleFieldProblem',
  'FinalFieldProblem',
  'StaticVirtualMemberProblem',
  'VirtualStaticMemberProblem',
] as const;

export type Kind = (typeof KINDS)[number];

export interface Break {
  readonly kind: Kind;
  /** As clients knew it. */
  readonly cls: JvmClass;
  /** The member that clients knew; for a new abstract one, that. */
  readonly member: JvmMember | null;
  /** What has taken the member's place. */
  readonly successor: JvmMember | null;
  readonly lostParents: readonly string[];
}

const NONE: readonly never[] = [];

/** Compares class files first, and asks what Scala hides only about what differs. */
export class Comparison {
  private readonly found = new Map<JvmClass, readonly Break[]>();
  private readonly changes = new Map<JvmClass, readonly string[]>();

  constructor(
    readonly before: Version,
    readonly after: Version,
  ) {}

  breaks(): Break[] {
    return this.before.library.classes.flatMap((cls) => this.breaksOf(cls));
  }

  private breaksOf(cls: JvmClass): readonly Break[] {
    let breaks = this.found.get(cls);
    if (breaks === undefined) {
      this.found.set(cls, NONE);
      breaks = cls.is(Access.Public) && !cls.isLocal ? this.compareClass(cls) : NONE;
      if (breaks.length > 0 && !this.before.reach.isUsable(cls)) breaks = NONE;
      this.found.set(cls, breaks);
    }
    return breaks;
  }

  private compareClass(cls: JvmClass): Break[] {
    const { reach } = this.before;
    const of = (kind: Kind, lostParents: readonly string[] = NONE): Break => ({
      kind,
      cls,
      member: null,
      successor: null,
      lostParents,
    });
    const next = this.after.library.find(cls.name);
    if (next === null) return [of('MissingClassProblem')];
    if (!next.is(Access.Public)) return [of('InaccessibleClassProblem')];
    if (next.isInterface !== cls.isInterface) return [of('IncompatibleTemplateDefProblem')];
    const breaks: Break[] = [];
    const isNewlyAbstract = next.is(Access.Abstract) && !cls.is(Access.Abstract);
    if (isNewlyAbstract && cls.membersNamed('<init>').some((init) => init.is(Access.Public) && reach.isOpen(init, cls)))
      breaks.push(of('AbstractClassProblem'));
    const isNewlyClosed = (next.is(Access.Final) && !cls.is(Access.Final)) || (next.isSealed && !cls.isSealed);
    if (isNewlyClosed && reach.isExtensible(cls)) breaks.push(of('FinalClassProblem'));
    const lost = this.lostParents(cls, next);
    if (lost.length > 0) breaks.push(of('MissingTypesProblem', lost));
    const ofMembers = this.keysToCheck(cls, next).flatMap((key) => this.compareMember(cls, next, key, lost) ?? []);
    return [...breaks, ...ofMembers.filter((one) => !servesAnother(one, ofMembers))];
  }

  private lostParents(cls: JvmClass, next: JvmClass): string[] {
    const { library, reach } = this.before;
    const kept = this.after.library.supertypes(next);
    return [...library.supertypes(cls)].filter((name) => {
      const parent = kept.has(name) ? undefined : library.find(name);
      return parent === null || (parent !== undefined && reach.isUsable(parent));
    });
  }

  /** The members that differ in the class or in an ancestor, and all those of an ancestor that has come or gone. */
  private keysToCheck(cls: JvmClass, next: JvmClass): string[] {
    const keys = new Set<string>();
    const unmatched = new Map(this.after.library.ancestry(next).map((ancestor) => [ancestor.name, ancestor]));
    for (const ancestor of this.before.library.ancestry(cls)) {
      const counterpart = unmatched.get(ancestor.name);
      unmatched.delete(ancestor.name);
      for (const key of counterpart ? this.changedKeys(ancestor, counterpart) : ancestor.members.keys()) keys.add(key);
    }
    for (const ancestor of unmatched.values()) for (const key of ancestor.members.keys()) keys.add(key);
    return [...keys];
  }

  private changedKeys(cls: JvmClass, next: JvmClass): readonly string[] {
    let keys = this.changes.get(cls);
    if (keys === undefined) {
      const differing = (one: JvmClass, other: JvmClass): string[] =>
        [...one.members]
          .filter(([key, member]) => !member.is(Access.Private) && other.members.get(key)?.access !== member.access)
          .map(([key]) => key);
      keys = cls.bytes.equals(next.bytes) ? NONE : [...differing(cls, next), ...differing(next, cls)];
      this.changes.set(cls, keys);
    }
    return keys;
  }

  private compareMember(cls: JvmClass, next: JvmClass, key: string, lost: readonly string[]): Break | null {
    const { library } = this.before;
    const member = library.resolve(cls, key);
    const successor = this.after.library.resolve(next, key);
    let found: Break | null = null;
    if (member !== null && !member.is(Access.Private)) {
      if (successor === null) found = lost.includes(member.owner.name) ? null : this.missing(cls, next, member);
      else found = this.changed(cls, member, successor);
    } else if (successor?.is(Access.Abstract) === true) {
      const kind = successor.owner === next ? 'ReversedMissingMethodProblem' : 'InheritedNewAbstractMethodProblem';
      if (this.before.reach.isExtensible(cls)) found = { kind, cls, member: successor, successor, lostParents: NONE };
    }
    if (found === null || member?.owner === cls || successor?.owner === next) return found;
    const isToldAbove = (ancestor: JvmClass): boolean =>
      ancestor !== cls &&
      this.breaksOf(ancestor).some(
        (other) => other.member?.key === key || other.kind === 'IncompatibleTemplateDefProblem',
      );
    return library.ancestry(cls).some(isToldAbove) ? null : found;
  }

  private missing(cls: JvmClass, next: JvmClass, member: JvmMember): Break | null {
    // Clients hold a constant's value, not a reference to its field.
    if (member.constant !== null || !this.before.reach.isOpen(member, cls)) return null;
    const newcomers = next
      .membersNamed(member.name)
      .filter((other) => other.isField === member.isField && !other.is(Access.Private | Access.Bridge))
      .filter((other) => !cls.members.has(other.key));
    const of = (kind: Kind, successor: JvmMember | null): Break => ({
      kind,
      cls,
      member,
      successor,
      lostParents: NONE,
    });
    if (member.isField)
      return newcomers.length > 0 ? of('IncompatibleFieldTypeProblem', newcomers[0]) : of('MissingFieldProblem', null);
    const params = paramDescriptors(member);
    const alike = newcomers.find((other) => paramDescriptors(other).join() === params.join());
    if (alike !== undefined) return of('IncompatibleResultTypeProblem', alike);
    const asLong = newcomers.find((other) => paramDescriptors(other).length === params.length);
    return asLong
      ? of('IncompatibleMethTypeProblem', asLong)
      : of('DirectMissingMethodProblem', newcomers.at(0) ?? null);
  }

  private changed(cls: JvmClass, member: JvmMember, successor: JvmMember): Break | null {
    const { reach } = this.before;
    const gained = successor.access & ~member.access;
    let kind: Kind | null = null;
    // Every class that implements an interface has the methods of Object.
    if (member.constant !== null || (cls.isInterface && member.owner.name === OBJECT)) return null;
    if (openness(successor.access) < openness(member.access))
      kind = member.isField ? 'InaccessibleFieldProblem' : 'InaccessibleMethodProblem';
    else if (successor.is(Access.Static) !== member.is(Access.Static))
      kind = member.is(Access.Static) ? 'StaticVirtualMemberProblem' : 'VirtualStaticMemberProblem';
    else if ((gained & Access.Final) !== 0 && member.isField) kind = member.owner.isScala ? null : 'FinalFieldProblem';
    else if ((gained & Access.Final) !== 0 && !member.is(Access.Static) && reach.isExtensible(cls))
      kind = this.wasFinalInScala(member) ? null : 'FinalMethodProblem';
    else if ((gained & Access.Abstract) !== 0 && reach.isExtensible(cls)) {
      // The library calls it on a client's instance, whoever else can.
      return { kind: 'DirectAbstractMethodProblem', cls, member, successor, lostParents: NONE };
    }
    return kind !== null && reach.isOpen(member, cls) ? { kind, cls, member, successor, lostParents: NONE } : null;
  }

  /** A trait's final method is not final on the JVM, but no Scala client overrides it. */
  private wasFinalInScala(member: JvmMember): boolean {
    return member.is(Access.Synthetic) || (this.before.view.definitionOf(member)?.is(Flag.Final) ?? false);
  }
}

/** A trait's `m$` goes with its `m`, and the setter of a new value with its getter: each pair is one problem. */
function servesAnother({ member }: Break, all: readonly Break[]): boolean {
  const served = member && /^(?:(.+)\$|.*\$_setter_\$(.+)_\$eq)$/.exec(member.name);
  return served !== null && all.some((other) => other.member?.name === (served[1] ?? served[2]));
}

export function paramDescriptors({ descriptor }: JvmMember): string[] {
  return descriptor.slice(1, descriptor.indexOf(')')).match(/\[*(?:L[^;]*;|[A-Z])/g) ?? [];
}
