// scala.compiletime.testing: types a piece of source in the scope of the call, and keeps only its errors.
import { checkUnits } from '../checks/check';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { Reporter } from '../diagnostics/reporter';
import { intConstant, stringConstant } from '../model/constants';
import { Flag } from '../model/flags';
import { type Expr, ValDef } from '../model/trees';
import { WILDCARD } from '../model/types';
import { SourceFile } from '../source/source-file';
import type { Span } from '../source/span';
import { parseSnippet } from '../syntax/parse';
import { type Env, Mode } from '../typer/env';
import { attempt } from '../typer/expressions/attempt';
import { typeExpr } from '../typer/expressions/expression';
import type { Context } from '../types/context';
import { finishVariables } from '../types/inference';
import { literal, newLocal, refTo, repeated, selectName } from '../types/tree-builders';
import { callFactory } from './intrinsics';
import { PendingCalls } from './pending-calls';
import { Inlining, Reach, Site } from './site';

export interface CodeError {
  readonly diagnostic: Diagnostic;
  readonly kind: 'Parser' | 'Typer';
}

export function errorsIn(env: Env, code: string): CodeError[] {
  const { cx, typer } = env;
  const errorsOf = (
    { diagnostics }: { readonly diagnostics: readonly Diagnostic[] },
    kind: CodeError['kind'],
  ): CodeError[] =>
    diagnostics.filter(({ severity }) => severity === 'error').map((diagnostic) => ({ diagnostic, kind }));
  const parser = new Reporter();
  const syntax = parseSnippet(new SourceFile('<code>', code), parser, cx.settings);
  if (parser.hasErrors) return errorsOf(parser, 'Parser');
  const inlining = cx.service(Inlining);
  const { waiting } = inlining;
  inlining.waiting = null;
  const tried = attempt(env, () => {
    const firstCheck = typer.deferred.length;
    const firstVariable = cx.solver.nextId;
    const tree = typeExpr(env.withoutMode(Mode.NoConversions).withScope(), syntax, WILDCARD);
    finishVariables(cx, firstVariable);
    for (const check of typer.deferred.splice(firstCheck)) check();
    if (!cx.reporter.hasErrors) checkClasses(env, tree);
    if (!cx.reporter.hasErrors) new PendingCalls(new Site(cx, env, env.owner, Reach.Everything, null)).expr(tree);
  });
  inlining.waiting = waiting;
  return errorsOf(tried, 'Typer');
}

function checkClasses({ cx, owner }: Env, tree: Expr): void {
  const { site } = cx;
  const holder = new ValDef(newLocal(owner, '<code>', cx.defs.anyType, Flag.Synthetic, tree.span), tree, tree.span);
  checkUnits(cx, [{ source: tree.span.source, definitions: [holder] }]);
  cx.site = site;
}

/** The latest error comes first, as with scalac. */
export function errorList(cx: Context, errors: readonly CodeError[], span: Span): Expr {
  const kinds = refTo(cx, cx.defs.requiredModule('scala.compiletime.testing.ErrorKind').ref, span);
  const errorType = cx.defs.requiredClass('scala.compiletime.testing.Error').ref;
  const elements = errors.map(({ diagnostic, kind }) => {
    const { source, point, line } = diagnostic.span;
    const texts = [diagnostic.word().text, source.lineText(line)].map((text) =>
      literal(cx, stringConstant(text), span),
    );
    const column = literal(cx, intConstant(source.columnOf(point)), span);
    return callFactory(
      cx,
      'scala.compiletime.testing.Error',
      [],
      [...texts, column, selectName(cx, kinds, kind)],
      span,
    );
  });
  const all = repeated(cx, elements.reverse(), errorType, span);
  return callFactory(cx, 'scala.collection.immutable.List', [errorType], [all], span);
}
