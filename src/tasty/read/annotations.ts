import { Annotation } from '../../model/annotations';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../../model/symbols';
import { type Type, TypeKind } from '../../model/types';
import { classSymbolOf } from '../../types/shapes';
import { Tag } from '../format';
import type { Cursor } from './cursor';
import { readAnnotationTree } from './trees';
import { readParentType, readType } from './types';
import type { Unpickler } from './unpickler';

/** What scalac records in annotations, and the model holds elsewhere or not at all. */
const BOOKKEEPING: ReadonlySet<string> = new Set([
  'SourceFile',
  'Child',
  'Body',
  'CaptureChecked',
  'WithPureFuns',
  'InlineParam',
  'ErasedParam',

  'reachCapability',
  'readOnlyCapability',
  'onlyCapability',
]);

function isInternal(cls: ClassSymbol, name: string): boolean {
  return cls.name === name && cls.owner.fullName === 'scala.annotation.internal';
}

export const isRepeatedAnnotation = (cls: ClassSymbol): boolean => isInternal(cls, 'Repeated');

/** Capture checking's annotations mean nothing without it. */
export function isDropped(cls: ClassSymbol): boolean {
  if (BOOKKEEPING.has(cls.name)) return isInternal(cls, cls.name);
  const owner = cls.owner.fullName;
  return owner.startsWith('scala.caps') || (owner === 'scala.annotation' && cls.name.startsWith('retains'));
}

function annotationClass(unpickler: Unpickler, type: Type): ClassSymbol {
  const head = type.kind === TypeKind.Applied ? type.tycon : type;
  if (head.kind === TypeKind.TypeRef && head.symbol.kind === SymbolKind.Class) return head.symbol;
  return classSymbolOf(unpickler.cx, type) ?? unpickler.file.damaged('an annotation has no class');
}

/** The annotation of a type, which is given as its tree alone. */
export function readAnnotation(unpickler: Unpickler, address: number): Annotation {
  const cls = annotationClass(unpickler, readParentType(unpickler, unpickler.cursorAt(address), false));
  return new Annotation(cls, () => readAnnotationTree(unpickler, address));
}

/** The class of each annotation among some modifiers, and the address of its tree. */
function annotationEntries(unpickler: Unpickler, cursor: Cursor, end: number): [ClassSymbol, number][] {
  const entries: [ClassSymbol, number][] = [];
  for (; cursor.at < end; cursor.skipTree()) {
    if (cursor.nextTag !== Tag.ANNOTATION) continue;
    const inner = cursor.fork(cursor.at + 1);
    inner.nat();
    const cls = annotationClass(unpickler, readType(unpickler, inner));
    entries.push([cls, inner.at]);
  }
  return entries;
}

export function readSymbolAnnotations(unpickler: Unpickler, cursor: Cursor, end: number): Annotation[] {
  return annotationEntries(unpickler, cursor, end)
    .filter(([cls]) => !isDropped(cls))
    .map(([cls, address]) => new Annotation(cls, () => readAnnotationTree(unpickler, address)));
}

/** Each child is the argument of a `@Child[C]`, the latest first. A class names itself for its local children. */
export function readChildren(
  unpickler: Unpickler,
  parent: ClassSymbol,
  cursor: Cursor,
  end: number,
): (ClassSymbol | TermSymbol)[] {
  const children: (ClassSymbol | TermSymbol)[] = [];
  for (const [cls, address] of annotationEntries(unpickler, cursor, end).reverse()) {
    if (!isInternal(cls, 'Child')) continue;
    const type = readParentType(unpickler, unpickler.cursorAt(address));
    const child = type.kind === TypeKind.Applied ? type.args[0] : type;
    if (child.kind === TypeKind.TermRef) children.push(child.symbol);
    if (child.kind !== TypeKind.TypeRef || child.symbol.kind !== SymbolKind.Class || child.symbol === parent) continue;
    children.push(child.symbol.sourceModule ?? child.symbol);
  }
  return children;
}
