import {
  AlternativePattern,
  BindPattern,
  ExtractorPattern,
  type Pattern,
  PatternKind,
  RestPattern,
  TypedPattern,
  ValuePattern,
  WildcardPattern,
} from '../../model/tree-patterns';
import type { TypeSymbol } from '../../model/symbols';
import { CaseDef, type Expr } from '../../model/trees';
import { OrType } from '../../model/types';
import { repeatedElement, seqType } from '../../types/standard';
import { Tag } from '../format';
import type { Cursor } from './cursor';
import { readExpr, type TreeSite } from './expressions';
import { moved, spanOf } from './trees';
import { boundTypesIn, unshared } from './type-trees';
import { readType } from './types';
import type { Unpickler } from './unpickler';

export function readCases(outer: TreeSite, cursor: Cursor, end: number): CaseDef[] {
  const cases: CaseDef[] = [];
  for (; cursor.at < end && unshared(outer.unpickler, cursor).nextTag === Tag.CASEDEF; cursor.skipTree()) {
    const inner = unshared(outer.unpickler, cursor.fork());
    const site = moved(outer, inner.at);
    inner.tag();
    const caseEnd = inner.end();
    const pattern = readPattern(site, inner);
    const body = readExpr(site, inner);
    cases.push(new CaseDef(pattern, inner.at < caseEnd ? readExpr(site, inner) : null, body, spanOf(site)));
  }
  return cases;
}

function readPattern(outer: TreeSite, whole: Cursor): Pattern {
  const { unpickler } = outer;
  const cursor = whole.nextTag === Tag.SHAREDterm ? unshared(unpickler, whole) : whole.fork();
  whole.skipTree();
  const start = cursor.at;
  const site = moved(outer, start);
  switch (cursor.tag()) {
    case Tag.IDENT:
      if (!/^_\*?$/.test(unpickler.file.name(cursor.nat()))) break;
      return new WildcardPattern(readType(unpickler, cursor), spanOf(site));
    case Tag.NAMEDARG:
      cursor.nat();
      return readPattern(site, cursor);
    case Tag.BIND:
      return readBind(site, cursor, start);
    case Tag.TYPED:
      return readTyped(site, cursor);
    case Tag.UNAPPLY:
      return readExtractor(site, cursor);
    case Tag.ALTERNATIVE: {
      const alternatives = readPatterns(site, cursor, cursor.end());
      const type = alternatives.map((each) => each.type).reduce((left, right) => new OrType(left, right, true));
      return new AlternativePattern(alternatives, type, spanOf(site));
    }
  }
  const value = readExpr(site, cursor.fork(start));
  return new ValuePattern(value, value.type, spanOf(site));
}

function readPatterns(site: TreeSite, cursor: Cursor, end: number): Pattern[] {
  const patterns: Pattern[] = [];
  while (cursor.at < end) patterns.push(readPattern(site, cursor));
  return patterns;
}

/** TASTy has `xs @ (_: T*)`, where the model has the variable inside the rest. */
function readBind(site: TreeSite, cursor: Cursor, start: number): Pattern {
  const symbol = site.unpickler.termAt(start);
  cursor.nat();
  cursor.nat();
  cursor.skipTree();
  const inner = readPattern(site, cursor);
  const span = (symbol.span = spanOf(site));
  if (inner.kind !== PatternKind.Rest) return new BindPattern(symbol, inner, symbol.info, span);
  return new RestPattern(new BindPattern(symbol, inner.pattern, inner.type, span), inner.type, span);
}

function readTyped(site: TreeSite, cursor: Cursor): Pattern {
  const { unpickler } = site;
  const span = spanOf(site);
  cursor.nat();
  const inferred = typesBoundByExtractor(unpickler, cursor);
  const inner = readPattern(site, cursor);
  const boundTypes = [...new Set(boundTypesIn(unpickler, cursor, inferred))];
  const tested = readType(unpickler, cursor);
  const element = repeatedElement(unpickler.cx, tested);
  if (element === null) return new TypedPattern(inner, tested, boundTypes, tested, span);
  const sequence = seqType(unpickler.cx, element);
  return new RestPattern(new WildcardPattern(sequence, span), sequence, span);
}

/** The types that were inferred for an extractor are bound in its type arguments. */
function typesBoundByExtractor(unpickler: Unpickler, pattern: Cursor): TypeSymbol[] {
  const found: TypeSymbol[] = [];
  let cursor = unshared(unpickler, pattern.fork());
  for (let tag = cursor.tag(); tag === Tag.UNAPPLY || tag === Tag.APPLY || tag === Tag.TYPEAPPLY; tag = cursor.tag()) {
    const end = cursor.end();
    const args = cursor.fork();
    for (args.skipTree(); tag === Tag.TYPEAPPLY && args.at < end; args.skipTree()) boundTypesIn(unpickler, args, found);
    cursor = unshared(unpickler, cursor);
  }
  return found;
}

function readExtractor(site: TreeSite, cursor: Cursor): Pattern {
  const end = cursor.end();
  const fun = readExpr(site, cursor);
  const usingArgs: Expr[] = [];
  while (cursor.nextTag === Tag.IMPLICITarg) {
    cursor.tag();
    usingArgs.push(readExpr(site, cursor));
  }
  const type = readType(site.unpickler, cursor);
  return new ExtractorPattern(fun, usingArgs, readPatterns(site, cursor, end), type, spanOf(site));
}
