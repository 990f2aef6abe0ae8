/** Warns of an extension method that a member of its receiver always wins against. */
import { Flag, Mark } from '../../model/flags';
import { SymbolKind, type TermSymbol } from '../../model/symbols';
import { type MethodType, ParamStyle, type Type, TypeKind } from '../../model/types';
import type { Context } from '../../types/context';
import { termMembers } from '../../types/members';
import { overriddenSymbols } from '../../types/overrides';
import { isErroneous, underlying } from '../../types/shapes';
import { isFrozenSubType } from '../../types/subtyping';
import { shadowedExtension } from './messages';

/** The first list of term parameters, or with `isPlain` the first that is not contextual. */
function firstClause(type: Type, isPlain: boolean): MethodType | null {
  if (type.kind === TypeKind.Poly) return firstClause(type.result, isPlain);
  if (type.kind !== TypeKind.Method) return null;
  return isPlain && type.style !== ParamStyle.Plain ? firstClause(type.result, isPlain) : type;
}

export function checkExtensionIsReachable(cx: Context, method: TermSymbol): void {
  const receiverClause = firstClause(method.info, true);
  if (receiverClause?.paramTypes.length !== 1 || method.has(Mark.Exported) || method.name.endsWith(':')) return;
  const receiver = seenFromOutside(cx, receiverClause.paramTypes[0]);
  if (isErroneous(receiver)) return;
  const members = termMembers(cx, receiver, method.name).filter(
    ({ symbol }) => !symbol.is(Flag.Private | Flag.Protected) && symbol.privateWithin === null,
  );
  const isShadowed = members.some(({ info }) => takesSameArguments(cx, receiverClause.result, info));
  if (isShadowed && overriddenSymbols(cx, method).length === 0) cx.report(shadowedExtension(method, receiver));
}

/** An opaque type has only the members of its bound. */
function seenFromOutside(cx: Context, type: Type): Type {
  const head = type.kind === TypeKind.Applied ? type.tycon : type;
  if (
    head.kind === TypeKind.TypeRef &&
    head.symbol.kind === SymbolKind.Type &&
    head.symbol.is(Flag.Opaque) &&
    head.symbol.info.kind === TypeKind.Bounds
  ) {
    const { high } = head.symbol.info;
    return seenFromOutside(cx, high.kind === TypeKind.Lambda ? high.result : high);
  }
  const isClass = head.kind === TypeKind.TypeRef && head.symbol.kind === SymbolKind.Class;
  const above = isClass || head.kind === TypeKind.Refined ? null : underlying(cx, type);
  return above === null ? type : seenFromOutside(cx, above);
}

function takesSameArguments(cx: Context, extension: Type, member: Type): boolean {
  const own = firstClause(member, false);
  const isContextual = own !== null && own.style !== ParamStyle.Plain;
  const clause = firstClause(extension, !isContextual);
  if (clause === null || (isContextual && clause.style === ParamStyle.Plain)) return true;
  const params = own?.paramTypes ?? [];
  return (
    params.length === clause.paramTypes.length &&
    clause.paramTypes.every((param, index) => {
      const isRepeated = (type: Type): boolean =>
        type.kind === TypeKind.Applied && type.tycon === cx.defs.repeatedClass.ref;
      return (
        isRepeated(param) === isRepeated(params[index]) &&
        isFrozenSubType(cx, seenFromOutside(cx, param), params[index])
      );
    })
  );
}
