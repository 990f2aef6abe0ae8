import type { Span } from '../../source/span';
import * as messages from '../messages';
import { ABSTRACT_GIVEN, OLD_GIVEN } from '../retired-syntax';
import * as S from '../trees';
import { classBody, type Template } from './classes';
import type { Unmodified } from './definitions';
import type { Parsing } from './parsing';
import { type Parsed, statements } from './statements';
import { checkNoWildcard } from './types';

interface GivenParts {
  readonly keyword: number;
  /** What stands before the colon. Only the old spelling has clauses there. */
  readonly signature: { readonly name: number | null; readonly clauses: readonly S.Clause[] } | null;
  /** What stands before the arrows. */
  readonly conditions: readonly S.Clause[];
  readonly parents: readonly S.ConstructorCall[];
  readonly rhs: S.Expr | null;
  readonly body: Template | null;
}

export function givenDef(p: Parsing, parts: GivenParts, span: Span): Unmodified {
  const { keyword, signature, conditions, parents, rhs } = parts;
  const nameToken = signature?.name ?? null;
  for (const clause of signature?.clauses ?? []) {
    if (clause.kind === S.Kind.TermClause && clause.style !== 'using') p.report(messages.givenNeedsUsing(clause.span));
  }
  if (signature !== null && signature.clauses.length > 0) p.retired(OLD_GIVEN, signature.clauses[0].span);
  const all = [...(signature?.clauses ?? []), ...conditions];
  const typeParams = all.flatMap((clause) => (clause.kind === S.Kind.TypeClause ? clause.params : []));
  const clauses = all.filter((clause) => clause.kind === S.Kind.TermClause);
  const isPlainType = parents.length === 1 && parents[0].argumentLists.length === 0;
  if (rhs !== null && !isPlainType) p.report(messages.givenAliasWithParents(parents[0].span));
  const hasBody = rhs === null && (parts.body !== null || !isPlainType);
  if (!hasBody && rhs === null && nameToken === null) p.report(messages.anonymousAbstractGiven(span.atEnd()));
  if (!hasBody && rhs === null) p.retired(ABSTRACT_GIVEN, span);
  const type = hasBody ? null : checkNoWildcard(p, parents[0].type);
  const body = hasBody
    ? classBody(p, { parents, derives: [], template: parts.body, span: parents[0].span.to(span) }, 'anonymous class')
    : null;
  return (modifiers, first) =>
    new S.GivenDef(
      modifiers,
      p.optionalText(nameToken),
      typeParams,
      clauses,
      type,
      rhs,
      body,
      p.spanFrom(first, span, keyword + 1),
    );
}

/** `given T with { … }` */
export function withBody(p: Parsing, keyword: number, body: Template): Template {
  p.retired(OLD_GIVEN, p.spanOf(keyword));
  return body;
}

export function extension(p: Parsing, clauses: readonly S.Clause[], parsed: readonly Parsed[], span: Span): S.Stat {
  const plain = clauses.filter((clause) => clause.kind === S.Kind.TermClause && clause.style !== 'using');
  const misfit =
    clauses.find((clause, index) => index > 0 && clause.kind === S.Kind.TypeClause) ??
    plain.find((clause, index) => index > 0 || clause.params.length !== 1);
  if (misfit !== undefined || plain.length === 0) {
    p.report(messages.extensionNeedsOneParam((misfit ?? clauses[0]).span));
    return new S.Erroneous(span);
  }
  if (parsed.length === 0) p.report(messages.extensionWithoutMethods(span));
  const members = statements(p, parsed, 'extension').filter(
    (stat) => stat.kind === S.Kind.DefDef || stat.kind === S.Kind.Export,
  );
  return new S.Extension(clauses, members, span);
}
