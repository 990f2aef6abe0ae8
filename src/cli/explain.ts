// The `explain` command.
import fs from 'node:fs';
import path from 'node:path';
import { painter, printableJson } from '../diagnostics/terminal-text';
import { UsageError, withFiles } from '../driver/failures';
import type { Options } from '../driver/options';
import type { Toolchain } from '../driver/toolchain';
import { bytecodeOf, explain, explainLine, type Explanation, type Place } from '../explain/explanation';
import { renderPage } from '../explain/html';
import { renderExplanation } from '../explain/terminal';
import type { SourceFile } from '../source/source-file';
import { compileAndReport } from './compile';
import { type Console, isOutputTerminal, wantsColour } from './console';
import { ExitStatus } from './exit-status';
import { outputWidth } from './output-width';

export interface ExplainRequest {
  readonly isJson: boolean;
  /** `FILE:LINE`. */
  readonly at: string | undefined;
  /** Where the page goes. */
  readonly html: string | undefined;
}

/** Compiles in memory, and writes no classes. */
export function explainCommand(
  toolchain: Toolchain,
  options: Options,
  request: ExplainRequest,
  console: Console,
): ExitStatus {
  const asked = request.at === undefined ? null : parsePlace(request.at);
  options.set({ usesCallLines: true });
  options.keepsIr = true;
  const { product, sources } = compileAndReport(toolchain, options, console);
  if (product === null) return ExitStatus.Errors;
  const scalaSources = product.units.map(({ source }) => source);
  const place = asked && findPlace(asked, scalaSources);
  const explanation = place === null ? explain(product) : explainLine(product, place);
  if (request.html !== undefined) {
    const bytecode = explanation.bytecode ?? bytecodeOf(product, () => true);
    writePage(request.html, renderPage({ ...explanation, bytecode }, scalaSources), sources);
  }
  if (request.isJson) console.out(printableJson(explanation, 2));
  else if (request.html === undefined) console.out(asText(explanation, options, request.at));
  return ExitStatus.Done;
}

function asText(explanation: Explanation, options: Options, at: string | undefined): string {
  const text = renderExplanation(explanation, outputWidth(), painter(wantsColour(options.colour, isOutputTerminal())));
  return text || `Nothing ${at === undefined ? 'in the sources' : `on ${at}`} reaches the JVM.\n`;
}

function parsePlace(text: string): Place {
  const parts = /^(.+):([1-9]\d*)$/.exec(text);
  if (parts === null) throw new UsageError(`--at takes FILE:LINE, such as Main.scala:11, and not ${text}`);
  return { file: parts[1], line: Number(parts[2]) };
}

/** A source is named by its path, or by any end of it that is its alone. */
function findPlace({ file, line }: Place, sources: readonly SourceFile[]): Place {
  const exact = sources.filter((source) => path.resolve(source.path) === path.resolve(file));
  const ending = sources.filter((source) => path.resolve(source.path).endsWith(path.sep + path.normalize(file)));
  const found = exact.length > 0 ? exact : ending;
  if (found.length === 0) throw new UsageError(`--at names ${file}, which is not among the Scala sources`);
  if (found.length > 1) throw new UsageError(`--at ${file} may be ${found[0].path} or ${found[1].path}`);
  const [source] = found;
  const lineCount = source.lineOf(Math.max(source.text.length - 1, 0));
  if (line > lineCount) throw new UsageError(`--at names line ${line}, but ${source.path} has ${lineCount}`);
  return { file: source.path, line };
}

/** The page appears whole or not at all. */
function writePage(file: string, page: string, sources: readonly SourceFile[]): void {
  if (/\.(scala|java)$/.test(file) || sources.some((source) => path.resolve(source.path) === path.resolve(file)))
    throw new UsageError(`--html takes the page to write, and ${file} is a source`);
  withFiles(`write ${file}`, () => {
    // A device or a pipe, such as /dev/stdout, is written to and never replaced.
    if (fs.lstatSync(file, { throwIfNoEntry: false })?.isFile() === false) return fs.writeFileSync(file, page);
    const partial = `${file}.${process.pid}.partial`;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    try {
      fs.writeFileSync(partial, page);
      fs.renameSync(partial, file);
    } finally {
      fs.rmSync(partial, { force: true });
    }
  });
}
