/** Reads a definition in two steps: its modifiers and members when it is opened, and its type when it is completed. */
import type { Annotation } from '../../model/annotations';
import { Flag, Mark } from '../../model/flags';
import {
  type ClassSymbol,
  type Completer,
  type ParamList,
  type Sym,
  SymbolKind,
  type TermSymbol,
  type TypeSymbol,
} from '../../model/symbols';
import { AppliedType, type Type, TypeKind } from '../../model/types';
import { methodTypeOf } from '../../types/binders';
import { AttributeTag, NameTag, Tag } from '../format';
import { FLAG_OF_TAG, isModifierTag, MARK_OF_TAG } from '../modifier-tags';
import { readChildren, readSymbolAnnotations } from './annotations';
import type { Cursor } from './cursor';
import { readMemberTree } from './trees';
import { isAbstractType, readOpaqueAlias, readTypeInfo } from './type-trees';
import { readParentType, readType } from './types';
import type { Unpickler } from './unpickler';

/** The library's methods that have no code, although their TASTy does not say so. */
const ERASED_INTRINSICS: ReadonlySet<string> = new Set(['erasedValue', 'unsafeErasedValue']);

/** The parts of a definition's entry. */
export class Entry {
  readonly tag: Tag;
  readonly end: number;
  readonly nameIndex: number;
  /** At the parameters, the type or the template. */
  readonly cursor: Cursor;

  constructor(unpickler: Unpickler, address: number) {
    this.cursor = unpickler.cursorAt(address);
    this.tag = this.cursor.tag();
    this.end = this.cursor.end();
    this.nameIndex = this.cursor.nat();
  }

  get isAtRhs(): boolean {
    return this.cursor.at < this.end && !isModifierTag(this.cursor.nextTag);
  }
}

export function isParamTag(tag: Tag): boolean {
  return tag === Tag.PARAM || tag === Tag.TYPEPARAM || tag === Tag.EMPTYCLAUSE || tag === Tag.SPLITCLAUSE;
}

/** A library has been checked, so what looks like a cycle is a bound that mentions its own parameter. */
function completer<S>(complete: (symbol: S) => void): Completer<S> {
  return { complete, cycle: () => undefined };
}

export function openDefinition(unpickler: Unpickler, symbol: Sym, address: number): void {
  const entry = new Entry(unpickler, address);
  const { cursor } = entry;
  const first = cursor.at;
  let hasDefaults = false;
  for (; isParamTag(cursor.nextTag); cursor.skipTree()) hasDefaults ||= hasDefault(unpickler, cursor);
  cursor.skipTree();
  const hasRhs = entry.isAtRhs;
  if (hasRhs) cursor.skipTree();
  readModifiers(unpickler, symbol, cursor, entry.end);
  if (unpickler.file.has(AttributeTag.JAVA)) symbol.flags |= Flag.Java;
  if (hasDefaults) symbol.marks |= Mark.HasDefault;
  if (entry.tag === Tag.BIND) symbol.marks |= Mark.PatternBound;
  if (symbol.owner.name === unpickler.cx.defs.refinementClass.name) symbol.marks |= Mark.Refinement;
  if (symbol.owner.kind === SymbolKind.Package) checkTopLevel(unpickler, symbol);
  cursor.at = first;
  if (symbol.kind === SymbolKind.Class) openClass(unpickler, symbol, cursor);
  else if (symbol.kind === SymbolKind.Type) openType(unpickler, symbol, entry);
  else if (symbol.kind === SymbolKind.Term) openTerm(unpickler, symbol, entry, hasRhs, address);
}

/** A package's only terms are objects, and each has a value and a class that both say so. */
function checkTopLevel({ file }: Unpickler, symbol: Sym): void {
  const otherHalf =
    symbol.kind === SymbolKind.Class
      ? symbol.sourceModule
      : symbol.kind === SymbolKind.Term
        ? symbol.moduleClass
        : null;
  const isSound =
    otherHalf === null ? symbol.kind === SymbolKind.Class && !symbol.is(Flag.Module) : symbol.is(Flag.Module);
  if (!isSound) file.damaged(`${symbol.name} is neither a class nor a whole object`);
}

function hasDefault(unpickler: Unpickler, param: Cursor): boolean {
  if (param.nextTag !== Tag.PARAM) return false;
  const { cursor, end } = new Entry(unpickler, param.at);
  for (; cursor.at < end; cursor.skipTree()) if (cursor.nextTag === Tag.HASDEFAULT) return true;
  return false;
}

