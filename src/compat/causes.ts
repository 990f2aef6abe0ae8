// Why a Scala member is no longer on the JVM as it was, when its author may well think that it is.
import { isPublicInBinary, targetNameOf } from '../abi/annotations';
import { termDeclarations } from '../abi/classes';
import { Access } from '../abi/jvm-types';
import { decodeName } from '../abi/name-encoding';
import { binaryName, plainMemberName } from '../abi/names';
import { Flag, Mark } from '../model/flags';
import { stripModuleSuffix } from '../model/names';
import { termParametersOf } from '../model/parameters';
import { showSignature } from '../model/show';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../model/symbols';
import type { Comparison } from './breaks';
import type { JvmClass, JvmMember } from './jvm-class';
import { INLINE_ACCESSOR, servesMixins } from './reach';
import { showDefinition } from './words';

export interface Cause {
  readonly cause: string;
  readonly fix: string;
}

/** A definition before and after. */
interface Change {
  readonly old: TermSymbol;
  readonly owner: ClassSymbol;
  readonly namesakes: readonly TermSymbol[];
}

/** Null where the definition was simply removed or retyped. */
export function causeOf(comparison: Comparison, cls: JvmClass, member: JvmMember): Cause | null {
  const { before, after } = comparison;
  const next = after.library.find(cls.name);
  const old = before.view.definitionOf(member);
  if (next === null) return null;
  if (INLINE_ACCESSOR.test(member.name)) return lostAccessor(comparison, next, member, old);
  if (member.name === '$init$') {
    return {
      cause: 'The trait has nothing left to initialise, but the classes that mix it in still call its initializer.',
      fix: 'Keep a concrete member or a statement in the trait.',
    };
  }
  if (servesMixins(member) && old !== null && next.membersNamed(member.name.slice(0, -1)).length === 0) {
    return {
      cause: 'The trait now inherits the method, but the classes that mix it in call its own implementation directly.',
      fix: `Keep an override in the trait that calls super[Parent].${old.name}.`,
    };
  }
  const home = old?.owner.kind === SymbolKind.Class ? after.library.find(binaryName(before.view.cx, old.owner)) : null;
  const owner = home && after.view.classOf(home);
  if (old === null || owner === null) return null;
  const change = { old, owner, namesakes: termDeclarations(owner).filter(({ name }) => name === old.name) };
  return after.view.attempt(
    () =>
      lostDefault(change, member) ??
      madeInline(change) ??
      renamedOnJvm(change) ??
      newCaseField(change) ??
      newDefaultParam(change) ??
      madePrivate(change),
  );
}

/** Hides a definition from sources, and keeps it for binaries. */
function retired({ owner }: TermSymbol): string {
  return `@publicInBinary private[${stripModuleSuffix(owner.name).replace(/.*\$package$/, owner.owner.name)}]`;
}

function argumentsOf(method: TermSymbol): string {
  const lists = method.paramLists.filter((list) => !list.isTypes);
  const argument = (list: (typeof lists)[number]): string =>
    (list.params.at(0)?.is(Flag.Given) ? 'using ' : '') + list.params.map(({ name }) => name).join(', ');
  return lists.map((list) => `(${argument(list)})`).join('');
}

function lostAccessor({ before, after }: Comparison, next: JvmClass, member: JvmMember, old: TermSymbol | null): Cause {
  const suffix = member.name.slice(member.name.search(/inline\$/));
  const target = decodeName(suffix.slice('inline$'.length).replace(/\$i\d+$/, ''));
  const renamed = [...next.members.values()].find(({ name }) => name !== member.name && name.endsWith(suffix));
  const owner = after.view.classOf(next);
  const isMarked =
    owner !== null && termDeclarations(owner).some((one) => one.name === target && isPublicInBinary(one));
  let cause = `No inline method uses ${target} in that way any more, but the code that old clients have inlined does.`;
  if (renamed !== undefined && next.is(Access.Final) !== member.owner.is(Access.Final)) {
    const change = next.is(Access.Final) ? 'now' : 'no longer';
    cause = `The class is ${change} final, so this inline accessor has another name: ${renamed.name}.`;
  } else if (isMarked) {
    cause = `${target} is now public in binary, so inlined code needs no accessor; old clients still call it.`;
  }
  const signature = old && before.view.attempt(() => showSignature(old));
  const body = old === null || /\$i\d+$/.test(member.name) ? '…' : accessorBody(old, target);
  const kept = old && signature ? `${retired(old)} final ${signature} = ${body}` : `def ${member.name} = ${target}`;
  const option = isMarked ? 'Compile with -Xkeep-inline-accessors, or keep' : 'Keep';
  return { cause, fix: `${option} the old accessor with this definition: ${kept}` };
}

