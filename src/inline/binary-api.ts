// Which members inlined code may refer to directly, whatever their access in Scala.
import { annotationNamed, isPublicInBinary } from '../abi/annotations';
import { variableOfSetter } from '../abi/members';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../model/symbols';
import type { Context } from '../types/context';
import { overriddenSymbols } from '../types/overrides';

export function isBinaryApi(cx: Context, member: TermSymbol): boolean {
  const declared = annotatedSymbol(member);
  if (isPublicInBinary(declared)) return true;
  return declared.owner.kind === SymbolKind.Class && overriddenSymbols(cx, declared).some(isPublicInBinary);
}

/** Whether `@binaryAPIAccessor` asks for an accessor in that class. */
export function hasStableAccessor(host: ClassSymbol, member: TermSymbol): boolean {
  return (
    member.owner === host && annotationNamed(annotatedSymbol(member), 'scala.annotation.binaryAPIAccessor') !== null
  );
}

/** A setter has the annotations of its variable. */
const annotatedSymbol = (member: TermSymbol): TermSymbol => variableOfSetter(member) ?? member;
