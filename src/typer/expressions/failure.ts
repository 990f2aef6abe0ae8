import type { Diagnostic } from '../../diagnostics/diagnostic';
import type { Expr } from '../../model/trees';
import { erroneous } from '../../types/tree-builders';
import type { Env } from '../env';

/** Reports the error, and gives the tree that stands for the expression from then on. */
export function fail(env: Env, diagnostic: Diagnostic): Expr {
  env.cx.report(diagnostic);
  return erroneous(diagnostic.span);
}
