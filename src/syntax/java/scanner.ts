import { DiagnosticError } from '../../diagnostics/diagnostic';
import type { SourceFile } from '../../source/source-file';
import { Span } from '../../source/span';
import { nestedTooDeeply } from '../messages';
import { MAX_NESTING } from '../parse-state';
import { unclosed } from './messages';
import { SPELLINGS } from './token-kinds';

export interface JavaTokens {
  /** One character for each token. */
  readonly kinds: string;
  readonly starts: readonly number[];
  readonly ends: readonly number[];
}

const KINDS: ReadonlyMap<string, string> = new Map(
  Object.entries(SPELLINGS).map(([code, spelling]) => [spelling, String.fromCharCode(Number(code))]),
);
const CLASSES_OF_TOKEN: ReadonlySet<string> = new Set(['name', 'literal', 'other']);

const BLANK = /[\s\x1a]+|\/\/.*|\/\*[^]*?\*\//u; // eslint-disable-line no-control-regex -- Java allows a final Ctrl-Z.
const TEXT = /"""(?:\\[^]|[^\\])*?"""|(?!""")"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'/u;
const NUMBER = /0[xX][\w.]*(?:(?<=[pP])[+-]\w+)?|\.?\d[\w.]*(?:(?<=[eE])[+-]\w+)?/u;
const WORD = /non-sealed\b|(?:[\p{ID_Continue}\p{Sc}]|\\u+\p{AHex}{4})+/u;
const OPERATOR = /\.\.\.|::|&&|\|\||<<|<=|==|!=|\+\+|--|->|\/\*|[^]/u;
const TOKEN = `(${BLANK.source})|(${TEXT.source}|${NUMBER.source})|(${WORD.source})|${OPERATOR.source}`;

export function scanJava(source: SourceFile): JavaTokens {
  const kinds: string[] = [];
  const starts: number[] = [];
  const ends: number[] = [];
  let depth = 0;
  for (const match of source.text.matchAll(new RegExp(TOKEN, 'guy'))) {
    const [text = '', blank, literal, word] = match as (string | undefined)[];
    if (blank !== undefined) continue;
    const end = match.index + text.length;
    if (text === '/*' || text === '"' || text === "'") {
      throw new DiagnosticError(unclosed(text === '/*' ? 'comment' : 'literal', new Span(source, match.index, end)));
    }
    if (text === ')' || text === '}') depth--;
    else if ((text === '(' || text === '{') && ++depth > MAX_NESTING)
      throw new DiagnosticError(nestedTooDeeply(new Span(source, match.index, end), MAX_NESTING));
    const isLiteral = literal !== undefined || text === 'true' || text === 'false';
    const own = CLASSES_OF_TOKEN.has(text) ? undefined : KINDS.get(text);
    kinds.push(own ?? KINDS.get(isLiteral ? 'literal' : word === undefined ? 'other' : 'name') ?? '');
    starts.push(match.index);
    ends.push(end);
  }
  return { kinds: kinds.join(''), starts, ends };
}
