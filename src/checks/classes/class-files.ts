/** Classes that would overwrite each other's files. */
import { binaryName } from '../../abi/names';
import { Flag } from '../../model/flags';
import { stripModuleSuffix } from '../../model/names';
import { type ClassSymbol, type Sym, SymbolKind } from '../../model/symbols';
import { TreeKind, type TypedUnit } from '../../model/trees';
import type { Context } from '../../types/context';
import * as messages from './messages';

/** Local classes are left out, since each gets a name that is still free. */
function isMember({ owner }: Sym): boolean {
  return owner.kind === SymbolKind.Package || (owner.kind === SymbolKind.Class && isMember(owner));
}

export function checkClassFileNames(cx: Context, classes: readonly ClassSymbol[]): void {
  const byFile = new Map<string, { readonly cls: ClassSymbol; readonly name: string }>();
  for (const cls of classes.filter(isMember)) {
    const name = binaryName(cx, cls);
    // A top-level object also has a class of forwarders, which is its companion if it has one.
    const hasForwarders = cls.owner.kind === SymbolKind.Package && cls.is(Flag.Module) && cls.companion === null;
    for (const file of hasForwarders ? [name, stripModuleSuffix(name)] : [name]) {
      const other = byFile.get(file.toLowerCase());
      if (other === undefined) byFile.set(file.toLowerCase(), { cls, name: file });
      else if (other.name === file) cx.report(messages.sameClassFile(other.cls, cls, file));
      else cx.report(messages.differsOnlyInCase(other.cls, cls));
    }
  }
}

export function checkCompanionFiles(cx: Context, units: readonly TypedUnit[]): void {
  const seen = new Map<string, Sym>();
  for (const { symbol, kind } of units.flatMap(({ definitions }) => definitions)) {
    if (kind !== TreeKind.ClassDef || symbol.is(Flag.Synthetic)) continue;
    const key = stripModuleSuffix(symbol.fullName);
    const other = seen.get(key);
    if (other === undefined) seen.set(key, symbol);
    else if (other.span.source !== symbol.span.source && other.name !== symbol.name)
      cx.report(messages.companionInOtherFile(symbol, other));
  }
}
