import { DiagnosticError } from '../diagnostics/diagnostic';
import { NO_SPAN, type Span } from '../source/span';
import type { Annotation } from './annotations';
import { Flag, Mark } from './flags';
import { ANONYMOUS_CLASS, CONSTRUCTOR, EMPTY_PACKAGE, type Name, ROOT_PACKAGE } from './names';
import { Scope } from './scope';
import type { DefDef, ValDef } from './trees';
import { AppliedType, ERROR_TYPE, NO_PREFIX, PackageRef, TermRef, ThisType, type Type, TypeRef } from './types';

export enum SymbolKind {
  Term,
  Type,
  Class,
  Package,
}

export type Sym = TermSymbol | TypeSymbol | ClassSymbol | PackageSymbol;
export type TermLevelSymbol = TermSymbol | PackageSymbol;
export type TypeLevelSymbol = TypeSymbol | ClassSymbol;

/** Fills in what a symbol leaves open until it is asked for. */
export interface Completer<S> {
  /** Sets a term's or a type's `info`, or a class's `parents` and `selfType`. */
  complete(symbol: S): void;
  /** The symbol was asked for while `complete` ran. The asker gets an error type, or the parents set so far. */
  cycle(symbol: S): void;
}

const NONE: readonly never[] = [];

/** Each subclass spells its constructor out: an implied one would spread its arguments, which is slow. */
abstract class SymbolBase {
  abstract readonly kind: SymbolKind;
  /**
   * Reads or enters the definition: its flags and annotations and, for a class, its type parameters and
   * declarations. Until something asks for one of those, a library's class or object is only a name.
   */
  opener: (() => void) | null = null;
  private flagBits: Flag;
  private markBits: Mark = Mark.None;
  private within: ClassSymbol | PackageSymbol | null = null;
  private annotationList: readonly Annotation[] | (() => readonly Annotation[]) = NONE;

  /**
   * A member's owner is its class or package. A local's is the definition that it was written in; desugaring and
   * inlining move code without mending that, so passes take the nesting of locals from the tree.
   */
  constructor(
    public owner: Sym,
    public name: Name,
    flags: Flag,
    public span: Span,
  ) {
    this.flagBits = flags;
  }

  open(): void {
    const opener = this.opener;
    if (opener === null) return;
    this.opener = null;
    try {
      opener();
    } catch (failure) {
      // A damaged library says so again at the next use, instead of leaving a symbol that is half made.
      if (failure instanceof DiagnosticError) this.opener = opener;
      throw failure;
    }
  }

  get flags(): Flag {
    if (this.opener !== null) this.open();
    return this.flagBits;
  }

  set flags(flags: Flag) {
    this.flagBits = flags;
  }

  get marks(): Mark {
    if (this.opener !== null) this.open();
    return this.markBits;
  }

  set marks(marks: Mark) {
    this.markBits = marks;
  }

  /** The `p` of `private[p]` or `protected[p]`, or the package of a Java member with package access. */
  get privateWithin(): ClassSymbol | PackageSymbol | null {
    if (this.opener !== null) this.open();
    return this.within;
  }

  set privateWithin(boundary: ClassSymbol | PackageSymbol | null) {
    this.within = boundary;
  }

  get annotations(): readonly Annotation[] {
    if (this.opener !== null) this.open();
    const pending = this.annotationList;
    if (typeof pending !== 'function') return pending;
    this.annotationList = NONE;
    return (this.annotationList = pending());
  }

  set annotations(annotations: readonly Annotation[] | (() => readonly Annotation[])) {
    this.annotationList = annotations;
  }

  annotation(cls: ClassSymbol): Annotation | null {
    for (const annotation of this.annotations) if (annotation.symbol === cls) return annotation;
    return null;
  }

  /** Whether it has any of the flags. */
  is(flags: Flag): boolean {
    if (this.opener !== null) this.open();
    return (this.flagBits & flags) !== 0;
  }

  isAll(flags: Flag): boolean {
    return (this.flags & flags) === flags;
  }

  /** Whether it has any of the marks. */
  has(marks: Mark): boolean {
    if (this.opener !== null) this.open();
    return (this.markBits & marks) !== 0;
  }

  isTypeLevel(): this is TypeLevelSymbol {
    return this.kind === SymbolKind.Type || this.kind === SymbolKind.Class;
  }

  /** Whether it is defined in a block or a parameter list, and so has no prefix. */
  get isLocal(): boolean {
    return this.owner.kind === SymbolKind.Term || this.owner.kind === SymbolKind.Type;
  }

  /** The prefix with which its owner's code refers to it. */
  get ownPrefix(): Type {
    const owner = this.owner;
    if (owner.kind === SymbolKind.Class) return owner.thisType;
    return owner.kind === SymbolKind.Package ? owner.ref : NO_PREFIX;
  }

  /** The nearest class around it, not itself. */
  get enclosingClass(): ClassSymbol | null {
    let owner = this.owner;
    while (owner.kind !== SymbolKind.Class && owner.kind !== SymbolKind.Package) owner = owner.owner;
    return owner.kind === SymbolKind.Class ? owner : null;
  }

