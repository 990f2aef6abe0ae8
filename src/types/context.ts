import type { Diagnostic } from '../diagnostics/diagnostic';
import type { Reporter } from '../diagnostics/reporter';
import type { Definitions } from '../model/definitions';
import type { Name } from '../model/names';
import type { Settings } from '../model/settings';
import type { Sym } from '../model/symbols';
import type { SourceFile } from '../source/source-file';
import { NO_SPAN, type Span } from '../source/span';
import { GadtBounds } from './gadt-bounds';
import { Solver } from './solver';
import { Comparison } from './subtyping/comparison';

/** All the state of one compilation. */
export class Context {
  readonly solver: Solver;
  readonly gadt = new GadtBounds();
  comparison = new Comparison();
  /** Where a fault or a runaway recursion is reported. Each pass sets it at each definition. */
  workingOn: Span = NO_SPAN;
  /** The owner of the code being typed. Inside an object `O`, an opaque `O.T` shows its alias as `this.T` does. */
  site: Sym | null = null;
  /** Set once typing is over: inlined and lowered code relies on the aliases of all opaque types. */
  seesThroughOpaques = false;
  /** Grows whenever an answer rests on something that may still change. What was found meanwhile is not cached. */
  provisionalReads = 0;
  /** For the sources that import a language version of their own. The driver fills it. */
  readonly sourceSettings = new Map<SourceFile, Settings>();
  private readonly services = new Map<unknown, unknown>();
  private readonly nameCounts = new Map<string, number>();

  /** An attempt swaps `reporter` for one of its own. */
  constructor(
    readonly defs: Definitions,
    private readonly commonSettings: Settings,
    public reporter: Reporter,
  ) {
    this.solver = new Solver(this);
  }

  /** Those of the source being worked on. */
  get settings(): Settings {
    return (this.sourceSettings.size > 0 && this.sourceSettings.get(this.workingOn.source)) || this.commonSettings;
  }

  report(diagnostic: Diagnostic): void {
    this.reporter.report(diagnostic);
  }

  /** `prefix$1`, `prefix$2`, and so on. */
  freshName(prefix: string): Name {
    const count = (this.nameCounts.get(prefix) ?? 0) + 1;
    this.nameCounts.set(prefix, count);
    return prefix.endsWith('$') ? `${prefix}${count}` : `${prefix}$${count}`;
  }

  /** The compilation's one instance of a class that holds state or caches, made on first use. */
  service<T>(key: new (cx: Context) => T): T {
    let instance = this.services.get(key) as T | undefined;
    if (instance === undefined) this.services.set(key, (instance = new key(this)));
    return instance;
  }
}
