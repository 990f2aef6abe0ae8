import type { Diagnostic } from '../../diagnostics/diagnostic';
import { Flag } from '../../model/flags';
import type { Sym } from '../../model/symbols';
import { type Block, isDefinition, type Stat, TreeKind } from '../../model/trees';
import { type Type, TypeKind } from '../../model/types';
import type { Span } from '../../source/span';
import { forwardReference } from './messages';

/** How far the check has come in one block. */
interface Progress {
  index: number;
  /** The reference that reaches farthest ahead, and the index of what it names. */
  farthest: { readonly symbol: Sym; readonly span: Span } | null;
  reach: number;
}

/** In a block, no strict value may be defined between a reference and the later definition that it names. */
export class ForwardReferences {
  private readonly locals = new Map<Sym, { readonly progress: Progress; readonly index: number }>();

  constructor(private readonly report: (diagnostic: Diagnostic) => void) {}

  visitBlock({ stats, result }: Block, visit: (tree: Stat) => void): void {
    const progress: Progress = { index: 0, farthest: null, reach: -1 };
    stats.forEach((stat, index) => {
      if (isDefinition(stat) && stat.kind !== TreeKind.TypeDef) this.locals.set(stat.symbol, { progress, index });
    });
    for (const stat of stats) {
      visit(stat);
      const isStrict = stat.kind === TreeKind.ValDef && !stat.symbol.is(Flag.Lazy | Flag.Module);
      if (isStrict && progress.farthest !== null && progress.index <= progress.reach) {
        this.report(forwardReference(progress.farthest.span, progress.farthest.symbol, stat.symbol));
        progress.farthest = null;
        progress.reach = -1;
      }
      progress.index++;
    }
    visit(result);
  }

  /** An instance of `y.Inner` needs `y`, and one of a local class needs what that class captures. */
  notePrefixOf(type: Type, span: Span): void {
    if (type.kind === TypeKind.Applied) this.notePrefixOf(type.tycon, span);
    if (type.kind !== TypeKind.TermRef && type.kind !== TypeKind.TypeRef) return;
    this.noteReference(type.symbol, span);
    this.notePrefixOf(type.prefix, span);
  }

  noteReference(symbol: Sym, span: Span): void {
    const local = this.locals.get(symbol);
    if (local === undefined || local.index < local.progress.index || local.index <= local.progress.reach) return;
    local.progress.farthest = { symbol, span };
    local.progress.reach = local.index;
  }
}