  get enclosingPackage(): PackageSymbol {
    let owner = this.owner;
    while (owner.kind !== SymbolKind.Package) owner = owner.owner;
    return owner;
  }

  /** Whether it is `other`, or is defined somewhere inside it. */
  isWithin(this: Sym, other: Sym): boolean {
    return this === other || (this.owner !== this && this.owner.isWithin(other));
  }

  /** The names of its owners and its own, joined by dots. An object's class keeps its `$`. */
  get fullName(): string {
    const owner = this.owner;
    const isOutermost = owner.kind === SymbolKind.Package && (owner.isRoot || owner.isEmptyPackage);
    return isOutermost ? this.name : `${owner.fullName}.${this.name}`;
  }
}

/** A symbol whose `info` is found on first use. */
abstract class SymbolWithInfo<Self> extends SymbolBase {
  completer: Completer<Self> | null = null;
  isCompleting = false;
  private knownInfo: Type | null = null;

  constructor(owner: Sym, name: Name, flags: Flag, span: Span) {
    super(owner, name, flags, span);
  }

  protected abstract get self(): Self;

  /** As seen from its own prefix. A completer may set a provisional one, to be seen while it runs. */
  get info(): Type {
    return this.knownInfo ?? this.completeInfo();
  }

  set info(info: Type) {
    this.knownInfo = info;
  }

  get hasInfo(): boolean {
    return this.knownInfo !== null;
  }

  /** The info where asking for it is no cycle. */
  get infoSoFar(): Type | null {
    return this.isCompleting ? this.knownInfo : this.info;
  }

  private completeInfo(): Type {
    this.open();
    const completer = this.completer;
    if (this.knownInfo !== null) return this.knownInfo;
    if (completer === null) throw new Error(`${this.fullName} has no type`);
    if (this.isCompleting) {
      completer.cycle(this.self);
      return ERROR_TYPE;
    }
    this.isCompleting = true;
    try {
      completer.complete(this.self);
    } finally {
      this.isCompleting = false;
    }
    this.completer = null;
    return this.knownInfo ?? ERROR_TYPE;
  }
}

export type ParamList =
  | { readonly isTypes: true; readonly params: readonly TypeSymbol[] }
  | { readonly isTypes: false; readonly params: readonly TermSymbol[] };

/**
 * A method, a constructor, a value, a variable, a parameter or an object.
 *
 * The info of `def f: T` is a ByNameType, as is that of a by-name parameter. A `val` or `var` member is one symbol,
 * from which erasure makes the field and the getter. A constructor of a generic class has type parameters of its own,
 * and its result is the class applied to them.
 */
export class TermSymbol extends SymbolWithInfo<TermSymbol> {
  readonly kind = SymbolKind.Term;
  /** For an object, its class. */
  moduleClass: ClassSymbol | null = null;
  /** Reads or types the definition, for the bodies of inline methods. Null where there is no tree to be had. */
  definition: (() => DefDef | ValDef) | null = null;
  private params: readonly ParamList[] | null = null;
  private ownRef: TermRef | null = null;

  constructor(owner: Sym, name: Name, flags: Flag, span: Span) {
    super(owner, name, flags, span);
  }

  protected get self(): TermSymbol {
    return this;
  }

  /** A method's parameters, which carry their flags and annotations. Set by its completer at the latest. */
  get paramLists(): readonly ParamList[] {
    if (this.params === null && !this.hasInfo && !this.isCompleting) void this.info;
    return this.params ?? NONE;
  }

  set paramLists(lists: readonly ParamList[]) {
    this.params = lists;
  }

  get ref(): TermRef {
    return (this.ownRef ??= new TermRef(this.ownPrefix, this));
  }

  get isConstructor(): boolean {
    return this.name === CONSTRUCTOR;
  }
}

/**
 * A type member or a type parameter. Its info is a TypeBounds; where it takes parameters, the bounds are
 * TypeLambdas (but for a lower bound of Nothing).
 */
export class TypeSymbol extends SymbolWithInfo<TypeSymbol> {
  readonly kind = SymbolKind.Type;
  /** An opaque type's info is its bounds. Its right side is seen only through its owner's `this`, and by erasure. */
  opaqueAlias: (() => Type) | null = null;
  private ownRef: TypeRef | null = null;

  constructor(owner: Sym, name: Name, flags: Flag, span: Span) {
    super(owner, name, flags, span);
  }

  protected get self(): TypeSymbol {
    return this;
  }

  get ref(): TypeRef {
    return (this.ownRef ??= new TypeRef(this.ownPrefix, this));
  }
}

/**
 * A class, a trait, or the class of an object. Its type parameters are private members. The static members of a Java
 * class are members of its companion object.
 */
