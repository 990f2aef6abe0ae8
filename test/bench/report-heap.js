// Loaded into a worker. At a signal, it collects its garbage and prints the bytes that are left, buffers included.
process.on('SIGUSR2', () => {
  require('node:v8').setFlagsFromString('--expose-gc');
  require('node:vm').runInNewContext('gc(); gc()');
  const { heapUsed, external } = process.memoryUsage();
  require('node:fs').writeSync(1, `${heapUsed + external}\n`);
});
