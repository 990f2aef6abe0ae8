import type { Span } from '../../source/span';
import { Token } from '../lexer/token-kinds';
import * as messages from '../messages';
import { ARROW_RENAME, UNDERSCORE_IMPORT } from '../retired-syntax';
import * as S from '../trees';
import { path } from './expressions';
import type { Parsing } from './parsing';

/** Former experiments, whose imports are harmless. */
const STANDARD_BY_NOW = [
  'namedTuples',
  'fewerBraces',
  'clauseInterleaving',
  'relaxedExtensionImports',
  'betterFors',
  'betterMatchTypeExtractors',
  'macros',
  'into',
];
const SYNTACTIC_FEATURES = ['postfixOps', 'implicitConversions', 'symbolLiterals'];

export function wildcardSelector(p: Parsing, index: number): S.Selector {
  if (p.kind(index) === Token.Underscore) p.retired(UNDERSCORE_IMPORT, p.spanOf(index));
  return new S.WildcardSelector(p.spanOf(index));
}

export function namedSelector(p: Parsing, name: number, rename: number | null, span: Span): S.Selector {
  if (rename !== null && p.kind(name + 1) === Token.Arrow) p.retired(ARROW_RENAME, p.spanOf(name + 1));
  return new S.NamedSelector(p.text(name), p.optionalText(rename), span);
}

export function importClause(
  p: Parsing,
  head: S.Path | null,
  names: readonly number[],
  selectors: readonly S.Selector[],
  span: Span,
): S.Import {
  selectors.forEach(({ kind, span }, index) => {
    const followsWildcard = index > 0 && selectors[index - 1].kind !== S.Kind.NamedSelector;
    if (kind === S.Kind.NamedSelector && followsWildcard) p.report(messages.selectorAfterWildcard(span));
  });
  checkDistinct(p, selectors);
  return new S.Import(head && path(p, head, names), selectors, span);
}

/** A name may be imported twice under different names, but not be both imported and hidden. */
function checkDistinct(p: Parsing, selectors: readonly S.Selector[]): void {
  if (selectors.length < 2) return;
  const introduced = new Set<string>();
  const isHidden = new Map<string, boolean>();
  for (const selector of selectors) {
    if (selector.kind !== S.Kind.NamedSelector) continue;
    const { name, rename, span } = selector;
    const hides = rename === '_';
    const repeats = hides ? isHidden.has(name) : isHidden.get(name) === true || introduced.has(rename ?? name);
    if (repeats) p.report(messages.repeatedSelector(hides ? name : (rename ?? name), span));
    introduced.add(rename ?? name);
    isHidden.set(name, hides);
  }
}

export function imports(p: Parsing, keyword: number, clauses: readonly S.Import[]): readonly S.Stat[] {
  if (p.kind(keyword) === Token.Import) {
    for (const clause of clauses) applyLanguageImport(p, clause, keyword);
    return clauses;
  }
  return clauses.map(({ qualifier, selectors, span }) => {
    if (qualifier !== null) return new S.Export(qualifier, selectors, span);
    p.report(messages.exportWithoutQualifier(span));
    return new S.Erroneous(span);
  });
}

/** Features change how the rest of the file is read, so the parser cannot wait for names to be resolved. */
function applyLanguageImport(p: Parsing, { qualifier, selectors }: S.Import, keyword: number): void {
  const prefix = languagePrefix(qualifier);
  if (prefix === null) return;
  const scopeEnd = p.groupEnd(keyword);
  const end = p.tokens.starts[scopeEnd];
  for (const selector of selectors) {
    if (selector.kind === S.Kind.WildcardSelector)
      for (const name of SYNTACTIC_FEATURES) p.dialect.importFeature(prefix + name, true, end);
    if (selector.kind !== S.Kind.NamedSelector) continue;
    if (prefix === 'experimental.' && selector.rename !== '_' && !STANDARD_BY_NOW.includes(selector.name))
      p.report(messages.experimentalFeature(selector.name, selector.span));
    else if (selector.name === '3.1-migration') p.report(messages.noSuchMigration(selector.span));
    else if (!p.dialect.setVersion(selector.name))
      p.dialect.importFeature(prefix + selector.name, selector.rename !== '_', end);
    else if (p.kind(scopeEnd) !== Token.EndOfFile) p.report(messages.misplacedVersionImport(selector.span));
    else p.state.importedVersion ??= selector.name;
  }
}

/** Empty for `scala.language`, `deprecated.` for `language.deprecated`, and null for any other path. */
function languagePrefix(qualifier: S.Expr | null): string | null {
  if (qualifier?.kind === S.Kind.Ident) return qualifier.name === 'language' ? '' : null;
  if (qualifier?.kind !== S.Kind.Select) return null;
  if (qualifier.name === 'language') return /^(?:_root_\.)?scala$/.test(qualifier.qualifier.span.text) ? '' : null;
  const outer = languagePrefix(qualifier.qualifier);
  return outer === null ? null : `${outer}${qualifier.name}.`;
}
