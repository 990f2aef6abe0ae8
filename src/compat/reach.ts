// What of a library a client can use. Much that is public on the JVM is private in Scala.
import { isPublicInBinary } from '../abi/annotations';
import { Access } from '../abi/jvm-types';
import { decodeName } from '../abi/name-encoding';
import { binaryName } from '../abi/names';
import { Flag } from '../model/flags';
import { type ClassSymbol, type Sym, SymbolKind, type TermSymbol } from '../model/symbols';
import { overriddenSymbols } from '../types/overrides';
import { usedByInlineBodies } from './inlined-code';
import type { JvmClass, JvmMember } from './jvm-class';
import type { Library } from './library';
import { isPrivate, type ScalaView } from './scala-view';

const OPEN = Access.Public | Access.Protected;
export const INLINE_ACCESSOR = /(?:^|\$\$)inline\$/;
/** The state of lazy vals, a trait's setters, lambdas, and private members under a qualified name. */
const INTERNAL_NAME = /\$lzy|^OFFSET\$|bitmap\$|\$_setter_\$|\$anonfun\$|[^$]\$\$(?!\$outer)|^\$outer$/;

/** A trait's `$init$`, or the static `m$` behind its `m`. Only the classes that mix the trait in call them. */
export function servesMixins(member: JvmMember): boolean {
  return member.owner.isInterface && member.is(Access.Static) && member.name.endsWith('$');
}

export class Reach {
  private readonly named = new Map<JvmClass, boolean>();
  private inlined: ReadonlySet<Sym> | null = null;
  private mentions: Map<string, JvmMember[]> | null = null;

  constructor(
    private readonly library: Library,
    private readonly view: ScalaView,
  ) {}

  /** Whether a client's source can name the class. */
  isNamed(cls: JvmClass): boolean {
    let isNamed = this.named.get(cls);
    if (isNamed === undefined) {
      this.named.set(cls, false);
      this.named.set(cls, (isNamed = this.findIsNamed(cls)));
    }
    return isNamed;
  }

  /** Whether a client's code can refer to the class: by name, through inlined code, or as the type of what it gets. */
  isUsable(cls: JvmClass, visited = new Set<JvmClass>()): boolean {
    if (!cls.is(Access.Public) || cls.isLocal || visited.has(cls)) return false;
    if (this.isNamed(cls)) return true;
    visited.add(cls);
    const symbol = this.view.classOf(cls);
    if (symbol !== null && this.usedInline.has(symbol)) return true;
    return this.membersMentioning(cls).some(
      (member) => member.owner !== cls && this.isOpen(member, member.owner) && this.isUsable(member.owner, visited),
    );
  }

  /** Whether a client can use the member through `cls`, which it can use. */
  isOpen(member: JvmMember, cls: JvmClass): boolean {
    if (!member.is(OPEN) || member.name === '<clinit>') return false;
    if (!member.is(Access.Public) && !this.isExtensible(cls)) return false;
    if (INLINE_ACCESSOR.test(member.name)) return true;
    if (!member.owner.isScala) return true;
    if (INTERNAL_NAME.test(decodeName(member.name))) return false;
    if (servesMixins(member) && !this.hasExtensibleSubtype(cls)) return false;
    const symbol = this.view.definitionOf(member);
    if (symbol === null) return true;
    if (this.isKeptPublic(symbol)) return true;
    const isAbstract = member.isConstructor && cls.is(Access.Abstract);
    if (isPrivate(symbol) || (member.isConstructor && !this.isNamed(cls))) return this.usedInline.has(symbol);
    return !(symbol.is(Flag.Protected) || isAbstract) || this.hasExtensibleSubtype(cls, member.isConstructor);
  }

