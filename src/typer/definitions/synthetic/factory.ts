// Methods that take what a constructor takes and call it: `apply`, `copy`, and those of implicit and given classes.
import { Flag, Mark } from '../../../model/flags';
import type { Name } from '../../../model/names';
import { typeParametersOf } from '../../../model/parameters';
import { SymbolKind, type TermSymbol } from '../../../model/symbols';
import type { Expr } from '../../../model/trees';
import { AppliedType, type Type, TypeKind } from '../../../model/types';
import * as S from '../../../syntax/trees';
import { methodTypeOf } from '../../../types/binders';
import { widen } from '../../../types/shapes';
import { apply, applyLists, constructorRef } from '../../../types/tree-builders';
import { paramListsFor } from '../../../types/tree-definitions';
import type { Env } from '../../env';
import type { Body } from '../body';
import type { ClassDefinition } from '../class-definition';
import { inheritedResult } from '../inferred-type';
import { copyAccess } from '../modifiers';
import { enterSynthetic } from './member';

/** The conversion of an implicit class, or the method of a given class. It has the name of the class. */
export function enterFactory(env: Env, body: Body, cls: ClassDefinition, modifiers: S.Modifiers, flags: Flag): void {
  const final = body.owner.kind === SymbolKind.Class ? Flag.Final : Flag.None;
  const inline = modifiers.has(S.Mod.Inline) ? Flag.Inline : Flag.None;
  const override = modifiers.has(S.Mod.Override) ? Flag.Override : Flag.None;
  const method = enterConstructorCaller(env, body, cls, cls.symbol.name, flags | final | inline | override);
  cls.symbol.flags &= ~(Flag.Override | Flag.Inline);
  copyAccess(cls.symbol, method);
  cls.primary.enterDefaultGetters(env, body, method.name, modifiers);
}

export function enterConstructorCaller(
  env: Env,
  body: Body,
  cls: ClassDefinition,
  name: Name,
  flags: Flag,
  describeParams = (method: TermSymbol): void => cls.primary.describeParams(method),
): TermSymbol {
  const { primary, symbol } = cls;
  const method = enterSynthetic(env, body, {
    name,
    flags,
    span: symbol.span,
    info(own): Type {
      const plain = primary.signature(symbol.appliedRef, false);
      if (name !== 'copy') return plain;
      const lists = paramListsFor(env.cx, own, plain);
      const inherited = inheritedResult(env.cx, own, symbol, lists);
      return inherited === null ? plain : methodTypeOf(env.cx, lists, inherited);
    },
    describeParams,
    rhs: (own) => constructorCall(cls, own),
  });
  method.marks |= primary.symbol.marks & Mark.HasDefault;
  return method;
}

function constructorCall({ primary, symbol, outer: { cx } }: ClassDefinition, method: TermSymbol): Expr {
  const lists = method.paramLists.filter((list) => !list.isTypes);
  const args = typeParametersOf(method).map((param) => param.ref);
  let call = constructorRef(
    cx,
    args.length === 0 ? symbol.ref : new AppliedType(symbol.ref, args),
    method.span,
    primary.symbol,
  );
  for (const clause of primary.clauses) {
    if (widen(cx, call.type).kind !== TypeKind.Method) break;
    call = primary.writtenClauses.includes(clause) ? applyLists(cx, call, lists.splice(0, 1)) : apply(cx, call, []);
  }
  return call;
}
