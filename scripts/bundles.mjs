// What goes into dist/.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import esbuild from 'esbuild';

/** Each bundle holds all that it needs, so that a start reads one file. */
const ENTRIES = { inlay: 'src/cli/main.ts', commands: 'src/cli/commands.ts', api: 'src/driver/api.ts' };
const PUBLIC_TYPES = ['driver/api', 'diagnostics/report-types'];

const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));

const sourcesFrom = (texts) => ({
  name: 'rewritten-sources',
  setup: (build) =>
    build.onLoad({ filter: /\.ts$/ }, (file) =>
      texts.has(file.path) ? { contents: texts.get(file.path), loader: 'ts' } : null,
    ),
});

/** What bin/inlay.js loads: a hash, which names the code cache, and then a function in ASCII. */
function forLauncher(text) {
  const hash = createHash('sha256').update(text).digest('hex').slice(0, 16);
  const ascii = text.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `//${hash}\n(function (module, require, __filename) {${ascii}\n})`;
}

/** A bundle that is not tuned is made in a second, and is easier to debug. Returns the files that went into them. */
export async function bundle(names, isTuned) {
  const plugins = isTuned ? [sourcesFrom((await import('./plain-loops.mjs')).withPlainLoops())] : [];
  const { outputFiles, metafile } = await esbuild.build({
    plugins,
    minify: isTuned,
    entryPoints: Object.fromEntries(names.map((name) => [name, ENTRIES[name]])),
    outdir: 'dist',
    bundle: true,
    platform: 'node',
    target: 'node20',
    write: false,
    metafile: true,
    logLevel: 'error',
    define: { INLAY_VERSION: JSON.stringify(readJson('package.json').version), 'import.meta.url': 'bundleUrl' },
    alias: { bytebuffer: './src/jvm/byte-buffer.ts' },
    inject: ['scripts/bundle-url.mjs', 'scripts/flat-map.mjs'],
  });
  for (const name of fs.readdirSync('dist')) if (name.endsWith('.cache')) fs.rmSync(path.join('dist', name));
  for (const file of outputFiles) {
    const text = path.basename(file.path) === 'api.js' ? file.text : forLauncher(file.text);
    fs.writeFileSync(file.path, text);
  }
  return Object.keys(metafile.inputs);
}

export async function writeDeclarations() {
  const { default: ts } = await import('typescript');
  for (const name of PUBLIC_TYPES) {
    const { outputText } = ts.transpileDeclaration(fs.readFileSync(`src/${name}.ts`, 'utf8'), {});
    fs.mkdirSync(path.dirname(`dist/types/${name}`), { recursive: true });
    fs.writeFileSync(`dist/types/${name}.d.ts`, outputText);
  }
}

/** The licence of each npm package that was bundled. */
export function writeThirdPartyNotices(inputs) {
  const folders = new Set(inputs.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license } = readJson(path.join(folder, 'package.json'));
    const file = fs.readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version}\n\n${file ? fs.readFileSync(path.join(folder, file), 'utf8').trim() : license}\n`;
  });
  fs.writeFileSync('dist/THIRD-PARTY-NOTICES', notices.join(`\n${'-'.repeat(80)}\n\n`));
}

/** inlay writes a bundle's code cache when it first loads it. Windows starts no script by its #! line, so it waits. */
export function writeCodeCaches() {
  if (process.platform !== 'win32')
    execFileSync('bin/inlay.js', ['--version'], { stdio: ['ignore', 'ignore', 'inherit'] });
}
