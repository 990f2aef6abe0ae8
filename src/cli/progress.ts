import { printable } from '../diagnostics/terminal-text';
import type { Console } from './console';

const QUIET_SECONDS = 1;
const REDRAW_SECONDS = 0.1;
const SHOWN_PATH_LENGTH = 50;
const CLEAR_LINE = '\r\x1b[K';

/** One line on a terminal that says what a compilation is doing, once it has taken a second. */
export class ProgressLine {
  private readonly start = process.uptime();
  private nextDraw = this.start + QUIET_SECONDS;
  private isShown = false;

  constructor(private readonly console: Console) {}

  update(phase: string, source: string | null): void {
    const now = process.uptime();
    if (now < this.nextDraw) return;
    this.nextDraw = now + REDRAW_SECONDS;
    if (!this.console.isTerminal) return;
    const where = source === null ? '' : ` ${printable(source.slice(-SHOWN_PATH_LENGTH))}`;
    this.console.err(`${CLEAR_LINE}[${(now - this.start).toFixed(1)} s] ${phase}${where}`);
    this.isShown = true;
  }

  clear(): void {
    if (this.isShown) this.console.err(CLEAR_LINE);
    this.isShown = false;
  }
}
