// inlay reads and runs on each JDK that is installed beside the default one.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { inlay, useTools } = require('../support/tools');

const { folder } = useTools();

const defaultHome = /java\.home = (.+)/
  .exec(spawnSync('java', ['-XshowSettings:properties', '-version']).stderr)[1]
  .trim();
const versionOf = (home) => Number(/JAVA_VERSION="(\d+)/.exec(fs.readFileSync(path.join(home, 'release'), 'utf8'))[1]);
const homes = fs
  .readdirSync(path.dirname(defaultHome))
  .map((name) => path.join(path.dirname(defaultHome), name))
  .filter((home) => ['release', 'lib/modules', 'lib/ct.sym'].every((file) => fs.existsSync(path.join(home, file))));
const jdks = [...new Map(homes.map((home) => [versionOf(home), home]))].filter(([version]) => version >= 17);

describe.each(jdks)('JDK %i', (version, home) => {
  const env = { ...process.env, JAVA_HOME: home };

  test('compiles and runs Scala with Java', () => {
    const cwd = folder({
      'Main.scala': '@main def go() = print(java.util.List.of(Pair(Runtime.version.feature)).stream.mapToInt(_.n).sum)',
      'Pair.java': 'public record Pair(int n) {}',
    });
    expect(inlay(['run', '.'], { cwd, env })).toMatchObject({ status: 0, stdout: String(version) });
  });

  test('hides what came after the release that is asked for', () => {
    const cwd = folder({ 'A.scala': 'val first = java.util.List.of(1).getFirst' });
    expect(inlay(['-release', '17', 'A.scala'], { cwd, env }).stderr).toMatch(/E008[^]*getFirst/);
    expect(inlay(['A.scala'], { cwd, env }).status).toBe(version >= 21 ? 0 : 1);
  });
});
