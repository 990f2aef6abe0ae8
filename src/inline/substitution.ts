// What the symbols and types of a piece of code become in a copy of it.
import { Flag } from '../model/flags';
import {
  ClassSymbol,
  type ParamList,
  type Sym,
  SymbolKind,
  TermSymbol,
  type TypeLevelSymbol,
  TypeSymbol,
} from '../model/symbols';
import type { Expr } from '../model/trees';
import { Part, SkolemType, TermRef, type Type, TypeKind, TypeRef } from '../model/types';
import type { Span } from '../source/span';
import { asSeenFrom } from '../types/as-seen-from';
import type { Context } from '../types/context';
import { isStaticOwner } from '../types/shapes';
import { TypeMap } from '../types/type-map';

/** What stands for a parameter, the receiver, or a variable of an inline match. */
export interface Value {
  /** Stands for it in types. */
  readonly type: Type;
  /** Gives the expression for one use. */
  use(span: Span): Expr;
}

export interface Receiver {
  readonly cls: ClassSymbol;
  readonly value: Value;
}

const REPLACEABLE = Part.Local | Part.This | Part.Variable;
const NO_CYCLE = (): void => undefined;

export class Substitution extends TypeMap {
  receiver: Receiver | null = null;
  readonly values = new Map<Sym, Value>();
  readonly types = new Map<Sym, Type>();
  private readonly copies = new Map<Sym, Sym>();
  private skolems: Map<Type, Type> | null = null;

  constructor(private readonly cx: Context) {
    super();
  }

  apply(type: Type): Type {
    if ((type.parts & REPLACEABLE) === 0) return type;
    switch (type.kind) {
      case TypeKind.TypeRef:
        return this.types.get(type.symbol) ?? this.typeRef(type);
      case TypeKind.TermRef:
        return this.values.get(type.symbol)?.type ?? this.termRef(type);
      case TypeKind.This:
        return this.thisType(type.symbol);
      case TypeKind.Skolem:
        return this.skolem(type);
      default:
        return this.mapOver(type);
    }
  }

  /** A symbol that is defined outside the code is its own image. */
  image<S extends Sym>(symbol: S): S {
    return (this.copies.get(symbol) as S | undefined) ?? symbol;
  }

  /** A static object keeps its `this`, which is valid anywhere, and through which its opaque types show their aliases. */
  thisType(cls: ClassSymbol): Type {
    const copy = this.image(cls);
    if (copy !== cls || this.receiver === null || isStaticOwner(cls)) return copy.thisType;
    const { cls: owner, value } = this.receiver;
    return cls === owner ? value.type : asSeenFrom(this.cx, cls.thisType, value.type, owner);
  }

  /** Makes the copy of a local, with its parameters or members. Its types follow on demand, since they may look ahead. */
  define<S extends Sym>(symbol: S, owner: Sym): S {
    if (symbol.kind === SymbolKind.Term) this.defineTerm(symbol, owner);
    else if (symbol.kind === SymbolKind.Type) this.defineType(symbol, owner);
    else if (symbol.kind === SymbolKind.Class) this.defineClass(symbol, owner);
    return this.image(symbol);
  }

  /** Defines symbols that may refer to each other, as an object, its class and their companion do. */
  defineAll(symbols: readonly Sym[], owner: Sym): void {
    for (const symbol of symbols) this.define(symbol, owner);
    for (const symbol of symbols) this.link(symbol);
  }

  private typeRef(ref: TypeRef): Type {
    const { prefix, symbol } = ref;
    const copy: TypeLevelSymbol = this.image(symbol);
    if (copy !== symbol) {
      const image = this.apply(prefix);
      return image === copy.ownPrefix ? copy.ref : new TypeRef(image, copy);
    }
    const isClassParam = prefix.kind === TypeKind.This && symbol.kind === SymbolKind.Type && symbol.is(Flag.Param);
    if (!isClassParam || this.receiver === null) return this.mapOver(ref);
    return asSeenFrom(this.cx, ref, this.receiver.value.type, this.receiver.cls);
  }

  private termRef(ref: TermRef): Type {
    const copy = this.image(ref.symbol);
    if (copy === ref.symbol) return this.mapOver(ref);
    const prefix = this.apply(ref.prefix);
    return prefix === copy.ownPrefix ? copy.ref : new TermRef(prefix, copy);
  }

  private skolem(skolem: SkolemType): Type {
    let image = (this.skolems ??= new Map<Type, Type>()).get(skolem);
    if (image === undefined) {
      const underlying = this.apply(skolem.underlying);
      this.skolems.set(skolem, (image = underlying === skolem.underlying ? skolem : new SkolemType(underlying)));
    }
    return image;
  }

  private register<S extends TermSymbol | TypeSymbol | ClassSymbol>(symbol: S, copy: S): S {
    this.copies.set(symbol, copy);
    copy.marks = symbol.marks;
    copy.annotations = symbol.annotations;
    copy.privateWithin = symbol.privateWithin && this.image(symbol.privateWithin);
    return copy;
  }

  private defineTerm(symbol: TermSymbol, owner: Sym): void {
    const copy = this.register(symbol, new TermSymbol(owner, symbol.name, symbol.flags, symbol.span));
    copy.completer = { complete: (): void => void (copy.info = this.apply(symbol.info)), cycle: NO_CYCLE };
    copy.paramLists = symbol.paramLists.map((list): ParamList =>
      list.isTypes
        ? { isTypes: true, params: list.params.map((param) => this.define(param, copy)) }
        : { isTypes: false, params: list.params.map((param) => this.define(param, copy)) },
    );
  }

  private defineType(symbol: TypeSymbol, owner: Sym): void {
    const copy = this.register(symbol, new TypeSymbol(owner, symbol.name, symbol.flags, symbol.span));
    const { opaqueAlias } = symbol;
    copy.completer = { complete: (): void => void (copy.info = this.apply(symbol.info)), cycle: NO_CYCLE };
    copy.opaqueAlias = opaqueAlias && ((): Type => this.apply(opaqueAlias()));
  }

  private defineClass(cls: ClassSymbol, owner: Sym): void {
    const copy = this.register(cls, new ClassSymbol(owner, cls.name, cls.flags, cls.span));
    const members = cls.declarations.symbols;
    this.defineAll([...new Set([...cls.typeParams, ...members])], copy);
    copy.typeParams = cls.typeParams.map((param) => this.image(param));
    for (const member of members) copy.declarations.enter(this.image(member));
    const { children } = cls;
    copy.children = children && ((): (ClassSymbol | TermSymbol)[] => children().map((child) => this.image(child)));
    copy.completer = {
      complete: (): void => {
        copy.parents = this.mapAll(cls.parents);
        copy.selfType = cls.selfType && this.apply(cls.selfType);
      },
      cycle: NO_CYCLE,
    };
  }

  private link(symbol: Sym): void {
    if (symbol.kind === SymbolKind.Term) {
      this.image(symbol).moduleClass = symbol.moduleClass && this.image(symbol.moduleClass);
    } else if (symbol.kind === SymbolKind.Class) {
      const copy = this.image(symbol);
      copy.sourceModule = symbol.sourceModule && this.image(symbol.sourceModule);
      copy.companion = symbol.companion && this.image(symbol.companion);
    }
  }
}
