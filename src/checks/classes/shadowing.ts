/** The rules of overriding that are checked along with the types, since typing the members relies on them. */
import { targetNameOf } from '../../abi/annotations';
import { Flag } from '../../model/flags';
import { termParametersOf } from '../../model/parameters';
import { type ClassSymbol, SymbolKind, type TermSymbol, type TypeLevelSymbol } from '../../model/symbols';
import { baseClassesOf, linearization } from '../../types/base-types';
import type { Context } from '../../types/context';
import { overriddenSymbols } from '../../types/overrides';
import { cannotOverride, sameNameAsInheritedClass, sameNameInCompanion } from './messages';

export function checkShadowingDefinitions(cx: Context, cls: ClassSymbol): void {
  for (const member of cls.declarations.symbols) {
    if (member.isTypeLevel() && !member.is(Flag.Param | Flag.Synthetic)) checkClassName(cx, cls, member);
    else if (member.kind === SymbolKind.Term && member.isAll(Flag.Inline | Flag.Method)) checkInlineParams(cx, member);
  }
}

function checkClassName(cx: Context, cls: ClassSymbol, member: TypeLevelSymbol): void {
  const twin =
    member.kind === SymbolKind.Class && !cls.is(Flag.Module)
      ? cls.companion?.declarations.lookupType(member.name)
      : null;
  if (twin?.kind === SymbolKind.Class && targetNameOf(twin) === targetNameOf(member))
    return cx.report(sameNameInCompanion(member, twin));
  const required = cls.selfType === null ? [] : baseClassesOf(cx, cls.selfType);
  for (const base of [...linearization(cx, cls), ...required]) {
    const other = base === cls || base.is(Flag.Java) ? null : base.declarations.lookupType(member.name);
    if (other?.kind === SymbolKind.Class && !other.is(Flag.Private | Flag.Synthetic))
      return cx.report(sameNameAsInheritedClass(member, other));
  }
}

function checkInlineParams(cx: Context, method: TermSymbol): void {
  for (const other of overriddenSymbols(cx, method)) {
    const others = termParametersOf(other);
    const differing = termParametersOf(method).find(
      (param, index) => param.is(Flag.Inline) !== (others.at(index)?.is(Flag.Inline) ?? false),
    );
    if (differing === undefined) continue;
    return cx.report(
      cannotOverride(
        method.span,
        method,
        other,
        () => `the parameter ${differing.name} is \`inline\` in only one of them`,
      ),
    );
  }
}
