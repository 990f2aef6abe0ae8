/** Finds the symbols that a file refers to by name, opening as few classes as it can. */
import { targetNameOf } from '../../abi/annotations';
import { Flag, Mark } from '../../model/flags';
import type { Name } from '../../model/names';
import {
  type ClassSymbol,
  type PackageSymbol,
  type Sym,
  SymbolKind,
  TermSymbol,
  type TypeLevelSymbol,
  TypeSymbol,
} from '../../model/symbols';
import { TermRef, type Type, TypeKind, TypeRef } from '../../model/types';
import { NO_SPAN } from '../../source/span';
import { termMembers, termRefOf, typeMember, typeRefOf } from '../../types/members';
import { isSameSignature, tastySignature } from '../../types/signature';
import { missingClass, missingTerm } from './missing';
import type { NameSignature } from './tasty-file';
import type { Unpickler } from './unpickler';

export function referenceTo(prefix: Type, symbol: Sym): Type {
  if (symbol.kind === SymbolKind.Package || prefix === symbol.ownPrefix) return symbol.ref;
  return symbol.kind === SymbolKind.Term ? new TermRef(prefix, symbol) : new TypeRef(prefix, symbol);
}

/** The class whose declarations are the first to look at for a member of this type, if that is plain to see. */
function evidentClass(type: Type): ClassSymbol | null {
  if (type.kind === TypeKind.This) return type.symbol;
  if (type.kind === TypeKind.TermRef) return type.symbol.moduleClass;
  if (type.kind === TypeKind.Applied) return evidentClass(type.tycon);
  return type.kind === TypeKind.TypeRef && type.symbol.kind === SymbolKind.Class ? type.symbol : null;
}

/** The binder of such a prefix is still being read, so its members cannot be looked up yet. */
function isBound(prefix: Type): boolean {
  if (prefix.kind === TypeKind.TermRef || prefix.kind === TypeKind.TypeRef) return isBound(prefix.prefix);
  if (prefix.kind === TypeKind.TermParamRef) return prefix.binder.paramTypes.length === 0;
  if (prefix.kind === TypeKind.TypeParamRef) return prefix.binder.paramBounds.length === 0;
  return prefix.kind === TypeKind.RecursiveThis;
}

/** A reference through it means the prefix's member of that name. */
function standIn<S extends TermSymbol | TypeSymbol>(symbol: S, info: Type): S {
  symbol.marks = Mark.Refinement;
  symbol.info = info;
  return symbol;
}

/** `owner` is the class that declares the member, where the file says so. */
export function typeNamed(unpickler: Unpickler, prefix: Type, name: Name, owner: Type | null): Type {
  const { cx } = unpickler;
  if (name === cx.defs.fromJavaObjectType.symbol.name) return cx.defs.fromJavaObjectType;
  // The marker of capture checking says nothing without it, and is not in the class files.
  if (name === 'Pure' && prefix.kind === TypeKind.PackageRef && prefix.symbol.fullName === 'scala.caps')
    return cx.defs.anyType;
  const cls = evidentClass(owner ?? prefix);
  const declared =
    prefix.kind === TypeKind.PackageRef
      ? packageType(unpickler, prefix.symbol, name)
      : cls?.declarations.lookupType(name);
  if (declared) return referenceTo(prefix, declared);
  const member = isBound(prefix) || cls?.has(Mark.Missing) ? null : typeMember(cx, prefix, name);
  if (member !== null) return typeRefOf(member);
  const container = prefix.kind === TypeKind.PackageRef ? prefix.symbol : cls;
  if (container !== null && (container.kind === SymbolKind.Package || !container.isCompleting)) {
    return new TypeRef(prefix, missingClass(cx, container, name, unpickler.file.path));
  }
  return new TypeRef(
    prefix,
    standIn(new TypeSymbol(cx.defs.refinementClass, name, Flag.Deferred, NO_SPAN), cx.defs.emptyBounds),
  );
}

/** Under capture checking, `A => B` is written as an impure function. */
function packageType(unpickler: Unpickler, owner: PackageSymbol, written: Name): TypeLevelSymbol | null {
  const name =
    written.startsWith('Impure') && owner === unpickler.cx.defs.scalaPackage ? written.slice('Impure'.length) : written;
  return (
    owner.declarations.lookupType(name) ?? unpickler.linker.namedClass(owner, name) ?? owner.synthesize?.(name) ?? null
  );
}

export function termNamed(unpickler: Unpickler, prefix: Type, nameIndex: number, owner: Type | null): Type {
  const { cx, file } = unpickler;
  const name = sourceName(file.name(nameIndex));
  if (prefix.kind === TypeKind.PackageRef) {
    const declared = prefix.symbol.lookupTerm(name);
    if (declared !== null && file.signature(nameIndex) === null) return declared.ref;
  }
  const signature = file.signature(nameIndex);
  const cls = evidentClass(owner ?? prefix);
  const overloads = cls?.declarations.lookupTerms(name).filter((symbol) => symbol.kind === SymbolKind.Term) ?? [];
  const declared =
    owner !== null && overloads.length === 1
      ? overloads[0]
      : overloads.find((symbol) => hasSignature(unpickler, symbol, signature));
  if (declared !== undefined) return referenceTo(prefix, declared);
  if (isBound(prefix))
    return new TermRef(
      prefix,
      standIn(new TermSymbol(cx.defs.refinementClass, name, Flag.Deferred, NO_SPAN), cx.defs.anyType),
    );
  const members = cls?.has(Mark.Missing) ? [] : termMembers(cx, prefix, name);
  const member =
    members.length === 1 ? members[0] : members.find(({ symbol }) => hasSignature(unpickler, symbol, signature));
  if (member !== undefined) return termRefOf(member);
  const container = prefix.kind === TypeKind.PackageRef ? prefix.symbol : (cls ?? cx.defs.refinementClass);
  return new TermRef(prefix, missingTerm(cx, container, name, file.path));
}

/** scalac has second names for the tests and casts that it generates. */
function sourceName(name: Name): Name {
  return name === '$isInstanceOf$' || name === '$asInstanceOf$' ? name.slice(1, -1) : name;
}

function hasSignature({ cx }: Unpickler, symbol: TermSymbol, wanted: NameSignature | null): boolean {
  if (!symbol.is(Flag.Method))
    return wanted === null || (wanted.params.length === 0 && wanted.targetName !== symbol.name);
  const count = symbol.paramLists.reduce((sum, list) => sum + (list.isTypes ? 1 : list.params.length), 0);
  if (wanted === null || count !== wanted.params.length) return wanted === null && symbol.paramLists.length === 0;
  if (!symbol.is(Flag.Java) && (targetNameOf(symbol) ?? symbol.name) !== wanted.targetName) return false;
  const signature = tastySignature(cx, symbol.info, symbol, pathOfClasses);
  if (signature === null || isSameSignature(signature, wanted)) return true;
  const params = wanted.params.map((param) => (typeof param === 'string' ? withoutTerms(param) : param));
  return isSameSignature(signature, { params, result: withoutTerms(wanted.result) });
}

/** A signature has a `_$` for each term around a local class. They are left out on both sides. */
function withoutTerms(path: string): string {
  return path.includes('._$') ? path.replace(/\.(_\$)+/g, '.') : path;
}

function pathOfClasses(cls: ClassSymbol): string {
  const outer = cls.enclosingClass;
  return outer === null ? cls.fullName : `${pathOfClasses(outer)}.${cls.name}`;
}
