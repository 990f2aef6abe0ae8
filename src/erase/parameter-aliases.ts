/**
 * A class parameter that is passed on to the superclass's `val` of the same name needs no second field.
 *
 *     class A(val x: Int);  class B(x: Int) extends A(x) { def f = x }   ⟹   def f = super.x
 */
import { isInterface } from '../abi/classes';
import { ownerClass } from '../abi/members';
import { Flag } from '../model/flags';
import type { Name } from '../model/names';
import { termParametersOf } from '../model/parameters';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../model/symbols';
import { type ClassDef, TreeKind } from '../model/trees';
import { TypeKind } from '../model/types';
import { flattenCall } from './tree-parts';

export function parameterAliases(
  { symbol, parentCalls }: ClassDef,
  treeOf: (cls: ClassSymbol) => ClassDef | undefined,
): [TermSymbol, TermSymbol][] {
  const { fun, args } =
    parentCalls.length === 0 || isInterface(symbol) ? { fun: null, args: [] } : flattenCall(parentCalls[0]);
  if (args.length === 0 || fun?.kind !== TreeKind.Select || fun.symbol.kind !== SymbolKind.Term) return [];
  const params = termParametersOf(fun.symbol);
  const superclass = ownerClass(fun.symbol);
  return args.flatMap((arg, index): [TermSymbol, TermSymbol][] => {
    const name = params.at(index)?.name;
    if ((arg.kind !== TreeKind.Select && arg.kind !== TreeKind.Ident) || arg.symbol.name !== name) return [];
    const own = parameterField(symbol, name);
    const isOwn = arg.symbol === own || arg.symbol.owner === symbol.primaryConstructor;
    if (own === null || !isOwn || !own.isAll(Flag.Private | Flag.Local) || isInterface(superclass)) return [];
    const inherited = parameterField(superclass, name);
    if (inherited !== null && !inherited.is(Flag.Private)) return [[own, inherited]];
    const parent = treeOf(superclass);
    const further =
      parent === undefined ? undefined : parameterAliases(parent, treeOf).find(([param]) => param === inherited);
    return further === undefined ? [] : [[own, further[1]]];
  });
}

function parameterField(cls: ClassSymbol, name: Name): TermSymbol | null {
  const field = cls.declarations.lookupTerms(name).find((member) => member.is(Flag.ParamAccessor));
  return field?.kind === SymbolKind.Term && !field.is(Flag.Mutable) && field.info.kind !== TypeKind.ByName
    ? field
    : null;
}
