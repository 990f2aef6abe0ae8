/** Puts the imports of an inline body back among its statements, by their places in the source. */
import { type Block, type Expr, TreeKind } from '../../model/trees';
import type { Span } from '../../source/span';
import type { BodyImport } from '../../types/body-imports';
import { refTo } from '../../types/tree-builders';
import { Tag } from '../format';
import type { Pickler } from './pickler';
import { writeExpr, writeStats } from './trees';
import { writeTypeTree } from './types';

function take(pickler: Pickler, test: (reach: Span) => boolean): BodyImport[] {
  const taken = pickler.pendingImports.filter(({ reach }) => test(reach));
  pickler.pendingImports = pickler.pendingImports.filter((each) => !taken.includes(each));
  return taken;
}

/** The result and the statements of a block, with the imports that stand directly in it. */
export function writeBlockWithImports(pickler: Pickler, { stats, result, span }: Block): void {
  const holds = ({ start, end }: Span, offset: number): boolean => start <= offset && offset < end;
  const isInChild = (offset: number): boolean => [...stats, result].some((child) => holds(child.span, offset));
  const imports = take(pickler, ({ start }) => holds(span, start) && !isInChild(start));
  writeExpr(pickler, result);
  for (const stat of stats) {
    while (imports.length > 0 && imports[0].reach.start < stat.span.start)
      writeImport(pickler, imports.splice(0, 1)[0]);
    writeStats(pickler, [stat]);
  }
  for (const each of imports) writeImport(pickler, each);
}

/** A block that had only imports is gone from the typed tree. Writes it again if this was its result, and tells. */
export function writeAfterImports(pickler: Pickler, expr: Expr): boolean {
  if (expr.kind === TreeKind.Typed) return false;
  const imports = take(
    pickler,
    ({ start, end }) => start < expr.span.start && expr.span.start < end && end <= expr.span.end,
  );
  if (imports.length === 0) return false;
  const entry = pickler.out.open(Tag.BLOCK);
  writeExpr(pickler, expr);
  for (const each of imports) writeImport(pickler, each);
  pickler.out.close(entry);
  return true;
}

function writeImport(
  pickler: Pickler,
  { qualifier, named, hasWildcard, hasGivens, givenBound, reach }: BodyImport,
): void {
  const { cx, out, table } = pickler;
  const writeName = (tag: Tag, name: string): void => {
    pickler.position();
    out.byte(tag);
    out.nat(table.simple(name));
  };
  const outer = pickler.enter(reach);
  const entry = out.open(Tag.IMPORT);
  writeExpr(pickler, refTo(cx, qualifier, reach));
  for (const { name, rename } of named) {
    writeName(Tag.IMPORTED, name);
    if (rename !== null) writeName(Tag.RENAMED, rename);
  }
  if (hasGivens) writeName(Tag.IMPORTED, '');
  if (hasGivens && givenBound !== null) {
    out.byte(Tag.BOUNDED);
    writeTypeTree(pickler, givenBound);
  }
  if (hasWildcard) writeName(Tag.IMPORTED, '_');
  out.close(entry);
  pickler.span = outer;
}
