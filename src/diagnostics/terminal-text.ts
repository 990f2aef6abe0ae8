// How text looks in a terminal's cells.

const CONTROL = /[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]|\p{Cs}/gu;

/** Replaces control characters, which a terminal would obey, by one visible character each. */
export function printable(text: string): string {
  if (/^[\t\n -~]*$/.test(text)) return text;
  return text.replace(CONTROL, (char) => (char < ' ' ? String.fromCharCode(0x2400 + char.charCodeAt(0)) : '\ufffd'));
}

/** A line or a page of JSON, with those control characters escaped too that the format lets stand. */
export function printableJson(value: unknown, indent = 0): string {
  const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value, null, indent).replace(CONTROL, escaped)}\n`;
}

const ZERO_WIDTH = /[\p{Mn}\p{Me}\u200b-\u200d]/u;
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;

export function displayWidth(text: string): number {
  let width = 0;
  for (const char of text) width += char < '\u0300' ? 1 : ZERO_WIDTH.test(char) ? 0 : WIDE.test(char) ? 2 : 1;
  return width;
}

/** White space as wide as the text. Tabs stay, so that it lines up whatever their width. */
export function blanked(text: string): string {
  return text.replace(/[^\t]+/g, (run) => ' '.repeat(displayWidth(run)));
}

const COLOURS = { red: 31, green: 32, yellow: 33, blue: 34, bold: 1, dim: 2 } as const;

export type Colour = keyof typeof COLOURS;
export type Paint = (colour: Colour, text: string) => string;

export function painter(isColoured: boolean): Paint {
  return isColoured ? (colour, text) => `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : (_, text) => text;
}