function readModifiers(unpickler: Unpickler, symbol: Sym, cursor: Cursor, end: number): void {
  let flags = Flag.None;
  let marks = Mark.None;
  let firstAnnotation = -1;
  while (cursor.at < end) {
    const tag = cursor.nextTag;
    if (tag === Tag.PRIVATEqualified || tag === Tag.PROTECTEDqualified) {
      if (tag === Tag.PROTECTEDqualified) flags |= Flag.Protected;
      symbol.privateWithin = readBoundary(unpickler, symbol, cursor.fork(cursor.at + 1));
    } else if (tag === Tag.ANNOTATION && firstAnnotation < 0) {
      firstAnnotation = cursor.at;
    }
    flags |= FLAG_OF_TAG.get(tag) ?? Flag.None;
    marks |= MARK_OF_TAG.get(tag) ?? Mark.None;
    cursor.skipTree();
  }
  symbol.flags = flags;
  symbol.marks = marks;
  if (firstAnnotation < 0) return;
  symbol.annotations = (): Annotation[] => readSymbolAnnotations(unpickler, cursor.fork(firstAnnotation), end);
  if (symbol.kind === SymbolKind.Class && (flags & (Flag.Sealed | Flag.Enum)) !== 0) {
    let children: readonly (ClassSymbol | TermSymbol)[] | null = null;
    symbol.children = (): readonly (ClassSymbol | TermSymbol)[] =>
      (children ??= readChildren(unpickler, symbol, cursor.fork(firstAnnotation), end));
  }
}

function readBoundary(unpickler: Unpickler, symbol: Sym, cursor: Cursor): Sym['privateWithin'] {
  const type = readType(unpickler, cursor);
  if (type.kind === TypeKind.PackageRef || type.kind === TypeKind.This) return type.symbol;
  if (type.kind === TypeKind.TermRef) return type.symbol.moduleClass;
  return type.kind === TypeKind.TypeRef && type.symbol.kind === SymbolKind.Class
    ? type.symbol
    : symbol.enclosingPackage;
}

function openClass(unpickler: Unpickler, cls: ClassSymbol, cursor: Cursor): void {
  cursor.tag();
  const end = cursor.end();
  const first = cursor.at;
  if (cls.is(Flag.Module)) cls.flags |= Flag.Final;
  if (unpickler.file.has(AttributeTag.SCALA2STANDARDLIBRARY)) cls.marks |= Mark.Scala2;
  const typeParams: TypeSymbol[] = [];
  for (; cursor.nextTag === Tag.TYPEPARAM; cursor.skipTree()) {
    const param = unpickler.enter(cursor.at, cls);
    if (param.kind === SymbolKind.Type) typeParams.push(param);
  }
  cls.typeParams = typeParams;
  const { declarations } = cls;
  for (const member of unpickler.enterAll(cursor.fork(first), end, cls)) declarations.enter(member);
  cls.completer = completer(() => completeClass(unpickler, cls, cursor.fork(), end));
}

export function isAtParent(cursor: Cursor, end: number): boolean {
  const tag = cursor.nextTag;
  return cursor.at < end && tag !== Tag.SELFDEF && tag !== Tag.DEFDEF && tag !== Tag.SPLITCLAUSE;
}

function completeClass(unpickler: Unpickler, cls: ClassSymbol, cursor: Cursor, end: number): void {
  while (cursor.nextTag === Tag.PARAM) cursor.skipTree();
  const parents: Type[] = [];
  for (; isAtParent(cursor, end); cursor.skipTree()) parents.push(readParentType(unpickler, cursor.fork()));
  const { anyType } = unpickler.cx.defs;
  cls.parents = parents.filter((parent, index) => index === 0 || parent !== anyType);
  if (cursor.nextTag !== Tag.SELFDEF || cls.is(Flag.Module)) return;
  cursor.tag();
  cursor.nat();
  const selfType = readType(unpickler, cursor);
  if (selfType !== anyType) cls.selfType = selfType;
}

function openType(unpickler: Unpickler, symbol: TypeSymbol, { tag, cursor }: Entry): void {
  if (tag === Tag.TYPEPARAM) symbol.flags |= Flag.Param;
  const isOpaque = symbol.is(Flag.Opaque);
  if (tag === Tag.TYPEDEF && !isOpaque && isAbstractType(unpickler, cursor.fork())) symbol.flags |= Flag.Deferred;
  symbol.completer = completer(() => {
    const info = readTypeInfo(unpickler, cursor.fork(), symbol, isOpaque);
    if (leadsTo(info, symbol)) unpickler.file.damaged(`the type ${symbol.name} is defined as itself`);
    symbol.info = info;
  });
  if (!isOpaque) return;
  let alias: Type | null = null;
  symbol.opaqueAlias = (): Type => (alias ??= readOpaqueAlias(unpickler, cursor.fork(), symbol));
}

/** Follows only types that are complete, and so reads nothing more. The last of a cycle to be completed finds it. */
function leadsTo(type: Type, target: TypeSymbol): boolean {
  if (type.kind === TypeKind.Bounds) return leadsTo(type.high, target);
  if (type.kind === TypeKind.Lambda) return leadsTo(type.result, target);
  if (type.kind === TypeKind.Applied) return leadsTo(type.tycon, target);
  if (type.kind !== TypeKind.TypeRef || type.symbol.kind !== SymbolKind.Type) return false;
  const { symbol, prefix } = type;
  return prefix === symbol.ownPrefix && (symbol === target || (symbol.hasInfo && leadsTo(symbol.info, target)));
}

