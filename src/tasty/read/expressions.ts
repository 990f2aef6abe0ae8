/** Reads expressions. TASTy gives types only at the leaves, so the others are worked out on the way up. */
import { DiagnosticError } from '../../diagnostics/diagnostic';
import type { TermSymbol } from '../../model/symbols';
import * as T from '../../model/trees';
import { type Type, TypeKind } from '../../model/types';
import type { Span } from '../../source/span';
import type { BodyImport } from '../../types/body-imports';
import type { Context } from '../../types/context';
import { lub } from '../../types/lattice';
import { classSymbolOf, directClass, isStable, widenUnstable } from '../../types/shapes';
import { functionTypeOfMethod, seqType } from '../../types/standard';
import * as build from '../../types/tree-builders';
import { FIRST_LENGTH_TAG, Tag } from '../format';
import { quotedCode, unsupportedTree } from '../messages';
import { readApplication, readSignaturePolymorphic, readTypeApplication } from './calls';
import { readConstant } from './constants';
import type { Cursor } from './cursor';
import { readCases } from './patterns';
import { termNamed } from './references';
import { moved, readStats, spanOf } from './trees';
import { unshared } from './type-trees';
import { readType, superType } from './types';
import type { Unpickler } from './unpickler';

/** Where a tree is being read. */
export interface TreeSite {
  readonly unpickler: Unpickler;
  /** That of the nearest tree that has one. Null where positions are not wanted. */
  readonly span: Span | null;
  /** In the body of an inline method, where its imports are collected. */
  readonly imports: BodyImport[] | null;
  /** Parameters to be named in the place of fields. */
  readonly substitutes: ReadonlyMap<TermSymbol, TermSymbol>;
}

export function readExpr(outer: TreeSite, cursor: Cursor): T.Expr {
  const start = cursor.at;
  const site = moved(outer, start);
  const tag = cursor.tag();
  if (tag < FIRST_LENGTH_TAG) return readShortExpr(site, cursor, tag, start);
  const end = cursor.end();
  const expr = readLongExpr(site, cursor, tag, start, end);
  cursor.at = end;
  return expr;
}

export function readExprs(site: TreeSite, cursor: Cursor, end: number): T.Expr[] {
  const exprs: T.Expr[] = [];
  while (cursor.at < end) exprs.push(readExpr(site, cursor));
  return exprs;
}

function readShortExpr(site: TreeSite, cursor: Cursor, tag: Tag, start: number): T.Expr {
  const { unpickler } = site;
  const { cx } = unpickler;
  const span = spanOf(site);
  switch (tag) {
    case Tag.SHAREDterm:
      return readExpr(site, cursor.fork(unpickler.sharedAddress(cursor)));
    case Tag.SELECT: {
      const name = cursor.nat();
      return selection(site, readExpr(site, cursor), name, null);
    }
    case Tag.IDENT: {
      const isWildcard = unpickler.file.name(cursor.nat()) === '_';
      const type = readType(unpickler, cursor);
      return isWildcard ? build.uninitialized(cx, span) : reference(site, type);
    }
    case Tag.NAMEDARG:
      cursor.nat();
      return readExpr(site, cursor);
    case Tag.NEW:
      return new T.New(readType(unpickler, cursor), span);
    case Tag.THROW:
      return build.throwOf(cx, readExpr(site, cursor), span);
  }
  const constant = readConstant(unpickler, tag, cursor);
  return constant === null ? readPath(site, cursor, start) : build.literal(cx, constant, span);
}

function readPath(site: TreeSite, cursor: Cursor, start: number): T.Expr {
  cursor.at = start;
  return reference(site, readType(site.unpickler, cursor));
}

function isPath(cx: Context, type: Type): boolean {
  if (type.kind === TypeKind.TermRef) return type.prefix.kind === TypeKind.NoPrefix || isPath(cx, type.prefix);
  if (type.kind === TypeKind.This || type.kind === TypeKind.PackageRef || type.kind === TypeKind.Super) return true;
  return isStable(cx, type) || (directClass(type)?.sourceModule ?? null) !== null;
}

function reference(site: TreeSite, path: Type): T.Expr {
  if (!isPath(site.unpickler.cx, path)) return site.unpickler.file.damaged('a type stands where a value should');
  const substitute = path.kind === TypeKind.TermRef ? site.substitutes.get(path.symbol) : undefined;
  return substitute === undefined
    ? build.refTo(site.unpickler.cx, path, spanOf(site))
    : build.ident(substitute, spanOf(site));
}

function selection(site: TreeSite, qualifier: T.Expr, name: number, owner: Type | null): T.Expr {
  const { unpickler } = site;
  const prefix = build.prefixOf(unpickler.cx, qualifier);
  const type = termNamed(unpickler, prefix, name, owner);
  if (type.kind !== TypeKind.TermRef || prefix.kind === TypeKind.PackageRef || site.substitutes.has(type.symbol)) {
    return reference(site, type);
  }
  return new T.Select(qualifier, type.symbol, type, spanOf(site));
}

