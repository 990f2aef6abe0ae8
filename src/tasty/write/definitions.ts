import { Flag } from '../../model/flags';
import { type ClassSymbol, type Sym, SymbolKind, type TermSymbol, TypeSymbol } from '../../model/symbols';
import { calledSymbol, finalExpr } from '../../model/tree-shapes';
import {
  type ClassDef,
  type DefDef,
  type Definition,
  type Expr,
  isDefinition,
  type Stat,
  TreeKind,
} from '../../model/trees';
import { resolved, type Type, TypeBounds, TypeKind, type TypeLambda, Variance } from '../../model/types';
import { BodyImports } from '../../types/body-imports';
import { applyType, classSymbolOf, isNothing } from '../../types/shapes';
import { repeatedElement, seqType } from '../../types/standard';
import { substituteParams } from '../../types/substitute';
import { newInstance } from '../../types/tree-builders';
import { Tag } from '../format';
import { internalAnnotation, writeModifiers } from './modifiers';
import type { Pickler } from './pickler';
import { writeExpr } from './trees';
import { writeArgument, writeTypeTree } from './types';

export function writeDefinition(pickler: Pickler, definition: Definition): void {
  const { symbol, span } = definition;
  const outer = pickler.enter(span);
  if (span.exists) pickler.cx.workingOn = span;
  const tag =
    definition.kind === TreeKind.ValDef ? Tag.VALDEF : definition.kind === TreeKind.DefDef ? Tag.DEFDEF : Tag.TYPEDEF;
  const entry = pickler.openDefinition(tag, symbol);
  pickler.termDepth++;
  switch (definition.kind) {
    case TreeKind.ValDef:
      writeDeclaredType(pickler, definition.symbol.info);
      if (definition.rhs !== null) writeExpr(pickler, definition.rhs);
      break;
    case TreeKind.DefDef:
      writeMethod(pickler, definition);
      break;
    case TreeKind.TypeDef:
      writeTypeMember(pickler, definition.symbol);
      break;
    case TreeKind.ClassDef:
      writeTemplate(pickler, definition);
  }
  pickler.termDepth--;
  writeModifiers(pickler, symbol);
  pickler.out.close(entry);
  pickler.span = outer;
}

function writeMethod(pickler: Pickler, { symbol, result, rhs }: DefDef): void {
  symbol.paramLists.forEach((list, index, lists) => {
    const previous = index > 0 ? lists[index - 1] : null;
    if (list.params.length === 0) pickler.out.byte(Tag.EMPTYCLAUSE);
    else if (previous?.isTypes === list.isTypes && previous.params.length > 0) pickler.out.byte(Tag.SPLITCLAUSE);
    for (const param of list.params) writeParam(pickler, param);
  });
  writeDeclaredType(pickler, symbol.isConstructor ? pickler.cx.defs.unitType : result);
  if (rhs === null) return;
  const isInline = symbol.is(Flag.Inline);
  if (isInline) pickler.pendingImports = pickler.cx.service(BodyImports).byMethod.get(symbol) ?? [];
  writeExpr(pickler, rhs);
  if (isInline) pickler.pendingImports = [];
}

function writeParam(pickler: Pickler, param: TermSymbol | TypeSymbol): void {
  const outer = pickler.enter(param.span);
  const entry = pickler.openDefinition(param.kind === SymbolKind.Type ? Tag.TYPEPARAM : Tag.PARAM, param);
  writeDeclaredType(pickler, param.info);
  writeModifiers(pickler, param);
  pickler.out.close(entry);
  pickler.span = outer;
}

/** A definition's `T*` is written as `Seq[T] @Repeated`. */
function writeDeclaredType(pickler: Pickler, type: Type): void {
  const { cx, out } = pickler;
  pickler.position();
  if (type.kind === TypeKind.ByName) {
    out.byte(Tag.BYNAMEtpt);
    return writeDeclaredType(pickler, type.result);
  }
  const element = repeatedElement(cx, type);
  if (element === null) return writeArgument(pickler, type);
  const entry = out.open(Tag.ANNOTATEDtpt);
  writeTypeTree(pickler, seqType(cx, element));
  writeExpr(pickler, internalAnnotation(pickler, 'Repeated', [], []));
  out.close(entry);
}

/** The right side of a type member, as the source has it: parameters first, and then bounds, an alias or both. */
function writeTypeMember(pickler: Pickler, symbol: TypeSymbol): void {
  const { info } = symbol;
  if (info.kind !== TypeKind.Bounds) throw new Error(`${symbol.fullName} has no bounds`);
  const isAlias = info.isAlias && !symbol.is(Flag.Deferred | Flag.Opaque);
  writeRightSide(pickler, symbol, isAlias ? null : info, isAlias ? info.high : (symbol.opaqueAlias?.() ?? null));
}

