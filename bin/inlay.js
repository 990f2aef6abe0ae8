#!/usr/bin/env -S node --stack-size=6000 --min-semi-space-size=16 --max-semi-space-size=16 --initial-old-space-size=128
// Loads a bundle with V8's code cache. The cache is named by the bundle's hash and by this Node, and is safe to delete.
const fs = require('node:fs');
const path = require('node:path');
const v8 = require('node:v8');
const vm = require('node:vm');

const home = path.dirname(__dirname);

// A compilation runs much code a few thousand times, and Node 20's V8 has only its slow optimiser for that. With less
// inlining it gets through several times as many functions before the compilation ends.
if (process.versions.v8.startsWith('11.')) {
  v8.setFlagsFromString('--interrupt-budget=100000');
  v8.setFlagsFromString('--max-inlined-bytecode-size=50');
  v8.setFlagsFromString('--max-inlined-bytecode-size-cumulative=150');
}

function load(name) {
  const filename = path.join(home, 'dist', `${name}.js`);
  // A bundle is one function, in ASCII, so its text needs neither decoding nor copying.
  const source = fs.readFileSync(filename, 'latin1');
  const cache = `${filename}-${source.slice(2, 18)}-${process.version}-${process.arch}-${process.execArgv.length}.cache`;
  const script = fs.existsSync(cache)
    ? new vm.Script(source, { filename, cachedData: fs.readFileSync(cache) })
    : (compileIntoCache(source, filename, cache) ?? new vm.Script(source, { filename }));
  const bundle = {};
  script.runInThisContext()(bundle, require, filename);
  return bundle.exports;
}

/** Null where the cache cannot be written. inlay then only starts more slowly. */
function compileIntoCache(source, filename, cache) {
  const partial = `${cache}.${process.pid}`;
  try {
    fs.writeFileSync(partial, '');
    // A cache holds only compiled functions, and V8 would leave each until its first call.
    v8.setFlagsFromString('--no-lazy');
    const script = new vm.Script(source, { filename });
    v8.setFlagsFromString('--lazy');
    fs.writeFileSync(partial, script.createCachedData());
    fs.renameSync(partial, cache);
    return script;
  } catch {
    return null;
  }
}

const args = process.argv.slice(2);
const { main } = load('inlay');
// Left alone, V8 lets a large heap double between collections. A worker's is small and mostly garbage, so there it may.
if (!args.includes('--persistent_worker')) v8.setFlagsFromString('--heap-growing-percent=35');
main(args, home, () => load('commands'));
