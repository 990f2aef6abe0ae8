/** Selections that type-check, but cannot mean what they say or may not stand where they do. */
import type { Sym } from '../../model/symbols';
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

/** A subclass may pass arguments to a protected constructor, but not make a separate instance with it. */
export function checkProtectedCreation(cx: Context, { symbol, span }: Select, site: Sym): void {
  const cls = symbol.enclosingClass;
  const homes = [cls, cls?.companion ?? null, symbol.privateWithin];
  if (!homes.some((home) => home !== null && site.isWithin(home)))
    cx.report(messages.protectedConstructor(span, symbol));
}
