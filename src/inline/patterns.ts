// Copies the patterns of a match that stays until run time.
import type { Sym } from '../model/symbols';
import * as P from '../model/tree-patterns';
import { PatternKind } from '../model/tree-patterns';
import { forEachPattern } from '../model/tree-traversal';
import type { Specializer } from './specializer';

/** The variables and the types that a pattern binds. */
export function boundBy(pattern: P.Pattern): Sym[] {
  const bound: Sym[] = [];
  forEachPattern(pattern, (part) => {
    if (part.kind === PatternKind.Bind) bound.push(part.symbol);
    else if (part.kind === PatternKind.Typed) bound.push(...part.boundTypes);
  });
  return bound;
}

export function copyPattern(specializer: Specializer, tree: P.Pattern): P.Pattern {
  const { substitution } = specializer;
  const { span } = tree;
  const type = specializer.type(tree.type);
  const patterns = (parts: readonly P.Pattern[]): P.Pattern[] => parts.map((part) => copyPattern(specializer, part));
  switch (tree.kind) {
    case PatternKind.Wildcard:
      return new P.WildcardPattern(type, span);
    case PatternKind.Bind:
      return new P.BindPattern(substitution.image(tree.symbol), copyPattern(specializer, tree.pattern), type, span);
    case PatternKind.Typed: {
      const boundTypes = tree.boundTypes.map((symbol) => substitution.image(symbol));
      return new P.TypedPattern(
        copyPattern(specializer, tree.pattern),
        specializer.type(tree.tested),
        boundTypes,
        type,
        span,
      );
    }
    case PatternKind.Value:
      return new P.ValuePattern(specializer.expr(tree.value), type, span);
    case PatternKind.Extractor:
      return new P.ExtractorPattern(
        specializer.expr(tree.fun),
        tree.usingArgs.map((arg) => specializer.expr(arg)),
        patterns(tree.patterns),
        type,
        span,
      );
    case PatternKind.Rest:
      return new P.RestPattern(copyPattern(specializer, tree.pattern), type, span);
    case PatternKind.Alternative:
      return new P.AlternativePattern(patterns(tree.alternatives), type, span);
  }
}
