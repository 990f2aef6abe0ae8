import type { Span } from '../../source/span';
import { Token } from '../lexer/token-kinds';
import * as messages from '../messages';
import { ARROW_RENAME, UNDERSCORE_IMPORT } from '../retired-syntax';
import * as S from '../trees';
import { path } from './expressions';
import type { Parsing } from './parsing';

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
  return new S.Import(head && path(p, head, names), selectors, span);
}

export function imports(p: Parsing, keyword: number, clauses: readonly S.Import[]): readonly S.Stat[] {
  if (p.kind(keyword) === Token.Import) {
    for (const clause of clauses) applyLanguageImport(p, clause);
    return clauses;
  }
  return clauses.map(({ qualifier, selectors, span }) => {
    if (qualifier !== null) return new S.Export(qualifier, selectors, span);
    p.report(messages.exportWithoutQualifier(span));
    return new S.Erroneous(span);
  });
}

/** Features change how the rest of the file is read, so the parser cannot wait for names to be resolved. */
function applyLanguageImport(p: Parsing, { qualifier, selectors }: S.Import): void {
  const prefix = languagePrefix(qualifier);
  if (prefix === null) return;
  for (const selector of selectors) {
    if (selector.kind === S.Kind.WildcardSelector) p.dialect.setFeature(`${prefix}postfixOps`, true);
    if (selector.kind !== S.Kind.NamedSelector || p.dialect.setVersion(selector.name)) continue;
    p.dialect.setFeature(prefix + selector.name, selector.rename !== '_');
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