function writeRightSide(pickler: Pickler, symbol: TypeSymbol, bounds: TypeBounds | null, alias: Type | null): void {
  const { cx, out } = pickler;
  const lambda = resolved(bounds?.high ?? alias ?? cx.defs.anyType);
  pickler.position();
  if (lambda.kind === TypeKind.Lambda) {
    const entry = out.open(Tag.LAMBDAtpt);
    const params = paramsOf(lambda, symbol);
    for (const param of params) writeParam(pickler, param);
    const refs = params.map((param) => param.ref);
    const bodyOf = (type: Type): Type => {
      if (type.kind === TypeKind.Lambda) return substituteParams(type.result, type, refs);
      return isNothing(cx, type) ? type : applyType(cx, type, refs);
    };
    writeRightSide(
      pickler,
      symbol,
      bounds && new TypeBounds(bodyOf(bounds.low), bodyOf(lambda)),
      alias && bodyOf(alias),
    );
    out.close(entry);
  } else if (bounds !== null) {
    const entry = out.open(Tag.TYPEBOUNDStpt);
    writeTypeTree(pickler, bounds.low);
    writeTypeTree(pickler, bounds.high);
    if (alias !== null) writeTypeTree(pickler, alias);
    out.close(entry);
  } else {
    writeTypeTree(pickler, lambda);
  }
}

function paramsOf(lambda: TypeLambda, owner: TypeSymbol): TypeSymbol[] {
  const params = lambda.paramNames.map((name, index) => {
    const variance = lambda.variances?.[index];
    const flag =
      variance === Variance.Covariant
        ? Flag.Covariant
        : variance === Variance.Contravariant
          ? Flag.Contravariant
          : Flag.None;
    return new TypeSymbol(owner, name, Flag.Param | flag, owner.span);
  });
  const refs = params.map((param) => param.ref);
  params.forEach((param, index) => (param.info = substituteParams(lambda.paramBounds[index], lambda, refs)));
  return params;
}

function writeTemplate(pickler: Pickler, { symbol: cls, primary, parentCalls, body }: ClassDef): void {
  const { enclosingClass, termDepth, out } = pickler;
  const isParam = (stat: Stat): boolean => stat.kind === TreeKind.ValDef && stat.symbol.is(Flag.ParamAccessor);
  pickler.position();
  const entry = out.open(Tag.TEMPLATE);
  pickler.enclosingClass = cls;
  for (const param of cls.typeParams) writeParam(pickler, param);
  for (const stat of body) if (stat.kind === TreeKind.ValDef && isParam(stat)) writeParam(pickler, stat.symbol);
  pickler.termDepth = 1;
  const standIns = parentCalls.length === 0 ? [] : membersOfParams(cls, primary.symbol);
  for (const [param, member] of standIns) pickler.standIns.set(param, member);
  writeParents(pickler, cls, parentCalls);
  for (const [param] of standIns) pickler.standIns.delete(param);
  writeSelf(pickler, cls);
  pickler.termDepth = 0;
  writeDefinition(pickler, primary);
  for (const stat of body) {
    // A reader gives the statements of a class a term as their owner.
    pickler.termDepth = isDefinition(stat) ? 0 : 1;
    if (!isDefinition(stat)) writeExpr(pickler, stat);
    else if (!isParam(stat) && !(stat.kind === TreeKind.TypeDef && stat.symbol.is(Flag.Param)))
      writeDefinition(pickler, stat);
  }
  out.close(entry);
  pickler.enclosingClass = enclosingClass;
  pickler.termDepth = termDepth;
}

function membersOfParams({ declarations }: ClassSymbol, constructor: TermSymbol): [Sym, Sym][] {
  const params = constructor.paramLists.flatMap((list): readonly Sym[] => list.params);
  return params.flatMap((param): [Sym, Sym][] => {
    const member = param.isTypeLevel()
      ? declarations.lookupType(param.name)
      : declarations.lookupTerms(param.name).find((term) => term.is(Flag.ParamAccessor));
    return member ? [[param, member]] : [];
  });
}

function writeParents(pickler: Pickler, cls: ClassSymbol, calls: readonly Expr[]): void {
  const { cx } = pickler;
  for (const parent of cls.parents) {
    const parentClass = classSymbolOf(cx, parent);
    const call = calls.find((candidate) => calledSymbol(finalExpr(candidate))?.owner === parentClass);
    if (call !== undefined) writeExpr(pickler, call);
    else if (parentClass === cx.defs.objectClass && !cls.is(Flag.Trait))
      writeExpr(pickler, newInstance(cx, cx.defs.objectType, [], pickler.span));
    else writeTypeTree(pickler, parent);
  }
}

function writeSelf(pickler: Pickler, cls: ClassSymbol): void {
  const type = cls.sourceModule?.ref ?? cls.selfType;
  if (type === null) return;
  pickler.position();
  pickler.out.byte(Tag.SELFDEF);
  pickler.out.nat(pickler.table.simple('_'));
  // As a type, not as a path: inside the object, scalac would read the path as `this`.
  writeTypeTree(pickler, type);
}
