// Loaded into a measured process. Prints its peak resident memory in KB as it exits.
process.on('exit', () => require('node:fs').writeSync(1, `peak ${process.resourceUsage().maxRSS}\n`));
