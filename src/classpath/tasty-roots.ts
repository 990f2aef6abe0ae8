import { Flag } from '../model/flags';
import { moduleClassName, type Name } from '../model/names';
import { ClassSymbol, type PackageSymbol, TermSymbol } from '../model/symbols';
import { NO_SPAN } from '../source/span';
import { markMissing } from '../tasty/read/missing';
import { type Roots, Unpickler } from '../tasty/read/unpickler';
import type { Classpath } from './classpath';
import type { PackageFolder } from './entry';
import type { TopLevel } from './package-loader';

/** The top-level symbols of a TASTy file, which is not read until one of them is opened. */
export class TastyRoots implements TopLevel, Roots {
  readonly cls: ClassSymbol;
  readonly module: TermSymbol;
  readonly moduleClass: ClassSymbol;
  private reader: Unpickler | null = null;

  constructor(
    private readonly classpath: Classpath,
    readonly owner: PackageSymbol,
    name: Name,
    private readonly folder: PackageFolder,
    private readonly stem: string,
  ) {
    this.cls = new ClassSymbol(owner, name, Flag.None, NO_SPAN);
    this.module = new TermSymbol(owner, name, Flag.Module, NO_SPAN);
    this.moduleClass = new ClassSymbol(owner, moduleClassName(name), Flag.Module, NO_SPAN);
    this.module.moduleClass = this.moduleClass;
    this.moduleClass.sourceModule = this.module;
    for (const symbol of [this.cls, this.module, this.moduleClass]) this.openOnDemand(symbol);
  }

  get unpickler(): Unpickler {
    const { classpath } = this;
    return (this.reader ??= new Unpickler(
      classpath.cx,
      classpath.cache.tastyFile(this.folder, `${this.stem}.tasty`),
      classpath,
      this,
    ));
  }

  /** The class files beside it tell, except that an object without a class has a class file of forwarders. */
  get hasClass(): boolean {
    return (this.hasClassFile('') && !this.hasClassFile('$')) || this.unpickler.topLevel.includes(this.cls);
  }

  get hasModule(): boolean {
    return this.hasClassFile('$') || (!this.hasClassFile('') && this.unpickler.topLevel.includes(this.module));
  }

  classNamed(name: Name): ClassSymbol | null {
    return name === this.cls.name ? this.cls : name === this.moduleClass.name ? this.moduleClass : null;
  }

  objectNamed(name: Name): TermSymbol | null {
    return name === this.module.name ? this.module : null;
  }

  private hasClassFile(suffix: string): boolean {
    return this.folder.has(`${this.stem}${suffix}.class`);
  }

  /** Reading the file gives each symbol that it defines another opener. If it cannot be read, each use says so. */
  private openOnDemand(symbol: ClassSymbol | TermSymbol): void {
    const opener = (): void => {
      symbol.opener = opener;
      if (this.unpickler.topLevel.includes(symbol)) symbol.open();
      else markMissing(this.classpath.cx, symbol, 'A library');
    };
    symbol.opener = opener;
  }
}
