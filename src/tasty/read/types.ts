/** Reads types. A type tree or a path is read straight to the type that it denotes, with no tree in between. */
import { Flag } from '../../model/flags';
import type { Name } from '../../model/names';
import { SymbolKind } from '../../model/symbols';
import {
  AndType,
  AnnotatedType,
  AppliedType,
  ByNameType,
  ConstantType,
  type MatchCase,
  MatchType,
  MethodType,
  NO_PREFIX,
  OrType,
  ParamStyle,
  PolyType,
  RecursiveType,
  RefinedType,
  SuperType,
  type Type,
  TypeBounds,
  TypeKind,
  TypeLambda,
  Variance,
} from '../../model/types';
import { baseType } from '../../types/base-types';
import { classSymbolOf, underlying } from '../../types/shapes';
import { substituteParams } from '../../types/substitute';
import { AttributeTag, FIRST_LENGTH_TAG, Tag } from '../format';
import { isModifierTag } from '../modifier-tags';
import { isDropped, isRepeatedAnnotation, readAnnotation } from './annotations';
import { readConstant } from './constants';
import type { Cursor } from './cursor';
import { referenceTo, termNamed, typeNamed } from './references';
import { readLambdaTree, readMatchTree, readRefinedTree } from './type-trees';
import type { Unpickler } from './unpickler';

export function readType(unpickler: Unpickler, cursor: Cursor): Type {
  const start = cursor.at;
  const tag = cursor.tag();
  if (tag < FIRST_LENGTH_TAG) return readShortType(unpickler, cursor, tag, start);
  const end = cursor.end();
  const type = unpickler.types.get(start) ?? readLongType(unpickler, cursor, tag, start, end);
  cursor.at = end;
  return type;
}

export function readTypes(unpickler: Unpickler, cursor: Cursor, end: number): Type[] {
  const types: Type[] = [];
  while (cursor.at < end) types.push(readType(unpickler, cursor));
  return types;
}

function readShortType(unpickler: Unpickler, cursor: Cursor, tag: Tag, start: number): Type {
  switch (tag) {
    case Tag.SHAREDtype:
    case Tag.SHAREDterm:
      return sharedType(unpickler, unpickler.sharedAddress(cursor), tag);
    case Tag.TERMREFdirect:
    case Tag.TYPEREFdirect:
      return unpickler.symbolAt(cursor.nat()).ref;
    case Tag.TERMREFsymbol:
    case Tag.TYPEREFsymbol: {
      const symbol = unpickler.symbolAt(cursor.nat());
      return referenceTo(readType(unpickler, cursor), symbol);
    }
    case Tag.TERMREFpkg:
    case Tag.TYPEREFpkg:
      return unpickler.linker.packageNamed(unpickler.file.name(cursor.nat())).ref;
    case Tag.TERMREF:
    case Tag.SELECT: {
      const name = cursor.nat();
      return termNamed(unpickler, readType(unpickler, cursor), name, null);
    }
    case Tag.TYPEREF:
    case Tag.SELECTtpt: {
      const name = unpickler.file.name(cursor.nat());
      return typeNamed(unpickler, readType(unpickler, cursor), name, null);
    }
    case Tag.IDENT:
    case Tag.IDENTtpt:
    case Tag.NAMEDARG:
      cursor.nat();
      return readType(unpickler, cursor);
    case Tag.SINGLETONtpt:
    case Tag.EXPLICITtpt:
      return readType(unpickler, cursor);
    case Tag.THIS:
    case Tag.QUALTHIS:
      return readThis(unpickler, cursor);
    case Tag.BYNAMEtype:
    case Tag.BYNAMEtpt:
      return new ByNameType(readType(unpickler, cursor));
    case Tag.RECtype:
      return readRecursive(unpickler, cursor, start);
    case Tag.RECthis: {
      const binder = sharedType(unpickler, unpickler.sharedAddress(cursor), tag);
      return binder.kind === TypeKind.Recursive ? binder.self : unpickler.file.damaged('a `this` has no binder');
    }
    default:
      return new ConstantType(readConstant(unpickler, tag, cursor) ?? notAType(unpickler, tag));
  }
}

function notAType(unpickler: Unpickler, tag: Tag): never {
  return unpickler.file.damaged(`the tag ${Tag[tag] ?? tag} stands where a type should`);
}

