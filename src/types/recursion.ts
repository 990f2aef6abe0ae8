// Types can be cyclic or grow without end. Work on them then stops with a diagnostic.
import { type Diagnostic, DiagnosticError } from '../diagnostics/diagnostic';
import type { Type } from '../model/types';
import type { Context } from './context';
import { recursionLimit } from './messages';

export function giveUp(cx: Context, activity: string, type: Type): never {
  cx.comparison.reset();
  throw new DiagnosticError(recursionLimit(cx.workingOn, activity, type));
}

/** For whoever catches a fault around a definition: the diagnostic for a stack overflow, or null for anything else. */
export function overflowDiagnostic(cx: Context, fault: unknown): Diagnostic | null {
  if (!(fault instanceof RangeError) || !fault.message.includes('call stack')) return null;
  cx.comparison.reset();
  return recursionLimit(cx.workingOn, 'working on this definition', null);
}
