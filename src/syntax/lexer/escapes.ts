const SIMPLE_ESCAPES: Readonly<Partial<Record<string, string>>> = {
  b: '\b',
  t: '\t',
  n: '\n',
  f: '\f',
  r: '\r',
  '"': '"',
  "'": "'",
  '\\': '\\',
};

/**
 * Replaces the escapes in the text of a literal. `onInvalid` gets each bad escape with its offset in that text.
 * The standard interpolators use it on their parts too.
 */
export function unescape(text: string, onInvalid: (escape: string, offset: number) => void): string {
  if (!text.includes('\\')) return text;
  return text.replace(
    /\\(?:u+([0-9a-fA-F]{4})|[0-7]{1,3}|[^]?)/g,
    (escape, hex: string | undefined, offset: number) => {
      if (hex !== undefined) return String.fromCharCode(parseInt(hex, 16));
      const simple = SIMPLE_ESCAPES[escape.slice(1)];
      if (simple === undefined) onInvalid(escape, offset);
      return simple ?? escape;
    },
  );
}
