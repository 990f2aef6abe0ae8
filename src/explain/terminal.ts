// An explanation as text that fits a terminal's width.
import { displayWidth, type Paint, printable } from '../diagnostics/terminal-text';
import type { Definition, Expansion, Explanation, Member, MethodCode } from './explanation';
import { wrapText } from './wrap';

const INDENT = '  ';
const GAP = '  ';
const HEADINGS = ['JVM member', 'Flags', 'Why'];
/** Under this width, a row's cells stand one below the other. */
const NARROWEST_TABLE = 72;
/** One long descriptor should not push the other columns away from all rows. */
const WIDEST_ALIGNED = 64;
/** The most of a line that the member and the flags may take. */
const SHARES = [0.48, 0.2];

export function renderExplanation(explanation: Explanation, width: number, paint: Paint): string {
  const { definitions, expansions, bytecode = [] } = explanation;
  const page = new Page(
    width,
    paint,
    columnWidths(
      definitions.flatMap(({ members }) => members.map(cellsOf)),
      width,
    ),
  );
  if (definitions.some(({ members }) => members.length > 0)) page.headings();
  for (const definition of definitions) page.definition(definition);
  for (const expansion of expansions) page.expansion(expansion);
  for (const code of bytecode) page.code(code);
  return page.lines
    .map((line) => `${line}\n`)
    .join('')
    .replace(/^\n/, '');
}

function cellsOf(member: Member): string[] {
  const type = member.descriptor.startsWith('(') ? member.descriptor : `: ${member.descriptor}`;
  const cls = member.class.slice(member.class.lastIndexOf('.') + 1);
  return [`${cls}.${member.name}${type}`, member.flags.join(' '), member.why].map(printable);
}

function columnWidths(rows: readonly string[][], width: number): number[] {
  const room = width - INDENT.length - 2 * GAP.length;
  const [member, flags] = SHARES.map((share, column) => {
    const widest = rows.reduce((most, row) => Math.max(most, displayWidth(row[column])), HEADINGS[column].length);
    return Math.min(widest, Math.floor(room * share), WIDEST_ALIGNED);
  });
  return [member, flags, room - member - flags];
}

class Page {
  readonly lines: string[] = [];

  constructor(
    private readonly width: number,
    private readonly paint: Paint,
    private readonly columns: readonly number[],
  ) {}

  headings(): void {
    if (this.width >= NARROWEST_TABLE) this.lines.push(...this.row(HEADINGS).map((line) => this.paint('dim', line)));
  }

  definition({ kind, name, file, line, java, members }: Definition): void {
    this.title(`${kind} ${name}`, `${file}:${line}`);
    for (const member of members) this.lines.push(...this.row(cellsOf(member)));
    const use = java.startsWith('not ') ? java[0].toUpperCase() + java.slice(1) : `From Java: ${java}`;
    this.lines.push(...this.indented(use, INDENT).map((text) => this.paint('green', text)));
  }

  expansion({ method, file, line, code }: Expansion): void {
    this.title(`inlined ${method}`, `${file}:${line}`);
    for (const text of code.split('\n')) this.lines.push(...this.indented(text, INDENT));
  }

  code(code: MethodCode): void {
    this.title(`bytecode in ${code.class}.${code.name}${code.descriptor}`, '');
    for (const { offset, text } of code.instructions) {
      const label = `${String(offset).padStart(5)}: `;
      const [first, ...rest] = this.indented(text, ' '.repeat(label.length));
      this.lines.push(this.paint('dim', label) + first.slice(label.length), ...rest);
    }
  }

  private title(title: string, place: string): void {
    const { paint } = this;
    this.lines.push('');
    if (place !== '' && displayWidth(title + GAP + place) <= this.width) {
      this.lines.push(paint('bold', printable(title)) + GAP + paint('dim', printable(place)));
      return;
    }
    this.lines.push(...this.indented(title, '').map((text) => paint('bold', text)));
    if (place !== '') this.lines.push(...this.indented(place, '').map((text) => paint('dim', text)));
  }

  private indented(text: string, indent: string): string[] {
    return wrapText(printable(text), this.width - indent.length).map((line) => indent + line);
  }

  private row(cells: readonly string[]): string[] {
    if (this.width < NARROWEST_TABLE)
      return [...this.indented(cells[0], INDENT), ...this.indented(`${cells[1]}; ${cells[2]}`, INDENT + INDENT)];
    const isUnbounded = this.width === Infinity;
    const wrapped = cells.map((cell, column) => (isUnbounded ? [cell] : wrapCell(cell, this.columns[column])));
    const padded = (text: string, column: number): string =>
      column === cells.length - 1 ? text : text + ' '.repeat(Math.max(0, this.columns[column] - displayWidth(text)));
    return Array.from({ length: Math.max(...wrapped.map(({ length }) => length)) }, (_, index) =>
      (INDENT + wrapped.map((lines, column) => padded(lines.at(index) ?? '', column)).join(GAP)).trimEnd(),
    );
  }
}

/** A descriptor breaks between its types, where it can. */
function wrapCell(cell: string, width: number): string[] {
  if (displayWidth(cell) <= width || !/^\S+\(/.test(cell)) return wrapText(cell, width);
  const lines = [''];
  for (const piece of cell.split(/(?=\()|(?<=[;)])(?!\))/)) {
    const last = lines[lines.length - 1];
    if (displayWidth(last + piece) <= width) lines[lines.length - 1] += piece;
    else if (last === '') lines.splice(-1, 1, ...wrapText(piece, width));
    else lines.push(...wrapText(piece, width - INDENT.length).map((line) => INDENT + line));
  }
  return lines;
}
