// The worker's memory over many requests.
const { execFileSync } = require('node:child_process');
const { casesOf } = require('../support/cases');
const { InlayWorker } = require('../support/servers');
const { newFolder } = require('./measure');

const REQUESTS = 1000;

async function memory() {
  const cases = ['run', 'neg'].flatMap(casesOf).filter(({ rounds }) => rounds.length === 1);
  process.env.NODE_OPTIONS = `--require ${JSON.stringify(require.resolve('./report-heap'))}`;
  const worker = new InlayWorker();
  const rows = {};
  for (let request = 1; request <= REQUESTS; request++) {
    const out = newFolder();
    await worker.compile(['--no-javac', '-cp', out, '-d', out, ...cases[request % cases.length].rounds[0]]);
    if (request % 100 !== 0) continue;
    const resident = execFileSync('ps', ['-o', 'rss=', '-p', String(worker.child.pid)], { encoding: 'utf8' });
    worker.child.kill('SIGUSR2');
    const { value: live } = await worker.lines.next();
    rows[`after ${request}`] = { 'resident MB': Math.round(resident / 2 ** 10), 'live MB': Math.round(live / 2 ** 20) };
  }
  worker.stop();
  delete process.env.NODE_OPTIONS;
  return rows;
}

module.exports = { memory };
