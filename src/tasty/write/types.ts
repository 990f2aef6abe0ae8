/** Writes types. What only inference knows (variables, skolems, soft unions) is written as what it stands for. */
import type { Constant } from '../../model/constants';
import { Flag, Mark } from '../../model/flags';
import { type ClassSymbol, SymbolKind } from '../../model/symbols';
import {
  type MatchCase,
  type MethodType,
  ParamStyle,
  Part,
  type PolyType,
  resolved,
  type TermRef,
  type Type,
  type TypeBounds,
  TypeKind,
  type TypeLambda,
  type TypeRef,
  Variance,
} from '../../model/types';
import { Tag } from '../format';
import type { Pickler } from './pickler';
import { writeExpr } from './trees';

/** Where scalac keeps the type of Java's Object. */
const HIDDEN_PACKAGE = '<special-ops>';

/** A type where the grammar has a tree, which therefore has a position. */
export function writeTypeTree(pickler: Pickler, type: Type): void {
  pickler.position();
  writeType(pickler, type);
}

export function writeType(pickler: Pickler, whole: Type): void {
  const { out, openBinders } = pickler;
  const type = concrete(pickler, whole);
  if (pickler.standIns.size > 0 && (type.parts & (Part.Local | Part.Variable)) !== 0)
    return writeNewType(pickler, type);
  const isReference = type.kind === TypeKind.TypeRef || type.kind === TypeKind.TermRef;
  const shared = isReference ? referencesTo(pickler, type) : pickler.sharedTypes;
  const key = isReference ? type.prefix : type;
  const earlier = shared.get(key);
  if (earlier !== undefined) {
    out.byte(Tag.SHAREDtype);
    out.address(earlier);
    return;
  }
  const place = out.length;
  writeNewType(pickler, type);
  // A reference to a parameter points at one written copy of its binder, and means nothing under another.
  if (openBinders.size === 0 || (type.parts & (Part.Bound | Part.Variable)) === 0) shared.set(key, place);
}

function referencesTo({ sharedReferences }: Pickler, { symbol }: TypeRef | TermRef): Map<Type, number> {
  let byPrefix = sharedReferences.get(symbol);
  if (byPrefix === undefined) sharedReferences.set(symbol, (byPrefix = new Map<Type, number>()));
  return byPrefix;
}

/** The nearest type that TASTy can express. */
function concrete(pickler: Pickler, whole: Type): Type {
  const type = resolved(whole);
  switch (type.kind) {
    case TypeKind.Variable:
      return concrete(pickler, type.low);
    case TypeKind.Skolem:
      return concrete(pickler, type.underlying);
    case TypeKind.Annotated:
      // A library need not ship the annotations that it was compiled with.
      return type.annotation.symbol.has(Mark.Missing) ? concrete(pickler, type.underlying) : type;
    case TypeKind.Wildcard:
      return type.bounds ?? pickler.cx.defs.emptyBounds;
    case TypeKind.TermRef:
    case TypeKind.TypeRef:
      if (type.prefix.kind !== TypeKind.NoPrefix || pickler.standIns.size + pickler.treeless.size === 0) return type;
      return (
        pickler.standIns.get(type.symbol)?.ref ??
        (pickler.treeless.has(type.symbol) ? concrete(pickler, widened(pickler, type)) : type)
      );
    default:
      return type;
  }
}

/** Stands for a local that is out of scope. */
function widened({ cx }: Pickler, { symbol }: TypeRef | TermRef): Type {
  if (symbol.kind === SymbolKind.Class) return symbol.parents[0];
  const { info } = symbol;
  if (info.kind === TypeKind.ByName) return info.result;
  if (info.kind !== TypeKind.Bounds) return info;
  // An upper bound that mentions locals may mention this one.
  return info.isAlias || (info.high.parts & Part.Local) === 0 ? info.high : cx.defs.anyType;
}

