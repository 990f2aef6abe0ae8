/**
 * What `super` means in a trait depends on the class that mixes it in, so the trait calls an abstract accessor, which
 * that class implements. Other compilations must see the accessor, so this runs before TASTy is written.
 *
 *     trait T extends U { def m = super.m }   ⟹   trait T extends U { def T$$super$m: R; def m = T$$super$m }
 */
import { targetOrOwnName } from '../abi/annotations';
import { Flag, Mark } from '../model/flags';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../model/symbols';
import { TreeTransformer } from '../model/tree-transformer';
import * as T from '../model/trees';
import { type Expr, TreeKind } from '../model/trees';
import { ByNameType } from '../model/types';
import { memberInfo } from '../types/as-seen-from';
import type { Context } from '../types/context';
import { newMethod, select } from '../types/tree-builders';
import { resultTypeOf } from '../types/tree-definitions';

export function addSuperAccessors(cx: Context, unit: T.TypedUnit): T.TypedUnit {
  // Most sources never say `super`, and need no traversal.
  return unit.source.text.includes('super') ? new SuperAccessors(cx).unit(unit) : unit;
}

class SuperAccessors extends TreeTransformer {
  /** For each trait, the accessor of each member. */
  private readonly accessors = new Map<ClassSymbol, Map<TermSymbol, TermSymbol>>();

  constructor(private readonly cx: Context) {
    super();
  }

  override classDef(tree: T.ClassDef): T.ClassDef {
    const mapped = super.classDef(tree);
    const added = this.accessors.get(tree.symbol);
    if (added === undefined) return mapped;
    const definitions = [...added.values()].map(
      (accessor) => new T.DefDef(accessor, resultTypeOf(this.cx, accessor), null, accessor.span),
    );
    return new T.ClassDef(
      mapped.symbol,
      mapped.primary,
      mapped.parentCalls,
      [...mapped.body, ...definitions],
      mapped.span,
    );
  }

  override expr(tree: Expr): Expr {
    if (tree.kind !== TreeKind.Select || tree.qualifier.kind !== TreeKind.Super) return this.children(tree);
    const { symbol, qualifier, span } = tree;
    const self = qualifier.qualifier;
    if (
      self.kind !== TreeKind.This ||
      !self.symbol.is(Flag.Trait) ||
      qualifier.mixin !== null ||
      symbol.kind !== SymbolKind.Term
    )
      return tree;
    return symbol.is(Flag.Final) && symbol.has(Mark.Builtin)
      ? tree
      : select(this.cx, self, this.accessor(self.symbol, symbol, tree), span);
  }

  private accessor(trait: ClassSymbol, member: TermSymbol, { span }: Expr): TermSymbol {
    const { cx } = this;
    const known = this.accessors.get(trait) ?? new Map<TermSymbol, TermSymbol>();
    this.accessors.set(trait, known);
    let accessor = known.get(member);
    if (accessor === undefined) {
      const info = memberInfo(cx, trait.thisType, member);
      accessor = newMethod(
        cx,
        trait,
        `super$${targetOrOwnName(member)}`,
        member.is(Flag.Method) ? info : new ByNameType(info),
        Flag.Deferred,
        span,
      );
      accessor.marks = Mark.SuperAccessor | Mark.Artifact | Mark.FromSource;
      trait.declarations.enter(accessor);
      known.set(member, accessor);
    }
    return accessor;
  }
}
