/** The type trees that define symbols. Their types bind parameters or `this` in the place of those symbols. */
import { SymbolKind, type TypeSymbol } from '../../model/symbols';
import {
  type MatchCase,
  MatchType,
  Part,
  RecursiveType,
  RefinedType,
  type Type,
  type TypeBounds,
  TypeKind,
  TypeLambda,
} from '../../model/types';
import { boundsOverParams, typeLambdaOf } from '../../types/binders';
import { symbolSubstitution } from '../../types/substitute';
import { existsPart, TypeMap } from '../../types/type-map';
import { Tag } from '../format';
import { isModifierTag } from '../modifier-tags';
import type { Cursor } from './cursor';
import { readTypeParams } from './definitions';
import { asBounds, readType } from './types';
import type { Unpickler } from './unpickler';

/** The cursor itself, or one at the tree that it shares. */
export function unshared(unpickler: Unpickler, cursor: Cursor): Cursor {
  const tag = cursor.nextTag;
  if (tag !== Tag.SHAREDterm && tag !== Tag.SHAREDtype) return cursor;
  return unshared(unpickler, cursor.fork(unpickler.sharedAddress(cursor.fork(cursor.at + 1))));
}

/** Moves past `[params] =>>`, if that is next. */
function readLambdaParams(unpickler: Unpickler, cursor: Cursor, owner: TypeSymbol): TypeSymbol[] | null {
  if (cursor.nextTag !== Tag.LAMBDAtpt) return null;
  cursor.tag();
  cursor.nat();
  return readTypeParams(unpickler, owner, cursor);
}

export function isAbstractType(unpickler: Unpickler, start: Cursor): boolean {
  const cursor = unshared(unpickler, start);
  const tag = cursor.tag();
  if (tag !== Tag.LAMBDAtpt && tag !== Tag.TYPEBOUNDStpt && tag !== Tag.TYPEBOUNDS) return false;
  const end = cursor.end();
  while (cursor.nextTag === Tag.TYPEPARAM) cursor.skipTree();
  if (tag === Tag.LAMBDAtpt) return isAbstractType(unpickler, cursor);
  cursor.skipTree();
  return cursor.at < end && !isModifierTag(cursor.nextTag);
}

/** The info of a type member or parameter. That of an opaque alias is only its bounds. */
export function readTypeInfo(unpickler: Unpickler, start: Cursor, symbol: TypeSymbol, isOpaque: boolean): TypeBounds {
  const { cx } = unpickler;
  const cursor = unshared(unpickler, start);
  const params = readLambdaParams(unpickler, cursor, symbol);
  if (params !== null) return boundsOverParams(cx, params, readTypeInfo(unpickler, cursor, symbol, isOpaque));
  return isOpaque && cursor.nextTag !== Tag.TYPEBOUNDStpt ? cx.defs.emptyBounds : asBounds(readType(unpickler, cursor));
}

export function readOpaqueAlias(unpickler: Unpickler, start: Cursor, symbol: TypeSymbol): Type {
  const cursor = unshared(unpickler, start);
  const params = readLambdaParams(unpickler, cursor, symbol);
  if (params !== null) return typeLambdaOf(unpickler.cx, params, readOpaqueAlias(unpickler, cursor, symbol));
  if (cursor.nextTag === Tag.TYPEBOUNDStpt) {
    cursor.tag();
    cursor.nat();
    cursor.skipTree();
    cursor.skipTree();
  }
  const alias = readType(unpickler, cursor);
  return alias.kind === TypeKind.Bounds ? alias.high : alias;
}

export function readLambdaTree(unpickler: Unpickler, cursor: Cursor): Type {
  const params = readTypeParams(unpickler, null, cursor);
  const body = readType(unpickler, cursor);
  return body.kind === TypeKind.Bounds
    ? boundsOverParams(unpickler.cx, params, body)
    : typeLambdaOf(unpickler.cx, params, body);
}

class Replacement extends TypeMap {
  constructor(
    private readonly from: Type,
    private readonly to: Type,
  ) {
    super();
  }

  apply(type: Type): Type {
    if (type === this.from) return this.to;
    return (type.parts & Part.This) === 0 ? type : this.mapOver(type);
  }
}

export function readRefinedTree(unpickler: Unpickler, cursor: Cursor, start: number, end: number): Type {
  const cls = unpickler.refinementClassAt(start);
  const parent = readType(unpickler, cursor);
  const members = unpickler.enterAll(cursor, end, cls);
  if (cls.declarations.symbols.length === 0) for (const member of members) cls.declarations.enter(member);
  cls.parents = [parent];
  let refined = parent;
  for (const member of members) {
    if (member.kind === SymbolKind.Term || member.kind === SymbolKind.Type)
      refined = new RefinedType(refined, member.name, member.info);
  }
  if (!existsPart(refined, (part) => part === cls.thisType)) return refined;
  return new RecursiveType((binder) => new Replacement(cls.thisType, binder.self).apply(refined));
}

export function readMatchTree(unpickler: Unpickler, cursor: Cursor, end: number): Type {
  const first = readType(unpickler, cursor);
  const hasBound = cursor.at < end && unshared(unpickler, cursor).nextTag !== Tag.CASEDEF;
  const scrutinee = hasBound ? readType(unpickler, cursor) : first;
  const cases: MatchCase[] = [];
  for (; cursor.at < end; cursor.skipTree()) cases.push(readTypeCase(unpickler, unshared(unpickler, cursor.fork())));
  return new MatchType(hasBound ? first : unpickler.cx.defs.anyType, scrutinee, cases);
}

function readTypeCase(unpickler: Unpickler, cursor: Cursor): MatchCase {
  cursor.tag();
  cursor.nat();
  const captured = boundTypesIn(unpickler, cursor.fork());
  const written = readType(unpickler, cursor);
  const pattern = written.kind === TypeKind.Bounds ? written.high : written;
  const result = readType(unpickler, cursor);
  if (captured.length === 0) return { captures: null, pattern, result };
  const captures: TypeLambda = typeLambdaOf(unpickler.cx, captured, unpickler.cx.defs.anyType);
  const substitution = symbolSubstitution(captured, captures.paramRefs);
  return { captures, pattern: substitution.apply(pattern), result: substitution.apply(result) };
}

/** The type variables that a type pattern binds. */
export function boundTypesIn(unpickler: Unpickler, start: Cursor, found: TypeSymbol[] = []): TypeSymbol[] {
  const cursor = start.nextTag === Tag.SHAREDterm ? unshared(unpickler, start) : start.fork();
  const address = cursor.at;
  const tag = cursor.tag();
  if (tag === Tag.BIND) found.push(unpickler.typeParamAt(address));
  if (tag !== Tag.APPLIEDtpt && tag !== Tag.ANNOTATEDtpt && tag !== Tag.TYPEBOUNDStpt && tag !== Tag.REFINEDtpt)
    return found;
  for (const end = cursor.end(); cursor.at < end; cursor.skipTree()) boundTypesIn(unpickler, cursor, found);
  return found;
}
