// Types a whole compilation: enters every file, types each definition in order, then runs the deferred checks.
import { DiagnosticError } from '../diagnostics/diagnostic';
import { Scope } from '../model/scope';
import { type Stat, TreeKind, type TypedUnit } from '../model/trees';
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

export function typeUnits(cx: Context, units: readonly S.CompilationUnit[], hooks: TyperHooks): TypedUnit[] {
  const typer = new TyperState(hooks);
  const env = withRootImports(Env.root(cx, typer));
  const bodies = units.map((unit) => enterUnit(env, unit));
  for (const { symbol, body } of cx.service(Holders).all) if (body.exports.length > 0) void symbol.parents;
  const typed = bodies.map((body, index): TypedUnit => {
    const stats: Stat[] = [];
    guarded(cx, () => body.typed(stats));
    for (const { env: place, method } of cx.service(MainMethods).all) {
      if (method.span.source === units[index].source) guarded(cx, () => enterMainClass(place, method)?.typed(stats));
    }
    const definitions = stats.filter((stat) => stat.kind === TreeKind.ClassDef || stat.kind === TreeKind.ValDef);
    return { source: units[index].source, definitions };
  });
  for (let index = 0; index < typer.deferred.length; index++) guarded(cx, typer.deferred[index]);
  if (!cx.reporter.hasErrors) for (const check of typer.last) guarded(cx, check);
  cx.site = null;
  return typed;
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
