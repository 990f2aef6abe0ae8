import { DiagnosticError } from '../../diagnostics/diagnostic';
import type { Reporter } from '../../diagnostics/reporter';
import type { SourceFile } from '../../source/source-file';
import { JavaBuilders } from './builders';
import { parse, SyntaxError as GrammarError } from './java-parser.generated.js';
import { unexpectedToken } from './messages';
import { scanJava } from './scanner';
import { SPELLINGS } from './token-kinds';
import type { JavaUnit } from './trees';

/** What a reader most likely left out, of the tokens that could have come next. */
const LIKELY_MISSING = [';', ')', '>', '{', '}', 'name'];

/** Reads the declarations. Bodies only have to balance their brackets: checking them is javac's work. */
export function parseJavaSource(source: SourceFile, reporter: Reporter): JavaUnit {
  try {
    return runGrammar(source);
  } catch (failure) {
    if (!(failure instanceof DiagnosticError)) throw failure;
    reporter.report(failure.diagnostic);
    return { source, packagePath: [], imports: [], classes: [] };
  }
}

function runGrammar(source: SourceFile): JavaUnit {
  const tokens = scanJava(source);
  const builders = new JavaBuilders(source, tokens);
  try {
    return parse(tokens.kinds, { builders });
  } catch (failure) {
    if (!(failure instanceof GrammarError)) throw failure;
    throw new DiagnosticError(unexpectedToken(mostLikely(failure), builders.spanAt(failure.location.start.offset)));
  }
}

function mostLikely({ expected }: GrammarError): string | null {
  const spellings = new Set(expected.map(({ text }) => SPELLINGS[text?.charCodeAt(0) ?? 0]));
  if (spellings.has('interface')) return 'a declaration';
  // Among skipped code, anything may follow.
  if (expected.some(({ type }) => type === 'any')) return spellings.has(';') ? '`;`' : 'a closing bracket';
  const likely = LIKELY_MISSING.find((spelling) => spellings.has(spelling));
  return likely === undefined ? null : likely === 'name' ? 'a name' : `\`${likely}\``;
}
