/** Words a syntax error from what Peggy expected at its farthest failure, and finds the place to go on from. */
import type { Diagnostic } from '../../diagnostics/diagnostic';
import { Span } from '../../source/span';
import { SPELLINGS, Token } from '../lexer/token-kinds';
import { IS_CLOSING, IS_NAME, IS_OPENING } from '../lexer/token-sets';
import * as messages from '../messages';
import { endsGroup, endsStatement, type Parsing } from './parsing';

/** Ends a run that met a syntax error without recording expectations. */
export class NeedsExpectations extends Error {}

/** What is being skipped: the rest of a statement, a declared type, a case, a list's element, or a group. */
type Goal = 'statement' | 'type' | 'case' | 'stray case' | 'element' | 'group';

type Expectation =
  | { readonly type: 'literal'; readonly text: string }
  | { readonly type: 'class'; readonly parts: readonly (string | readonly [string, string])[] }
  | { readonly type: 'any' | 'end' | 'other' };

/** Reports the failure, and returns the token at which parsing goes on. */
export function recover(
  p: Parsing,
  goal: Goal,
  at: number,
  farthest: number,
  expectations: readonly Expectation[],
): number {
  if (!p.hasExpectations) throw new NeedsExpectations();
  let end = goal === 'stray case' ? at + 1 : at;
  while (!reachesGoal(goal, p.kind(end))) end = p.tokens.after(end);
  const failure = Math.min(Math.max(at, farthest), end);
  // An error that an inner rule has reported and skipped makes the rules around it fail at the same place.
  if (failure > p.lastFailure) {
    const expected = failure === farthest ? expectedKinds(expectations) : new Set<Token>();
    p.report(knownMistake(p, failure) ?? describeFailure(p, goal, failure, expected));
  }
  const isAtSuppliedBracket = IS_CLOSING[p.kind(end)] === 1 && p.spanOf(end).text === '';
  p.lastFailure = isAtSuppliedBracket ? end + 1 : end;
  if (end > at) p.state.resumptions.push(p.tokens.starts[end]);
  p.placeholders.takeFrom(at);
  return end;
}

function reachesGoal(goal: Goal, kind: Token): boolean {
  if (endsGroup(kind)) return true;
  switch (goal) {
    case 'statement':
    case 'stray case':
      return endsStatement(kind);
    case 'type':
      return endsStatement(kind) || kind === Token.Equals;
    case 'case':
      return kind === Token.CaseClause;
    case 'element':
      return kind === Token.Comma;
    case 'group':
      return false;
  }
}

function expectedKinds(expectations: readonly Expectation[]): Set<Token> {
  const kinds = new Set<Token>();
  for (const expectation of expectations) {
    if (expectation.type === 'literal') kinds.add(expectation.text.charCodeAt(0));
    if (expectation.type !== 'class') continue;
    for (const part of expectation.parts) {
      for (let kind = part[0].charCodeAt(0); kind <= part[part.length - 1].charCodeAt(0); kind++) kinds.add(kind);
    }
  }
  return kinds;
}

/** Of all that could have come next, the first of these is what the writer most likely left out. */
const MOST_WANTED: readonly (readonly [Token, string])[] = [
  [Token.ADefinition, 'E040'],
  [Token.AnExpression, 'E018'],
  [Token.APattern, 'E032'],
  [Token.AType, 'E040'],
  ...[Token.Then, Token.Do, Token.LeftArrow, Token.CaseClause, Token.Indent].map((kind) => [kind, 'E040'] as const),
];

function describeFailure(p: Parsing, goal: Goal, failure: number, expected: ReadonlySet<Token>): Diagnostic {
  const [wanted, code] = whatWasWanted(p, goal, failure, expected);
  const isMissingOperand = code === 'E018' || code === 'E032';
  return messages.expected(code, wanted, describeToken(p, failure), placeOf(p, failure, isMissingOperand));
}

