#!/usr/bin/env -S node --stack-size=6000 --min-semi-space-size=32 --max-semi-space-size=64
// Loads a bundle with V8's code cache. The cache is named by the bundle's hash and by this Node, and is safe to delete.
const fs = require('node:fs');
const path = require('node:path');
const vm = require('node:vm');

const home = path.dirname(__dirname);

// A compilation runs much code a few thousand times. Node 20's V8 would optimise most of it too early to gain from that.
if (process.versions.v8.startsWith('11.')) require('node:v8').setFlagsFromString('--interrupt-budget=500000');

function load(name) {
  const filename = path.join(home, 'dist', `${name}.js`);
  const text = fs.readFileSync(filename, 'utf8');
  const cache = `${filename}-${text.slice(2, 18)}-${process.version}-${process.arch}-${process.execArgv.length}.cache`;
  const cachedData = fs.existsSync(cache) ? fs.readFileSync(cache) : undefined;
  const script = new vm.Script(`(function (module, require, __filename) {${text}\n})`, { filename, cachedData });
  if (cachedData === undefined) process.on('exit', (status) => status === 0 && save(cache, script));
  const bundle = {};
  script.runInThisContext()(bundle, require, filename);
  return bundle.exports;
}

function save(cache, script) {
  try {
    fs.accessSync(path.dirname(cache), fs.constants.W_OK);
    fs.writeFileSync(`${cache}.${process.pid}`, script.createCachedData());
    fs.renameSync(`${cache}.${process.pid}`, cache);
  } catch {
    // Without a cache, inlay only starts more slowly.
  }
}

load('inlay').main(process.argv.slice(2), home, () => load('commands'));
