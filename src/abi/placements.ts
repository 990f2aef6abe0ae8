// What erasure's survey finds out about this compilation's definitions. Their names and shapes on the JVM depend on it.
import type { ClassSymbol, Sym, TermSymbol } from '../model/symbols';

/** Where a local class stands, which only the lowered tree tells. */
interface LocalClassHome {
  readonly enclosingClass: ClassSymbol;
  /** Sets it apart from its namesakes in the same source. */
  readonly index: number;
  /** Whether reflection calls it static: an anonymous class in a static object. */
  readonly isStatic: boolean;
}

export class Placements {
  readonly localClasses = new Map<ClassSymbol, LocalClassHome>();
  /** The inner classes that use their outer instance. */
  readonly outerUsers = new Set<ClassSymbol>();
  /** Private members that another class uses. They become public, under a name that no subclass can clash with. */
  readonly shared = new Set<Sym>();
  /** The private variables that another class assigns to. Only these share their setter too. */
  readonly assignedElsewhere = new Set<Sym>();
  /** The private values that are selected from anything but `this`, and so have accessors. */
  readonly selectedFromOthers = new Set<TermSymbol>();
}
