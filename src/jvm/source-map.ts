// The SourceDebugExtension (JSR 45) of a class with code inlined from other files.
import type { IrClass } from '../ir/classes';

/**
 * The line table holds the caller's lines, so that stack traces show them. The default stratum says so, and the
 * stratum `ScalaInline` leads from each such line to the inlined source.
 */
export function sourceMap({ sourceFile, inlinedLines }: IrClass): string {
  const paths = [...new Set(inlinedLines.map(({ path }) => path))];
  const files = paths.map((path, index) => `+ ${index + 1} ${path.slice(path.lastIndexOf('/') + 1)}\n${path}`);
  const lines = new Set(
    inlinedLines.map(({ line, path, fromLine }) => `${fromLine}#${paths.indexOf(path) + 1}:${line}`),
  );
  const own = ['*S Scala', '*F', `1 ${sourceFile}`, '*L', '1#1,65535:1'];
  return ['SMAP', sourceFile, 'Scala', ...own, '*S ScalaInline', '*F', ...files, '*L', ...lines, '*E', ''].join('\n');
}
