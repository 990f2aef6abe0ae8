// Makes docs/explain.png: the page for the example of docs/explain.md, with the line of its inline call chosen.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../test/support/browser.js';

const [picture = 'docs/explain.png', scheme = 'light'] = process.argv.slice(2);
const cwd = 'build/screenshot';
const html = path.resolve(cwd, 'Money.html');
fs.mkdirSync(cwd, { recursive: true });
fs.writeFileSync(
  path.join(cwd, 'Money.scala'),
  /```scala\n([^]*?)```/.exec(fs.readFileSync('docs/explain.md', 'utf8'))[1],
);
execFileSync(path.resolve('bin/inlay.js'), ['explain', 'Money.scala', '--html', html], { cwd });
const browser = await launchBrowser();
try {
  const page = await browser.newPage();
  await page.setViewport({ width: 1280, height: 720 });
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
  await page.goto(pathToFileURL(html).href);
  await page.keyboard.press('End');
  await page.screenshot({ path: picture });
} finally {
  await browser.close();
}
