/** Stand-ins for what a library names and the class path lacks. They cost nothing until something looks inside. */
import { DiagnosticError } from '../../diagnostics/diagnostic';
import { Flag, Mark } from '../../model/flags';
import { moduleClassName, type Name } from '../../model/names';
import { ClassSymbol, type Sym, TermSymbol } from '../../model/symbols';
import { NO_SPAN } from '../../source/span';
import type { Context } from '../../types/context';
import { missingDependency } from '../messages';

export function markMissing<S extends ClassSymbol | TermSymbol>(cx: Context, symbol: S, referrer: string): S {
  const fail = (): never => {
    throw new DiagnosticError(missingDependency(symbol.fullName, referrer, cx.workingOn));
  };
  symbol.opener = null;
  symbol.marks = Mark.Missing;
  symbol.completer = { complete: fail, cycle: fail };
  return symbol;
}

export function missingClass(cx: Context, owner: Sym, name: Name, referrer: string): ClassSymbol {
  return markMissing(cx, new ClassSymbol(owner, name, Flag.None, NO_SPAN), referrer);
}

export function missingTerm(cx: Context, owner: Sym, name: Name, referrer: string): TermSymbol {
  const symbol = markMissing(cx, new TermSymbol(owner, name, Flag.None, NO_SPAN), referrer);
  symbol.moduleClass = missingClass(cx, owner, moduleClassName(name), referrer);
  return symbol;
}
