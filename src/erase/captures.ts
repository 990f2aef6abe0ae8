// What local methods, lambdas and local classes take from around them. A variable and the `this` of a class are
// captured alike: each becomes a leading parameter, and every call or instantiation passes it on.
import { annotationNamed } from '../abi/annotations';
import { isStaticModule, superclassOf } from '../abi/classes';
import { jvmClass, jvmType, storable } from '../abi/descriptors';
import { classType, type JvmType } from '../abi/jvm-types';
import { isLazy } from '../abi/members';
import { Placements } from '../abi/placements';
import { Flag } from '../model/flags';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../model/symbols';
import type { ClassDef } from '../model/trees';
import type { Context } from '../types/context';
import { isValueClass } from '../types/shapes';
import { primitiveOf } from './runtime';

export type Captured = TermSymbol | ClassSymbol;

abstract class Capturer {
  readonly captures = new Set<Captured>();
  /** Where it is called or made. */
  readonly sites = new Set<MethodScope>();
}

/** A local method, a lambda or a local lazy value: code that becomes a static method of `host`. */
export class LocalFunction extends Capturer {
  /** Whether another class calls it. */
  isShared = false;

  constructor(
    readonly name: string,
    readonly host: ClassSymbol,
  ) {
    super();
  }
}

export class SourceClass extends Capturer {
  /** The captures that outlive the constructor, each with the name of its field or, in a trait, its accessor. */
  readonly stored = new Map<Captured, string>();
  readonly symbol: ClassSymbol;

  constructor(
    readonly tree: ClassDef,
    readonly enclosing: SourceClass | null,
    /** Whether it stands in the arguments of a parent of the enclosing class, which has no instance yet. */
    readonly isEarly: boolean,
  ) {
    super();
    this.symbol = tree.symbol;
  }

  get isLocal(): boolean {
    return this.symbol.isLocal;
  }
}

/** The code of one JVM method. */
export class MethodScope {
  /** For the arguments of a parent's constructor, which share their variables with the rest of the constructor. */
  frame: MethodScope = this;
  /** Whether `this` does not exist yet. */
  isEarly = false;

  constructor(
    readonly cls: SourceClass,
    /** The class that gets the code. It differs from `cls` for a `@static` member. */
    readonly host: ClassSymbol,
    /** The method's name, for those of the lambdas in it. */
    readonly name: string,
    readonly isConstructor: boolean,
    readonly localFunction: LocalFunction | null,
    readonly parent: MethodScope | null,
  ) {}
}

export class Captures {
  readonly classes = new Map<ClassSymbol, SourceClass>();
  readonly functions = new Map<TermSymbol, LocalFunction>();
  /** The mutable variables that are captured, and so live in a cell on the heap. */
  readonly cells = new Set<TermSymbol>();
  private readonly homes = new Map<Captured, MethodScope>();
  private readonly counts = new Map<string, number>();

  constructor(private readonly cx: Context) {}

  /** Counts from 1 in each source, so that a class does not depend on what else is compiled. */
  nextIndex(name: string): number {
    const index = (this.counts.get(name) ?? 0) + 1;
    this.counts.set(name, index);
    return index;
  }

  numbered(name: string): string {
    return `${name}$${this.nextIndex(name)}`;
  }

  declare(variable: TermSymbol, scope: MethodScope): void {
    this.homes.set(variable, scope.frame);
  }

  isDeclaredIn(variable: TermSymbol, scope: MethodScope): boolean {
    return this.homes.get(variable) === scope.frame;
  }

  use(captured: Captured, scope: MethodScope): void {
    if (captured.kind === SymbolKind.Term) {
      if (this.isDeclaredIn(captured, scope)) return;
      if (captured.is(Flag.Mutable)) this.cells.add(captured);
    } else if (isStaticModule(captured) && !this.mayPrecedeInstance(captured, scope)) return;
    if (scope.localFunction !== null) this.capture(scope.localFunction, captured);
    else this.reach(captured, scope.cls, scope.isConstructor);
  }

  /** Notes a call of a local function, or of a constructor of a local class. */
  call(target: LocalFunction | SourceClass, site: MethodScope): void {
    if (target.sites.has(site)) return;
    target.sites.add(site);
    if (target instanceof LocalFunction && target.host !== site.host) target.isShared = true;
    for (const captured of target.captures) this.use(captured, site);
  }

  valueType(variable: TermSymbol): JvmType {
    return storable(jvmType(this.cx, variable.info));
  }

  /** The type of what is passed around for it: a lazy value and a captured `var` are held in cells. */
  holderType(captured: Captured): JvmType {
    if (captured.kind === SymbolKind.Class)
      return isValueClass(this.cx, captured) ? jvmType(this.cx, captured.appliedRef) : jvmClass(this.cx, captured);
    const type = this.valueType(captured);
    if (isLazy(captured)) return classType(`scala/runtime/Lazy${type.isPrimitive ? primitiveOf(type).name : 'Ref'}`);
    if (!this.cells.has(captured)) return type;
    const volatile = annotationNamed(captured, 'scala.volatile') === null ? '' : 'Volatile';
    return classType(`scala/runtime/${volatile}${type.isPrimitive ? primitiveOf(type).name : 'Object'}Ref`);
  }

  /** A superclass's constructor can call an object's methods before `MODULE$` is set. */
  private mayPrecedeInstance(module: ClassSymbol, scope: MethodScope): boolean {
    return scope.host === module && !scope.isEarly && superclassOf(this.cx, module) !== this.cx.defs.objectClass;
  }

  private reach(captured: Captured, cls: SourceClass, isInConstructor: boolean): void {
    if (captured === cls.symbol) return;
    if (cls.isLocal) {
      if (!isInConstructor && !cls.stored.has(captured)) cls.stored.set(captured, this.fieldName(captured, cls));
      this.capture(cls, captured);
    } else if (cls.enclosing !== null) {
      this.cx.service(Placements).outerUsers.add(cls.symbol);
      this.reach(captured, cls.enclosing, false);
    }
  }

  private fieldName(captured: Captured, cls: SourceClass): string {
    if (captured.kind === SymbolKind.Term) return this.numbered(captured.name);
    return captured === cls.enclosing?.symbol && !cls.symbol.is(Flag.Trait) ? '$outer' : this.numbered('$outer');
  }

  private capture(target: Capturer, captured: Captured): void {
    if (target.captures.has(captured)) return;
    target.captures.add(captured);
    for (const site of target.sites) this.use(captured, site);
  }
}
