const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { INLAY } = require('../support/servers');
const { useTools } = require('../support/tools');

const { folder } = useTools();

let child;
afterEach(() => child.kill());

/** Starts inlay. The result waits for a text, and resolves to all that was printed since the last wait. */
function start(args, cwd) {
  child = spawn(INLAY, args, { cwd });
  let printed = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (data) => child.emit('printed', (printed += data)));
  return async (text) => {
    while (!printed.includes(text)) await once(child, 'printed');
    const round = printed;
    printed = '';
    return round;
  };
}

function saveByRenaming(file, text) {
  fs.writeFileSync(`${file}~`, text);
  fs.renameSync(`${file}~`, file);
}

test('run survives an error and a save by renaming, and stops a program that is still running', async () => {
  const cwd = folder({ 'Main.scala': 'val n: Int = "one"' });
  const until = start(['run', '--watch', 'Main.scala'], cwd);
  expect(await until('Failed with status 1')).toContain('E007');
  saveByRenaming(
    path.join(cwd, 'Main.scala'),
    '@main def go() = { sys.addShutdownHook(println("ended")); println("second"); Thread.sleep(1_000_000) }',
  );
  await until('second');
  saveByRenaming(path.join(cwd, 'Main.scala'), '@main def go() = println("third")');
  expect(await until('Done')).toMatch(/ended\nthird\n/);
});

test('compile sees a source come and go', async () => {
  const cwd = folder({ 'src/A.scala': 'class A extends B', args: '--watch -d out src' });
  const until = start(['@args'], cwd);
  await until('Failed with status 1');
  saveByRenaming(path.join(cwd, 'src/B.scala'), 'class B');
  await until('Done');
  expect(fs.readdirSync(path.join(cwd, 'out'))).toContain('A.class');
  fs.rmSync(path.join(cwd, 'src/B.scala'));
  expect(await until('Failed with status 1')).toContain('E006');
});
