// Changes that link, but that old clients do not see; and what the comparison could not know.
import { Access } from '../abi/jvm-types';
import { scalaName } from '../explain/definitions';
import { sameConstant } from '../model/constants';
import { showConstant } from '../model/show';
import type { Comparison } from './breaks';
import { copiedDefinitions } from './inlined-code';
import { dotted, type JvmClass } from './jvm-class';
import {
  changedConstant,
  changedInlineBody,
  newInitializer,
  type Telling,
  unknownParent,
  unreadScala,
} from './messages';
import { className, showClass } from './words';

export interface Note extends Telling {
  readonly kind: 'ChangedInlineBody' | 'ChangedConstant' | 'NewTraitInitializer' | 'UnknownParent' | 'UnreadTasty';
  readonly class: string | null;
  readonly member: string | null;
}

export function notesOn(comparison: Comparison): Note[] {
  const { before, after } = comparison;
  const ofClasses = before.library.classes.flatMap((cls) => {
    const next = after.library.find(cls.name);
    return next === null || next.bytes.equals(cls.bytes) ? [] : classNotes(comparison, cls, next);
  });
  const ofTasty = [...before.library.tastyFiles.keys()].sort().flatMap((file) => inlineNotes(comparison, file));
  return [...ofClasses, ...ofTasty, ...gaps(comparison)];
}

function classNotes({ before }: Comparison, cls: JvmClass, next: JvmClass): Note[] {
  const notes: Note[] = [];
  const place = { class: dotted(cls.name), member: null };
  const gainsInitializer = cls.isInterface && cls.membersNamed('$init$').length < next.membersNamed('$init$').length;
  if (gainsInitializer && before.reach.isExtensible(cls))
    notes.push({ kind: 'NewTraitInitializer', ...place, ...newInitializer(showClass(before, cls)) });
  for (const field of cls.isScala ? [] : cls.members.values()) {
    const old = field.is(Access.Public | Access.Protected) ? field.constant : null;
    const now = old && (next.members.get(field.key)?.constant ?? null);
    if (old === null || (now !== null && sameConstant(old, now)) || !before.reach.isNamed(cls)) continue;
    const telling = changedConstant(`${className(cls)}.${field.name}`, showConstant(old), now && showConstant(now));
    notes.push({ kind: 'ChangedConstant', ...place, member: field.name, ...telling });
  }
  return notes;
}

function inlineNotes({ before, after }: Comparison, file: string): Note[] {
  const [old, next] = [before, after].map(({ library }) => library.tastyFiles.get(file));
  if (!old || !next || old.folder.read(old.file).equals(next.folder.read(next.file))) return [];
  const copied = copiedDefinitions(before.view, file);
  const current = copied.size === 0 ? copied : copiedDefinitions(after.view, file);
  const notes: Note[] = [];
  for (const [key, { symbol, className: binary, isConstant, text }] of copied) {
    const now = current.get(key)?.text ?? null;
    if (text === null || now === text || (now === null && !isConstant)) continue;
    if (!before.reach.isCopied(symbol)) continue;
    const name = scalaName(symbol);
    const place = { class: dotted(binary), member: symbol.name };
    if (isConstant) notes.push({ kind: 'ChangedConstant', ...place, ...changedConstant(name, text, now) });
    else notes.push({ kind: 'ChangedInlineBody', ...place, ...changedInlineBody(name) });
  }
  return notes;
}

/** A parent that is not found matters only where it is new, or may hold what seems to be missing. */
function unknownParents(comparison: Comparison): Set<string> {
  const { before, after } = comparison;
  const broken = new Set(comparison.breaks().map(({ cls }) => cls));
  const names = before.library.classes.flatMap((cls) => {
    const next = after.library.find(cls.name);
    const unknown = next === null ? [] : after.library.unknownSupertypes(next);
    if (unknown.length === 0 || broken.has(cls)) return unknown;
    const known = before.library.supertypes(cls);
    return unknown.filter((name) => !known.has(name) && before.reach.isNamed(cls));
  });
  return new Set(names);
}

function gaps(comparison: Comparison): Note[] {
  const { before, after } = comparison;
  const parents = [...unknownParents(comparison)].map(dotted).sort();
  const notes = parents.map((name): Note => ({
    kind: 'UnknownParent',
    class: name,
    member: null,
    ...unknownParent(name),
  }));
  const [first, ...others] = [...before.view.obstacles, ...after.view.obstacles];
  if (first !== undefined)
    notes.push({ kind: 'UnreadTasty', class: null, member: null, ...unreadScala(first, others.length) });
  return notes;
}