  /** Whether a client can declare a subclass. */
  isExtensible(cls: JvmClass): boolean {
    if (cls.is(Access.Final) || cls.isSealed || !this.isNamed(cls)) return false;
    if (this.view.classOf(cls)?.is(Flag.Sealed | Flag.Module) === true) return false;
    const isCallable = (constructor: JvmMember): boolean => {
      const symbol = this.view.definitionOf(constructor);
      return constructor.is(OPEN) && (symbol === null || !isPrivate(symbol));
    };
    return cls.isInterface || cls.membersNamed('<init>').some(isCallable);
  }

  /** Whether an inline definition or a constant ends up in clients' code. */
  isCopied(symbol: TermSymbol): boolean {
    return this.isCallable(symbol) || this.usedInline.has(symbol);
  }

  private isCallable(symbol: TermSymbol): boolean {
    return !isPrivate(symbol) && (symbol.owner.kind !== SymbolKind.Class || this.isPublicClass(symbol.owner));
  }

  private hasExtensibleSubtype(cls: JvmClass, isDirectOnly = false): boolean {
    if (this.isExtensible(cls)) return true;
    if (isDirectOnly || cls.is(Access.Final)) return false;
    const { library } = this;
    return library.classes.some((other) => library.ancestry(other).includes(cls) && this.isExtensible(other));
  }

  private findIsNamed(cls: JvmClass): boolean {
    if (!cls.is(Access.Public) || cls.is(Access.Synthetic) || cls.isLocal) return false;
    const symbol = this.view.classOf(cls);
    if (symbol !== null) return this.isPublicClass(symbol);
    const { nesting } = cls;
    if (nesting === null) return !/\$\$anon/.test(cls.name);
    const outer = this.library.find(nesting.outer);
    return (nesting.access & OPEN) !== 0 && (outer === null || this.isNamed(outer) || this.isInherited(outer));
  }

  private isPublicClass(cls: ClassSymbol): boolean {
    const declared = cls.sourceModule ?? cls;
    if (isPrivate(declared) && !isPublicInBinary(declared)) return false;
    const { owner } = cls;
    if (owner.kind !== SymbolKind.Class) return owner.kind === SymbolKind.Package;
    if (this.isPublicClass(owner)) return true;
    const outer = this.library.find(binaryName(this.view.cx, owner));
    return outer !== null && this.isInherited(outer);
  }

  /** The classes inside a private class can be named through a public subclass. */
  private isInherited(cls: JvmClass): boolean {
    const { library } = this;
    if (cls.is(Access.Final)) return false;
    return library.classes.some(
      (other) => other !== cls && library.ancestry(other).includes(cls) && this.isNamed(other),
    );
  }

  private isKeptPublic(symbol: TermSymbol): boolean {
    if (!isPrivate(symbol)) return false;
    const { view } = this;
    if (isPublicInBinary(symbol)) return true;
    if (symbol.is(Flag.Private) || symbol.isConstructor) return false;
    return view.attempt(() => overriddenSymbols(view.cx, symbol).some(isPublicInBinary)) === true;
  }

  private get usedInline(): ReadonlySet<Sym> {
    const files = this.library.tastyFiles.keys();
    return (this.inlined ??= usedByInlineBodies(this.view, files, (method) => this.isCallable(method)));
  }

  /** The members whose results, or whose generic signatures, have the class in them. */
  private membersMentioning({ name }: JvmClass): readonly JvmMember[] {
    if (this.mentions !== null) return this.mentions.get(name) ?? [];
    const mentions = (this.mentions = new Map<string, JvmMember[]>());
    for (const cls of this.library.classes) {
      for (const member of cls.members.values()) {
        if (!member.is(OPEN)) continue;
        const signature = member.genericSignature ?? member.descriptor;
        const given = signature.slice(signature.indexOf(')') + 1);
        for (const [, mentioned] of given.matchAll(/L([^;<]+)[;<]/g)) {
          const members = mentions.get(mentioned);
          if (members === undefined) mentions.set(mentioned, [member]);
          else members.push(member);
        }
      }
    }
    return mentions.get(name) ?? [];
  }
}
