/**
 * Turns a `derives` clause into givens of the companion (the reference's "Type Class Derivation").
 *
 *     class Tree[T] derives Eq    ⟹    given derived$Eq[T](using Eq[T]): Eq[Tree[T]] = Eq.derived
 */
import { Flag } from '../../../model/flags';
import { Scope } from '../../../model/scope';
import { type ClassSymbol, type TermSymbol, TypeSymbol } from '../../../model/symbols';
import type { Expr } from '../../../model/trees';
import { simpleMethodType } from '../../../model/type-forms';
import { ERROR_TYPE, ParamStyle, TermRef, type Type, TypeKind } from '../../../model/types';
import * as S from '../../../syntax/trees';
import { polyTypeOf, typeLambdaOf } from '../../../types/binders';
import type { Context } from '../../../types/context';
import { applyType, arityOf, dealias, etaReduce, typeParamsOf } from '../../../types/shapes';
import { substituteSymbols } from '../../../types/substitute';
import { refTo } from '../../../types/tree-builders';
import { resultTypeOf } from '../../../types/tree-definitions';
import { embed } from '../../expressions/embedded';
import { typeExpr } from '../../expressions/expression';
import { wildcardFor } from '../../type-trees/arguments';
import { ANY_KIND, typeOfTree } from '../../type-trees/type-tree';
import type { ClassDefinition } from '../class-definition';
import { namedClass } from '../parents';
import { enterSynthetic } from './member';
import * as messages from './messages';

export function enterDerived(cls: ClassDefinition, companion: ClassDefinition): void {
  for (const tree of cls.tree.body.derives) enterInstance(cls, companion, tree);
}

function enterInstance(
  { symbol: cls, outer }: ClassDefinition,
  { inside, body }: ClassDefinition,
  tree: S.TypeTree,
): void {
  const { cx } = outer;
  const { span } = tree;
  const written = 'name' in tree ? tree.name : 'instance';
  if (body.scope.lookupTerms(`derived$${written}`).length > 0) return cx.report(messages.derivedTwice(written, span));
  let typeClass: Type = ERROR_TYPE;
  enterSynthetic(inside, body, {
    name: `derived$${written}`,
    flags: Flag.Given | Flag.Lazy,
    isValue: true,
    span,
    info(symbol): Type {
      typeClass = typeOfTree(outer, tree, ANY_KIND);
      if (typeClass.kind === TypeKind.Error) return typeClass;
      const isTypeClass = namedClass(cx, typeClass) !== null && arityOf(cx, typeClass) > 0;
      const info = isTypeClass ? instanceType(cx, typeClass, cls, symbol) : null;
      if (info === null)
        cx.report(isTypeClass ? messages.cannotDerive(typeClass, cls, span) : messages.notATypeClass(typeClass, span));
      if (info?.kind === TypeKind.Poly) symbol.flags = Flag.Given | Flag.Method;
      return info ?? ERROR_TYPE;
    },
    rhs(symbol): Expr {
      const params = new Scope();
      for (const list of symbol.paramLists) for (const param of list.params) params.enter(param);
      const call = new S.Select(companionOf(cx, typeClass, tree), 'derived', span);
      return typeExpr(inside.inside(symbol).withScope(params), call, resultTypeOf(cx, symbol));
    },
  });
}

function companionOf(cx: Context, typeClass: Type, { span }: S.TypeTree): S.Expr {
  const alias = dealias(cx, typeClass);
  const tycon = alias.kind === TypeKind.Lambda ? (etaReduce(alias) ?? alias) : alias;
  const cls = namedClass(cx, typeClass);
  const object = cls?.companion?.sourceModule ?? null;
  if (object === null) return new S.Ident(cls?.name ?? '', false, span);
  return embed(refTo(cx, tycon.kind === TypeKind.TypeRef ? new TermRef(tycon.prefix, object) : object.ref, span));
}

/** The last parameters of the class line up with those of the type class's parameter. The others stay generic. */
function instanceType(cx: Context, typeClass: Type, cls: ClassSymbol, owner: TermSymbol): Type | null {
  const params = typeParamsOf(cx, typeClass);
  if (params.length === 2 && namedClass(cx, typeClass)?.fullName === 'scala.CanEqual')
    return canEqualType(cx, typeClass, cls, owner);
  if (params.length !== 1) return null;
  const wanted = typeParamsOf(cx, params[0].bounds.high);
  const own = copiesOf(cx, cls, owner, '');
  const generic = own.slice(0, Math.max(0, own.length - wanted.length));
  const aligned = own.slice(generic.length);
  const kinds = wanted.slice(wanted.length - aligned.length);
  if (aligned.some((param, index) => arityOf(cx, param.ref) !== arityOf(cx, kinds[index].bounds.high))) return null;
  const self = selfWith(cx, cls, own);
  if (wanted.length === 0) {
    if (own.some((param) => arityOf(cx, param.ref) > 0)) return null;
    const evidence = own.map((param) => applyType(cx, typeClass, [param.ref]));
    return overParams(cx, own, evidence, applyType(cx, typeClass, [self]));
  }
  const unused = wanted
    .slice(aligned.length)
    .map((_, index) => typeParam(owner, `_$${index + 1}`, wildcardFor(cx, params[0].bounds.high, index)));
  const lambda = typeLambdaOf(cx, [...unused, ...aligned], self);
  return overParams(cx, generic, [], applyType(cx, typeClass, [etaReduce(lambda) ?? lambda]));
}

/** `CanEqual[C[T_L], C[T_R]]`, given a `CanEqual[T_L, T_R]` for each parameter that is a proper type. */
function canEqualType(cx: Context, canEqual: Type, cls: ClassSymbol, owner: TermSymbol): Type {
  const left = copiesOf(cx, cls, owner, '_$_L');
  const right = copiesOf(cx, cls, owner, '_$_R');
  const pairs = left.map((param, index) => [param, right[index]]);
  const evidence = pairs
    .filter(([{ ref }]) => arityOf(cx, ref) === 0)
    .map(([a, b]) => applyType(cx, canEqual, [a.ref, b.ref]));
  return overParams(
    cx,
    pairs.flat(),
    evidence,
    applyType(cx, canEqual, [selfWith(cx, cls, left), selfWith(cx, cls, right)]),
  );
}

function overParams(cx: Context, params: readonly TypeSymbol[], evidence: readonly Type[], result: Type): Type {
  const method = evidence.length === 0 ? result : simpleMethodType(evidence, result, ParamStyle.Implicit);
  return params.length === 0 ? method : polyTypeOf(cx, params, method);
}

function selfWith(cx: Context, cls: ClassSymbol, params: readonly TypeSymbol[]): Type {
  const args = params.map((param) => param.ref);
  return args.length > 0 ? applyType(cx, cls.ref, args) : (cls.sourceModule?.ref ?? cls.ref);
}

function copiesOf(cx: Context, { typeParams }: ClassSymbol, owner: TermSymbol, suffix: string): TypeSymbol[] {
  const copies = typeParams.map(({ name, info }) => typeParam(owner, name + suffix, info));
  const refs = copies.map((copy) => copy.ref);
  for (const copy of copies) copy.info = substituteSymbols(copy.info, typeParams, refs);
  return copies;
}

function typeParam(owner: TermSymbol, name: string, bounds: Type): TypeSymbol {
  const param = new TypeSymbol(owner, name, Flag.Param, owner.span);
  param.info = bounds;
  return param;
}
