// Which members inlined code may refer to directly, whatever their access in Scala.
import { annotationNamed, isPublicInBinary } from '../abi/annotations';
import { Flag, Mark } from '../model/flags';
import { type ClassSymbol, type Sym, SymbolKind, type TermSymbol } from '../model/symbols';
import type { Context } from '../types/context';
import { overriddenSymbols } from '../types/overrides';
import * as messages from './messages';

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
function annotatedSymbol(member: TermSymbol): TermSymbol {
  if (!member.has(Mark.Accessor) || member.owner.kind !== SymbolKind.Class) return member;
  const variable = member.owner.declarations.lookupTerms(member.name.slice(0, -'_='.length)).at(0);
  return variable?.kind === SymbolKind.Term ? variable : member;
}

/** Overrides inherit `@binaryAPI`, but scalac wants its own annotation repeated. */
export function checkBinaryOverride(cx: Context, symbol: Sym): void {
  if (symbol.kind !== SymbolKind.Term || !symbol.is(Flag.Override) || symbol.has(Mark.Accessor)) return;
  const annotated = overriddenSymbols(cx, symbol).find(hasPublicInBinary);
  if (annotated !== undefined && !isPublicInBinary(symbol))
    cx.report(messages.overrideNeedsAnnotation(symbol, annotated));
}

function hasPublicInBinary(symbol: Sym): boolean {
  return annotationNamed(symbol, 'scala.annotation.publicInBinary') !== null;
}
