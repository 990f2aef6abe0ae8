import path from 'node:path';
import type { Session } from '../driver/session';
import { processConsole } from './console';

export function printClasspath(session: Session): void {
  processConsole.out(`${session.bundledJars.join(path.delimiter)}\n`);
}