function writeNewType(pickler: Pickler, type: Type): void {
  const { out } = pickler;
  switch (type.kind) {
    case TypeKind.TypeRef:
      return writeTypeRef(pickler, type);
    case TypeKind.TermRef:
      return writeTermRef(pickler, type);
    case TypeKind.PackageRef:
      out.byte(Tag.TERMREFpkg);
      return out.nat(pickler.table.full(type.symbol.fullName));
    case TypeKind.This:
      out.byte(Tag.THIS);
      return writeType(pickler, type.symbol.ref);
    case TypeKind.Constant:
      return writeConstant(pickler, type.constant);
    case TypeKind.Super:
      return writeEntry(pickler, Tag.SUPERtype, type.thisType, [type.parent]);
    case TypeKind.Applied:
      return writeEntry(pickler, Tag.APPLIEDtype, type.tycon, type.args);
    case TypeKind.And:
      return writeEntry(pickler, Tag.ANDtype, type.left, [type.right]);
    case TypeKind.Or:
      return writeEntry(pickler, Tag.ORtype, type.left, [type.right]);
    case TypeKind.Refined: {
      const entry = out.open(Tag.REFINEDtype);
      out.nat(pickler.names.spelt(type.name));
      writeType(pickler, type.parent);
      writeType(pickler, type.info);
      return out.close(entry);
    }
    case TypeKind.Recursive:
      pickler.openBinders.set(type, out.length);
      out.byte(Tag.RECtype);
      writeType(pickler, type.parent);
      return void pickler.openBinders.delete(type);
    case TypeKind.RecursiveThis:
      out.byte(Tag.RECthis);
      return void out.address(binderPlace(pickler, type.binder));
    case TypeKind.Annotated: {
      const entry = out.open(Tag.ANNOTATEDtype);
      writeType(pickler, type.underlying);
      writeExpr(pickler, type.annotation.tree);
      return out.close(entry);
    }
    case TypeKind.Match: {
      const entry = out.open(Tag.MATCHtype);
      writeType(pickler, type.bound);
      writeType(pickler, type.scrutinee);
      for (const matchCase of type.cases) writeMatchCase(pickler, matchCase);
      return out.close(entry);
    }
    case TypeKind.Bounds:
      return writeBounds(pickler, type, type.isAlias);
    case TypeKind.ByName:
      out.byte(Tag.BYNAMEtype);
      return writeType(pickler, type.result);
    case TypeKind.Method:
    case TypeKind.Poly:
    case TypeKind.Lambda:
      return writeBinder(pickler, type, () => writeType(pickler, type.result));
    case TypeKind.TermParamRef:
    case TypeKind.TypeParamRef: {
      const entry = out.open(Tag.PARAMtype);
      out.address(binderPlace(pickler, type.binder));
      out.nat(type.index);
      return out.close(entry);
    }
    default:
      throw new Error(`a finished tree has a type of the kind ${TypeKind[type.kind]}`);
  }
}

function binderPlace({ openBinders }: Pickler, binder: Type): number {
  const place = openBinders.get(binder);
  if (place === undefined) throw new Error('a type mentions a parameter outside its binder');
  return place;
}

function writeEntry(pickler: Pickler, tag: Tag, first: Type, others: readonly Type[]): void {
  const entry = pickler.out.open(tag);
  writeType(pickler, first);
  for (let index = 0; index < others.length; index++) writeArgument(pickler, others[index]);
  pickler.out.close(entry);
}

/** Bounds that are not those of a type member stay two, even where they are equal. */
export function writeArgument(pickler: Pickler, type: Type): void {
  if (type.kind === TypeKind.Bounds && type.isAlias) writeBounds(pickler, type, false);
  else writeType(pickler, type);
}

/** Writes the reference if its symbol is defined in this file, and tells whether it is. */
function writeByAddress(pickler: Pickler, { prefix, symbol }: TypeRef | TermRef, direct: Tag, prefixed: Tag): boolean {
  const isDirect = prefix.kind === TypeKind.NoPrefix;
  if (!isDirect && !pickler.isDefinedHere(symbol)) return false;
  pickler.out.byte(isDirect ? direct : prefixed);
  pickler.addressOf(symbol);
  if (!isDirect) writeType(pickler, prefix);
  return true;
}

function writeTypeRef(pickler: Pickler, ref: TypeRef): void {
  if (writeByAddress(pickler, ref, Tag.TYPEREFdirect, Tag.TYPEREFsymbol)) return;
  const { symbol, prefix } = ref;
  const { owner } = symbol;
  // A name alone finds neither a private member nor a class that one of the same name hides.
  const mayBeHidden =
    owner.kind === SymbolKind.Class &&
    (symbol.is(Flag.Private) ||
      (symbol.kind === SymbolKind.Class && !owner.is(Flag.Module) && prefix !== owner.thisType));
  if (mayBeHidden) return writeOwnedReference(pickler, Tag.TYPEREFin, pickler.names.of(symbol), prefix, owner);
  pickler.out.byte(Tag.TYPEREF);
  pickler.out.nat(pickler.names.of(symbol));
  if (symbol !== pickler.cx.defs.fromJavaObjectType.symbol) return writeType(pickler, prefix);
  pickler.out.byte(Tag.TERMREFpkg);
  pickler.out.nat(pickler.table.simple(HIDDEN_PACKAGE));
}