function sharedType(unpickler: Unpickler, address: number, tag: Tag): Type {
  const cursor = unpickler.cursorAt(address);
  // As a type, and not as a tree, the address of a written refinement stands for the class of its members.
  if (tag === Tag.SHAREDtype && cursor.nextTag === Tag.REFINEDtpt) return unpickler.refinementClassAt(address).ref;
  const known = unpickler.types.get(address);
  if (known !== undefined) return known;
  const type = readType(unpickler, cursor);
  unpickler.types.set(address, type);
  return type;
}

function readThis(unpickler: Unpickler, cursor: Cursor): Type {
  const type = readType(unpickler, cursor);
  if (type.kind === TypeKind.PackageRef) return type;
  if (type.kind === TypeKind.TypeRef && type.symbol.kind === SymbolKind.Class) return type.symbol.thisType;
  return unpickler.file.damaged('a `this` has no class');
}

function readRecursive(unpickler: Unpickler, cursor: Cursor, start: number): Type {
  const known = unpickler.types.get(start);
  if (known !== undefined) {
    cursor.skipTree();
    return known;
  }
  return new RecursiveType((binder) => {
    unpickler.types.set(start, binder);
    return readType(unpickler, cursor);
  });
}

function readLongType(unpickler: Unpickler, cursor: Cursor, tag: Tag, start: number, end: number): Type {
  switch (tag) {
    case Tag.APPLIEDtype:
    case Tag.APPLIEDtpt:
      return applied(unpickler, readType(unpickler, cursor), readTypes(unpickler, cursor, end));
    case Tag.TYPEBOUNDS:
    case Tag.TYPEBOUNDStpt:
      return readBounds(unpickler, cursor, end);
    case Tag.ANNOTATEDtype:
    case Tag.ANNOTATEDtpt:
      return annotated(unpickler, readType(unpickler, cursor), cursor.at);
    case Tag.ANDtype:
      return new AndType(readType(unpickler, cursor), readType(unpickler, cursor));
    case Tag.ORtype:
      return union(unpickler, readType(unpickler, cursor), readType(unpickler, cursor));
    case Tag.SUPERtype:
      return new SuperType(readType(unpickler, cursor), readType(unpickler, cursor));
    case Tag.SUPER:
      return superType(unpickler, readType(unpickler, cursor), cursor.at < end ? readType(unpickler, cursor) : null);
    case Tag.FLEXIBLEtype:
    case Tag.INLINED:
    case Tag.TYPED:
      return readType(unpickler, cursor);
    case Tag.TERMREFin:
    case Tag.SELECTin: {
      const name = cursor.nat();
      return termNamed(unpickler, readType(unpickler, cursor), name, readType(unpickler, cursor));
    }
    case Tag.TYPEREFin: {
      const name = unpickler.file.name(cursor.nat());
      return typeNamed(unpickler, readType(unpickler, cursor), name, readType(unpickler, cursor));
    }
    case Tag.REFINEDtype: {
      const name = unpickler.file.name(cursor.nat());
      return new RefinedType(readType(unpickler, cursor), name, readType(unpickler, cursor));
    }
    case Tag.METHODtype:
    case Tag.POLYtype:
    case Tag.TYPELAMBDAtype:
      return readBinder(unpickler, cursor, tag, start, end);
    case Tag.PARAMtype:
      return readParamRef(unpickler, cursor);
    case Tag.MATCHtype: {
      const [bound, scrutinee, ...cases] = readTypes(unpickler, cursor, end);
      return new MatchType(
        bound,
        scrutinee,
        cases.map((type) => asMatchCase(unpickler, type)),
      );
    }
    case Tag.MATCHCASEtype:
      return new AppliedType(NO_PREFIX, readTypes(unpickler, cursor, end));
    case Tag.BIND:
      return unpickler.symbolAt(start).ref;
    case Tag.LAMBDAtpt:
      return readLambdaTree(unpickler, cursor);
    case Tag.REFINEDtpt:
      return readRefinedTree(unpickler, cursor, start, end);
    case Tag.MATCHtpt:
      return readMatchTree(unpickler, cursor, end);
    default:
      return notAType(unpickler, tag);
  }
}

/** A case is read as its pattern and result, paired in an application of nothing, under a lambda for its captures. */
function asMatchCase(unpickler: Unpickler, type: Type): MatchCase {
  const captures = type.kind === TypeKind.Lambda ? type : null;
  const pair = captures?.result ?? type;
  if (pair.kind !== TypeKind.Applied || pair.args.length !== 2)
    return unpickler.file.damaged('a match type has a malformed case');
  return { captures, pattern: pair.args[0], result: pair.args[1] };
}