export class ClassSymbol extends SymbolBase {
  readonly kind = SymbolKind.Class;
  completer: Completer<ClassSymbol> | null = null;
  isCompleting = false;
  /** For the class of an object, that object. */
  sourceModule: TermSymbol | null = null;
  /** For a class, its companion object's class, and the other way round. Set when the symbol is opened at the latest. */
  private linked: ClassSymbol | null = null;
  /** The direct subclasses of a sealed class, and the objects and enum values that extend it, in source order. */
  children: (() => readonly (ClassSymbol | TermSymbol)[]) | null = null;
  /** What src/types has worked out about the class, such as its linearisation. */
  derived: object | null = null;
  private readonly scope = new Scope();
  private params: readonly TypeSymbol[] = NONE;
  private parentTypes: readonly Type[] = NONE;
  private declaredSelf: Type | null = null;
  private ownRef: TypeRef | null = null;
  private ownThis: ThisType | null = null;
  private ownApplied: Type | null = null;

  constructor(owner: Sym, name: Name, flags: Flag, span: Span) {
    super(owner, name, flags, span);
  }

  get declarations(): Scope {
    if (this.opener !== null) this.open();
    return this.scope;
  }

  get typeParams(): readonly TypeSymbol[] {
    if (this.opener !== null) this.open();
    return this.params;
  }

  set typeParams(params: readonly TypeSymbol[]) {
    this.params = params;
    this.ownApplied = null;
  }

  get companion(): ClassSymbol | null {
    this.open();
    return this.linked;
  }

  set companion(other: ClassSymbol | null) {
    this.linked = other;
  }

  /** The first is a class, for traits too. A completer may set provisional ones, to be seen while it runs. */
  get parents(): readonly Type[] {
    this.complete();
    return this.parentTypes;
  }

  set parents(parents: readonly Type[]) {
    this.parentTypes = parents;
  }

  /** The parents, without its counting as a cycle to ask while the class completes. */
  get parentsSoFar(): readonly Type[] {
    return this.isCompleting ? this.parentTypes : this.parents;
  }

  get selfTypeSoFar(): Type | null {
    return this.isCompleting ? this.declaredSelf : this.selfType;
  }

  /** The type after `self:`, or null. */
  get selfType(): Type | null {
    this.complete();
    return this.declaredSelf;
  }

  set selfType(type: Type | null) {
    this.declaredSelf = type;
  }

  get ref(): TypeRef {
    return (this.ownRef ??= new TypeRef(this.ownPrefix, this));
  }

  get thisType(): ThisType {
    return (this.ownThis ??= new ThisType(this));
  }

  /** The class applied to its own type parameters. */
  get appliedRef(): Type {
    if (this.ownApplied !== null) return this.ownApplied;
    const args = this.typeParams.map((param) => param.ref);
    return (this.ownApplied = args.length === 0 ? this.ref : new AppliedType(this.ref, args));
  }

  /** The first constructor declared. */
  get primaryConstructor(): TermSymbol | null {
    const first = this.declarations.lookupTerms(CONSTRUCTOR).at(0);
    return first?.kind === SymbolKind.Term ? first : null;
  }

  get isAnonymous(): boolean {
    return this.name === ANONYMOUS_CLASS;
  }

  private complete(): void {
    if (this.opener !== null) this.open();
    const completer = this.completer;
    if (completer === null) return;
    if (this.isCompleting) return completer.cycle(this);
    this.isCompleting = true;
    try {
      completer.complete(this);
    } finally {
      this.isCompleting = false;
    }
    this.completer = null;
  }
}

/** What the class path holds for one package. It answers with the same symbols each time. */
export interface PackageLoader {
  /** A top-level class, or an object's class under its name with `$`. Null unless it exists. */
  lookupClass(name: Name): ClassSymbol | null;
  /** A top-level object or a subpackage. Null unless it exists. */
  lookupTerm(name: Name): TermLevelSymbol | null;
  /** The objects that hold top-level definitions: `package`, and each `File$package`. */
  packageObjects(): readonly TermSymbol[];
  /** The names of its classes, objects and subpackages, for suggestions. */
  names(): Iterable<Name>;
}

export class PackageSymbol extends SymbolBase {
  readonly kind = SymbolKind.Package;
  /** The classes, objects and subpackages from sources and from the compiler. They hide the class path's. */
  readonly declarations = new Scope();
  readonly ref: PackageRef = new PackageRef(this);
  loader: PackageLoader | null = null;
  /** Makes the classes of an endless family, such as ContextFunctionN, when they are first named. */
  synthesize: ((name: Name) => ClassSymbol | null) | null = null;

  /** The root package, whose `owner` is null here, owns itself. */
  constructor(owner: PackageSymbol | null, name: Name) {
    super(owner as PackageSymbol, name, Flag.None, NO_SPAN);
    this.owner = owner ?? this;
  }

  get isRoot(): boolean {
    return this.name === ROOT_PACKAGE;
  }

  get isEmptyPackage(): boolean {
    return this.name === EMPTY_PACKAGE;
  }

  /** A class or a built-in type declared directly in the package. Members of package objects are not included. */
  lookupType(name: Name): TypeLevelSymbol | null {
    return this.declarations.lookupType(name) ?? this.loader?.lookupClass(name) ?? this.synthesize?.(name) ?? null;
  }

  lookupTerm(name: Name): TermLevelSymbol | null {
    return this.declarations.lookupTerms(name).at(0) ?? this.loader?.lookupTerm(name) ?? null;
  }
}