function openTerm(unpickler: Unpickler, symbol: TermSymbol, entry: Entry, hasRhs: boolean, address: number): void {
  const { tag, cursor } = entry;
  if (tag === Tag.PARAM) symbol.flags |= symbol.owner.kind === SymbolKind.Class ? Flag.ParamAccessor : Flag.Param;
  if (tag === Tag.DEFDEF) symbol.flags |= Flag.Method;
  if (symbol.is(Flag.Module)) symbol.flags |= Flag.Final | Flag.Lazy;
  if (tag === Tag.VALDEF || tag === Tag.DEFDEF) {
    if (!hasRhs && !symbol.isConstructor && !symbol.is(Flag.ParamAccessor | Flag.Module)) symbol.flags |= Flag.Deferred;
    let tree: ReturnType<typeof readMemberTree> | null = null;
    symbol.definition = (): ReturnType<typeof readMemberTree> => (tree ??= readMemberTree(unpickler, address));
  }
  if (ERASED_INTRINSICS.has(symbol.name) && symbol.owner.fullName.startsWith('scala.')) symbol.flags |= Flag.Erased;
  const nameTag = unpickler.file.nameTag(entry.nameIndex);
  if (nameTag === NameTag.SUPERACCESSOR) symbol.marks |= Mark.SuperAccessor;
  if (nameTag === NameTag.INLINEACCESSOR) symbol.marks |= Mark.InlineAccessor;
  symbol.completer = completer(() => {
    if (tag === Tag.DEFDEF) completeMethod(unpickler, symbol, cursor.fork());
    else symbol.info = readDeclaredType(unpickler, symbol, cursor.fork());
  });
}

function completeMethod(unpickler: Unpickler, method: TermSymbol, cursor: Cursor): void {
  const written = readParamLists(unpickler, method, cursor);
  const lists = method.isConstructor ? withEmptyList(written) : written;
  method.paramLists = lists;
  const result = method.isConstructor
    ? constructedType(unpickler, method)
    : readDeclaredType(unpickler, method, cursor);
  method.info = methodTypeOf(unpickler.cx, lists, result);
}

/** A singleton type stands for its path in the caller's code, so that must not start at the `this` of a stranger. */
function readDeclaredType(unpickler: Unpickler, symbol: TermSymbol, cursor: Cursor): Type {
  const type = readType(unpickler, cursor);
  let root = type;
  while (root.kind === TypeKind.TermRef) root = root.prefix;
  const isStray =
    root.kind === TypeKind.This &&
    root.symbol.sourceModule === null &&
    !symbol.isLocal &&
    !symbol.has(Mark.Refinement) &&
    !symbol.isWithin(root.symbol);
  return isStray ? unpickler.file.damaged(`the type of ${symbol.name} has a \`this\` that is not in scope`) : type;
}

function constructedType({ file }: Unpickler, constructor: TermSymbol): Type {
  const cls = constructor.enclosingClass ?? file.damaged('a constructor stands outside any class');
  const first = constructor.paramLists.at(0);
  return first?.isTypes
    ? new AppliedType(
        cls.ref,
        first.params.map((param) => param.ref),
      )
    : cls.ref;
}

/** A constructor has a plain parameter list: before an `implicit` one, or after `using` ones. */
function withEmptyList(lists: readonly ParamList[]): readonly ParamList[] {
  const empty: ParamList = { isTypes: false, params: [] };
  const firstTerms = lists.findIndex((list) => !list.isTypes);
  if (firstTerms >= 0 && lists[firstTerms].params.at(0)?.is(Flag.Implicit))
    return lists.toSpliced(firstTerms, 0, empty);
  return lists.every((list) => list.isTypes || list.params.at(0)?.is(Flag.Given)) ? [...lists, empty] : lists;
}

function readParamLists(unpickler: Unpickler, method: TermSymbol, cursor: Cursor): ParamList[] {
  const lists: ParamList[] = [];
  for (let tag = cursor.nextTag; isParamTag(tag); tag = cursor.nextTag) {
    if (tag === Tag.TYPEPARAM) {
      lists.push({ isTypes: true, params: readTypeParams(unpickler, method, cursor) });
    } else if (tag === Tag.PARAM) {
      const params: TermSymbol[] = [];
      for (; cursor.nextTag === Tag.PARAM; cursor.skipTree()) {
        unpickler.enter(cursor.at, method);
        params.push(unpickler.termAt(cursor.at));
      }
      lists.push({ isTypes: false, params });
    } else if (cursor.tag() === Tag.EMPTYCLAUSE) {
      lists.push({ isTypes: false, params: [] });
    }
  }
  return lists;
}

/** Without an owner, it is found from where the parameters stand. */
export function readTypeParams(unpickler: Unpickler, owner: Sym | null, cursor: Cursor): TypeSymbol[] {
  const params: TypeSymbol[] = [];
  for (; cursor.nextTag === Tag.TYPEPARAM; cursor.skipTree()) {
    if (owner !== null) unpickler.enter(cursor.at, owner);
    params.push(unpickler.typeParamAt(cursor.at));
  }
  return params;
}
