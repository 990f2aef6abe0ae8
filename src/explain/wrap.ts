import { displayWidth } from '../diagnostics/terminal-text';

/** Breaks a line at spaces, and inside a word only if that alone is too wide. */
export function wrapText(text: string, width: number): string[] {
  if (displayWidth(text) <= width) return [text];
  const lines: string[] = [];
  let line = '';
  let used = 0;
  const breakLine = (): void => {
    lines.push(line.trimEnd());
    line = '';
    used = 0;
  };
  for (const word of text.split(/(?<= )(?=\S)/)) {
    const needed = displayWidth(word.trimEnd());
    if (used + needed > width && line.trim() !== '') breakLine();
    for (const char of word) {
      const cells = displayWidth(char);
      if (used + cells > width && char !== ' ') breakLine();
      line += char;
      used += cells;
    }
  }
  breakLine();
  return lines;
}
