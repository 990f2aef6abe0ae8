// Where the typer stands: the names in scope, the owner of new symbols, and the mode.
import { Flag } from '../model/flags';
import type { Name } from '../model/names';
import { Scope } from '../model/scope';
import { type ClassSymbol, type PackageSymbol, type Sym, SymbolKind, type TermSymbol } from '../model/symbols';
import type { Context } from '../types/context';
import type { ImportClause } from './names/import-clause';
import type { TyperState } from './state';

export enum Mode {
  None = 0,
  /** In the arguments of a parent's constructor or of `this(…)`, where the new instance does not exist yet. */
  ConstructorCall = 1 << 0,
  Pattern = 1 << 1,
  /** In the right side of an inline method. */
  InlineBody = 1 << 2,
  NoConversions = 1 << 3,
  Annotation = 1 << 4,
  /** In the path of a type or of an import, which is never evaluated. */
  TypePath = 1 << 5,
  /** Calls of inline methods are left as they are. */
  NoInlining = 1 << 6,
  /** In the result of a case of a match type, where the pattern may justify what the declared bounds do not. */
  MatchTypeCase = 1 << 7,
  /** In a case of an enum, which becomes a member of the companion but is written outside it. */
  EnumCase = 1 << 8,
}

/** The modes that hold inside the definitions of an expression as well. */
const LASTING_MODES = Mode.ConstructorCall | Mode.InlineBody | Mode.Annotation | Mode.NoInlining | Mode.EnumCase;

/**
 * An immutable chain of lexical levels. A level binds at most one of: a `scope` of locals, the `members` of a class or
 * a package, an `imported` clause.
 */
export class Env {
  /** The nearest level that binds something: this one, or `outer`. Caches of what is in scope hang on it. */
  readonly level: Env;
  /** Belongs to src/typer/givens, which keeps here what it has found for a level. */
  givenCache: object | null = null;

  private constructor(
    readonly cx: Context,
    readonly typer: TyperState,
    /** The next level that binds something. */
    readonly outer: Env | null,
    readonly owner: Sym,
    readonly mode: Mode,
    /** The class that `this` means. In a constructor call's arguments, that is the class around the one being made. */
    readonly enclosingClass: ClassSymbol | null,
    /** Counts the blocks, classes and packages around. An import has the depth of the one that it stands in. */
    readonly depth: number,
    private readonly language: ReadonlySet<string>,
    readonly scope: Scope | null,
    readonly members: ClassSymbol | PackageSymbol | null,
    /** The `self` of `self =>`, on the level of a class. */
    readonly selfName: Name | null,
    readonly imported: ImportClause | null,
  ) {
    this.level = outer === null || scope !== null || members !== null || imported !== null ? this : outer;
  }

  /** Outside everything, where the members of the root package are in scope. */
  static root(cx: Context, typer: TyperState): Env {
    const { root } = cx.defs;
    return new Env(cx, typer, null, root, Mode.None, null, 0, cx.settings.language, null, root, null, null);
  }

  /** The nearest method or function literal around, if no class comes first. */
  get enclosingMethod(): TermSymbol | null {
    for (let owner = this.owner; owner.kind === SymbolKind.Term; owner = owner.owner) {
      if (owner.is(Flag.Method)) return owner;
    }
    return null;
  }

  /** Whether it has any of the modes. */
  isIn(mode: Mode): boolean {
    return (this.mode & mode) !== 0;
  }

  /** Whether an option or an import turns on a feature, such as `implicitConversions` or `experimental.macros`. */
  hasLanguage(feature: string): boolean {
    return this.language.has(feature);
  }

  withOwner(owner: Sym): Env {
    return this.changed(owner, this.mode, this.language);
  }

  /** For the parts of the definition of `owner`. */
  inside(owner: Sym): Env {
    return this.changed(owner, this.mode & LASTING_MODES, this.language);
  }

  withMode(mode: Mode): Env {
    return (this.mode & mode) === mode ? this : this.changed(this.owner, this.mode | mode, this.language);
  }

  withoutMode(mode: Mode): Env {
    return this.isIn(mode) ? this.changed(this.owner, this.mode & ~mode, this.language) : this;
  }

  withLanguage(feature: string, isOn: boolean): Env {
    const language = new Set(this.language);
    if (isOn) language.add(feature);
    else language.delete(feature);
    return this.changed(this.owner, this.mode, language);
  }

  withScope(scope: Scope = new Scope()): Env {
    const { cx, typer, level, owner, mode, enclosingClass, depth, language } = this;
    return new Env(cx, typer, level, owner, mode, enclosingClass, depth + 1, language, scope, null, null, null);
  }

  /** For the body of a class or a package. */
  withMembers(owner: ClassSymbol | PackageSymbol, selfName: Name | null = null): Env {
    const { cx, typer, level, depth, language } = this;
    const cls = owner.kind === SymbolKind.Class ? owner : null;
    const mode = this.mode & LASTING_MODES & ~Mode.ConstructorCall;
    return new Env(cx, typer, level, owner, mode, cls, depth + 1, language, null, owner, selfName, null);
  }

  /** For the top-level definitions of a package, which are members of `holder` but are found through the package. */
  inPackageObject(holder: ClassSymbol): Env {
    const { cx, typer, level, mode, depth, language } = this;
    return new Env(cx, typer, level, holder, mode, holder, depth, language, null, null, null, null);
  }

  withImport(imported: ImportClause): Env {
    const { cx, typer, level, owner, mode, enclosingClass, language } = this;
    const depth = imported.isRoot ? this.depth + 1 : this.depth;
    return new Env(cx, typer, level, owner, mode, enclosingClass, depth, language, null, null, null, imported);
  }

  private changed(owner: Sym, mode: Mode, language: ReadonlySet<string>): Env {
    const { cx, typer, level, enclosingClass, depth } = this;
    return new Env(cx, typer, level, owner, mode, enclosingClass, depth, language, null, null, null, null);
  }
}
