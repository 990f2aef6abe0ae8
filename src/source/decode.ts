/** A source's text. Where its bytes were not valid, `invalidAt` is the offset in `text` of the first bad ones. */
export interface DecodedText {
  readonly text: string;
  readonly encoding: string;
  readonly invalidAt: number | null;
}

const REPLACEMENT = '\ufffd';

/** Java's names for the encodings that the web's names differ from. */
const ALIASES: Readonly<Record<string, string>> = { cp1252: 'windows-1252', utf8: 'utf-8', 'utf-16': 'utf-16be' };

/** What windows-1252 puts at 0x80 to 0x9f, which Node's decoder leaves as control characters. */
const WINDOWS_1252 = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

function canonical(encoding: string): string {
  const name = encoding.toLowerCase();
  return Object.hasOwn(ALIASES, name) ? ALIASES[name] : name;
}

export function isKnownEncoding(encoding: string): boolean {
  try {
    new TextDecoder(canonical(encoding));
    return true;
  } catch {
    return false;
  }
}

/** A byte order mark decides the encoding, and is dropped. Without one, `declared` does. */
export function decodeSource(bytes: Buffer, declared: string): DecodedText {
  const encoding = markedEncoding(bytes) ?? canonical(declared);
  const text = decode(bytes, encoding);
  const isValid = !text.includes(REPLACEMENT) || isValidDespiteReplacements(bytes, encoding);
  return { text, encoding, invalidAt: isValid ? null : firstInvalidOffset(bytes, text, encoding) };
}

function markedEncoding(bytes: Buffer): string | null {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  return bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : null;
}

function decode(bytes: Buffer, encoding: string): string {
  switch (encoding) {
    case 'utf-8':
      return bytes.toString('utf8', markedEncoding(bytes) === null ? 0 : 3);
    case 'iso-8859-1':
    case 'latin1':
      return bytes.toString('latin1');
    case 'us-ascii':
    case 'ascii':
      return bytes.toString('latin1').replace(/[\x80-\xff]/g, REPLACEMENT);
    case 'windows-1252':
      return bytes.toString('latin1').replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
    default:
      return new TextDecoder(encoding).decode(bytes);
  }
}

/** A source may hold U+FFFD itself. */
function isValidDespiteReplacements(bytes: Buffer, encoding: string): boolean {
  if (!encoding.startsWith('utf-')) return false;
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function firstInvalidOffset(bytes: Buffer, text: string, encoding: string): number {
  let at = text.indexOf(REPLACEMENT);
  if (encoding !== 'utf-8') return at;
  const start = markedEncoding(bytes) === null ? 0 : 3;
  const isWritten = (offset: number): boolean => {
    const position = start + Buffer.byteLength(text.slice(0, offset));
    return bytes.toString('hex', position, position + 3) === 'efbfbd';
  };
  while (isWritten(at)) at = text.indexOf(REPLACEMENT, at + 1);
  return at;
}