function accessorBody(accessor: TermSymbol, target: string): string {
  if (target.endsWith('_=')) return `${target.slice(0, -2)} = ${termParametersOf(accessor)[0].name}`;
  return target + argumentsOf(accessor);
}

function lostDefault({ old, namesakes }: Change, member: JvmMember): Cause | null {
  const position = /\$default\$(\d+)/.exec(member.name)?.[1];
  const param = position === undefined ? undefined : termParametersOf(old).at(Number(position) - 1);
  if (param === undefined || namesakes.length === 0) return null;
  return {
    cause: `Parameter ${param.name} has lost its default, its place or its type, and clients that leave it out call this getter.`,
    fix: `Keep ${param.name} as parameter ${position} with a default, and add new parameters after it.`,
  };
}

function madeInline({ old, namesakes }: Change): Cause | null {
  if (old.is(Flag.Inline) || !namesakes.some((symbol) => symbol.is(Flag.Inline))) return null;
  return {
    cause: 'It is now inline, and an inline definition leaves nothing on the JVM.',
    fix: `Remove \`inline\`, or keep a method for old clients: ${forwarder(old)}`,
  };
}

/** A method under another Scala name that has the old one's name on the JVM. */
function forwarder(old: TermSymbol): string {
  const name = /^\w+$/.test(old.name) ? `${old.name}Binary` : 'keptBinary';
  const signature = showSignature(old)
    .replace(/^.*?\b(def|val|var) /, '')
    .slice(old.name.length);
  const target = targetNameOf(old) ?? old.name;
  return `@targetName("${target}") ${retired(old)} def ${name}${signature} = this.${old.name}${argumentsOf(old)}`;
}

function renamedOnJvm({ old, namesakes }: Change): Cause | null {
  const signature = showSignature(old);
  const renamed = namesakes.find((symbol) => showSignature(symbol) === signature);
  if (renamed === undefined || plainMemberName(renamed) === plainMemberName(old)) return null;
  const change = targetNameOf(renamed) === null ? 'It has lost its @targetName' : 'Its @targetName is new';
  return {
    cause: `${change}, so on the JVM it is now ${plainMemberName(renamed)} and not ${plainMemberName(old)}.`,
    fix: `Undo that, or keep the old name too: ${forwarder(old)}`,
  };
}

/** The parameters that a namesake has beyond the old ones. */
function addedParams({ old, namesakes }: Change): TermSymbol[] {
  const known = termParametersOf(old).map(({ name }) => name);
  const grown = namesakes
    .map(termParametersOf)
    .find((params) => params.length > known.length && known.every((name) => params.some((one) => one.name === name)));
  return grown?.filter(({ name }) => !known.includes(name)) ?? [];
}

function newCaseField(change: Change): Cause | null {
  const { old, owner } = change;
  const cls = owner.is(Flag.Module) ? owner.companion : owner;
  const isGenerated = old.isConstructor || (old.is(Flag.Synthetic) && ['apply', 'copy'].includes(old.name));
  const added = cls?.is(Flag.Case) && isGenerated ? addedParams(change) : [];
  if (added.length === 0) return null;
  const names = added.map(({ name }) => name).join(', ');
  return {
    cause: `The case class has the new field ${names}, which its constructor, apply and copy all take, default or not.`,
    fix: `Write the old one by hand, and give it a value for ${names}: ${overload(old, added)}`,
  };
}

function newDefaultParam(change: Change): Cause | null {
  const added = addedParams(change);
  if (added.length === 0) return null;
  const names = added.map(({ name }) => name).join(', ');
  const hasDefaults = added.every((param) => param.has(Mark.HasDefault));
  return {
    cause: hasDefaults
      ? `It has the new parameter ${names}. Its default is filled in as a client compiles, so it does not help an old one.`
      : `It has the new parameter ${names}.`,
    fix: `Keep the old signature as an overload: ${overload(change.old, added)}`,
  };
}

function overload(old: TermSymbol, added: readonly TermSymbol[]): string {
  const args = [...termParametersOf(old).map(({ name }) => name), ...added.map(({ name }) => `${name} = …`)].join(', ');
  if (!old.isConstructor) return `${showSignature(old)} = ${old.name}(${args})`;
  return `${showDefinition(old).replace(/^def this\[.*?\]\(/, 'def this(')} = this(${args})`;
}

function madePrivate({ old, namesakes }: Change): Cause | null {
  if (namesakes.length !== 1 || !namesakes[0].is(Flag.Private)) return null;
  return {
    cause: 'It is now private.',
    fix: `To hide it from sources and keep it for binaries, make it ${retired(old)}.`,
  };
}
