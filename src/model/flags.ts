/** Modifiers, and what kind of definition a symbol is. Thirty bits, so that V8 keeps a set of them unboxed. */
export enum Flag {
  None = 0,
  /** Plain `private`. A qualified `private[p]` has no flag, only `privateWithin`. */
  Private = 1 << 0,
  Protected = 1 << 1,
  /** `private[this]` or `protected[this]`, written or inferred. */
  Local = 1 << 2,
  /** An abstract class. With Override on a member, `abstract override`. */
  Abstract = 1 << 3,
  /** A member without a right side. */
  Deferred = 1 << 4,
  Final = 1 << 5,
  Sealed = 1 << 6,
  Open = 1 << 7,
  Case = 1 << 8,
  Enum = 1 << 9,
  Trait = 1 << 10,
  /** An object, or its class. */
  Module = 1 << 11,
  Implicit = 1 << 12,
  Given = 1 << 13,
  Erased = 1 << 14,
  Lazy = 1 << 15,
  Override = 1 << 16,
  /** An opaque alias, or a class that holds one. */
  Opaque = 1 << 17,
  Inline = 1 << 18,
  Transparent = 1 << 19,
  Infix = 1 << 20,
  Mutable = 1 << 21,
  Covariant = 1 << 22,
  Contravariant = 1 << 23,
  Method = 1 << 24,
  /** A method's term or type parameter, or a class's type parameter. */
  Param = 1 << 25,
  /** The member that holds a class's term parameter. */
  ParamAccessor = 1 << 26,
  Extension = 1 << 27,
  Synthetic = 1 << 28,
  Java = 1 << 29,
}

/** Further facts about a symbol, which no source modifier spells. */
export enum Mark {
  None = 0,
  /** ACC_SYNTHETIC on the JVM. */
  Artifact = 1 << 0,
  /** The setter of a `var`. */
  Accessor = 1 << 1,
  CaseAccessor = 1 << 2,
  /** A parameter with a default, or a method with such a parameter. */
  HasDefault = 1 << 3,
  /** A method whose applications are paths; on a constructor, that its class has no initialisation code. */
  Stable = 1 << 4,
  Exported = 1 << 5,
  /** Not found by the names in a source. */
  Invisible = 1 << 6,
  Macro = 1 << 7,
  /** Binds the receiver or an argument of an inlined call. */
  InlineProxy = 1 << 8,
  Static = 1 << 9,
  ParamAlias = 1 << 10,
  Tracked = 1 << 11,
  Into = 1 << 12,
  /** A class that keeps Scala 2.13's binary interface. */
  Scala2 = 1 << 13,
  JavaAnnotation = 1 << 14,
  JavaRecord = 1 << 15,
  /** A variable or a type that a pattern binds. */
  PatternBound = 1 << 16,
  /** Stands for the member of a refined type. */
  Refinement = 1 << 17,
  /** Named by a library, but not on the class path. */
  Missing = 1 << 18,
  /** Defined by a source of this compilation. */
  FromSource = 1 << 19,
  /** `super$name` in a trait. */
  SuperAccessor = 1 << 20,
  /** `inline$name`. */
  InlineAccessor = 1 << 21,
  /** Known to the compiler, with no definition in any class file: `Any`, `==`, `&`. */
  Builtin = 1 << 22,
  /** The definition's type is inferred from its right side. */
  InferredType = 1 << 23,
}
