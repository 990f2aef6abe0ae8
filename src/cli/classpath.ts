import path from 'node:path';
import type { Toolchain } from '../driver/toolchain';
import { processConsole } from './console';

export function printClasspath(toolchain: Toolchain): void {
  processConsole.out(`${toolchain.bundledJars.join(path.delimiter)}\n`);
}
