// The `compat` command.
import { checkCompatibility, type CompatReport, type CompatRequest } from '../compat/compat';
import { type Colour, type Paint, painter, printable, printableJson } from '../diagnostics/terminal-text';
import type { Toolchain } from '../driver/toolchain';
import { wrapText } from '../explain/wrap';
import { type Console, isOutputTerminal, wantsColour } from './console';
import { ExitStatus } from './exit-status';
import { outputWidth } from './output-width';

export function compatCommand(
  toolchain: Toolchain,
  request: CompatRequest,
  isJson: boolean,
  console: Console,
): ExitStatus {
  const report = checkCompatibility(toolchain, request);
  if (isJson) console.out(printableJson(report, 2));
  else console.out(render(report, request, painter(wantsColour(null, isOutputTerminal()))));
  return report.problems.length > 0 ? ExitStatus.Errors : ExitStatus.Done;
}

type Entry = CompatReport['problems' | 'notes'][number];

function render(report: CompatReport, request: CompatRequest, paint: Paint): string {
  const width = outputWidth();
  const indented = (text: string): string =>
    wrapText(printable(text), width - 2)
      .map((line) => `  ${line}\n`)
      .join('');
  const show = (entry: Entry, label: string, colour: Colour): string => {
    const name = [entry.class, entry.member === '<init>' ? 'this' : entry.member].filter(Boolean).join('.');
    const heading = `${paint(colour, `${label}${entry.kind}`)}${name === '' ? '' : `: ${paint('bold', printable(name))}`}`;
    return `${heading}\n${indented(entry.message)}${indented(`Fix: ${entry.fix}`)}\n`;
  };
  return [
    ...report.problems.map((problem) => show(problem, problem.direction === 'forward' ? 'Forward ' : '', 'red')),
    ...report.notes.map((note) => show(note, 'Note ', 'yellow')),
    `${printable(verdict(report, request))}\n`,
  ].join('');
}

function verdict({ problems, ignored }: CompatReport, { oldPath, newPath, isForwardToo }: CompatRequest): string {
  const skipped = ignored > 0 ? ` (${ignored} ignored)` : '';
  if (problems.length === 0)
    return `No problems${skipped}: code compiled against ${oldPath} links with ${newPath}${isForwardToo ? ', and the reverse' : ''}.`;
  const isBackward = problems.some(({ direction }) => direction === 'backward');
  const [from, to] = isBackward ? [oldPath, newPath] : [newPath, oldPath];
  const count = `${problems.length} problem${problems.length === 1 ? '' : 's'}`;
  return `${count}${skipped}: code compiled against ${from} may not link with ${to}.`;
}
