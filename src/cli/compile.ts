// The `compile` command, and the compiling that other commands start with.
import fs from 'node:fs';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { nearestName } from '../diagnostics/nearest';
import { renderDiagnostics } from '../diagnostics/render';
import { reportOf } from '../diagnostics/report';
import { painter, printable, printableJson } from '../diagnostics/terminal-text';
import { expandArgfiles } from '../driver/arguments';
import { type Compilation, compileSources } from '../driver/compilation';
import { UsageError, withFiles } from '../driver/failures';
import { runJavac } from '../driver/javac';
import { javacSaid } from '../driver/messages';
import type { Options } from '../driver/options';
import { type OutputFile, writeOutput } from '../driver/output';
import { nearestOption, parseOptions, unknownOption } from '../driver/parse-options';
import { isJavaPath } from '../driver/sources';
import type { Toolchain } from '../driver/toolchain';
import { COMMAND_NAMES } from './command-names';
import { type Console, wantsColour } from './console';
import { ExitStatus } from './exit-status';
import { ProgressLine } from './progress';

/** `commandFlags` are those that the command has taken out already. They are offered for a mistyped one. */
export function optionsOf(args: readonly string[], commandFlags: readonly string[] = []): Options {
  const options = parseOptions(expandArgfiles(args), { commandFlags });
  if (options.sources.length === 0) {
    const slip = [...options.ignored].find((option) => nearestOption(option) !== null);
    throw slip === undefined ? new UsageError('no sources given. See inlay --help.') : unknownOption(slip);
  }
  withFiles('find the current folder', () => process.cwd());
  const [first] = args;
  const command = first === options.sources[0] && !fs.existsSync(first) ? nearestName(first, COMMAND_NAMES) : null;
  if (command !== null) throw new UsageError(`no command or source ${first}. Did you mean inlay ${command}?`);
  return options;
}

export function compileCommand(toolchain: Toolchain, options: Options, console: Console): ExitStatus {
  const files = compileProgram(toolchain, options, console);
  if (files === null) return ExitStatus.Errors;
  const start = process.uptime();
  writeOutput(options.output, files);
  if (options.showsTimings) console.err(timingLine('write', 1000 * (process.uptime() - start)));
  return ExitStatus.Done;
}

/** Compiles the Scala sources and then the Java ones. Null if either has errors. */
export function compileProgram(toolchain: Toolchain, options: Options, console: Console): readonly OutputFile[] | null {
  const { product, sources } = compileAndReport(toolchain, options, console);
  const javaSources = sources.filter((source) => isJavaPath(source.path));
  if (product === null || javaSources.length === 0 || !options.runsJavac) return product?.files ?? null;
  const javac = runJavac(toolchain, options, javaSources, product.files);
  if (javac.messages !== '') {
    if (options.diagnosticsFormat === 'json') show([javacSaid(javac.messages, javac.succeeded)], options, console);
    else console.err(printable(javac.messages));
  }
  return javac.succeeded ? [...product.files, ...javac.files] : null;
}

export function compileAndReport(toolchain: Toolchain, options: Options, console: Console): Compilation {
  const progress = new ProgressLine(console);
  let compilation: Compilation;
  try {
    compilation = compileSources(toolchain, options, {
      phase: (name, source) => progress.update(name, source),
      trees: (text) => console.out(printable(text)),
    });
  } finally {
    progress.clear();
  }
  show(compilation.diagnostics, options, console);
  if (options.showsTimings) for (const [phase, time] of compilation.timings) console.err(timingLine(phase, time));
  return compilation;
}

function show(diagnostics: readonly Diagnostic[], options: Options, console: Console): void {
  if (diagnostics.length === 0) return;
  if (options.diagnosticsFormat === 'json') {
    for (const diagnostic of diagnostics) console.err(printableJson(reportOf(diagnostic)));
    return;
  }
  const paint = painter(wantsColour(options.colour, console.isTerminal));
  console.err(renderDiagnostics(diagnostics, paint));
}

function timingLine(phase: string, milliseconds: number): string {
  return `${phase.padEnd(10)}${milliseconds.toFixed(1).padStart(9)} ms\n`;
}