function readLongExpr(site: TreeSite, cursor: Cursor, tag: Tag, start: number, end: number): T.Expr {
  const { unpickler } = site;
  const { cx } = unpickler;
  const span = spanOf(site);
  switch (tag) {
    case Tag.SELECTin: {
      const name = cursor.nat();
      return selection(site, readExpr(site, cursor), name, readType(unpickler, cursor));
    }
    case Tag.APPLY:
      return readApplication(site, cursor, end);
    case Tag.APPLYsigpoly:
      return readSignaturePolymorphic(site, cursor, end);
    case Tag.TYPEAPPLY:
      return readTypeApplication(site, cursor, end);
    case Tag.TYPED:
      return new T.Typed(readExpr(site, cursor), readType(unpickler, cursor), span);
    case Tag.SUPER:
      return superReference(site, readExpr(site, cursor), cursor.at < end ? readType(unpickler, cursor) : null);
    case Tag.ASSIGN: {
      const target = readExpr(site, cursor);
      const isVariable = target.kind === T.TreeKind.Ident || target.kind === T.TreeKind.Select;
      return isVariable
        ? build.assign(cx, target, readExpr(site, cursor), span)
        : unpickler.file.damaged('an assignment has no variable');
    }
    case Tag.BLOCK:
    case Tag.INLINED:
      return readBlock(site, cursor, tag, end);
    case Tag.IF:
      return readIf(site, cursor);
    case Tag.MATCH:
      return readMatch(site, cursor, end);
    case Tag.TRY: {
      const body = readExpr(site, cursor);
      const cases = readCases(site, cursor, end);
      const type = joinedType(site, [body, ...cases.map((each) => each.body)]);
      return new T.Try(body, cases, cursor.at < end ? readExpr(site, cursor) : null, type, span);
    }
    case Tag.RETURN: {
      const method = unpickler.termAt(cursor.nat());
      return new T.Return(
        cursor.at < end ? readExpr(site, cursor) : build.unitLiteral(cx, span),
        method,
        cx.defs.nothingType,
        span,
      );
    }
    case Tag.WHILE:
      return new T.While(readExpr(site, cursor), readExpr(site, cursor), cx.defs.unitType, span);
    case Tag.REPEATED: {
      const element = readType(unpickler, cursor);
      return new T.SeqLiteral(readExprs(site, cursor, end), element, seqType(cx, element), span);
    }
    case Tag.QUOTE:
    case Tag.SPLICE:
    case Tag.QUOTEPATTERN:
    case Tag.HOLE:
      throw new DiagnosticError(quotedCode(unpickler.file.path, cx.workingOn));
    case Tag.SELECTouter:
      throw new DiagnosticError(
        unsupportedTree(unpickler.file.path, 'a reference to the outer instance of an inlined call', cx.workingOn),
      );
    default:
      return readPath(site, cursor, start);
  }
}

function superReference(site: TreeSite, qualifier: T.Expr, mixinType: Type | null): T.Expr {
  const { unpickler } = site;
  const mixin = mixinType && classSymbolOf(unpickler.cx, mixinType);
  return new T.Super(qualifier, mixin, superType(unpickler, qualifier.type, mixinType), spanOf(site));
}

/** The result comes first. What was expanded before pickling is read as a plain block of its bindings. */
function readBlock(site: TreeSite, cursor: Cursor, tag: Tag, end: number): T.Expr {
  const { unpickler } = site;
  const result = cursor.fork();
  cursor.skipTree();
  if (tag === Tag.INLINED && cursor.at < end && cursor.nextTag !== Tag.VALDEF && cursor.nextTag !== Tag.DEFDEF)
    cursor.skipTree();
  const stats = readStats(site, cursor, end);
  const last = stats.at(-1);
  const closure = unshared(unpickler, result);
  if (closure.nextTag !== Tag.LAMBDA || last?.kind !== T.TreeKind.DefDef)
    return build.block(unpickler.cx, stats, readExpr(site, result), spanOf(site));
  return build.block(unpickler.cx, stats.slice(0, -1), readLambda(site, closure, last), spanOf(site));
}

function readLambda(site: TreeSite, cursor: Cursor, method: T.DefDef): T.Expr {
  const { unpickler } = site;
  cursor.tag();
  const end = cursor.end();
  cursor.skipTree();
  const { info } = method.symbol;
  if (info.kind !== TypeKind.Method && info.kind !== TypeKind.Poly)
    return unpickler.file.damaged('a lambda has no parameters');
  return new T.Lambda(
    method,
    cursor.at < end ? readType(unpickler, cursor) : functionTypeOfMethod(unpickler.cx, info),
    spanOf(site),
  );
}

function skipTag(cursor: Cursor, tag: Tag): boolean {
  if (cursor.nextTag !== tag) return false;
  cursor.tag();
  return true;
}

function readIf(site: TreeSite, cursor: Cursor): T.Expr {
  const isInline = skipTag(cursor, Tag.INLINE);
  const condition = readExpr(site, cursor);
  const branches = [readExpr(site, cursor), readExpr(site, cursor)];
  return new T.If(condition, branches[0], branches[1], isInline, joinedType(site, branches), spanOf(site));
}

function readMatch(site: TreeSite, cursor: Cursor, end: number): T.Expr {
  const isSummon = skipTag(cursor, Tag.IMPLICIT);
  const isInline = skipTag(cursor, Tag.INLINE) || isSummon;
  const selector = isSummon ? null : readExpr(site, cursor);
  const cases = readCases(site, cursor, end);
  return new T.Match(
    selector,
    cases,
    isInline,
    joinedType(
      site,
      cases.map(({ body }) => body),
    ),
    spanOf(site),
  );
}

function joinedType({ unpickler: { cx } }: TreeSite, branches: readonly T.Expr[]): Type {
  return branches.reduce<Type>((type, branch) => lub(cx, type, widenUnstable(cx, branch.type)), cx.defs.nothingType);
}
