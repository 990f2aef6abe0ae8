/** Writes applications. Those of a few Java methods have forms of their own. */
import { Flag, Mark } from '../../model/flags';
import { CONSTRUCTOR } from '../../model/names';
import { SymbolKind, type TermSymbol } from '../../model/symbols';
import { calledSymbol } from '../../model/tree-shapes';
import { type Apply, type Expr, type Select, TreeKind } from '../../model/trees';
import { widen } from '../../types/shapes';
import { select } from '../../types/tree-builders';
import { Tag } from '../format';
import { isJavaEnumConstructor } from '../java-enum';
import type { Pickler } from './pickler';
import { writeExpr, writeStats } from './trees';
import { writeType } from './types';

/** Stands for an element of a Java annotation that is left to its default. */
const DEFAULT_ELEMENT = 'scala.compiletime.package$package$.uninitialized';

export function writeApply(pickler: Pickler, { fun, args }: Apply): void {
  const method = calledSymbol(fun);
  if (fun.kind === TreeKind.Select && method?.is(Flag.Java)) {
    if (method.isConstructor && method.owner.has(Mark.JavaAnnotation))
      return writeJavaAnnotation(pickler, fun, method, args);
    const declared = signaturePolymorphic(method);
    if (declared !== null) return writeSignaturePolymorphic(pickler, fun, declared, args);
  }
  const entry = pickler.out.open(Tag.APPLY);
  writeExpr(pickler, fun);
  if (method === null || !isJavaEnumConstructor(method)) writeStats(pickler, args);
  pickler.out.close(entry);
}

/** Only the elements that are given are written, by name, so that the annotation may gain others. */
function writeJavaAnnotation(pickler: Pickler, fun: Select, constructor: TermSymbol, args: readonly Expr[]): void {
  const { out, table } = pickler;
  const entry = out.open(Tag.APPLY);
  pickler.position();
  out.byte(Tag.SELECT);
  out.nat(table.simple(CONSTRUCTOR));
  writeExpr(pickler, fun.qualifier);
  args.forEach((arg, index) => {
    if (calledSymbol(arg)?.fullName === DEFAULT_ELEMENT) return;
    pickler.position();
    out.byte(Tag.NAMEDARG);
    out.nat(table.simple(constructor.paramLists[0].params[index].name));
    writeExpr(pickler, arg);
  });
  out.close(entry);
}

/** A call of a signature-polymorphic method has a symbol of its own. This is the method that the class declares. */
function signaturePolymorphic(called: TermSymbol): TermSymbol | null {
  const { owner } = called;
  if (owner.kind !== SymbolKind.Class || !owner.name.endsWith('Handle')) return null;
  const overloads = owner.declarations.lookupTerms(called.name);
  const declared = overloads.at(0);
  return declared?.kind === SymbolKind.Term && !overloads.includes(called) ? declared : null;
}

function writeSignaturePolymorphic(pickler: Pickler, fun: Select, declared: TermSymbol, args: readonly Expr[]): void {
  const { cx, out } = pickler;
  const entry = out.open(Tag.APPLYsigpoly);
  writeExpr(pickler, select(cx, fun.qualifier, declared, fun.span));
  writeType(pickler, widen(cx, fun.type));
  writeStats(pickler, args);
  out.close(entry);
}
