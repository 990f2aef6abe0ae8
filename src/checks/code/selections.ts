/** Selections that type-check, but cannot mean what they say. */
import { type Select, TreeKind } from '../../model/trees';
import type { Context } from '../../types/context';
import { classSymbolOf, isPrimitiveClass, widen } from '../../types/shapes';
import { isNamespace } from '../../types/tree-builders';
import * as messages from './messages';

const BOXES = /^java\.lang\.(?:Boolean|Byte|Short|Character|Integer|Long|Float|Double)$/;

/** Called for the members of Any and AnyRef. */
export function checkUniversalMember(cx: Context, { qualifier, symbol, span }: Select): void {
  if (symbol.name === '<init>' || !span.exists) return;
  if (isNamespace(qualifier) && (qualifier.kind === TreeKind.Ident || qualifier.kind === TreeKind.Select)) {
    return cx.report(messages.notAValue(qualifier.span, qualifier.symbol));
  }
  const cls = classSymbolOf(cx, widen(cx, qualifier.type));
  if (cls === null) return;
  if (symbol.name === 'isInstanceOf' && cls === cx.defs.nothingClass) cx.report(messages.testOfNothing(span));
  if (symbol.name === 'synchronized' && (isPrimitiveClass(cx, cls) || BOXES.test(cls.fullName)))
    cx.report(messages.synchronizedOnBox(span));
  if (cls.fullName === 'scala.Predef$' && !span.text.includes('Predef'))
    cx.report(messages.memberOfPredef(span, symbol));
}