function writeTermRef(pickler: Pickler, ref: TermRef): void {
  if (writeByAddress(pickler, ref, Tag.TERMREFdirect, Tag.TERMREFsymbol)) return;
  const { symbol, prefix } = ref;
  const { owner } = symbol;
  const signed = symbol.is(Flag.Method) ? pickler.names.signed(symbol) : null;
  const name = signed ?? pickler.names.of(symbol);
  if (owner.kind === SymbolKind.Class && symbol.is(Flag.Private))
    return writeOwnedReference(pickler, Tag.TERMREFin, name, prefix, owner);
  pickler.out.byte(Tag.TERMREF);
  pickler.out.nat(name);
  writeType(pickler, prefix);
}

function writeOwnedReference(pickler: Pickler, tag: Tag, name: number, prefix: Type, owner: ClassSymbol): void {
  const entry = pickler.out.open(tag);
  pickler.out.nat(name);
  writeType(pickler, prefix);
  writeType(pickler, owner.ref);
  pickler.out.close(entry);
}

function writeBounds(pickler: Pickler, { low, high }: TypeBounds, isAlias: boolean): void {
  const { out } = pickler;
  const entry = out.open(Tag.TYPEBOUNDS);
  if (!isAlias) writeType(pickler, low);
  writeType(pickler, high);
  for (const variance of (high.kind === TypeKind.Lambda ? high.variances : null) ?? []) {
    out.byte(
      variance === Variance.Covariant
        ? Tag.COVARIANT
        : variance === Variance.Contravariant
          ? Tag.CONTRAVARIANT
          : Tag.STABLE,
    );
  }
  out.close(entry);
}

function writeBinder(pickler: Pickler, binder: MethodType | PolyType | TypeLambda, writeResult: () => void): void {
  const { out, openBinders } = pickler;
  const isMethod = binder.kind === TypeKind.Method;
  openBinders.set(binder, out.length);
  const entry = out.open(isMethod ? Tag.METHODtype : binder.kind === TypeKind.Poly ? Tag.POLYtype : Tag.TYPELAMBDAtype);
  writeResult();
  (isMethod ? binder.paramTypes : binder.paramBounds).forEach((type, index) => {
    writeArgument(pickler, type);
    out.nat(pickler.names.spelt(binder.paramNames[index]));
  });
  if (isMethod && binder.style !== ParamStyle.Plain)
    out.byte(binder.style === ParamStyle.Using ? Tag.GIVEN : Tag.IMPLICIT);
  out.close(entry);
  openBinders.delete(binder);
}

function writeMatchCase(pickler: Pickler, { captures, pattern, result }: MatchCase): void {
  const writePair = (): void => writeEntry(pickler, Tag.MATCHCASEtype, pattern, [result]);
  if (captures === null) writePair();
  else writeBinder(pickler, captures, writePair);
}

const INTEGER_TAGS = { Byte: Tag.BYTEconst, Short: Tag.SHORTconst, Int: Tag.INTconst } as const;

export function writeConstant(pickler: Pickler, constant: Constant): void {
  const { out } = pickler;
  switch (constant.tag) {
    case 'Unit':
      return out.byte(Tag.UNITconst);
    case 'Null':
      return out.byte(Tag.NULLconst);
    case 'Boolean':
      return out.byte(constant.value ? Tag.TRUEconst : Tag.FALSEconst);
    case 'Byte':
    case 'Short':
    case 'Int':
      out.byte(INTEGER_TAGS[constant.tag]);
      return out.int(constant.value);
    case 'Char':
      out.byte(Tag.CHARconst);
      return out.nat(constant.value);
    case 'Long':
      out.byte(Tag.LONGconst);
      return out.long(constant.value);
    case 'Float':
      out.byte(Tag.FLOATconst);
      return out.int(new Int32Array(Float32Array.of(constant.value).buffer)[0]);
    case 'Double':
      out.byte(Tag.DOUBLEconst);
      return out.long(new BigInt64Array(Float64Array.of(constant.value).buffer)[0]);
    case 'String':
      out.byte(Tag.STRINGconst);
      return out.nat(pickler.table.simple(constant.value));
    case 'Class':
      out.byte(Tag.CLASSconst);
      return writeType(pickler, constant.value);
  }
}