export function superType({ cx, file }: Unpickler, thisType: Type, mixinType: Type | null): Type {
  const cls = thisType.kind === TypeKind.This ? thisType.symbol : file.damaged('a `super` has no class');
  const mixin = mixinType && classSymbolOf(cx, mixinType);
  const parent =
    (mixin && baseType(cx, cls.appliedRef, mixin)) ??
    cls.parents.reduceRight((later, earlier) => new AndType(later, earlier));
  return new SuperType(thisType, parent);
}

function applied(unpickler: Unpickler, tycon: Type, args: readonly Type[]): Type {
  const { defs } = unpickler.cx;
  if (tycon.kind === TypeKind.TypeRef && args.length === 2) {
    if (tycon.symbol === defs.andAlias) return new AndType(args[0], args[1]);
    if (tycon.symbol === defs.orAlias) return union(unpickler, args[0], args[1]);
  }
  if (tycon.kind === TypeKind.Lambda && args.every(({ kind }) => kind !== TypeKind.Bounds)) {
    return substituteParams(tycon.result, tycon, args);
  }
  return new AppliedType(tycon, args);
}

/** A library built with explicit nulls says `String | Null` where its users know only String. */
function union(unpickler: Unpickler, left: Type, right: Type): Type {
  const { nullClass } = unpickler.cx.defs;
  const addsNull = right.kind === TypeKind.TypeRef && right.symbol === nullClass;
  const isRedundant = addsNull && unpickler.file.has(AttributeTag.EXPLICITNULLS) && admitsNull(unpickler, left);
  return isRedundant ? left : new OrType(left, right, false);
}

function admitsNull(unpickler: Unpickler, type: Type): boolean {
  const { defs } = unpickler.cx;
  if (type.kind === TypeKind.Applied) return admitsNull(unpickler, type.tycon);
  if (type.kind === TypeKind.Lambda) return admitsNull(unpickler, type.result);
  if (type.kind === TypeKind.Annotated) return admitsNull(unpickler, type.underlying);
  if (type.kind !== TypeKind.TypeRef) return false;
  const { symbol } = type;
  if (symbol.kind === SymbolKind.Type) {
    const info = symbol.is(Flag.Param) ? null : symbol.infoSoFar;
    return info?.kind === TypeKind.Bounds && admitsNull(unpickler, info.low);
  }
  if (symbol === defs.nothingClass || symbol === defs.anyValClass || symbol.is(Flag.Module)) return false;
  if (symbol.is(Flag.Java | Flag.Trait) || !symbol.is(Flag.Final)) return true;
  return !symbol.parentsSoFar.some((parent) => parent.kind === TypeKind.TypeRef && parent.symbol === defs.anyValClass);
}

function annotated(unpickler: Unpickler, type: Type, annotationAddress: number): Type {
  const annotation = readAnnotation(unpickler, annotationAddress);
  if (isRepeatedAnnotation(annotation.symbol) && type.kind === TypeKind.Applied) {
    return new AppliedType(unpickler.cx.defs.repeatedClass.ref, type.args);
  }
  return isDropped(annotation.symbol) ? type : new AnnotatedType(type, annotation);
}

function readBounds(unpickler: Unpickler, cursor: Cursor, end: number): TypeBounds {
  const hasType = (): boolean => cursor.at < end && !isModifierTag(cursor.nextTag);
  const low = readType(unpickler, cursor);
  const isAlias = !hasType();
  let high = isAlias ? low : readType(unpickler, cursor);
  if (cursor.at < end && !hasType() && high.kind === TypeKind.Lambda) high = withVariances(unpickler, high, cursor);
  const { emptyBounds } = unpickler.cx.defs;
  return low === emptyBounds.low && high === emptyBounds.high
    ? emptyBounds
    : new TypeBounds(isAlias ? high : low, high);
}

function withVariances(unpickler: Unpickler, lambda: TypeLambda, cursor: Cursor): TypeLambda {
  const variances = lambda.paramNames.map(() => {
    const tag = cursor.tag();
    return tag === Tag.COVARIANT
      ? Variance.Covariant
      : tag === Tag.CONTRAVARIANT
        ? Variance.Contravariant
        : Variance.Invariant;
  });
  const rebind = (type: Type, binder: TypeLambda): Type => substituteParams(type, lambda, binder.paramRefs);
  return new TypeLambda(
    lambda.paramNames,
    variances,
    (binder) => lambda.paramBounds.map((bounds) => asBounds(rebind(bounds, binder))),
    (binder) => rebind(lambda.result, binder),
  );
}

