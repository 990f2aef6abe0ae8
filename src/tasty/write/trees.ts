/** Writes expressions. A reader works out their types again, so only those that the source could spell are written. */
import { Flag, Mark } from '../../model/flags';
import { type ClassSymbol, SymbolKind } from '../../model/symbols';
import { calledSymbol } from '../../model/tree-shapes';
import {
  type Block,
  type Expr,
  type Inlined,
  isDefinition,
  type Lambda,
  type Select,
  type Stat,
  type Super,
  TreeKind,
} from '../../model/trees';
import { classSymbolOf, widen } from '../../types/shapes';
import { functionParts, polyFunctionMethod } from '../../types/standard';
import { Tag } from '../format';
import { writeApply } from './calls';
import { writeDefinition } from './definitions';
import { writeAfterImports, writeBlockWithImports } from './imports';
import { writeCases } from './patterns';
import { type Pickler, topLevelOf } from './pickler';
import { writeConstant, writeType, writeTypeTree } from './types';

export function writeStats(pickler: Pickler, stats: readonly Stat[]): void {
  for (let index = 0; index < stats.length; index++) {
    const stat = stats[index];
    if (isDefinition(stat)) writeDefinition(pickler, stat);
    else writeExpr(pickler, stat);
  }
}

export function writeExpr(pickler: Pickler, expr: Expr): void {
  const outer = pickler.enter(expr.span);
  if (pickler.pendingImports.length === 0 || !writeAfterImports(pickler, expr)) writeNode(pickler, expr);
  pickler.span = outer;
}

function writeNode(pickler: Pickler, expr: Expr): void {
  const { out } = pickler;
  switch (expr.kind) {
    case TreeKind.Ident:
      if (pickler.treeless.has(expr.symbol) && expr.symbol.isLocal) return writeElided(pickler, expr);
      return writeType(pickler, expr.symbol.ref);
    case TreeKind.Select:
      return writeSelect(pickler, expr);
    case TreeKind.This:
      return writeType(pickler, expr.symbol.thisType);
    case TreeKind.Super:
      return writeSuper(pickler, expr);
    case TreeKind.Literal:
      return writeConstant(pickler, expr.constant);
    case TreeKind.New:
      out.byte(Tag.NEW);
      return writeTypeTree(pickler, expr.type);
    case TreeKind.Throw:
      out.byte(Tag.THROW);
      return writeExpr(pickler, expr.exception);
    case TreeKind.Apply:
      return writeApply(pickler, expr);
    case TreeKind.Lambda:
      return writeLambda(pickler, expr);
    case TreeKind.Inlined:
      return writeInlined(pickler, expr);
    default:
      return out.close(writeComposite(pickler, expr));
  }
}

/** Returns the entry, still open. */
function writeComposite(pickler: Pickler, expr: Expr): number {
  const { out } = pickler;
  let entry: number;
  switch (expr.kind) {
    case TreeKind.TypeApply:
      entry = out.open(Tag.TYPEAPPLY);
      writeExpr(pickler, expr.fun);
      for (const arg of expr.args) writeTypeTree(pickler, arg);
      return entry;
    case TreeKind.Typed:
      entry = out.open(Tag.TYPED);
      writeExpr(pickler, expr.expr);
      writeTypeTree(pickler, expr.type);
      return entry;
    case TreeKind.SeqLiteral:
      entry = out.open(Tag.REPEATED);
      writeTypeTree(pickler, expr.elementType);
      writeStats(pickler, expr.elements);
      return entry;
    case TreeKind.Assign:
      entry = out.open(Tag.ASSIGN);
      writeExpr(pickler, expr.target);
      writeExpr(pickler, expr.value);
      return entry;
    case TreeKind.Block:
      entry = out.open(Tag.BLOCK);
      for (const stat of expr.stats) if (isDefinition(stat)) pickler.expectLocal(stat.symbol);
      writeBlockContents(pickler, expr);
      return entry;
    case TreeKind.If:
      entry = out.open(Tag.IF);
      if (expr.isInline) out.byte(Tag.INLINE);
      writeStats(pickler, [expr.condition, expr.thenBranch, expr.elseBranch]);
      return entry;
    case TreeKind.Match:
      entry = out.open(Tag.MATCH);
      if (expr.selector === null) out.byte(Tag.IMPLICIT);
      else if (expr.isInline) out.byte(Tag.INLINE);
      if (expr.selector !== null) writeExpr(pickler, expr.selector);
      writeCases(pickler, expr.cases);
      return entry;
    case TreeKind.Try:
      entry = out.open(Tag.TRY);
      writeExpr(pickler, expr.body);
      writeCases(pickler, expr.cases);
      if (expr.finalizer !== null) writeExpr(pickler, expr.finalizer);
      return entry;
    case TreeKind.Return:
      entry = out.open(Tag.RETURN);
      pickler.addressOf(expr.from);
      writeExpr(pickler, expr.value);
      return entry;
    case TreeKind.While:
      entry = out.open(Tag.WHILE);
      writeStats(pickler, [expr.condition, expr.body]);
      return entry;
    default:
      throw new Error(`TASTy has no form for a tree of the kind ${TreeKind[expr.kind]}`);
  }
}

