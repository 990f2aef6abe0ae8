/** Sequences of statements: what may stand where, and the end markers between them. */
import { Span } from '../../source/span';
import { Token } from '../lexer/token-kinds';
import * as messages from '../messages';
import * as S from '../trees';
import { checkDefinition, checkExtension } from './definition-rules';
import type { Parsing } from './parsing';

export type Place =
  'file' | 'class' | 'trait' | 'enum' | 'object' | 'anonymous class' | 'block' | 'extension' | 'refinement';

class EndMarker {
  constructor(
    readonly tag: string,
    readonly span: Span,
  ) {}
}

/** One statement of the source may be several trees, as `val a, b = 1` is. */
export type Parsed = S.Stat | readonly S.Stat[] | EndMarker;

export function endMarker(p: Parsing, index: number): Parsed {
  return new EndMarker(p.text(index), p.spanOf(index));
}

export function statements(p: Parsing, parsed: readonly Parsed[], place: Place): S.Stat[] {
  const stats: S.Stat[] = [];
  let previous: S.Stat | null = null;
  for (const item of parsed) {
    if (item instanceof EndMarker) {
      checkEndMarker(p, item, previous);
      previous = null;
      continue;
    }
    for (previous of 'kind' in item ? [item] : item) {
      p.placeholders.rejectWithin(previous.span);
      const message = misplacement(previous, place);
      if (message === null) checkStatement(p, previous, place);
      if (message === null) stats.push(previous);
      else
        p.report(
          message(
            S.isExpr(previous) ? new Span(previous.span.source, previous.span.start, previous.span.end) : previous.span,
          ),
        );
    }
  }
  return stats;
}

function checkStatement(p: Parsing, stat: S.Stat, place: Place): void {
  if (stat.kind === S.Kind.Tuple && stat.elements.length === 1 && place !== 'block')
    p.report(messages.parenthesizedAssignment(stat.span));
  if (place === 'extension' || !S.isDefinition(stat)) return;
  if (stat.kind === S.Kind.Extension) checkExtension(p, stat, place);
  else checkDefinition(p, stat, place === 'enum' ? 'class' : place);
}

function misplacement(stat: S.Stat, place: Place): messages.Message | null {
  const { kind } = stat;
  if (kind === S.Kind.Erroneous) return null;
  if (place === 'extension')
    return kind === S.Kind.DefDef || kind === S.Kind.Export ? null : messages.notAnExtensionMember;
  if (place === 'refinement') return isRefinement(stat) ? null : messages.notARefinement;
  if (kind === S.Kind.EnumCase) return place === 'enum' ? null : messages.caseOutsideEnum;
  if (place === 'file') return S.isExpr(stat) ? messages.notATopLevelStatement : null;
  if (kind === S.Kind.PackageDef || (kind === S.Kind.ObjectDef && stat.modifiers.has(S.Mod.Package)))
    return messages.misplacedPackage;
  if (kind === S.Kind.Lambda && place !== 'block' && !stat.params.at(0)?.modifiers.has(S.Mod.Placeholder))
    return messages.lambdaInTemplate;
  return kind === S.Kind.Export && place === 'block' ? messages.misplacedExport : null;
}

function isRefinement(stat: S.Stat): boolean {
  if (stat.kind !== S.Kind.ValDef && stat.kind !== S.Kind.DefDef && stat.kind !== S.Kind.TypeDef) return false;
  const params =
    stat.kind === S.Kind.DefDef
      ? stat.clauses.flatMap((clause) => (clause.kind === S.Kind.TermClause ? clause.params : []))
      : [];
  if (params.some(({ defaultValue }) => defaultValue !== null)) return false;
  return !stat.modifiers.has(~S.Mod.Var) && (stat.kind === S.Kind.TypeDef || stat.rhs === null);
}

function checkEndMarker(p: Parsing, marker: EndMarker, stat: S.Stat | null): void {
  if (stat?.kind === S.Kind.Erroneous) return;
  const tag = stat && endTagOf(stat);
  if (tag !== marker.tag) p.report(messages.strayEndMarker(tag, marker.span));
}

function endTagOf(stat: S.Stat): string | null {
  switch (stat.kind) {
    case S.Kind.DefDef:
      return stat.name === S.CONSTRUCTOR_NAME ? 'this' : stat.name;
    case S.Kind.ValDef:
    case S.Kind.TypeDef:
    case S.Kind.ClassDef:
    case S.Kind.ObjectDef:
    case S.Kind.EnumCase:
      return stat.name;
    case S.Kind.GivenDef:
      return stat.name ?? 'given';
    case S.Kind.PackageDef:
      return stat.names[stat.names.length - 1];
    case S.Kind.PatternDef:
      return 'val';
    case S.Kind.New:
    case S.Kind.AnonymousClass:
      return 'new';
    case S.Kind.Extension:
    case S.Kind.If:
    case S.Kind.While:
    case S.Kind.For:
    case S.Kind.Try:
    case S.Kind.Match:
      return S.Kind[stat.kind].toLowerCase();
    default:
      return null;
  }
}

export function block(p: Parsing, parsed: readonly Parsed[], span: Span): S.Block {
  const stats = statements(p, parsed, 'block');
  const last = stats.at(-1);
  if (last === undefined || !S.isExpr(last)) return new S.Block(stats, null, span);
  stats.pop();
  return new S.Block(stats, last, span);
}

/** Statements with no braces around them. A single expression needs no Block. */
export function body(p: Parsing, parsed: readonly Parsed[], span: Span): S.Expr {
  const whole = block(p, parsed, span);
  return whole.stats.length === 0 && whole.result !== null ? whole.result : whole;
}

export function packageDef(p: Parsing, names: readonly number[], parsed: readonly Parsed[], span: Span): S.Stat {
  if (!hasBody(p, names[names.length - 1] + 1) && !followsOnlyPackageClauses(p, names[0] - 1))
    p.report(messages.latePackageClause(span));
  return new S.PackageDef(
    names.map((name) => p.text(name)),
    statements(p, parsed, 'file'),
    span,
  );
}

function hasBody(p: Parsing, index: number): boolean {
  const kind = p.kind(p.kind(index) === Token.Newline ? index + 1 : index);
  return kind === Token.OpenBrace || kind === Token.BlockColon;
}

function followsOnlyPackageClauses(p: Parsing, index: number): boolean {
  const isClausePart = (kind: Token): boolean =>
    kind <= Token.Question ||
    kind === Token.Package ||
    kind === Token.Dot ||
    kind === Token.Semicolon ||
    kind === Token.Newline ||
    kind === Token.BlankLine;
  return p.tokens.kinds.slice(0, index).every(isClausePart);
}