export function asBounds(type: Type): TypeBounds {
  return type.kind === TypeKind.Bounds ? type : new TypeBounds(type, type);
}

function readBinder(unpickler: Unpickler, cursor: Cursor, tag: Tag, start: number, end: number): Type {
  const resultAddress = cursor.at;
  const names: Name[] = [];
  const addresses: number[] = [];
  for (cursor.skipTree(); cursor.at < end && !isModifierTag(cursor.nextTag);) {
    addresses.push(cursor.at);
    cursor.skipTree();
    names.push(unpickler.file.name(cursor.nat()));
  }
  const paramTypes = (binder: Type): Type[] => {
    unpickler.types.set(start, binder);
    return addresses.map((address) => readType(unpickler, cursor.fork(address)));
  };
  const bounds = (binder: Type): TypeBounds[] => paramTypes(binder).map(asBounds);
  const result = (): Type => readType(unpickler, cursor.fork(resultAddress));
  if (tag === Tag.POLYtype) return new PolyType(names, bounds, result);
  if (tag === Tag.TYPELAMBDAtype) return new TypeLambda(names, null, bounds, result);
  const modifiers = cursor.bytes.subarray(cursor.at, end);
  const style = modifiers.includes(Tag.GIVEN)
    ? ParamStyle.Using
    : modifiers.includes(Tag.IMPLICIT)
      ? ParamStyle.Implicit
      : ParamStyle.Plain;
  return new MethodType(names, style, paramTypes, result);
}

function readParamRef(unpickler: Unpickler, cursor: Cursor): Type {
  const binder = sharedType(unpickler, unpickler.sharedAddress(cursor), Tag.PARAMtype);
  const isBinder = binder.kind === TypeKind.Method || binder.kind === TypeKind.Poly || binder.kind === TypeKind.Lambda;
  return (isBinder ? binder.paramRefs.at(cursor.nat()) : null) ?? unpickler.file.damaged('a parameter has no binder');
}

/** The type that a parent or an annotation constructs, without reading the arguments of the call. */
export function readParentType(unpickler: Unpickler, cursor: Cursor, withTypeArgs = true): Type {
  const start = cursor.at;
  const tag = cursor.tag();
  switch (tag) {
    case Tag.APPLY:
    case Tag.BLOCK:
    case Tag.TYPED:
    case Tag.INLINED:
      cursor.nat();
      return readParentType(unpickler, cursor, withTypeArgs);
    case Tag.TYPEAPPLY: {
      const end = cursor.end();
      const type = readParentType(unpickler, cursor.fork(), withTypeArgs);
      if (!withTypeArgs || (type.kind !== TypeKind.TypeRef && type.kind !== TypeKind.Lambda)) return type;
      cursor.skipTree();
      return constructedWith(unpickler, type, readTypes(unpickler, cursor, end));
    }
    case Tag.SELECTin:
    case Tag.SELECT:
      if (tag === Tag.SELECTin) cursor.nat();
      cursor.nat();
      return readParentType(unpickler, cursor, withTypeArgs);
    case Tag.NEW:
      return readParentType(unpickler, cursor, withTypeArgs);
    case Tag.SHAREDterm:
      return readParentType(unpickler, cursor.fork(unpickler.sharedAddress(cursor)), withTypeArgs);
    case Tag.APPLIEDtpt:
    case Tag.APPLIEDtype:
      if (withTypeArgs) break;
      cursor.nat();
      return readParentType(unpickler, cursor, withTypeArgs);
  }
  return readType(unpickler, cursor.fork(start));
}

/** A constructor's type arguments are its class's, even where the class is named by an alias. */
export function constructedWith(unpickler: Unpickler, named: Type, args: readonly Type[]): Type {
  let tycon = named;
  while (tycon.kind !== TypeKind.TypeRef || tycon.symbol.kind !== SymbolKind.Class) {
    const next =
      tycon.kind === TypeKind.Lambda
        ? tycon.result
        : tycon.kind === TypeKind.Applied
          ? tycon.tycon
          : underlying(unpickler.cx, tycon);
    if (next === null) break;
    tycon = next;
  }
  return new AppliedType(tycon, args);
}
