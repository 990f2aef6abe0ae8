/* global document, getComputedStyle, window */
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { launchBrowser } = require('../support/browser');
const { inlay, useTools } = require('../support/tools');

const { folder } = useTools();

const HOSTILE = '</script><script>window.isHacked = true</script><img src=x onerror=alert(1)> &amp;';
const SOURCE = [
  'class Tagger(tag: String):',
  '  inline def shout(text: String): Unit = println(tag + text)',
  '',
  'object Main:',
  '  def run(): Unit =',
  `    Tagger("<b>").shout("${HOSTILE}")`,
  '  def `<i>`: Int = 1',
];

let browser, page, url, requests, errors;

beforeAll(async () => {
  const cwd = folder({ 'Main.scala': `${SOURCE.join('\n')}\n` });
  expect(inlay(['explain', 'Main.scala', '--html', 'site/page.html'], { cwd })).toMatchObject({
    status: 0,
    stderr: '',
  });
  url = pathToFileURL(path.join(cwd, 'site/page.html')).href;
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

beforeEach(async () => {
  [page, requests, errors] = [await browser.newPage(), [], []];
  page.on('request', (request) => requests.push(request.url()));
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => errors.push(message.text()));
  await page.setViewport({ width: 1200, height: 700 });
  await page.goto(url);
});
afterEach(async () => {
  await page.close();
  expect({ requests, errors }).toEqual({ requests: [url], errors: [] });
});

const textsOf = (selector) => page.$$eval(selector, (all) => all.map((element) => element.textContent));
const chosenLine = () => page.$eval('[aria-selected]', (line) => Number(line.dataset.number));

test('source text stays text', async () => {
  expect(await textsOf('.line')).toEqual(SOURCE);
  expect((await textsOf('.expansion pre'))[0]).toContain(HOSTILE);
  expect(await page.evaluate(() => [window.isHacked, document.scripts.length, document.images.length])).toEqual([
    null,
    1,
    0,
  ]);
});

test('choosing a line marks its expansion and its bytecode, and nothing else', async () => {
  await page.click('#f0-1');
  await page.click('#f0-6');
  expect(await page.$$eval('.marked', (all) => [...new Set(all.map((each) => each.dataset.line))])).toEqual(['f0-6']);
  expect((await textsOf('.marked.expansion')).join()).toContain('Tagger.shout');
  expect((await textsOf('details[open] .marked.bytecode')).join()).toContain('println');
  expect(await textsOf('#status')).toEqual([expect.stringMatching(/^Line 6: 1 expansion, \d runs? of bytecode$/)]);
});

test('choosing a result marks its line', async () => {
  await page.click('.expansion pre');
  expect(await chosenLine()).toBe(6);
});

test('it works by keyboard alone', async () => {
  const visited = [];
  for (const key of ['ArrowDown', 'ArrowDown', 'n', 'p', 'End', 'ArrowUp', 'Home']) {
    await page.keyboard.press(key);
    visited.push(await chosenLine());
  }
  expect(visited).toEqual([1, 2, 4, 2, 7, 6, 1]);
  for (let presses = 0; presses < 3; presses++) await page.keyboard.press('Tab');
  const isOpen = () => page.evaluate(() => document.activeElement.closest('details').open);
  const wasOpen = await isOpen();
  await page.keyboard.press('Enter');
  expect(await isOpen()).toBe(!wasOpen);
});

test.each([
  ['light', false],
  ['dark', true],
])('in %s, all text stands out from its background', async (value, isDark) => {
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
  await page.click('#f0-6');
  const pairs = await page.$$eval('body, main *, header *', (all) =>
    all.map((element) => {
      let behind = element;
      while (getComputedStyle(behind).backgroundColor === 'rgba(0, 0, 0, 0)') behind = behind.parentElement;
      return [getComputedStyle(element).color, getComputedStyle(behind).backgroundColor];
    }),
  );
  expect(luminance(pairs[0][1]) < 0.5).toBe(isDark);
  expect(pairs.filter(([text, background]) => contrast(text, background) < 4.5)).toEqual([]);
});

test('on a phone nothing sticks out', async () => {
  await page.setViewport({ width: 380, height: 700 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(380);
});

/** As WCAG 2 defines them. */
function luminance(colour) {
  const linear = (channel) => (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4);
  const [red, green, blue] = colour.match(/\d+/g).map((channel) => linear(channel / 255));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(one, other) {
  const [light, dark] = [luminance(one), luminance(other)].sort((a, b) => b - a);
  return (light + 0.05) / (dark + 0.05);
}
