// The library API. Every export here is a promise to keep.
import path from 'node:path';
import { reportOf } from '../diagnostics/report';
import type { DiagnosticReport } from '../diagnostics/report-types';
import type { SourceFile } from '../source/source-file';
import { compileSources } from './compilation';
import { UsageError } from './failures';
import { parseOptions } from './parse-options';
import { sourceOf } from './sources';
import { Toolchain } from './toolchain';

export type { DiagnosticReport as Diagnostic };

export interface CompileRequest {
  /** Paths of files and folders, and sources held in memory. Java sources are read for their declarations only. */
  readonly sources: readonly (string | { readonly path: string; readonly text: string })[];
  /** Folders and jars to compile against, besides scala-library. */
  readonly classpath?: readonly string[];
  /** Options as on the command line, such as `['-deprecation']`. Those about output and printing have no effect. */
  readonly options?: readonly string[];
}

export interface CompileResult {
  readonly succeeded: boolean;
  readonly diagnostics: readonly DiagnosticReport[];
  /** Class and TASTy files by relative path, such as `shop/Cart.class`. Empty unless it succeeded. */
  readonly files: ReadonlyMap<string, Uint8Array>;
}

const toolchain = new Toolchain(path.dirname(path.dirname(__filename)));

/**
 * Compiles without printing, exiting or writing. Mistakes in the sources are diagnostics.
 *
 * @throws an Error named `UsageError` for a wrong request or a missing file or JDK, and one named `CompilerFault` for
 *   a bug in inlay
 */
export function compile(request: CompileRequest): CompileResult {
  checkRequest(request);
  const options = parseOptions(request.options ?? []);
  options.classpath = [...(request.classpath ?? []), ...(options.classpath ?? [])];
  const inMemory: SourceFile[] = [];
  for (const source of request.sources) {
    if (typeof source === 'string') options.sources.push(source);
    else inMemory.push(sourceOf(source.path, source.text.replace(/^\ufeff/, '')));
  }
  const { diagnostics, product } = compileSources(toolchain, options, {}, inMemory);
  return {
    succeeded: product !== null,
    diagnostics: diagnostics.map(reportOf),
    files: new Map(product?.files.map((file) => [file.path, file.bytes])),
  };
}

/** Callers in JavaScript have no compiler to hold them to the types. */
function checkRequest(request: Partial<CompileRequest> | undefined): void {
  const isText = (value: unknown): boolean => typeof value === 'string';
  const isSource = (value: unknown): boolean =>
    isText(value) ||
    (typeof value === 'object' &&
      value !== null &&
      'path' in value &&
      'text' in value &&
      isText(value.path) &&
      isText(value.text));
  const requireList = (name: string, list: unknown, fits: (element: unknown) => boolean, what: string): void => {
    if (!Array.isArray(list) || !list.every(fits)) throw new UsageError(`${name} must be an array of ${what}`);
  };
  requireList('sources', request?.sources, isSource, 'paths and { path, text } objects');
  requireList('classpath', request?.classpath ?? [], isText, 'paths');
  requireList('options', request?.options ?? [], isText, 'strings');
}
