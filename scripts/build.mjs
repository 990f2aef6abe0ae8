// Builds inlay: the parsers, the bundles in dist/ and the jars in lib/. With --quick, only what a compilation runs.
import fs from 'node:fs';
import esbuild from 'esbuild';
import { generateParsers } from './grammars.mjs';
import { buildLibraries } from './runtime.mjs';

const isQuick = process.argv.includes('--quick');
const { version } = JSON.parse(fs.readFileSync('package.json', 'utf8'));

/** Each bundle holds all that it needs, so that a start reads one file. */
const BUNDLES = { inlay: 'src/cli/main.ts', commands: 'src/cli/commands.ts', api: 'src/driver/api.ts' };

await generateParsers();
esbuild.buildSync({
  entryPoints: isQuick ? { inlay: BUNDLES.inlay } : BUNDLES,
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  logLevel: 'error',
  define: { INLAY_VERSION: JSON.stringify(version), 'import.meta.url': '__filename' },
});
for (const name of Object.keys(BUNDLES)) fs.rmSync(`dist/${name}.cache`, { force: true });
if (!isQuick) buildLibraries();
