// `--watch`: does a job again whenever its sources change.
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { UsageError } from '../driver/failures';
import { findSources } from '../driver/sources';
import { processConsole } from './console';
import { reportFailure } from './exit-status';

const POLL_MILLISECONDS = 150;

/**
 * Runs until the process is interrupted. A job that is still running at a change is stopped first.
 *
 * It compares the files' states instead of listening for events, which are lost when an editor saves by renaming, and
 * which network file systems and containers do not deliver.
 */
export async function watch(
  sources: readonly string[],
  job: (stop: AbortSignal) => Promise<number> | number,
): Promise<never> {
  for (;;) {
    const seen = fingerprint(sources);
    const round = new AbortController();
    const finished = runOnce(() => job(round.signal), round.signal);
    await settledChange(sources, seen);
    round.abort();
    await finished;
  }
}

async function runOnce(job: () => Promise<number> | number, stopped: AbortSignal): Promise<void> {
  let status: number;
  try {
    status = await job();
  } catch (failure) {
    status = reportFailure(failure, processConsole);
  }
  if (stopped.aborted) return;
  processConsole.err(
    `${status === 0 ? 'Done' : `Failed with status ${status}`}. Watching for changes; Ctrl-C stops.\n`,
  );
}

/** Waits until the files differ from `seen`, and have stopped changing. */
async function settledChange(sources: readonly string[], seen: string): Promise<void> {
  for (let previous = seen; ;) {
    await sleep(POLL_MILLISECONDS);
    const current = fingerprint(sources);
    if (current !== seen && current === previous) return;
    previous = current;
  }
}

function fingerprint(sources: readonly string[]): string {
  const stateOf = (file: string): string => {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    return `${file} ${stats?.ino} ${stats?.size} ${stats?.ctimeMs}`;
  };
  try {
    return findSources(sources).map(stateOf).join('\n');
  } catch (failure) {
    if (failure instanceof UsageError) return failure.message;
    throw failure;
  }
}
