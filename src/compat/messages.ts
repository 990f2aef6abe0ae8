// What each break is in Scala's terms, and how to mend it.
import { Access } from '../abi/jvm-types';
import { demangle } from '../explain/demangle';
import { Flag } from '../model/flags';
import type { Break, Comparison } from './breaks';
import { causeOf } from './causes';
import { type JvmMember, openness } from './jvm-class';
import { className, showClass, showErased, showMember } from './words';

export interface Telling {
  readonly message: string;
  readonly fix: string;
}

const ACCESS_WORDS = ['private', 'package-private', 'protected', 'public'];

const sentence = (text: string): string => text[0].toUpperCase() + text.slice(1);

export function tell(comparison: Comparison, found: Break): Telling {
  const { message, fix } =
    found.member === null ? tellClass(comparison, found) : tellMember(comparison, found, found.member);
  return { message: sentence(message), fix };
}

/** For a break of the reverse comparison, where `before` is the new version. */
export function tellForward({ before }: Comparison, { kind, cls, member }: Break): Telling {
  const subject = member === null ? showClass(before, cls) : `${showErased(member)} in ${showClass(before, cls)}`;
  const isAbstract = kind === 'ReversedMissingMethodProblem' || kind === 'InheritedNewAbstractMethodProblem';
  const isNew =
    kind === 'MissingClassProblem' || kind === 'DirectMissingMethodProblem' || kind === 'MissingFieldProblem';
  const state = isAbstract ? 'is abstract in the old version only' : isNew ? 'is new' : 'differs from the old version';
  return {
    message: `${member === null ? sentence(subject) : subject} ${state}, so code compiled against the new version may not link with the old.`,
    fix: 'Leave this change for a release that need not be forward compatible.',
  };
}

function tellClass({ before, after }: Comparison, { kind, cls, lostParents }: Break): Telling {
  const subject = showClass(before, cls);
  const next = after.library.find(cls.name);
  switch (kind) {
    case 'MissingClassProblem':
      return /\$package\$?$/.test(cls.name)
        ? {
            message: `${subject} is gone. Top-level definitions live in a class that is named after their file.`,
            fix: 'Keep them in a file of that name. In an object, they could move between files.',
          }
        : {
            message: `${subject} is gone.`,
            fix: 'Keep it under its old name, with @deprecated. An alias is not enough.',
          };
    case 'InaccessibleClassProblem':
      return { message: `${subject} is no longer public.`, fix: 'Keep it public, with @deprecated.' };
    case 'IncompatibleTemplateDefProblem':
      return {
        message: `${subject} is now ${next ? showClass(after, next) : 'something else'}. The JVM calls and extends classes and interfaces in different ways.`,
        fix: 'Keep it as it was, and add the new one under another name.',
      };
    case 'AbstractClassProblem':
      return {
        message: `${subject} is now abstract, so clients that instantiate it fail.`,
        fix: 'Keep it concrete, and put the abstract members in a new subclass.',
      };
    case 'FinalClassProblem':
      return {
        message: `${subject} is now ${next?.isSealed ? 'sealed' : 'final'}, so clients that extend it fail.`,
        fix: 'Leave it open, and warn with @deprecatedInheritance.',
      };
    default: {
      const parents = lostParents.map((name) => demangle(name)).join(', ');
      return {
        message: `${subject} no longer extends ${parents}, so clients that use it as one fail.`,
        fix: `Keep ${parents} among the parents of ${className(cls)}.`,
      };
    }
  }
}

