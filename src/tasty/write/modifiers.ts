/** Writes modifiers and annotations, with those annotations in which scalac keeps what the model holds elsewhere. */
import { annotationNamed } from '../../abi/annotations';
import { type Constant, intConstant, stringConstant } from '../../model/constants';
import { Flag, Mark } from '../../model/flags';
import { type ClassSymbol, type Sym, SymbolKind } from '../../model/symbols';
import type { Expr } from '../../model/trees';
import { AppliedType, type Type } from '../../model/types';
import { contextResultCount } from '../../types/erasure';
import { literal, newInstance } from '../../types/tree-builders';
import { Tag } from '../format';
import { FLAG_OF_TAG, MARK_OF_TAG } from '../modifier-tags';
import type { Pickler } from './pickler';
import { recordedPath } from './positions';
import { writeExpr } from './trees';
import { writeType } from './types';

const INTERNAL = 'scala.annotation.internal.';
const PUBLIC_IN_BINARY = 'scala.annotation.publicInBinary';

const FLAG_TAGS = tagsByBit(FLAG_OF_TAG);
const MARK_TAGS = tagsByBit(MARK_OF_TAG);

/** Indexed by the number of zeros above the bit. */
function tagsByBit(bitOfTag: ReadonlyMap<Tag, number>): readonly (Tag | undefined)[] {
  const tags = new Array<Tag | undefined>(32).fill(undefined);
  bitOfTag.forEach((bit, tag) => (tags[Math.clz32(bit)] = tag));
  return tags;
}

export function writeModifiers(pickler: Pickler, symbol: Sym): void {
  writeBoundary(pickler, symbol);
  writeBits(pickler, writtenFlags(symbol), FLAG_TAGS);
  writeBits(pickler, symbol.is(Flag.Method) ? symbol.marks & ~Mark.HasDefault : symbol.marks, MARK_TAGS);
  if (symbol.kind === SymbolKind.Class) writeClassAnnotations(pickler, symbol);
  if (symbol.annotations.length > 0) writeOwnAnnotations(pickler, symbol);
  const contextResults =
    symbol.kind === SymbolKind.Term && symbol.is(Flag.Method) ? contextResultCount(pickler.cx, symbol) : 0;
  if (contextResults > 0) writeGenerated(pickler, `${INTERNAL}ContextResultCount`, [], [intConstant(contextResults)]);
}

function writeBits({ out }: Pickler, bits: number, tags: readonly (Tag | undefined)[]): void {
  for (let left = bits; left !== 0; left &= left - 1) {
    const tag = tags[Math.clz32(left & -left)];
    if (tag !== undefined) out.byte(tag);
  }
}

function writeOwnAnnotations(pickler: Pickler, symbol: Sym): void {
  for (const annotation of symbol.annotations) {
    if (!annotation.symbol.has(Mark.Missing)) writeAnnotation(pickler, annotation.symbol, annotation.tree);
  }
  if (
    annotationNamed(symbol, 'scala.annotation.binaryAPI') !== null &&
    annotationNamed(symbol, PUBLIC_IN_BINARY) === null
  ) {
    writeGenerated(pickler, PUBLIC_IN_BINARY, [], []);
  }
}

/** Leaves out what the sort of the entry implies. */
function writtenFlags(symbol: Sym): Flag {
  let { flags } = symbol;
  if (symbol.privateWithin !== null) flags &= ~(Flag.Private | Flag.Protected);
  if (symbol.is(Flag.Module)) flags &= ~(Flag.Final | Flag.Lazy);
  if (!symbol.is(Flag.Method)) flags &= ~Flag.ParamAccessor;
  if (symbol.kind === SymbolKind.Type && symbol.is(Flag.Param) && symbol.owner.kind === SymbolKind.Class)
    flags |= Flag.Private | Flag.Local;
  return flags;
}

function writeBoundary(pickler: Pickler, symbol: Sym): void {
  const { out } = pickler;
  const boundary = symbol.privateWithin;
  if (boundary === null) return;
  out.byte(symbol.is(Flag.Protected) ? Tag.PROTECTEDqualified : Tag.PRIVATEqualified);
  if (boundary.kind === SymbolKind.Class) return writeType(pickler, boundary.ref);
  out.byte(Tag.TYPEREFpkg);
  out.nat(pickler.table.full(boundary.fullName));
}

function writeClassAnnotations(pickler: Pickler, cls: ClassSymbol): void {
  if (cls.owner.kind === SymbolKind.Package) {
    writeGenerated(pickler, `${INTERNAL}SourceFile`, [], [stringConstant(recordedPath(pickler.span.source))]);
  }
  // The latest child comes first. A class names itself in the place of the children that cannot be named from it.
  const children = (cls.children?.() ?? []).map((child) => (isNameableFrom(child, cls) ? child : cls));
  for (const child of [...new Set(children)].reverse()) writeGenerated(pickler, `${INTERNAL}Child`, [child.ref], []);
}

function isNameableFrom(child: Sym, parent: ClassSymbol): boolean {
  let outermost = child;
  while (outermost.owner.kind === SymbolKind.Class) outermost = outermost.owner;
  return (
    !outermost.isLocal || (parent.isWithin(outermost.owner) && !(child.kind === SymbolKind.Class && child.isAnonymous))
  );
}

function writeAnnotation(pickler: Pickler, cls: ClassSymbol, tree: Expr): void {
  const entry = pickler.out.open(Tag.ANNOTATION);
  writeType(pickler, cls.ref);
  writeExpr(pickler, tree);
  pickler.out.close(entry);
}

function writeGenerated(
  pickler: Pickler,
  fullName: string,
  typeArgs: readonly Type[],
  args: readonly Constant[],
): void {
  const cls = pickler.cx.defs.requiredClass(fullName);
  writeAnnotation(pickler, cls, instanceOf(pickler, cls, typeArgs, args));
}

export function internalAnnotation(
  pickler: Pickler,
  name: string,
  typeArgs: readonly Type[],
  args: readonly Constant[],
): Expr {
  return instanceOf(pickler, pickler.cx.defs.requiredClass(INTERNAL + name), typeArgs, args);
}

function instanceOf(
  { cx, span }: Pickler,
  cls: ClassSymbol,
  typeArgs: readonly Type[],
  args: readonly Constant[],
): Expr {
  const type = typeArgs.length === 0 ? cls.ref : new AppliedType(cls.ref, typeArgs);
  return newInstance(
    cx,
    type,
    args.map((arg) => literal(cx, arg, span)),
    span,
  );
}
