// Which names may stand between their operands (reference, "Rules for Operators").
import { Flag, Mark } from '../../model/flags';
import type { Name } from '../../model/names';
import type { Sym } from '../../model/symbols';
import type * as S from '../../syntax/trees';
import type { Env } from '../env';
import { minorVersionAt, sourceVersionAt } from '../source-version';
import { notDeclaredInfix } from './messages';

const ALPHANUMERIC = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;

export function isAlphanumeric(name: Name): boolean {
  return ALPHANUMERIC.test(name);
}

/** Definitions of libraries are left alone: those from before Scala 3.4 could not know the rule. */
export function checkDeclaredInfix(env: Env, operator: S.Ident | S.TypeIdent, symbol: Sym, prefixForm: string): void {
  if (!symbol.has(Mark.FromSource) || symbol.is(Flag.Infix | Flag.Java)) return;
  if (operator.isBackquoted || !isAlphanumeric(operator.name) || minorVersionAt(env) < 4) return;
  env.cx.report(notDeclaredInfix(operator.span, operator.name, prefixForm, sourceVersionAt(env) === 'future'));
}
