// The Scala definitions behind a library's classes. A TASTy file is read only when something asks about its classes.
import { jvmSignature } from '../abi/descriptors';
import { Access } from '../abi/jvm-types';
import { decodeName, encodeName } from '../abi/name-encoding';
import { binaryName, plainMemberName } from '../abi/names';
import { termDeclarations } from '../abi/classes';
import { openLibraries } from '../classpath/load';
import { DiagnosticError } from '../diagnostics/diagnostic';
import { Reporter } from '../diagnostics/reporter';
import { Flag, Mark } from '../model/flags';
import { moduleClassName, setterName } from '../model/names';
import { termParametersOf } from '../model/parameters';
import { DEFAULT_SETTINGS } from '../model/settings';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../model/symbols';
import { linearization } from '../types/base-types';
import type { Context } from '../types/context';
import { dotted, type JvmClass, type JvmMember } from './jvm-class';
import type { Library } from './library';

/** What the compiler appends to a method's name for the members that serve it. */
const SERVING_SUFFIX = /(\$default\$\d+)?(\$extension)?\$?$/;

export class ScalaView {
  /** Why some TASTy could not be used. */
  readonly obstacles = new Set<string>();
  private context: Context | null = null;
  private readonly classesByFile = new Map<string, ReadonlyMap<string, ClassSymbol>>();

  constructor(private readonly library: Library) {}

  get cx(): Context {
    const { toolchain, classpath } = this.library;
    const options = { classpath, javaHome: toolchain.javaHome, release: null };
    return (this.context ??= openLibraries(toolchain.libraries, options, DEFAULT_SETTINGS, new Reporter()));
  }

  /** Null where TASTy that inlay does not read, such as a later compiler's, stands in the way. */
  attempt<T>(work: () => T): T | null {
    try {
      return work();
    } catch (failure) {
      if (!(failure instanceof DiagnosticError)) throw failure;
      this.obstacles.add(failure.diagnostic.word().text);
      return null;
    }
  }

  /** The classes and objects of a TASTy file, nested ones included, by binary name. */
  classesIn(file: string): ReadonlyMap<string, ClassSymbol> {
    let classes = this.classesByFile.get(file);
    if (classes === undefined) {
      // A damaged archive is no mere obstacle, so its bytes are asked for first.
      const place = this.library.tastyFiles.get(file);
      place?.folder.read(place.file);
      classes = (place && this.attempt(() => this.readClasses(file))) ?? new Map<string, ClassSymbol>();
      this.classesByFile.set(file, classes);
    }
    return classes;
  }

  /** For a class that only holds the static forwarders of an object, that object's class. */
  classOf({ name }: JvmClass): ClassSymbol | null {
    for (let end = name.length; end > 0; end = name.lastIndexOf('$', end - 1)) {
      const file = name.slice(0, end);
      const classes = this.library.tastyFiles.has(file) ? this.classesIn(file) : null;
      const symbol = classes?.get(name) ?? classes?.get(moduleClassName(name));
      if (symbol !== undefined) return symbol;
    }
    return null;
  }

  /** The definition that a member stands for or serves, as a default getter or a forwarder does. */
  definitionOf(member: JvmMember): TermSymbol | null {
    const cls = this.classOf(member.owner);
    if (cls === null) return null;
    const served = member.name.replace(SERVING_SUFFIX, '').replace('$lessinit$greater', '<init>');
    const isElsewhere = member.name.includes('$extension') || (served === '<init>' && !member.isConstructor);
    const isForwarder = member.is(Access.Static) && !cls.is(Flag.Module);
    const homes = isElsewhere || isForwarder ? [cls.companion, cls] : [cls];
    if (isForwarder && member.name.endsWith('$')) homes.reverse();
    return this.attempt(() => {
      for (const home of homes) {
        const named = home === null ? [] : this.membersNamed(home, served);
        if (named.length > 0) return named.length === 1 ? named[0] : this.overloadFor(named, member);
      }
      return null;
    });
  }

  private membersNamed(cls: ClassSymbol, jvmName: string): TermSymbol[] {
    const isNamed = (symbol: TermSymbol): boolean =>
      plainMemberName(symbol) === jvmName ||
      (symbol.is(Flag.Mutable) && encodeName(setterName(symbol.name)) === jvmName);
    // An ancestor may be in a dependency that was not given.
    const classes = (jvmName === '<init>' ? null : this.attempt(() => linearization(this.cx, cls))) ?? [cls];
    const declaredBy = (base: ClassSymbol): TermSymbol[] =>
      this.attempt(() => (base.is(Flag.Java) ? [] : termDeclarations(base).filter(isNamed))) ?? [];
    return classes.flatMap(declaredBy);
  }

  /** On the JVM, an outer instance or a receiver may come before the parameters. */
  private overloadFor(overloads: readonly TermSymbol[], member: JvmMember): TermSymbol {
    const descriptors = overloads.map((symbol) => jvmSignature(this.cx, symbol).descriptor);
    let index = member.name.includes('$default$')
      ? overloads.findIndex(hasDefaults)
      : descriptors.indexOf(member.descriptor);
    if (index < 0) index = descriptors.indexOf(member.descriptor.replace(/^\(\[*(L[^;]*;|[A-Z])/, '('));
    // In doubt, it is the one that a client is likeliest to reach.
    return index >= 0 ? overloads[index] : (overloads.find((symbol) => !isPrivate(symbol)) ?? overloads[0]);
  }

  private readClasses(file: string): Map<string, ClassSymbol> {
    const { cx } = this;
    const slash = file.lastIndexOf('/');
    const pkg = slash < 0 ? cx.defs.emptyPackage : cx.defs.optionalPackage(decodeName(dotted(file.slice(0, slash))));
    const name = decodeName(file.slice(slash + 1));
    const classes = new Map<string, ClassSymbol>();
    const enter = (cls: ClassSymbol): void => {
      classes.set(binaryName(cx, cls), cls);
      for (const member of cls.declarations.symbols) if (member.kind === SymbolKind.Class) enter(member);
    };
    for (const top of [pkg?.loader?.lookupClass(name), pkg?.loader?.lookupClass(moduleClassName(name))])
      if (top) enter(top);
    return classes;
  }
}

function hasDefaults(method: TermSymbol): boolean {
  return termParametersOf(method).some((param) => param.has(Mark.HasDefault));
}

/** `private` or `private[p]`. */
export function isPrivate(symbol: ClassSymbol | TermSymbol): boolean {
  return symbol.is(Flag.Private) || (symbol.privateWithin !== null && !symbol.is(Flag.Protected));
}
