/** Reads applications. The method comes from today's class path, and may not be what the caller was compiled against. */
import { DiagnosticError } from '../../diagnostics/diagnostic';
import { Mark } from '../../model/flags';
import { SymbolKind, type TermSymbol } from '../../model/symbols';
import { calledSymbol } from '../../model/tree-shapes';
import * as T from '../../model/trees';
import { type Type, TypeKind } from '../../model/types';
import { dealias, widen } from '../../types/shapes';
import * as build from '../../types/tree-builders';
import { Tag } from '../format';
import { isJavaEnumConstructor } from '../java-enum';
import { changedParameters } from '../messages';
import type { Cursor } from './cursor';
import { readExpr, readExprs, type TreeSite } from './expressions';
import { spanOf } from './trees';
import { unshared } from './type-trees';
import { constructedWith, readType, readTypes } from './types';

export function readApplication(site: TreeSite, cursor: Cursor, end: number): T.Expr {
  const { cx } = site.unpickler;
  const fun = readExpr(site, cursor);
  const method = calledSymbol(fun);
  const signature = widen(cx, fun.type);
  if (method?.isConstructor && method.owner.has(Mark.JavaAnnotation) && signature.kind === TypeKind.Method) {
    return build.apply(cx, fun, readElements(site, cursor, end, signature.paramNames), spanOf(site));
  }
  const args = readExprs(site, cursor, end);
  // Some methods of the Scala 2 library have lost their empty parameter list since.
  if (args.length === 0 && signature.kind !== TypeKind.Method) return fun;
  if (!takes(signature, args) && !(method !== null && isJavaEnumConstructor(method))) mismatch(site, fun);
  return packageMemberBehind(site, method, args) ?? build.apply(cx, fun, args, spanOf(site));
}

function takes(signature: Type, args: readonly T.Expr[]): boolean {
  return signature.kind === TypeKind.Method
    ? signature.paramTypes.length === args.length
    : signature.kind === TypeKind.Error;
}

function mismatch({ unpickler: { cx, file } }: TreeSite, fun: T.Expr): never {
  throw new DiagnosticError(changedParameters(file.path, calledSymbol(fun)?.fullName ?? 'a method', cx.workingOn));
}

/** A Java annotation has only the elements that were given, in any order. */
function readElements(site: TreeSite, cursor: Cursor, end: number, names: readonly string[]): T.Expr[] {
  const values = new Map<string, T.Expr>();
  for (let index = 0; cursor.at < end; index++) {
    const element = unshared(site.unpickler, cursor);
    const isNamed = element.nextTag === Tag.NAMEDARG;
    values.set(
      isNamed ? site.unpickler.file.name(element.fork(element.at + 1).nat()) : names[index],
      readExpr(site, cursor),
    );
  }
  return names.map((name) => values.get(name) ?? build.uninitialized(site.unpickler.cx, spanOf(site)));
}

/** Up to Scala 3.3, a private top-level object was reached by `inline$Name$i1(itsPackage)`. It is public on the JVM. */
function packageMemberBehind(site: TreeSite, accessor: TermSymbol | null, args: readonly T.Expr[]): T.Expr | null {
  if (args.length !== 1 || args[0].type.kind !== TypeKind.PackageRef || accessor === null) return null;
  const name = /inline\$(.*)\$i\d+$/.exec(accessor.name)?.[1];
  const member = name === undefined ? null : args[0].type.symbol.lookupTerm(name);
  return member && build.ident(member, spanOf(site));
}

/** A call of a signature-polymorphic method has a method of its own, with the types of its arguments. */
export function readSignaturePolymorphic(site: TreeSite, cursor: Cursor, end: number): T.Expr {
  const { cx, file } = site.unpickler;
  const fun = readExpr(site, cursor);
  const signature = readType(site.unpickler, cursor);
  const args = readExprs(site, cursor, end);
  if (fun.kind !== T.TreeKind.Select || !takes(signature, args))
    return file.damaged('a signature-polymorphic call is malformed');
  const { owner, name, flags, span } = fun.symbol;
  const method = build.newMethod(cx, owner, name, signature, flags, span);
  return build.apply(cx, build.select(cx, fun.qualifier, method, fun.span), args, spanOf(site));
}

/** In the model, `new` has the whole type of the instance. */
export function readTypeApplication(site: TreeSite, cursor: Cursor, end: number): T.Expr {
  const { unpickler } = site;
  const { cx } = unpickler;
  const fun = readExpr(site, cursor);
  const args = readTypes(unpickler, cursor, end);
  const signature = widen(cx, fun.type);
  const fits =
    signature.kind === TypeKind.Poly ? signature.paramNames.length === args.length : signature.kind === TypeKind.Error;
  if (!fits) mismatch(site, fun);
  if (fun.kind !== T.TreeKind.Select || fun.qualifier.kind !== T.TreeKind.New || fun.symbol.kind !== SymbolKind.Term) {
    return build.typeApply(cx, fun, args, spanOf(site));
  }
  const count = fun.symbol.enclosingClass?.typeParams.length ?? 0;
  const written = fun.qualifier.type;
  const isComplete = count === 0 || dealias(cx, written).kind === TypeKind.Applied;
  const type = isComplete ? written : constructedWith(unpickler, written, args.slice(0, count));
  return build.typeApply(
    cx,
    build.select(cx, new T.New(type, fun.qualifier.span), fun.symbol, fun.span),
    args,
    spanOf(site),
  );
}
