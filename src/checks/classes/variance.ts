/** A variant type parameter may stand only in positions of its own variance (specification 4.6.3). */
import { Flag, Mark } from '../../model/flags';
import { type ClassSymbol, type Sym, SymbolKind, type TermSymbol, type TypeSymbol } from '../../model/symbols';
import { type Assign, type Select, TreeKind } from '../../model/trees';
import { type Type, TypeKind, type TypeLambda, Variance } from '../../model/types';
import type { Context } from '../../types/context';
import { expandOnce } from '../../types/shapes';
import { resultTypeOf } from '../../types/tree-definitions';
import { declaredVariance, forEachOccurrence } from '../../types/variances';
import { wrongVariance } from './messages';

/** Whether a class around the symbol has a variant parameter, with no term in between. */
function isUnderVariance({ owner }: Sym): boolean {
  if (owner.kind !== SymbolKind.Class) return false;
  return (
    owner.typeParams.some((param) => param.is(Flag.Covariant | Flag.Contravariant)) ||
    (!owner.is(Flag.Private) && isUnderVariance(owner))
  );
}

const isUnchecked = (type: Type): boolean =>
  type.kind === TypeKind.Annotated && type.annotation.symbol.name === 'uncheckedVariance';

const isOnThis = ({ qualifier, symbol }: Select): boolean =>
  qualifier.kind === TreeKind.This && qualifier.symbol === symbol.owner;

/** For one file. A private member is exempt while it is only ever selected from `this`. */
export class VarianceCheck {
  private readonly privateMembers: (TermSymbol | TypeSymbol)[] = [];
  private readonly selectedFromOthers = new Set<Sym>();
  private readonly assignedOnOthers = new Set<Sym>();

  constructor(private readonly cx: Context) {}

  noteSelection(selection: Select): void {
    if (selection.symbol.is(Flag.Private) && !isOnThis(selection)) this.selectedFromOthers.add(selection.symbol);
  }

  noteAssignment({ target }: Assign): void {
    if (target.kind === TreeKind.Select && target.symbol.is(Flag.Private) && !isOnThis(target))
      this.assignedOnOthers.add(target.symbol);
  }

  check(symbol: Sym): void {
    if (symbol.kind === SymbolKind.Class) {
      for (const parent of symbol.parents) this.checkType(symbol, parent, Variance.Covariant, symbol);
      for (const param of symbol.typeParams) this.checkLambda(param);
      if (isUnderVariance(symbol) && !symbol.is(Flag.Private)) this.checkConstructor(symbol);
    } else if (symbol.kind !== SymbolKind.Package) {
      if (symbol.kind === SymbolKind.Type) this.checkLambda(symbol);
      if (
        !isUnderVariance(symbol) ||
        symbol.is(Flag.Synthetic) ||
        symbol.has(Mark.Accessor) ||
        symbol.name.includes('$default$')
      )
        return;
      if (symbol.is(Flag.Private)) this.privateMembers.push(symbol);
      else this.checkMember(symbol);
    }
  }

  checkPrivateMembers(): void {
    for (const member of this.privateMembers) if (this.selectedFromOthers.has(member)) this.checkMember(member);
  }

  /** An inner class's parameters are inputs to the class around it. */
  private checkConstructor(cls: ClassSymbol): void {
    const constructor = cls.primaryConstructor;
    if (constructor === null || constructor.is(Flag.Private)) return;
    constructor.paramLists
      .flatMap((list): readonly (TermSymbol | TypeSymbol)[] => list.params)
      .every((param) => this.checkType(param.span.exists ? param : cls, param.info, Variance.Contravariant, cls.owner));
  }

  private checkMember(member: TermSymbol | TypeSymbol): void {
    if (member.kind === SymbolKind.Type || !member.is(Flag.Method)) {
      const isAssignable = member.is(Flag.Mutable) && (!member.is(Flag.Private) || this.assignedOnOthers.has(member));
      this.checkType(member, member.info, isAssignable ? Variance.Invariant : Variance.Covariant, member.owner);
    } else if (!member.isConstructor) {
      for (const param of member.paramLists.flatMap((list): readonly (TermSymbol | TypeSymbol)[] => list.params)) {
        if (!this.checkType(param.span.exists ? param : member, param.info, Variance.Contravariant, member.owner))
          return;
      }
      this.checkType(member, resultTypeOf(this.cx, member), Variance.Covariant, member.owner);
    }
  }

  /** The parameters that count are those of `from` and of the classes directly around it. */
  private checkType(culprit: Sym, type: Type, variance: Variance, from: Sym): boolean {
    const found = this.misplacedParam(type, variance, from);
    if (found !== null) this.cx.report(wrongVariance(culprit, type, found[0], declaredVariance(found[0]), found[1]));
    return found === null;
  }

  private misplacedParam(type: Type, variance: Variance, from: Sym): readonly [TypeSymbol, Variance] | null {
    let found: readonly [TypeSymbol, Variance] | null = null;
    forEachOccurrence(type, variance, (part, position) => {
      if (found !== null || isUnchecked(part)) return false;
      const head = part.kind === TypeKind.Applied ? part.tycon : part;
      if (head.kind !== TypeKind.TypeRef || head.symbol.kind !== SymbolKind.Type) return true;
      const { symbol } = head;
      // A private alias was not checked where it was defined.
      const expansion = symbol.is(Flag.Private) && !symbol.is(Flag.Param) ? expandOnce(this.cx, part) : null;
      if (expansion !== null && expansion.kind !== TypeKind.Match)
        found = this.misplacedParam(expansion, position, from);
      const declared = declaredVariance(symbol);
      if (part === head && declared !== Variance.Invariant && declared !== position && isParamInScope(symbol, from))
        found = [symbol, position];
      return expansion === null;
    });
    return found;
  }

  /** `type F[+X] = …` must be covariant in X. */
  private checkLambda(symbol: TypeSymbol): void {
    const { info } = symbol;
    if (info.kind !== TypeKind.Bounds || info.high.kind !== TypeKind.Lambda) return;
    const { variances } = info.high;
    if (variances === null || variances.every((variance) => variance === Variance.Invariant)) return;
    const alias = symbol.opaqueAlias?.();
    for (const lambda of new Set([info.high, info.low, alias])) {
      if (lambda?.kind === TypeKind.Lambda && !this.checkBody(symbol, lambda, variances)) return;
    }
  }

  private checkBody(symbol: TypeSymbol, lambda: TypeLambda, variances: readonly Variance[]): boolean {
    let isSound = true;
    forEachOccurrence(lambda.result, Variance.Covariant, (part, position) => {
      if (!isSound || part.kind !== TypeKind.TypeParamRef || part.binder !== lambda)
        return isSound && !isUnchecked(part);
      const declared = variances[part.index];
      isSound = declared === Variance.Invariant || declared === position;
      if (!isSound)
        this.cx.report(
          wrongVariance(symbol, lambda.result, { name: lambda.paramNames[part.index] }, declared, position),
        );
      return false;
    });
    return isSound;
  }
}

function isParamInScope(param: TypeSymbol, from: Sym): boolean {
  if (from.kind !== SymbolKind.Class) return false;
  return param.owner === from || (!from.is(Flag.Private) && isParamInScope(param, from.owner));
}
