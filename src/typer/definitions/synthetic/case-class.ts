// The members of a case class and its companion that sources can refer to (specification 5.3.2).
import { booleanConstant, stringConstant } from '../../../model/constants';
import { Flag, Mark } from '../../../model/flags';
import { defaultGetterName } from '../../../model/names';
import { termParametersIn, termParametersOf } from '../../../model/parameters';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../../../model/symbols';
import { independentMethodType } from '../../../model/type-forms';
import { ByNameType, ConstantType, type Type } from '../../../model/types';
import * as S from '../../../syntax/trees';
import { memberInfo } from '../../../types/as-seen-from';
import { linearization } from '../../../types/base-types';
import { methodTypeOf, polyTypeOf } from '../../../types/binders';
import type { Context } from '../../../types/context';
import { matchesMember } from '../../../types/overrides';
import { ident, literal, refTo, uncheckedVariance } from '../../../types/tree-builders';
import type { ClassDefinition } from '../class-definition';
import { caseAccessorsOf } from '../constructors';
import { copyAccess } from '../modifiers';
import { TermDefinition } from '../term-definition';
import { enterConstructorCaller } from './factory';
import { enterSynthetic } from './member';
import { caseClassNeedsParams } from './messages';

export function enterCaseMembers(cls: ClassDefinition, companion: ClassDefinition): void {
  const { symbol, primary, tree } = cls;
  const written = tree.clauses.find(({ style }) => style === 'plain');
  if (written === undefined) cls.outer.cx.report(caseClassNeedsParams(symbol));
  const fields = caseAccessorsOf(symbol);
  const isRepeated = (param: S.Param): boolean => param.type?.kind === S.Kind.RepeatedType;
  if (!symbol.is(Flag.Abstract)) {
    const apply = enterConstructorCaller(companion.inside, companion.body, cls, 'apply', Flag.Synthetic);
    copyAccess(primary.symbol, apply);
    yieldToWritten(companion, apply);
    if (!tree.clauses.some(({ params }) => params.some(isRepeated))) enterCopy(cls, fields);
  }
  enterUnapply(cls, companion, written?.params.some(isRepeated) === true ? 'unapplySeq' : 'unapply', fields.length);
  enterToString(companion, symbol.name);
  fields.forEach((field, index) => enterSelector(cls, field, `_${index + 1}`));
}

function enterCopy(cls: ClassDefinition, fields: readonly TermSymbol[]): void {
  const { symbol, inside, body, primary } = cls;
  const { cx } = inside;

  const copy = enterConstructorCaller(inside, body, cls, 'copy', Flag.Synthetic, (method) => {
    for (const param of termParametersOf(method)) {
      if (fields.some(({ name }) => name === param.name)) param.marks |= Mark.HasDefault;
    }
  });
  copy.marks |= Mark.HasDefault;
  copyAccess(primary.symbol, copy);
  const accessors = primary.accessors.flat();
  const getters = fields.map((field) => {
    const before =
      primary.accessors.findIndex((clause) => clause.includes(field)) + Math.min(symbol.typeParams.length, 1);
    const getter = enterSynthetic(inside, body, {
      name: defaultGetterName('copy', accessors.indexOf(field)),
      flags: Flag.Synthetic,
      span: symbol.span,
      info: () => methodTypeOf(cx, copy.paramLists.slice(0, before), uncheckedVariance(cx, field.info, symbol.span)),
      rhs: () => refTo(cx, field.ref, symbol.span),
    });
    copyAccess(primary.symbol, getter);
    return getter;
  });
  yieldToWritten(cls, copy, getters);
  for (const getter of getters) yieldToWritten(cls, getter);
}

function enterUnapply({ symbol }: ClassDefinition, companion: ClassDefinition, name: string, arity: number): void {
  const { cx } = companion.inside;
  const { span, typeParams } = symbol;
  const unapply = enterSynthetic(companion.inside, companion.body, {
    name,
    flags: Flag.Synthetic,
    span,
    info(): Type {
      const result = arity === 0 ? new ConstantType(booleanConstant(true)) : symbol.appliedRef;
      const method = independentMethodType(['x$1'], [symbol.appliedRef], result);
      return typeParams.length === 0 ? method : polyTypeOf(cx, typeParams, method);
    },
    rhs: ({ paramLists }) =>
      arity === 0 ? literal(cx, booleanConstant(true), span) : ident(termParametersIn(paramLists)[0], span),
  });
  yieldToWritten(companion, unapply);
}

function enterToString(companion: ClassDefinition, name: string): void {
  const { inside, body, symbol } = companion;
  const { cx } = inside;
  if (!symbol.is(Flag.Synthetic)) return;
  enterSynthetic(inside, body, {
    name: 'toString',
    flags: Flag.Synthetic | Flag.Override,
    span: symbol.span,
    info: () => new ByNameType(cx.defs.stringType),
    rhs: () => literal(cx, stringConstant(name), symbol.span),
  });
}

/** Only a member without parameters takes the place of `_1`. Others overload it. */
function enterSelector(cls: ClassDefinition, field: TermSymbol, name: string): void {
  const { symbol, inside, body } = cls;
  if (symbol.declarations.lookupTerms(name).some((member) => !member.is(Flag.Method))) return;
  const selector = enterSynthetic(inside, body, {
    name,
    flags: Flag.Synthetic,
    span: symbol.span,
    info: () => new ByNameType(field.info),
    rhs: () => refTo(inside.cx, field.ref, symbol.span),
  });
  yieldToWritten(cls, selector);
}

/** Withdraws a method, and its default getters, where the class defines or inherits one with the same parameters. */
function yieldToWritten(owner: ClassDefinition, synthetic: TermSymbol, getters: readonly TermSymbol[] = []): void {
  const { symbol, inside } = owner;
  const { cx } = inside;
  owner.afterParents.push(() => {
    const own = symbol.declarations.lookupTerms(synthetic.name).filter((other) => other.kind === SymbolKind.Term);
    if (!own.includes(synthetic)) return;
    const rivals = [...own, ...inheritedConcrete(cx, symbol, synthetic.name)].filter((other) => other !== synthetic);
    const signatureOf = (other: TermSymbol): Type =>
      other.owner === symbol && other.completer instanceof TermDefinition
        ? methodTypeOf(cx, other.completer.paramLists, cx.defs.anyType)
        : memberInfo(cx, symbol.thisType, other);
    if (!rivals.some((other) => matchesMember(cx, signatureOf(other), synthetic.info))) return;
    for (const member of [synthetic, ...getters]) symbol.declarations.remove(member);
  });
}

/** The concrete members of that name in the ancestors, nearest first. */
export function inheritedConcrete(cx: Context, cls: ClassSymbol, name: string): TermSymbol[] {
  const found: TermSymbol[] = [];
  for (const base of linearization(cx, cls)) {
    if (base === cls) continue;
    for (const member of base.declarations.lookupTerms(name)) {
      if (member.kind === SymbolKind.Term && !member.is(Flag.Deferred | Flag.Private)) found.push(member);
    }
  }
  return found;
}
