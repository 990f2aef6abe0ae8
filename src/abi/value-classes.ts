// A method of a value class runs in the companion, on the unboxed value: `V.m(x)` is `V$.m$extension($this, x)`.
import { Flag, Mark } from '../model/flags';
import { type ParamList, SymbolKind, TermSymbol } from '../model/symbols';
import { methodTypeOf } from '../types/binders';
import type { Context } from '../types/context';
import { isValueClass } from '../types/shapes';
import { newLocal, resultTypeOf } from '../types/tree-definitions';
import { targetOrOwnName } from './annotations';

class ExtensionMethods {
  readonly byMethod = new Map<TermSymbol, TermSymbol>();
}

/** Null for any other member. */
export function extensionMethodOf(cx: Context, method: TermSymbol): TermSymbol | null {
  const { owner, span } = method;
  if (owner.kind !== SymbolKind.Class || !owner.is(Flag.Final) || !method.is(Flag.Method) || method.isConstructor)
    return null;
  const companion = isValueClass(cx, owner) && !method.has(Mark.SuperAccessor) ? owner.companion : null;
  if (companion === null) return null;
  const { byMethod } = cx.service(ExtensionMethods);
  let extension = byMethod.get(method);
  if (extension === undefined) {
    const flags = Flag.Method | Flag.Final | (method.flags & Flag.Private);
    extension = new TermSymbol(companion, `${targetOrOwnName(method)}$extension`, flags, span);
    const self: ParamList = {
      isTypes: false,
      params: [newLocal(extension, '$this', owner.appliedRef, Flag.Param, span)],
    };
    const classParams: ParamList[] = owner.typeParams.length === 0 ? [] : [{ isTypes: true, params: owner.typeParams }];
    const lists = method.paramLists;
    const leading = lists.at(0)?.isTypes ? lists.slice(0, 1) : [];
    extension.paramLists = [...leading, ...classParams, self, ...lists.slice(leading.length)];
    extension.info = methodTypeOf(cx, extension.paramLists, resultTypeOf(cx, method));
    extension.marks = method.marks & Mark.FromSource;
    extension.annotations = () => method.annotations.filter(({ symbol }) => symbol.name !== 'targetName');
    byMethod.set(method, extension);
  }
  return extension;
}