function writeBlockContents(pickler: Pickler, block: Block): void {
  if (pickler.pendingImports.length > 0) return writeBlockWithImports(pickler, block);
  writeExpr(pickler, block.result);
  writeStats(pickler, block.stats);
}

/** An annotation that was copied to another definition may name a local that is out of scope there. */
function writeElided(pickler: Pickler, expr: Expr): void {
  pickler.out.byte(Tag.ELIDED);
  writeType(pickler, expr.type);
}

function writeSelect(pickler: Pickler, { qualifier, symbol, type }: Select): void {
  const { out, names } = pickler;
  if (symbol.kind === SymbolKind.Package || symbol.owner.kind === SymbolKind.Package)
    return writeType(pickler, symbol.ref);
  const isRefinement = symbol.has(Mark.Refinement);
  const signed = isRefinement
    ? names.signedAs(symbol, widen(pickler.cx, type))
    : symbol.is(Flag.Method)
      ? names.signed(symbol)
      : null;
  if (signed === null || isRefinement) {
    out.byte(Tag.SELECT);
    out.nat(signed ?? names.of(symbol));
    return writeExpr(pickler, qualifier);
  }
  const entry = out.open(Tag.SELECTin);
  out.nat(signed);
  writeExpr(pickler, qualifier);
  writeType(pickler, symbol.owner.ref);
  out.close(entry);
}

function writeSuper(pickler: Pickler, { qualifier, mixin }: Super): void {
  const entry = pickler.out.open(Tag.SUPER);
  writeExpr(pickler, qualifier);
  if (mixin !== null) writeClassName(pickler, mixin);
  pickler.out.close(entry);
}

function writeClassName(pickler: Pickler, cls: ClassSymbol): void {
  pickler.position();
  pickler.out.byte(Tag.IDENTtpt);
  pickler.out.nat(pickler.names.of(cls));
  writeType(pickler, cls.ref);
}

/** A function literal is a block that defines a method, and whose result is a closure over it. */
function writeLambda(pickler: Pickler, { method, type }: Lambda): void {
  const { cx, out } = pickler;
  const block = out.open(Tag.BLOCK);
  pickler.expectLocal(method.symbol);
  pickler.position();
  const closure = out.open(Tag.LAMBDA);
  writeTypeTree(pickler, method.symbol.ref);
  if (functionParts(cx, type) === null && polyFunctionMethod(cx, type) === null) writeTypeTree(pickler, type);
  out.close(closure);
  writeDefinition(pickler, method);
  out.close(block);
}

/** Of the call, TASTy keeps only the top-level class that the code came from. */
function writeInlined(pickler: Pickler, { call, bindings, expansion }: Inlined): void {
  const entry = pickler.out.open(Tag.INLINED);
  for (const binding of bindings) pickler.expectLocal(binding.symbol);
  writeExpr(pickler, expansion);
  if (call !== null) {
    const origin = topLevelOf(calledSymbol(call) ?? classSymbolOf(pickler.cx, call.type) ?? pickler.enclosingClass);
    const cls = origin.kind === SymbolKind.Term ? origin.moduleClass : origin;
    writeClassName(pickler, cls?.kind === SymbolKind.Class ? cls : pickler.enclosingClass);
  }
  writeStats(pickler, bindings);
  pickler.out.close(entry);
}
