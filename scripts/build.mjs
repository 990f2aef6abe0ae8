// Builds inlay: the parsers, the bundles in dist/ and the jars in lib/. With --quick, only what a compilation runs.
import fs from 'node:fs';
import { bundle, trainCodeCaches, writeDeclarations, writeThirdPartyNotices } from './bundles.mjs';
import { generateParsers } from './grammars.mjs';
import { buildLibraries } from './runtime.mjs';

const isQuick = process.argv.includes('--quick');

await generateParsers();
fs.mkdirSync('dist', { recursive: true });
const inputs = bundle(isQuick ? ['inlay'] : ['inlay', 'commands', 'api']);
if (!isQuick) {
  buildLibraries();
  writeThirdPartyNotices(inputs);
  await writeDeclarations();
  trainCodeCaches();
}
