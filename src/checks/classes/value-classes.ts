/** The restrictions that let a value class be erased to its one field. */
import { Flag } from '../../model/flags';
import { type ClassSymbol, SymbolKind } from '../../model/symbols';
import { type ClassDef, isDefinition, type Stat, TreeKind } from '../../model/trees';
import type { Context } from '../../types/context';
import { classSymbolOf, isStaticOwner, isValueClass } from '../../types/shapes';
import { TypeKind } from '../../model/types';
import { objectInUniversalTrait, traitExtendsAnyVal, valueClassRule } from './messages';

export function checkValueClass(cx: Context, { symbol: cls, body }: ClassDef): void {
  const superclass = cls.parents.length === 0 ? null : classSymbolOf(cx, cls.parents[0]);
  if (superclass === cx.defs.anyClass) return checkUniversalTrait(cx, body);
  if (superclass !== cx.defs.anyValClass) return;
  if (cls.is(Flag.Trait | Flag.Module)) return cx.report(traitExtendsAnyVal(cls));
  if (cls.is(Flag.Enum)) return cx.report(valueClassRule('E206', cls, 'cannot be an enum'));
  if (cls.is(Flag.Abstract)) cx.report(valueClassRule('E074', cls, 'cannot be abstract'));
  if (!isStaticOwner(cls.owner))
    cx.report(valueClassRule('E075', cls, 'must stand at the top level, or in an object that does'));
  checkField(cx, cls);
  for (const stat of body) checkStatement(cx, stat);
}

function checkUniversalTrait(cx: Context, body: readonly Stat[]): void {
  for (const stat of body) {
    if (stat.kind === TreeKind.ValDef && stat.symbol.is(Flag.Module)) cx.report(objectInUniversalTrait(stat.symbol));
  }
}

function checkField(cx: Context, cls: ClassSymbol): void {
  const [field, ...others] = cls.declarations.symbols.filter(
    (member) => member.is(Flag.ParamAccessor) && !member.is(Flag.Method),
  );
  if (field === undefined || field.kind !== SymbolKind.Term)
    return cx.report(valueClassRule('E078', cls, 'needs one `val` parameter'));
  for (const other of others) cx.report(valueClassRule('', other, 'can have only one parameter'));
  if (field.is(Flag.Mutable)) cx.report(valueClassRule('E077', field, 'cannot have a `var` parameter'));
  if (field.info.kind === TypeKind.ByName) cx.report(valueClassRule('E135', field, 'cannot have a by-name parameter'));
  const wrapped = classSymbolOf(cx, field.info);
  if (wrapped !== null && isValueClass(cx, wrapped))
    cx.report(valueClassRule('E076', cls, 'cannot wrap another value class'));
}

function checkStatement(cx: Context, stat: Stat): void {
  if (!isDefinition(stat))
    return cx.report(valueClassRule('E073', stat, 'cannot have statements, as it is never initialised'));
  if (stat.kind === TreeKind.ValDef && !stat.symbol.is(Flag.ParamAccessor))
    cx.report(valueClassRule('E071', stat, 'cannot have further fields or objects'));
  if (stat.kind === TreeKind.ClassDef && !stat.symbol.is(Flag.Module))
    cx.report(valueClassRule('E070', stat, 'cannot have an inner class'));
  if (stat.kind === TreeKind.DefDef && stat.symbol.isConstructor)
    cx.report(valueClassRule('E072', stat, 'cannot have an auxiliary constructor'));
}
