// Builds inlay: the parsers, the bundles in dist/ and the jars in lib/. With --quick, only what a compilation runs.
import fs from 'node:fs';
import { bundle, writeCodeCaches, writeDeclarations, writeThirdPartyNotices } from './bundles.mjs';
import { generateParsers } from './grammars.mjs';
import { buildLibraries } from './runtime.mjs';

const isQuick = process.argv.includes('--quick');

await generateParsers();
fs.mkdirSync('dist', { recursive: true });
const inputs = await bundle(isQuick ? ['inlay'] : ['inlay', 'commands', 'api'], !isQuick);
if (!isQuick) {
  buildLibraries();
  writeThirdPartyNotices(inputs);
  await writeDeclarations();
  writeCodeCaches();
}
