// What has been worked out about a class. Facts about parents are stored only once all its ancestors are complete.
// Facts about members are dropped, name by name, when the class or an ancestor gains or loses a declaration.
import { Flag } from '../model/flags';
import type { Name } from '../model/names';
import type { ClassSymbol, Sym, TermSymbol, TypeLevelSymbol } from '../model/symbols';
import type { Type } from '../model/types';

/** A member of a class. `peers` are abstract members from unrelated parents that it also stands for. */
export interface Inherited<S> {
  readonly symbol: S;
  readonly peers: readonly S[];
}

export class ClassFacts {
  linearization: readonly ClassSymbol[] | null = null;
  ancestors: ReadonlySet<ClassSymbol> | null = null;
  parents: readonly Type[] | null = null;
  baseTypes: Map<ClassSymbol, Type> | null = null;
  terms: Map<Name, readonly Inherited<TermSymbol>[]> | null = null;
  types: Map<Name, readonly Inherited<TypeLevelSymbol>[]> | null = null;
  givenNames: readonly Name[] | null = null;
  abstractSymbols: readonly (TermSymbol | TypeLevelSymbol)[] | null = null;
  /** The infos of inherited members as seen from its `this`, by the infos that they are declared with. */
  inheritedInfos: Map<Sym, readonly [declared: Type, seen: Type]> | null = null;
  isFunction: boolean | null = null;
  /** Itself and the subclasses whose linearisation is known. */
  readonly heirs: ClassFacts[] = [];

  constructor(cls: ClassSymbol) {
    cls.declarations.onChange = (name): void => {
      for (const heir of this.heirs) heir.forget(name);
    };
  }

  private forget(name: Name): void {
    this.terms?.delete(name);
    this.types?.delete(name);
    this.givenNames = null;
    this.abstractSymbols = null;
  }
}

export function factsOf(cls: ClassSymbol): ClassFacts {
  return (cls.derived ??= new ClassFacts(cls)) as ClassFacts;
}

/** Whether nothing can extend the class. */
export function isFinalClass(cls: ClassSymbol): boolean {
  return cls.is(Flag.Final | Flag.Module) || cls.isAnonymous;
}
