import { DiagnosticError } from '../diagnostics/diagnostic';
import type { Reporter } from '../diagnostics/reporter';
import type { SourceFile } from '../source/source-file';
import { Span } from '../source/span';
import { Parsing } from './build/parsing';
import { NeedsExpectations } from './build/recovery';
import { layOut } from './lexer/layout';
import { scan } from './lexer/scanner';
import { tooLongForStack } from './messages';
import { type ParseOptions, ParseState } from './parse-state';
import { parse, type Results } from './scala-parser.generated.js';
import * as S from './trees';

export type { ParseOptions };

export function parseSource(source: SourceFile, reporter: Reporter, options: ParseOptions): S.CompilationUnit {
  const errorsBefore = reporter.errorCount;
  const state = new ParseState(source, options);
  const stats = parseAs('CompilationUnit', state, reporter) ?? [];
  return new S.CompilationUnit(
    source,
    stats,
    reporter.errorCount > errorsBefore,
    state.silenced,
    state.importedVersion,
  );
}

/** Parses the statements of a block. */
export function parseSnippet(source: SourceFile, reporter: Reporter, options: ParseOptions): S.Expr {
  const expr = parseAs('Snippet', new ParseState(source, options), reporter);
  return expr ?? new S.Erroneous(new Span(source, 0, source.text.length));
}

/** Gives null for input that is beyond a limit. */
function parseAs<Rule extends keyof Results>(rule: Rule, state: ParseState, reporter: Reporter): Results[Rule] | null {
  try {
    return runGrammar(rule, state);
  } catch (failure) {
    if (failure instanceof DiagnosticError) state.report(failure.diagnostic);
    else if (failure instanceof RangeError) state.report(tooLongForStack(new Span(state.source, 0, 0)));
    else throw failure;
    return null;
  } finally {
    for (const { opening, diagnostic } of state.unclosedBrackets)
      if (!isExplained(opening, diagnostic.span, state)) state.report(diagnostic);
    for (const diagnostic of state.diagnostics.sort((a, b) => a.span.point - b.span.point)) reporter.report(diagnostic);
  }
}

/** Most files have no error, so the first run does not pay for recording what each failed alternative expected. */
function runGrammar<Rule extends keyof Results>(startRule: Rule, state: ParseState): Results[Rule] {
  const tokens = layOut(state, scan(state));
  const input = Buffer.from(new Uint8Array(tokens.kinds).buffer).toString('latin1');
  try {
    return parse(input, { startRule, parsing: new Parsing(state, tokens, false), peg$silentFails: 1 });
  } catch (failure) {
    if (!(failure instanceof NeedsExpectations)) throw failure;
    return parse(input, { startRule, parsing: new Parsing(state, tokens, true), peg$silentFails: 0 });
  }
}

/** Whether another error inside the bracket accounts for its missing partner. */
function isExplained(opening: Span, end: Span, { diagnostics, resumptions, source }: ParseState): boolean {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (opening.text !== '{') return errors.some(({ span }) => span.point >= opening.start && span.point <= end.point);
  const reachesEnd = (offset: number): boolean => /^(?:\s|\/\/.*)*$/.test(source.text.slice(offset, end.point));
  return resumptions.some(reachesEnd) || errors.some(({ span }) => span.end === end.end);
}
