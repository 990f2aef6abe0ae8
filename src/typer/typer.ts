// Types a whole compilation: enters every file, types each definition in order, then runs the deferred checks.
import { DiagnosticError } from '../diagnostics/diagnostic';
import { Scope } from '../model/scope';
import { type Stat, TreeKind, type TypedUnit } from '../model/trees';
import type { SourceFile } from '../source/source-file';
import * as S from '../syntax/trees';
import type { Context } from '../types/context';
import { overflowDiagnostic } from '../types/recursion';
import { Body } from './definitions/body';
import { enterPackage, enterTopLevel } from './definitions/packages';
import { enterMainClass, MainMethods } from './definitions/synthetic/main-class';
import { Holders } from './definitions/top-level';
import { Env } from './env';
import { withRootImports } from './names/imports';
import { type TyperHooks, TyperState } from './state';

/** `onUnit` is told of each source before its definitions are typed. */
export function typeUnits(
  cx: Context,
  units: readonly S.CompilationUnit[],
  hooks: TyperHooks,
  onUnit?: (source: SourceFile) => void,
): TypedUnit[] {
  const typer = new TyperState(hooks);
  const env = withRootImports(Env.root(cx, typer));
  const bodies = units.map((unit) => enterUnit(env, unit));
  // A package is searched without completing its objects, so their export forwarders must be there first.
  for (const { symbol, body } of cx.service(Holders).all) if (body.exports.length > 0) void symbol.parents;
  const typed = units.map(({ source }, index) => {
    onUnit?.(source);
    return typeUnit(cx, source, bodies[index]);
  });
  for (let index = 0; index < typer.deferred.length; index++) guarded(cx, typer.deferred[index]);
  if (!cx.reporter.hasErrors) for (const check of typer.last) guarded(cx, check);
  // The checks hold on to every syntax tree and scope, and inline methods hold on to the state.
  typer.deferred.length = typer.last.length = 0;
  cx.site = null;
  return typed;
}

function typeUnit(cx: Context, source: SourceFile, body: Body): TypedUnit {
  const stats: Stat[] = [];
  guarded(cx, () => body.typed(stats));
  for (const { env, method } of cx.service(MainMethods).all) {
    if (method.span.source === source) guarded(cx, () => enterMainClass(env, method)?.typed(stats));
  }
  return {
    source,
    definitions: stats.filter((stat) => stat.kind === TreeKind.ClassDef || stat.kind === TreeKind.ValDef),
  };
}

/** The members of the empty package are not in scope in a file that starts with a package clause. */
function enterUnit(env: Env, { stats }: S.CompilationUnit): Body {
  const { emptyPackage } = env.cx.defs;
  const body = new Body(emptyPackage, new Scope());
  const [first] = stats;
  if (stats.length === 1 && first.kind === S.Kind.PackageDef) enterPackage(env, body, first);
  else enterTopLevel(env, emptyPackage, stats, body);
  return body;
}

function guarded(cx: Context, work: () => unknown): void {
  try {
    work();
  } catch (fault) {
    const diagnostic = fault instanceof DiagnosticError ? fault.diagnostic : overflowDiagnostic(cx, fault);
    if (diagnostic === null) throw fault;
    cx.report(diagnostic);
  }
}