function tellMember(comparison: Comparison, found: Break, member: JvmMember): Telling {
  const { kind, cls, successor } = found;
  if (kind === 'ReversedMissingMethodProblem' || kind === 'InheritedNewAbstractMethodProblem')
    return tellNewAbstract(comparison, found, member);
  const subject = `in ${showClass(comparison.before, cls)}, ${showMember(comparison.before, member)}`;
  switch (kind) {
    case 'FinalMethodProblem':
      return {
        message: `${subject} is now final, so clients that override it fail.`,
        fix: 'Leave it open, and warn with @deprecatedOverriding.',
      };
    case 'FinalFieldProblem':
      return { message: `${subject} is now final, so clients that assign to it fail.`, fix: 'Leave it assignable.' };
    case 'DirectAbstractMethodProblem':
      return {
        message: `${subject} is now abstract, and the subclasses of old clients do not implement it.`,
        fix: 'Keep an implementation.',
      };
    case 'StaticVirtualMemberProblem':
    case 'VirtualStaticMemberProblem':
      return {
        message: `${subject} is ${member.is(Access.Static) ? 'no longer' : 'now'} static, and the JVM reaches the two in different ways.`,
        fix: 'Keep it as it was, and give the new member another name.',
      };
    case 'InaccessibleMethodProblem':
    case 'InaccessibleFieldProblem':
      return {
        message: `${subject} is now ${ACCESS_WORDS[openness(successor?.access ?? 0)]}.`,
        fix:
          causeOf(comparison, cls, member)?.fix ??
          `Keep it ${ACCESS_WORDS[openness(member.access)]}, with @deprecated.`,
      };
    default:
      return tellMissing(comparison, found, member, subject);
  }
}

function tellMissing(comparison: Comparison, { cls, successor }: Break, member: JvmMember, subject: string): Telling {
  const state =
    successor === null ? 'is gone' : `has changed on the JVM, from ${showErased(member)} to ${showErased(successor)}`;
  const known = causeOf(comparison, cls, member);
  if (known !== null) return { message: `${subject} ${state}. ${known.cause}`, fix: known.fix };
  const fix =
    successor === null || member.isField
      ? 'Keep it as it was, with @deprecated.'
      : 'Keep the old signature beside the new one: the JVM links by exact parameter and result types.';
  return { message: `${subject} ${state}.`, fix };
}

function tellNewAbstract({ before, after }: Comparison, { cls }: Break, member: JvmMember): Telling {
  const subject = showClass(before, cls);
  const source = member.owner.name === cls.name ? '' : ` from ${showClass(after, member.owner)}`;
  const symbol = after.view.definitionOf(member);
  if (member.name.includes('$$super$')) {
    return {
      message: `${subject} now needs ${showMember(after, member)}${source}, which each class that mixes it in must implement.`,
      fix: 'Name the parent in the call, as in super[Parent].method.',
    };
  }
  const isState =
    member.name.includes('$$') || member.name.includes('$_setter_$') || symbol?.is(Flag.Deferred) === false;
  if (isState && member.owner.isScala) {
    return {
      message: `${subject} has a new field${source}, behind ${showMember(after, member)}. A trait's fields live in the classes that mix it in, and old clients lack this one.`,
      fix: 'Make it a def, or keep the state in a companion object.',
    };
  }
  return {
    message: `${subject} has the new abstract member ${showMember(after, member)}${source}, which the subclasses of old clients do not implement.`,
    fix: 'Give it an implementation, or declare it in a new subtype.',
  };
}

export const changedConstant = (name: string, old: string, now: string | null): Telling => ({
  message: `The constant ${name} ${now === null ? 'is gone, or no longer constant' : `is now ${now}`}. Old clients link, and keep the value ${old}.`,
  fix: 'Compile the clients again. A value that may change should be a def.',
});

export const changedInlineBody = (name: string): Telling => ({
  message: `The body of the inline method ${name} has changed. Old clients link, and keep the old code.`,
  fix: 'Compile the clients again for the change to reach them.',
});

export const newInitializer = (subject: string): Telling => ({
  message: `${sentence(subject)} now has an initializer. The classes of old clients link, and do not run it.`,
  fix: 'If it has statements that must run, compile the clients again.',
});

export const unknownParent = (name: string): Telling => ({
  message: `${name} is a parent of some class, but was not found, so the members that it passes on are unknown.`,
  fix: 'Give the dependencies with -classpath.',
});

export const unreadScala = (reason: string, others: number): Telling => ({
  message: `${reason}${others > 0 ? ` (and ${others} more like it)` : ''} Such classes are judged as the JVM sees them, private[p] members included.`,
  fix: 'Give the dependencies with -classpath, and use --ignore for what is private.',
});
