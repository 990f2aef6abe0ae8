/** The values of Java's literals (Java Language Specification, 3.10). */
import { booleanConstant, type Constant, intConstant, stringConstant } from '../../model/constants';

const ESCAPES: Readonly<Partial<Record<string, string>>> = {
  b: '\b',
  t: '\t',
  n: '\n',
  f: '\f',
  r: '\r',
  s: ' ',
  '\n': '',
};

/** Null for a malformed one, which is left for javac to report. */
export function literalValue(text: string): Constant | null {
  if (text === 'true' || text === 'false') return booleanConstant(text === 'true');
  if (text.startsWith('"""')) return stringConstant(unescaped(withoutIndentation(text.slice(3, -3))));
  if (text.startsWith('"')) return stringConstant(unescaped(text.slice(1, -1)));
  if (text.startsWith("'")) return { tag: 'Char', value: unescaped(text.slice(1, -1)).charCodeAt(0) };
  return numberValue(text.replaceAll('_', '').toLowerCase());
}

function unescaped(text: string): string {
  return text.replace(
    /\\(?:u+([\da-fA-F]{4})|([0-3][0-7]{2}|[0-7]{1,2})|([^]))/g,
    (_, hex?: string, octal?: string, other: string = '') => {
      if (hex !== undefined) return String.fromCharCode(parseInt(hex, 16));
      return octal === undefined ? (ESCAPES[other] ?? other) : String.fromCharCode(parseInt(octal, 8));
    },
  );
}

/** The line of the closing quotes counts towards the indentation, even when it is blank. */
function withoutIndentation(block: string): string {
  const lines = block.split(/\r\n?|\n/).slice(1);
  const counted = lines.filter((line, index) => line.trim() !== '' || index === lines.length - 1);
  const indentation = Math.min(...counted.map((line) => line.length - line.trimStart().length));
  return lines.map((line) => line.slice(indentation).trimEnd()).join('\n');
}

function numberValue(text: string): Constant | null {
  const integer = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(l?)$/.exec(text);
  if (integer !== null) {
    const value = BigInt(integer[1].replace(/^0(?=\d)/, '0o'));
    return integer[2] === ''
      ? intConstant(Number(BigInt.asIntN(32, value)))
      : { tag: 'Long', value: BigInt.asIntN(64, value) };
  }
  const hex = /^0x([\da-f]*)\.?([\da-f]*)p([+-]?\d+)[fd]?$/.exec(text);
  const value =
    hex === null
      ? Number(text.replace(/[fd]$/, ''))
      : scaled(parseInt(hex[1] + hex[2], 16), Number(hex[3]) - 4 * hex[2].length);
  if (Number.isNaN(value)) return null;
  return text.endsWith('f') ? { tag: 'Float', value: Math.fround(value) } : { tag: 'Double', value };
}

/** In two steps, since the whole power of two may be out of range where the product is not. */
function scaled(digits: number, exponent: number): number {
  const half = exponent >> 1;
  return digits * 2 ** half * 2 ** (exponent - half);
}
