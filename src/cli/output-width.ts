import { isOutputTerminal } from './console';

const NARROWEST = 40;

/** The columns that a report may fill. In a pipe or a file there is no limit, unless COLUMNS sets one. */
export function outputWidth(): number {
  const columns = (isOutputTerminal() && process.stdout.columns) || Number(process.env.COLUMNS);
  return columns > 0 ? Math.max(columns, NARROWEST) : Infinity;
}
