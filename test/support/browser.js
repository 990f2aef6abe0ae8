// A real Chromium. On Linux x64 it comes in an npm package; elsewhere it is the one that CHROME names, or Chrome.
const chromium = require('@sparticuz/chromium');
const puppeteer = require('puppeteer-core');

async function launchBrowser() {
  const args = ['--no-sandbox', '--no-zygote', '--disable-gpu', '--disable-background-networking'];
  if (process.env.CHROME) return puppeteer.launch({ args, executablePath: process.env.CHROME });
  if (process.platform !== 'linux' || process.arch !== 'x64') return puppeteer.launch({ args, channel: 'chrome' });
  return puppeteer.launch({ args, executablePath: await chromium.executablePath(), headless: 'shell' });
}

module.exports = { launchBrowser };
