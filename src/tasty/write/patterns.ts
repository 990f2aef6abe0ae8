import type { TermSymbol, TypeSymbol } from '../../model/symbols';
import { type Pattern, PatternKind, type RestPattern } from '../../model/tree-patterns';
import type { CaseDef } from '../../model/trees';
import { resolved, type Type, TypeKind } from '../../model/types';
import { baseType } from '../../types/base-types';
import { repeatedType } from '../../types/standard';
import { existsPart } from '../../types/type-map';
import { Tag } from '../format';
import { writeModifiers } from './modifiers';
import type { Pickler } from './pickler';
import { writeExpr } from './trees';
import { writeArgument, writeType, writeTypeTree } from './types';

export function writeCases(pickler: Pickler, cases: readonly CaseDef[]): void {
  for (const { pattern, guard, body, span } of cases) {
    const outer = pickler.enter(span);
    const entry = pickler.out.open(Tag.CASEDEF);
    writePattern(pickler, pattern);
    writeExpr(pickler, body);
    if (guard !== null) writeExpr(pickler, guard);
    pickler.out.close(entry);
    pickler.span = outer;
  }
}

function writePattern(pickler: Pickler, pattern: Pattern): void {
  const outer = pickler.enter(pattern.span);
  writeNode(pickler, pattern);
  pickler.span = outer;
}

function writeNode(pickler: Pickler, pattern: Pattern): void {
  const { out } = pickler;
  switch (pattern.kind) {
    case PatternKind.Wildcard:
      return writeWildcard(pickler, '_', pattern.type);
    case PatternKind.Value:
      return writeExpr(pickler, pattern.value);
    case PatternKind.Bind:
      return writeBind(pickler, pattern.symbol, () => writePattern(pickler, pattern.pattern));
    case PatternKind.Rest:
      return writeRest(pickler, pattern);
    case PatternKind.Typed: {
      const entry = out.open(Tag.TYPED);
      writePattern(pickler, pattern.pattern);
      writeTypePattern(pickler, pattern.tested, new Set(pattern.boundTypes));
      return out.close(entry);
    }
    case PatternKind.Extractor: {
      const entry = out.open(Tag.UNAPPLY);
      writeExpr(pickler, pattern.fun);
      for (const arg of pattern.usingArgs) {
        out.byte(Tag.IMPLICITarg);
        writeExpr(pickler, arg);
      }
      writeType(pickler, pattern.type);
      for (const part of pattern.patterns) writePattern(pickler, part);
      return out.close(entry);
    }
    case PatternKind.Alternative: {
      const entry = out.open(Tag.ALTERNATIVE);
      for (const alternative of pattern.alternatives) writePattern(pickler, alternative);
      return out.close(entry);
    }
  }
}

function writeWildcard(pickler: Pickler, name: '_' | '_*', type: Type): void {
  pickler.position();
  pickler.out.byte(Tag.IDENT);
  pickler.out.nat(pickler.table.simple(name));
  writeArgument(pickler, type);
}

function writeBind(pickler: Pickler, symbol: TermSymbol | TypeSymbol, writeBody: () => void): void {
  pickler.position();
  const entry = pickler.openDefinition(Tag.BIND, symbol);
  writeArgument(pickler, symbol.info);
  writeBody();
  writeModifiers(pickler, symbol);
  pickler.out.close(entry);
}

/** `xs*` is `xs @ (_*: <repeated>[T])`. */
function writeRest(pickler: Pickler, { pattern, type }: RestPattern): void {
  const { cx, out } = pickler;
  const sequence = baseType(cx, type, cx.defs.requiredClass('scala.collection.Seq'));
  const writeStar = (): void => {
    pickler.position();
    const entry = out.open(Tag.TYPED);
    writeWildcard(pickler, '_*', type);
    writeTypeTree(pickler, repeatedType(cx, sequence?.kind === TypeKind.Applied ? sequence.args[0] : cx.defs.anyType));
    out.close(entry);
  };
  if (pattern.kind === PatternKind.Bind) writeBind(pickler, pattern.symbol, writeStar);
  else writeStar();
}

/** Each type variable is defined where it first occurs, so the way down to it is written as trees. */
function writeTypePattern(pickler: Pickler, whole: Type, unbound: Set<TypeSymbol>): void {
  const { cx, out } = pickler;
  const type = resolved(whole);
  const variableOf = (part: Type): TypeSymbol | undefined =>
    part.kind === TypeKind.TypeRef ? [...unbound].find((variable) => variable === part.symbol) : undefined;
  const writeApplied = (parts: readonly Type[]): void => {
    const entry = out.open(Tag.APPLIEDtpt);
    for (const part of parts) writeTypePattern(pickler, part, unbound);
    out.close(entry);
  };
  pickler.position();
  if (unbound.size === 0 || !existsPart(type, (part) => variableOf(part) !== undefined))
    return writeArgument(pickler, type);
  const variable = variableOf(type);
  if (variable !== undefined) {
    unbound.delete(variable);
    writeBind(pickler, variable, () => writeWildcard(pickler, '_', variable.info));
  } else if (type.kind === TypeKind.Applied) {
    writeApplied([type.tycon, ...type.args]);
  } else if (type.kind === TypeKind.And || type.kind === TypeKind.Or) {
    writeApplied([(type.kind === TypeKind.And ? cx.defs.andAlias : cx.defs.orAlias).ref, type.left, type.right]);
  } else if (type.kind === TypeKind.Annotated) {
    const entry = out.open(Tag.ANNOTATEDtpt);
    writeTypePattern(pickler, type.underlying, unbound);
    writeExpr(pickler, type.annotation.tree);
    out.close(entry);
  } else {
    writeArgument(pickler, type);
  }
}
