import { type Diagnostic, error, warning } from '../../diagnostics/diagnostic';
import type { Name } from '../../model/names';
import { showKindAndName, showSymbol, showType } from '../../model/show';
import type { Sym } from '../../model/symbols';
import type { Type } from '../../model/types';
import type { Span } from '../../source/span';
import { exportOrigin } from '../names/export-origin';

export const misplacedExport = (span: Span): Diagnostic =>
  error('', '', span, () => ({ text: 'An export stands only in a class, an object, an extension or a package.' }));

export const notAnExtensionMethod = (span: Span): Diagnostic =>
  error('', '', span, () => ({ text: 'In an extension, an export selects from a method of that extension.' }));

export const wildcardFromPackage = (span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: 'A wildcard cannot export from a package, whose members are never all known.',
    fix: 'Name each member.',
  }));

export const noEligibleMember = (name: Name, site: Type, rival: Sym | null, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `No member ${name} of ${showType(site)} can be exported: ${
      rival === null ? 'none is accessible here' : `this class already inherits ${showSymbol(rival)}`
    }.`,
    fix: rival === null ? undefined : `Give it another name: {${name} as other}`,
  }));

export const exportSkipped = (member: Sym, rival: Sym, span: Span): Diagnostic =>
  warning('', '', span, () => ({
    text: `The wildcard does not export ${showKindAndName(member)}: it is already inherited from ${showKindAndName(rival.owner)}.`,
    fix: `Hide it with {${member.name} as _, *}, or export it under another name.`,
  }));

/** The cause and the fix where a forwarder meets another member of its name. */
function exportClash(forwarder: Sym, other: Sym): { cause: string; fix: string } {
  const origin = exportOrigin(forwarder);
  const isSame = origin === exportOrigin(other);
  return {
    cause: isSame ? `Both forward to ${showSymbol(origin)}.` : `One is exported from ${showKindAndName(origin.owner)}.`,
    fix: `Hide it in one export: {${forwarder.name} as _, *}`,
  };
}

export const exportConflict = (forwarder: Sym, other: Sym): Diagnostic =>
  error(forwarder.isTypeLevel() ? 'E161' : 'E120', 'Naming', forwarder.span, () => {
    const { cause, fix } = exportClash(forwarder, other);
    return { text: `The name ${forwarder.name} is taken by ${showSymbol(other)}. ${cause}`, fix };
  });