function whatWasWanted(p: Parsing, goal: Goal, failure: number, expected: ReadonlySet<Token>): [string, string] {
  for (const [kind, code] of MOST_WANTED) {
    if (expected.has(kind) && !(kind === Token.Indent && expected.has(Token.AName))) return [describeKind(kind), code];
  }
  const followsName = IS_NAME[p.kind(failure - 1)] === 1;
  if (expected.has(Token.AName) && !expected.has(Token.Dot) && !expected.has(Token.OpenBracket))
    return ['a name', 'E040'];
  if (goal === 'case') return ['`=>`', 'E040'];
  if (followsName && expected.has(Token.Colon) && !expected.has(Token.OpenBracket)) return ['`:` and a type', 'E040'];
  if (expected.size === 1) return [describeKind([...expected][0]), 'E040'];
  const closing = p.kind(p.groupEnd(failure));
  if (closing !== Token.CloseParen && closing !== Token.CloseBracket) return ['the end of the statement', ''];
  return [`${goal === 'element' || expected.has(Token.Comma) ? '`,` or ' : ''}${describeKind(closing)}`, 'E040'];
}

function describeKind(kind: Token): string {
  if (kind === Token.CaseClause) return '`case`';
  if (kind === Token.Indent) return 'an indented block';
  return kind >= Token.AnExpression ? SPELLINGS[kind] : `\`${SPELLINGS[kind]}\``;
}

function describeToken(p: Parsing, index: number): string {
  const kind = p.kind(index);
  if (kind === Token.Newline || kind === Token.BlankLine) return 'the end of the line';
  if (kind === Token.Outdent) return 'the end of the indented block';
  if (kind === Token.Indent) return describeKind(kind);
  if (kind === Token.String || kind === Token.Interpolator) return 'a string';
  const { text } = p.spanOf(index);
  if (text !== '') return `\`${text}\``;
  return IS_CLOSING[kind] === 1 && p.kind(index + 1) !== Token.EndOfFile
    ? 'the end of the block'
    : 'the end of the file';
}

/** What is missing at the end of a line is reported there, and not at whatever the next line starts with. */
function placeOf(p: Parsing, failure: number, isMissingOperand: boolean): Span {
  let index = failure;
  if (!isMissingOperand)
    while (
      p.kind(index) === Token.Outdent ||
      (index > failure && p.spanOf(index).text === '' && p.kind(index) !== Token.EndOfFile)
    )
      index++;
  const span = p.spanOf(index);
  if (!isMissingOperand || failure === 0) return span;
  const before = p.tokens.ends[failure - 1];
  return span.source.lineOf(before) < span.line ? new Span(span.source, before, before) : span;
}

/** The spellings of Scala 2 and of drafts of Scala 3, which deserve an answer that names today's. */
function knownMistake(p: Parsing, failure: number): Diagnostic | null {
  const kind = p.kind(failure);
  const span = p.spanOf(failure);
  let start = failure;
  while (start > 0 && !startsStatement(p, start)) start = Math.min(start - 1, partnerOrSelf(p, start - 1));
  const isInDef = p.tokens.kinds.slice(start, failure).includes(Token.Def);
  const before = p.kind(failure - 1);
  if (kind === Token.Subtype && isInDef) return messages.draftSpecializingResult(span);
  if (kind === Token.Given && (isInDef || before === Token.OpenParen)) return messages.draftGivenClause(span);
  if (before === Token.Def && (kind === Token.OpenParen || kind === Token.OpenBracket))
    return messages.draftExtension(span);
  if (p.text(start) === 'implied' || p.text(start) === 'delegate') return messages.draftImplied(span);
  if (p.text(failure) === '<%') return messages.viewBound(span);
  if (before === Token.Extends && kind === Token.OpenBrace) return messages.earlyDefinitions(span);
  return null;
}

function partnerOrSelf(p: Parsing, index: number): number {
  const partner = p.tokens.partners[index];
  return partner < 0 ? index : partner;
}

function startsStatement(p: Parsing, index: number): boolean {
  const before = p.kind(index - 1);
  return IS_OPENING[before] === 1 || before === Token.Indent || (endsStatement(before) && !endsGroup(before));
}
