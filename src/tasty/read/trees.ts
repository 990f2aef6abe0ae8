/** Reads whole definitions: the bodies of inline methods, the arguments of annotations, and entire files. */
import { Flag } from '../../model/flags';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../../model/symbols';
import * as T from '../../model/trees';
import { NO_SPAN, Span } from '../../source/span';
import { type BodyImport, BodyImports } from '../../types/body-imports';
import { resultTypeOf } from '../../types/tree-definitions';
import { AttributeTag, Tag } from '../format';
import { checkBody } from './check-body';
import type { Cursor } from './cursor';
import { Entry, isAtParent, isParamTag } from './definitions';
import { readExpr, type TreeSite } from './expressions';
import { readImport } from './imports';
import { unshared } from './type-trees';
import type { Unpickler } from './unpickler';

const NO_SUBSTITUTES: ReadonlyMap<TermSymbol, TermSymbol> = new Map();

function siteAt(unpickler: Unpickler, address: number): TreeSite {
  return {
    unpickler,
    span: unpickler.positions.spanAt(address) ?? unpickler.positions.fileSpan,
    imports: null,
    substitutes: NO_SUBSTITUTES,
  };
}

export function readUnitTrees(unpickler: Unpickler): T.TypedUnit {
  const definitions = unpickler.topLevel.map((symbol) => {
    const address = unpickler.addressOf(symbol);
    return readDefinition(siteAt(unpickler, address), address);
  });
  return {
    source: unpickler.positions.source,
    definitions: definitions.filter((tree) => tree.kind === T.TreeKind.ClassDef || tree.kind === T.TreeKind.ValDef),
  };
}

export function readMemberTree(unpickler: Unpickler, address: number): T.DefDef | T.ValDef {
  const tree = readTermDefinition(siteAt(unpickler, address), address, unpickler.termAt(address));
  // Nearly every program expands something of the standard library, whose bodies a test checks instead.
  if (!unpickler.file.has(AttributeTag.SCALA2STANDARDLIBRARY)) checkBody(unpickler.cx, unpickler.file.path, tree);
  return tree;
}

/** Positions are left unread: most annotations are only asked for a constant. */
export function readAnnotationTree(unpickler: Unpickler, address: number): T.Expr {
  return readExpr({ unpickler, span: null, imports: null, substitutes: NO_SUBSTITUTES }, unpickler.cursorAt(address));
}

function readDefinition(outer: TreeSite, address: number): T.Definition {
  const symbol = outer.unpickler.symbolAt(address);
  const site = moved(outer, address);
  if (!symbol.span.exists) symbol.span = spanOf(site);
  if (symbol.kind === SymbolKind.Class) return readClass(site, address, symbol);
  if (symbol.kind === SymbolKind.Type) return new T.TypeDef(symbol, spanOf(site));
  return readTermDefinition(site, address, site.unpickler.termAt(address));
}

/** The site of the tree at an address. */
export function moved(site: TreeSite, address: number): TreeSite {
  const span = site.span && site.unpickler.positions.spanAt(address);
  return span === null ? site : { ...site, span };
}

export function spanOf(site: TreeSite): Span {
  return site.span ?? NO_SPAN;
}

function readTermDefinition(site: TreeSite, address: number, symbol: TermSymbol): T.DefDef | T.ValDef {
  const entry = new Entry(site.unpickler, address);
  const { cursor } = entry;
  const result = entry.tag === Tag.DEFDEF ? resultTypeOf(site.unpickler.cx, symbol) : null;
  while (isParamTag(cursor.nextTag)) cursor.skipTree();
  cursor.skipTree();
  const rhs = entry.isAtRhs && cursor.nextTag !== Tag.ELIDED ? readRightSide(site, cursor, symbol) : null;
  return result === null ? new T.ValDef(symbol, rhs, spanOf(site)) : new T.DefDef(symbol, result, rhs, spanOf(site));
}

function readRightSide(site: TreeSite, cursor: Cursor, symbol: TermSymbol): T.Expr {
  if (!symbol.isAll(Flag.Inline | Flag.Method)) return readExpr(site, cursor);
  const imports: BodyImport[] = [];
  const body = readExpr({ ...site, imports }, cursor);
  if (imports.length > 0) site.unpickler.cx.service(BodyImports).byMethod.set(symbol, imports);
  return body;
}

/** It reaches to the end of the tree that it stands in. */
function collectImport(site: TreeSite, cursor: Cursor): void {
  const { unpickler, span } = site;
  if (site.imports === null || span === null) return;
  const own = unpickler.positions.spanAt(cursor.at) ?? span;
  site.imports.push(readImport(unpickler, cursor, new Span(span.source, own.start, span.end)));
}

/** Imports and exports leave no tree. */
export function readStats(site: TreeSite, cursor: Cursor, end: number): T.Stat[] {
  const stats: T.Stat[] = [];
  for (; cursor.at < end; cursor.skipTree()) {
    const stat = unshared(site.unpickler, cursor.fork());
    const tag = stat.nextTag;
    if (tag === Tag.VALDEF || tag === Tag.DEFDEF || tag === Tag.TYPEDEF) stats.push(readDefinition(site, stat.at));
    else if (tag === Tag.IMPORT) collectImport(site, stat);
    else if (tag !== Tag.EXPORT && tag !== Tag.SPLITCLAUSE) stats.push(readExpr(site, stat));
  }
  return stats;
}

function readClass(site: TreeSite, address: number, cls: ClassSymbol): T.ClassDef {
  const { unpickler } = site;
  const { cursor } = new Entry(unpickler, address);
  cls.open();
  cursor.tag();
  const end = cursor.end();
  const fields: T.ValDef[] = [];
  for (; isParamTag(cursor.nextTag); cursor.skipTree()) {
    if (cursor.nextTag === Tag.PARAM)
      fields.push(new T.ValDef(unpickler.termAt(cursor.at), null, spanOf(moved(site, cursor.at))));
  }
  const callSite = { ...site, substitutes: new Map([...site.substitutes, ...paramsOfFields(cls, fields)]) };
  const parentCalls: T.Expr[] = [];
  for (; isAtParent(cursor, end); cursor.skipTree()) {
    const tag = unshared(unpickler, cursor).nextTag;
    if (tag === Tag.APPLY || tag === Tag.BLOCK) parentCalls.push(readExpr(callSite, cursor.fork()));
  }
  if (cursor.nextTag === Tag.SELFDEF) cursor.skipTree();
  const [primary, ...body] = readStats(site, cursor, end);
  if (primary?.kind !== T.TreeKind.DefDef) return unpickler.file.damaged(`${cls.name} has no constructor`);
  return new T.ClassDef(cls, primary, parentCalls, [...fields, ...body], spanOf(site));
}

/** TASTy has a parent's arguments use the class's fields, which stand for the constructor's parameters there. */
function paramsOfFields(cls: ClassSymbol, fields: readonly T.ValDef[]): [TermSymbol, TermSymbol][] {
  const params = cls.primaryConstructor?.paramLists.flatMap((list) => (list.isTypes ? [] : list.params)) ?? [];
  return params.slice(0, fields.length).map((param, index) => [fields[index].symbol, param]);
}
