// One self-contained page: the sources beside what became of them. All that it shows is text in its markup.
import { createHash } from 'node:crypto';
import { printable } from '../diagnostics/terminal-text';
import type { SourceFile } from '../source/source-file';
import type { Definition, Expansion, Explanation, Member, MethodCode, Place } from './explanation';
import { PAGE_SCRIPT } from './page-script';
import { PAGE_STYLE } from './page-style';

const escaped = (text: string): string => printable(text).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** A method of a class, whatever else is known of it. */
const methodKey = ({ class: cls, name, descriptor }: Member | MethodCode): string => `${cls} ${name}${descriptor}`;

export function renderPage(explanation: Explanation, sources: readonly SourceFile[]): string {
  return new HtmlPage(explanation, sources).render();
}

class HtmlPage {
  private readonly fileNumbers: ReadonlyMap<string, number>;
  private readonly code: ReadonlyMap<string, MethodCode>;
  /** The ids of the lines that something has come of. */
  private readonly partnered = new Set<string>();

  constructor(
    private readonly explanation: Explanation,
    private readonly sources: readonly SourceFile[],
  ) {
    this.fileNumbers = new Map(sources.map(({ path }, index) => [path, index]));
    this.code = new Map(explanation.bytecode?.map((code) => [methodKey(code), code]));
  }

  render(): string {
    const title = escaped(
      this.sources
        .map(({ name }) => name)
        .slice(0, 3)
        .join(', ') + (this.sources.length > 3 ? ', …' : ''),
    );
    const results = this.results();
    return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${hashOf(PAGE_STYLE)}; script-src ${hashOf(PAGE_SCRIPT)}">
<title>${title} on the JVM</title>
<style>${PAGE_STYLE}</style>
</head>
<body>
<header>
<h1>${title} on the JVM</h1>
<p><kbd>↑</kbd> <kbd>↓</kbd> choose a line · <kbd>n</kbd> <kbd>p</kbd> next, previous with a result · <kbd>Tab</kbd> to the results</p>
<p id="status" role="status"></p>
</header>
<main>
<div id="sources" role="listbox" aria-label="Source lines" tabindex="0">${this.sources.map((source) => this.source(source)).join('')}</div>
<section id="results" aria-label="What the JVM gets" tabindex="0">${results}</section>
</main>
<script>${PAGE_SCRIPT}</script>
</body>
</html>
`;
  }

  private lineId({ file, line }: Place): string {
    return `f${this.fileNumbers.get(file)}-${line}`;
  }

  /** The attribute that ties an element to its line. */
  private partnerOf(place: Place): string {
    this.partnered.add(this.lineId(place));
    return ` data-line="${this.lineId(place)}"`;
  }

  private source({ path, text }: SourceFile): string {
    const lines = text
      .replace(/\r?\n$/, '')
      .split(/\r?\n/)
      .map((content, index) => {
        const id = this.lineId({ file: path, line: index + 1 });
        const marks = this.partnered.has(id) ? 'line has' : 'line';
        return `<div class="${marks}" id="${id}" role="option" data-number="${index + 1}"><code>${escaped(content)}</code></div>`;
      });
    return `<div role="group" aria-label="${escaped(path)}"><h2 aria-hidden="true">${escaped(path)}</h2>\n${lines.join('\n')}</div>`;
  }

  private results(): string {
    const { definitions, expansions } = this.explanation;
    const cards = [
      ...definitions.map((definition) => ({ place: definition, html: this.definition(definition) })),
      ...this.byLine(expansions).map((group) => ({ place: group[0], html: this.expansions(group) })),
    ];
    const fileNumber = ({ file }: Place): number => this.fileNumbers.get(file) ?? 0;
    cards.sort(({ place: a }, { place: b }) => fileNumber(a) - fileNumber(b) || a.line - b.line);
    return cards.length === 0 ? '<p>Nothing here reaches the JVM.</p>' : cards.map(({ html }) => html).join('\n');
  }

  private heading(kind: string, name: string, place: Place): string {
    const link = `<a href="#${this.lineId(place)}">line ${place.line}</a>`;
    return `<h2><span class="kind">${escaped(kind)}</span> <code>${escaped(name)}</code> ${link}</h2>`;
  }

  private definition(definition: Definition): string {
    const { kind, name, java, members } = definition;
    const use = java.startsWith('not ') ? escaped(`N${java.slice(1)}`) : `From Java: <code>${escaped(java)}</code>`;
    return `<article class="definition"${this.partnerOf(definition)}>${this.heading(kind, name, definition)}
<p class="java">${use}</p>${members.map((member) => this.member(member)).join('')}</article>`;
  }

  private member(member: Member): string {
    const type = member.descriptor.startsWith('(') ? member.descriptor : `: ${member.descriptor}`;
    const name = `${escaped(member.class)}.<b>${escaped(member.name)}</b><wbr>${escaped(type)}`;
    const summary = `<code>${name}</code><span class="why"><i>${member.flags.join(' ')}</i> · ${escaped(member.why)}</span>`;
    const code = this.code.get(methodKey(member));
    if (code === undefined) return `\n<div class="member">${summary}</div>`;
    return `\n<details class="member"><summary>${summary}</summary>${this.listing(code)}</details>`;
  }

  /** One block for each run of instructions from one line. */
  private listing({ file, instructions }: MethodCode): string {
    const runs: { line: number | null; texts: string[] }[] = [];
    for (const { offset, line, text } of instructions) {
      if (runs.at(-1)?.line !== line) runs.push({ line, texts: [] });
      runs[runs.length - 1].texts.push(`${String(offset).padStart(4)}: ${escaped(text)}`);
    }
    const partner = (line: number | null): string => (line === null ? '' : this.partnerOf({ file, line }));
    return runs.map(({ line, texts }) => `<pre class="bytecode"${partner(line)}>${texts.join('\n')}</pre>`).join('');
  }

  private byLine(expansions: readonly Expansion[]): Expansion[][] {
    const groups = new Map<string, Expansion[]>();
    for (const expansion of expansions) {
      const id = this.lineId(expansion);
      groups.set(id, [...(groups.get(id) ?? []), expansion]);
    }
    return [...groups.values()];
  }

  /** Those of one line share a card, which stays in view while that line is chosen. */
  private expansions(group: readonly Expansion[]): string {
    const partner = this.partnerOf(group[0]);
    const sections = group.map(
      (expansion) =>
        `<div class="expansion"${partner}>${this.heading('inlined', expansion.method, expansion)}<pre>${escaped(expansion.code)}</pre></div>`,
    );
    return `<article class="expansions"${partner}>${sections.join('')}</article>`;
  }
}
