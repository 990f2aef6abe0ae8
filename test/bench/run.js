// `make bench`, or `make bench ONLY="hello libraries"`. docs/performance.md has the method and the figures.
const os = require('node:os');

const BENCHMARKS = {
  hello: () => require('./compilers').hello(),
  libraries: () => require('./compilers').libraries(),
  scale: () => require('./growth').scale(),
  shapes: () => require('./growth').shapes(),
  emitted: () => require('./emitted').emitted(),
  compat: () => require('./compat').compat(),
  worker: () => require('./worker').memory(),
};

async function main(chosen) {
  const unknown = chosen.find((name) => !(name in BENCHMARKS));
  if (unknown) throw new Error(`no benchmark ${unknown}; there are ${Object.keys(BENCHMARKS).join(', ')}`);
  // Extra certificates cost every Node process some 60 ms at its start, and nothing here uses them.
  delete process.env.NODE_EXTRA_CA_CERTS;
  console.log(`${os.cpus().length} × ${os.cpus()[0].model}, Node ${process.version}`);
  for (const name of chosen.length > 0 ? chosen : Object.keys(BENCHMARKS)) {
    console.log(`\n${name}`);
    console.table(await BENCHMARKS[name]());
  }
}

main(process.argv.slice(2));
