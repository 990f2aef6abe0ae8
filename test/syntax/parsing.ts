import { Reporter } from '../../src/diagnostics/reporter';
import { SourceFile } from '../../src/source/source-file';
import { parseSnippet, parseSource } from '../../src/syntax/parse';
import { showSyntax } from '../../src/syntax/show';

function run(parse, text, sourceVersion = '3.9') {
  const reporter = new Reporter();
  const tree = parse(new SourceFile('test.scala', text), reporter, { sourceVersion, language: new Set() });
  const problems = reporter.diagnostics.map(({ severity, span, word }) => {
    const { text, fix } = word();
    return `${span.line} ${severity}: ${text} ${fix ?? ''}`.trim();
  });
  return { tree, problems };
}

/** The tree of some statements, which must have no problems. */
export function treeOf(text) {
  const { tree, problems } = run(parseSnippet, text);
  expect(problems).toEqual([]);
  return showSyntax(tree.stats.length === 0 ? tree.result : [...tree.stats, ...(tree.result ? [tree.result] : [])]);
}

export const problemsOf = (text, sourceVersion = '3.9') => run(parseSource, text, sourceVersion).problems;
export const unitOf = (text) => run(parseSource, text).tree;
