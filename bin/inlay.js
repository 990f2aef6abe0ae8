#!/usr/bin/env -S node --stack-size=6000 --min-semi-space-size=32 --max-semi-space-size=64
// Loads a bundle with V8's code cache. V8 ignores a cache that another Node or other flags made.
const fs = require('node:fs');
const path = require('node:path');
const vm = require('node:vm');

const home = path.dirname(__dirname);

function load(name) {
  const filename = path.join(home, 'dist', `${name}.js`);
  const cache = path.join(home, 'dist', `${name}.cache`);
  const source = `(function (module, require, __filename) {${fs.readFileSync(filename, 'utf8')}\n})`;
  const script = new vm.Script(source, {
    filename,
    cachedData: fs.existsSync(cache) ? fs.readFileSync(cache) : undefined,
  });
  if (process.env.INLAY_WRITE_CODE_CACHE) process.on('exit', () => fs.writeFileSync(cache, script.createCachedData()));
  const bundle = {};
  script.runInThisContext()(bundle, require, filename);
  return bundle.exports;
}

load('inlay').main(process.argv.slice(2), home, () => load('commands'));
