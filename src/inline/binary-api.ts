// Where @binaryAPI, @binaryAPIAccessor and @publicInBinary may stand.
import { annotationNamed } from '../abi/annotations';
import { Flag, Mark } from '../model/flags';
import { type Sym, SymbolKind } from '../model/symbols';
import type { Context } from '../types/context';
import { overriddenSymbols } from '../types/overrides';
import * as messages from './messages';

const NAMES = ['binaryAPI', 'binaryAPIAccessor', 'publicInBinary'] as const;

export function checkBinaryAnnotations(cx: Context, symbol: Sym): void {
  // These only repeat the annotations of the definition that they come with.
  if (symbol.has(Mark.Accessor) || (symbol.kind === SymbolKind.Class && symbol.is(Flag.Module | Flag.Given))) return;
  for (const name of NAMES) {
    if (annotationNamed(symbol, `scala.annotation.${name}`) !== null) checkAnnotation(cx, symbol, name);
  }
}

function checkAnnotation(cx: Context, symbol: Sym, name: (typeof NAMES)[number]): void {
  if (symbol.kind !== SymbolKind.Term || symbol.isLocal || symbol.is(Flag.Enum)) {
    cx.report(messages.misplacedBinaryAnnotation(name, symbol));
  } else if (name === 'binaryAPIAccessor') {
    if (symbol.isConstructor) cx.report(messages.accessorForConstructor(symbol));
  } else if (symbol.is(Flag.Private)) {
    if (!symbol.isConstructor) cx.report(messages.privateBinaryApi(name, symbol));
  } else if (name === 'binaryAPI' && !symbol.is(Flag.Protected) && symbol.privateWithin === null) {
    if (overriddenSymbols(cx, symbol).length === 0) cx.report(messages.needlessBinaryApi(symbol));
  }
}
