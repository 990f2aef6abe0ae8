// Installs inlay as a stranger would, outside the checkout.
const { execFileSync, spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('./support/servers');
const { useTools } = require('./support/tools');

const { folder } = useTools();
const INSTALL_MILLISECONDS = 300_000;

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

function projectWith(dependency) {
  const project = folder({ 'package.json': '{}', 'my app/Hello.scala': '@main def hello() = println(List(1, 2).sum)' });
  run(project, 'npm', 'install', '--prefer-offline', dependency);
  return project;
}

const runsHello = (project) =>
  run(path.join(project, 'my app'), path.join(project, 'node_modules/.bin/inlay'), 'run', 'Hello.scala');

describe('the packed package', () => {
  let project;
  beforeAll(() => {
    // Packing a folder builds it, which must not happen under the tests that are using this one.
    const built = folder();
    const manifest = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
    for (const name of [...manifest.files, 'LICENSE'])
      fs.cpSync(path.join(ROOT, name), path.join(built, name), { recursive: true, dereference: true });
    fs.writeFileSync(path.join(built, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
    project = projectWith(path.join(built, run(built, 'npm', 'pack', '--silent').trim()));
  }, INSTALL_MILLISECONDS);

  test('needs no other package, and runs a program from any folder', () => {
    expect(fs.readdirSync(path.join(project, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
      'inlay',
    ]);
    expect(runsHello(project)).toBe('3\n');
  });

  test('has a library API that neither prints nor writes', () => {
    const script = `
      import * as inlay from 'inlay';
      const good = inlay.compile({ sources: ['my app', { path: 'A.scala', text: 'package a; class A' }] });
      const bad = inlay.compile({ sources: [{ path: 'B.scala', text: 'val n: Int = ""' }] });
      const thrown = [];
      for (const sources of [['Missing.scala'], 'my app', [{ path: 'A.scala' }]])
        try { inlay.compile({ sources }); } catch (failure) { thrown.push(String(failure)); }
      console.log(JSON.stringify({ good: { ...good, files: [...good.files.keys()] }, bad, thrown, names: Object.keys(inlay.default) }));`;
    const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
      cwd: project,
      encoding: 'utf8',
    });
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toMatchObject({
      good: {
        succeeded: true,
        diagnostics: [],
        files: expect.arrayContaining(['a/A.class', 'a/A.tasty', 'hello.class']),
      },
      bad: { succeeded: false, diagnostics: [{ file: 'B.scala', code: 'E007', severity: 'error' }] },
      thrown: ['cannot read Missing.scala', 'sources must be', 'sources must be'].map((text) =>
        expect.stringContaining(`UsageError: ${text}`),
      ),
      names: ['compile'],
    });
    expect(fs.readdirSync(path.join(project, 'my app'))).toEqual(['Hello.scala']);
  });

  test('has types for that API', () => {
    const client = `import { compile, type Diagnostic } from 'inlay';
      const first: Diagnostic | undefined = compile({ sources: [] }).diagnostics[0];
      export const line: string | undefined = first?.range?.start.line;`;
    fs.writeFileSync(path.join(project, 'client.mts'), client);
    const args = [require.resolve('typescript/bin/tsc'), '--noEmit', '--strict', '--module', 'nodenext', 'client.mts'];
    const { stdout } = spawnSync(process.execPath, args, { cwd: project, encoding: 'utf8' });
    expect(stdout.match(/^\S+: error TS\d+/gm)).toEqual(['client.mts(3,20): error TS2322']);
  });
});

test(
  'installing from a git URL builds a working inlay',
  () => {
    expect(runsHello(projectWith(`git+file://${ROOT}`))).toBe('3\n');
  },
  INSTALL_MILLISECONDS,
);
