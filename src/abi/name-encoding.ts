// How Scala's names are spelt on the JVM: `++=` is `$plus$plus$eq`, and a space is `$u0020`.

// prettier-ignore
const OPERATOR_CODES: ReadonlyMap<string, string> = new Map(Object.entries({
  '~': '$tilde', '=': '$eq', '<': '$less', '>': '$greater', '!': '$bang', '#': '$hash', '%': '$percent', '^': '$up',
  '&': '$amp', '|': '$bar', '*': '$times', '/': '$div', '+': '$plus', '-': '$minus', ':': '$colon', '\\': '$bslash',
  '?': '$qmark', '@': '$at',
}));

const PLAIN = /^[\w$]*$/;
/** A UTF-16 unit that cannot be part of a Java identifier. Neither half of a surrogate pair can. */
const NOT_JAVA = String.raw`[^\p{L}\p{Nl}\p{Nd}\p{Sc}\p{Pc}\p{Mn}\p{Mc}\p{Cf}\0-\x08\x0e-\x1b\x7f-\x9f]`;

export function encodeName(name: string): string {
  if (PLAIN.test(name) || name === '<init>' || name === '<clinit>') return name;
  return name.replace(/[^\w$]/g, (unit) => OPERATOR_CODES.get(unit) ?? (isJavaPart(unit) ? unit : unicodeEscape(unit)));
}

export function decodeName(name: string): string {
  if (!name.includes('$')) return name;
  const codes = [...OPERATOR_CODES];
  const pattern = new RegExp(`${codes.map(([, code]) => `\\${code}`).join('|')}|\\$u[0-9A-F]{4}`, 'g');
  return name.replace(
    pattern,
    (found) => codes.find(([, code]) => code === found)?.[0] ?? String.fromCharCode(parseInt(found.slice(2), 16)),
  );
}

const MAX_CLASS_NAME = 234;
const KEPT_AT_EACH_END = 58;

/** A nested class's name as scalac fits it into a file name: a hash stands for the middle of a long one. */
export function shortenedClassName(encoded: string): string {
  const name = encoded.length > MAX_CLASS_NAME ? decodeName(encoded) : encoded;
  if (name.length <= MAX_CLASS_NAME) return encoded;
  const digest = process.getBuiltinModule('node:crypto').createHash('md5').update(name).digest();
  // Its bytes are spelt without leading zeros.
  const hash = Array.from(digest, (byte) => byte.toString(16)).join('');
  return encodeName([name.slice(0, KEPT_AT_EACH_END), hash, name.slice(-KEPT_AT_EACH_END)].join('$$$$'));
}

function isJavaPart(unit: string): boolean {
  return !new RegExp(NOT_JAVA, 'u').test(unit);
}

function unicodeEscape(unit: string): string {
  return `$u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}
