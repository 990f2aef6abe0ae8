/**
 * Gives each `@main` method a class that parses the command line and calls it.
 *
 *     @main def greet(times: Int)    ⟹    final class greet { static def main(args: Array[String]): Unit =
 *                                            try greet(parseArgument[Int](args, 0))
 *                                            catch { case error: ParseError => showError(error) } }
 */
import { Flag, Mark } from '../../../model/flags';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../../../model/symbols';
import { ParamStyle, type Type, TypeKind } from '../../../model/types';
import * as S from '../../../syntax/trees';
import { isStaticOwner } from '../../../types/shapes';
import { arrayType, repeatedElement } from '../../../types/standard';
import { refTo } from '../../../types/tree-builders';
import type { Env } from '../../env';
import { embed, embedType } from '../../expressions/embedded';
import { intSyntax } from '../../expressions/syntax-builders';
import { Body } from '../body';
import { enterClass } from '../class-definition';
import { badMainMethod } from './messages';

/** The methods annotated `@main`, each with the environment of its definition. */
export class MainMethods {
  readonly all: { readonly env: Env; readonly method: TermSymbol }[] = [];
}

/** The body that holds the class for the method, or null if it can have none. */
export function enterMainClass(env: Env, method: TermSymbol): Body | null {
  const { cx } = env;
  if (method.annotation(cx.defs.requiredClass('scala.main')) === null || method.info.kind === TypeKind.Error)
    return null;
  const flaw = flawOf(method);
  if (flaw !== null) {
    cx.report(badMainMethod(method, flaw));
    return null;
  }
  const { span, enclosingPackage: pkg } = method;
  const args = new S.Param(S.NO_MODIFIERS, 'args', embedType(arrayType(cx, cx.defs.stringType), span), null, span);
  const clauses = [new S.TermClause([args], 'plain', span)];
  const main = new S.DefDef(
    S.NO_MODIFIERS,
    'main',
    clauses,
    embedType(cx.defs.unitType, span),
    mainBody(env, method),
    span,
  );
  const tree = new S.ClassDef(
    S.NO_MODIFIERS,
    method.name,
    [],
    S.NO_MODIFIERS,
    [],
    new S.ClassBody([], [], null, [main], span),
    span,
  );
  const body = new Body(pkg, pkg.declarations);
  const cls: ClassSymbol = enterClass(outsideClasses(env), body, tree, Flag.Final).symbol;
  cls.marks |= Mark.Invisible;
  for (const symbol of cls.declarations.lookupTerms('main')) symbol.marks |= Mark.Static;
  return body;
}

function outsideClasses(env: Env): Env {
  let outside = env;
  for (let level: Env | null = env.level; level !== null; level = level.outer) {
    if (level.members?.kind === SymbolKind.Class && level.outer !== null) outside = level.outer;
  }
  return outside;
}

function flawOf({ owner, info, flags }: TermSymbol): string | null {
  if ((flags & Flag.Method) === 0) return 'must be a def';
  if (!isStaticOwner(owner)) return 'must be at the top level or in a static object';
  if (info.kind === TypeKind.Poly) return 'cannot have type parameters';
  if (info.kind !== TypeKind.Method) return null;
  if (info.paramTypes.some(({ kind }) => kind === TypeKind.ByName)) return 'cannot have by-name parameters';
  if (info.style !== ParamStyle.Plain) return 'cannot have using parameters';
  return info.result.kind === TypeKind.Method ? 'cannot have more than one parameter list' : null;
}

function mainBody({ cx }: Env, method: TermSymbol): S.Expr {
  const { span, info, owner } = method;
  const parser = cx.defs.requiredModule('scala.util.CommandLineParser');
  const ofParser = (name: string): S.Expr => new S.Select(embed(refTo(cx, parser.ref, span)), name, span);
  const argument = (type: Type, index: number): S.Expr => {
    const element = repeatedElement(cx, type);
    const fun = new S.TypeApply(
      ofParser(element ? 'parseRemainingArguments' : 'parseArgument'),
      [embedType(element ?? type, span)],
      span,
    );
    const call = new S.Apply(fun, [new S.Ident('args', false, span), intSyntax(index, span)], false, span);
    return element ? new S.Splat(call, span) : call;
  };
  const object = owner.kind === SymbolKind.Class ? owner.sourceModule : null;
  const fun = new S.Select(embed(refTo(cx, object?.ref ?? method.ownPrefix, span)), method.name, span);
  const call = info.kind === TypeKind.Method ? new S.Apply(fun, info.paramTypes.map(argument), false, span) : fun;
  const errorType = embedType(cx.defs.requiredClass('scala.util.CommandLineParser$.ParseError').ref, span);
  const pattern = new S.TypedPattern(new S.VariablePattern('error', span), errorType, span);
  const handler = new S.Apply(ofParser('showError'), [new S.Ident('error', false, span)], false, span);
  return new S.Try(call, new S.CaseLambda([new S.Case(pattern, null, handler, span)], span), null, span);
}
