import type { Annotation } from './definitions';

/** The modifiers as written, and the keywords that tell kinds of definitions apart. */
export enum Mod {
  None = 0,
  Private = 1 << 0,
  Protected = 1 << 1,
  /** `private[this]`, `protected[this]` */
  ThisOnly = 1 << 2,
  Abstract = 1 << 3,
  Final = 1 << 4,
  Sealed = 1 << 5,
  Open = 1 << 6,
  Override = 1 << 7,
  Implicit = 1 << 8,
  Lazy = 1 << 9,
  Inline = 1 << 10,
  Transparent = 1 << 11,
  Opaque = 1 << 12,
  Infix = 1 << 13,
  Erased = 1 << 14,
  Into = 1 << 15,
  Case = 1 << 16,
  Trait = 1 << 17,
  Enum = 1 << 18,
  /** `package object` */
  Package = 1 << 19,
  /** A class parameter with `val`. */
  Val = 1 << 20,
  /** A `var`, or a class parameter with `var`. */
  Var = 1 << 21,
  Covariant = 1 << 22,
  Contravariant = 1 << 23,
  /** The parameter that a `_` in an expression stands for. */
  Placeholder = 1 << 24,
}

export class Modifiers {
  constructor(
    readonly flags: number,
    /** The `p` of `private[p]` or `protected[p]`. */
    readonly within: string | null,
    readonly annotations: readonly Annotation[],
  ) {}

  /** Whether it has any of these. */
  has(flags: number): boolean {
    return (this.flags & flags) !== 0;
  }

  with(flags: number): Modifiers {
    return new Modifiers(this.flags | flags, this.within, this.annotations);
  }
}

export const NO_MODIFIERS = new Modifiers(Mod.None, null, []);

export const MODIFIER_WORDS: ReadonlyMap<string, Mod> = new Map([
  ['private', Mod.Private],
  ['protected', Mod.Protected],
  ['abstract', Mod.Abstract],
  ['final', Mod.Final],
  ['sealed', Mod.Sealed],
  ['open', Mod.Open],
  ['override', Mod.Override],
  ['implicit', Mod.Implicit],
  ['lazy', Mod.Lazy],
  ['inline', Mod.Inline],
  ['transparent', Mod.Transparent],
  ['opaque', Mod.Opaque],
  ['infix', Mod.Infix],
  ['erased', Mod.Erased],
  ['into', Mod.Into],
  ['case', Mod.Case],
  ['val', Mod.Val],
  ['var', Mod.Var],
]);
