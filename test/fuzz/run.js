// `make fuzz INPUTS="10000 [FIRST_SEED [KIND]]"`: feeds inlay damaged sources, class files, TASTy and jars. It may
// refuse them, but must not crash or hang, and what it accepts from a source must pass the JVM's verifier.
// One input of each kind of finding is kept in build/fuzz.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { casesOf } = require('../support/cases');
const { InlayWorker, Jdk, ROOT } = require('../support/servers');
const { mutateBytes, mutateText, randomFrom } = require('./mutations');

const TIME_LIMIT_MS = 10_000;
const MEMORY_LIMIT_MB = 1024;
const TASTY_TOOL_END = 16;
const FINDINGS = path.join(ROOT, 'build/fuzz');

process.env.NODE_OPTIONS = `--max-old-space-size=${MEMORY_LIMIT_MB}`;
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'inlay-fuzz-'));
const input = path.join(scratch, 'input');
const out = path.join(scratch, 'out');
const worker = new InlayWorker();
const jdk = new Jdk();

const cases = ['run', 'pos', 'neg', 'warn'].flatMap(casesOf);
const read = (file) => fs.readFileSync(file, 'utf8');
const isJava = (file) => file.endsWith('.java');

/** The cases whose first round makes a library for a Scala client: by inlay as a folder and a jar, and by scalac. */
async function compileLibraries() {
  const libraries = { inlay: [], scalac: [] };
  for (const { name, rounds, isBeyondScalac } of cases) {
    if (rounds.length === 1 || rounds[1].every(isJava)) continue;
    const [folder, jar, byScalac] = [name, `${name}.jar`, `${name}-scalac`].map((target) => path.join(scratch, target));
    for (const target of [folder, jar]) await worker.compile(['-d', target, ...rounds[0]]);
    if (fs.existsSync(jar)) libraries.inlay.push({ folder, jar, client: rounds[1] });
    if (isBeyondScalac || rounds[0].some(isJava)) continue;
    fs.mkdirSync(byScalac);
    const { status } = await jdk.scalac(byScalac, rounds[0]);
    if (status === 0) libraries.scalac.push({ folder: byScalac, client: rounds[1] });
  }
  return libraries;
}

function copyToInput(files) {
  for (const file of files) fs.copyFileSync(file, path.join(input, path.basename(file)));
}

function damagedSource(random, wantsJava) {
  const { rounds } = random.pick(
    cases.filter((testCase) => testCase.rounds[0].some((file) => isJava(file) === wantsJava)),
  );
  const victim = random.pick(rounds[0].filter((file) => isJava(file) === wantsJava));
  copyToInput(rounds[0]);
  fs.writeFileSync(
    path.join(input, path.basename(victim)),
    mutateText(read(victim), read(random.pick(cases).rounds[0][0]), random),
  );
  return { verifies: !rounds[0].some(isJava), classpath: out };
}

function damagedLibrary(random, libraries, extension) {
  const filesIn = (folder) => fs.readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(extension));
  const { folder, jar, client } = random.pick(libraries);
  const classpath = path.join(input, extension === '.jar' ? 'library.jar' : 'library');
  fs.cpSync(extension === '.jar' ? jar : folder, classpath, { recursive: true });
  // A class file is read only where no TASTy stands beside it.
  const names = extension === '.jar' ? [''] : filesIn(classpath);
  if (names.length > 0) {
    const victim = path.join(classpath, random.pick(names));
    if (extension === '.class') fs.rmSync(victim.replace(/\$?\.class$/, '.tasty'), { force: true });
    const bytes = fs.readFileSync(victim);
    // Under another tool's name TASTy has no checksum, so the damage reaches the reader.
    const tool = extension === '.tasty' ? bytes.subarray(0, TASTY_TOOL_END).indexOf('inlay') : -1;
    if (tool >= 0) bytes.write('other', tool);
    fs.writeFileSync(victim, mutateBytes(bytes, random));
  }
  copyToInput(client);
  return { verifies: false, classpath };
}

/** Null if the worker died, or had to be killed. */
async function compileInput(classpath) {
  const timer = setTimeout(() => worker.child?.kill('SIGKILL'), TIME_LIMIT_MS);
  const result = await worker
    .compile(['-Xcheck-ir', '--no-javac', '-nowarn', '-cp', classpath, '-d', out, input])
    .catch(() => null);
  clearTimeout(timer);
  return result;
}

/** What went wrong, or null. */
async function tryInput({ verifies, classpath }) {
  // A busy machine can pass the time limit once.
  const result = (await compileInput(classpath)) ?? (await compileInput(classpath));
  if (result === null) return 'hung, or ran out of memory';
  if (result.status === 3) return /^inlay: .*/m.exec(result.output)[0].replace(/ at \S+/, '');
  const verified = result.status === 0 && verifies ? await jdk.verify(out) : null;
  return verified?.status ? verified.output.split('\n')[0] : null;
}

async function main(count, firstSeed, onlyKind) {
  const libraries = await compileLibraries();
  /** Each kind of input, with its share of the inputs. */
  const kinds = [
    ['scala', 12, (random) => damagedSource(random, false)],
    ['java', 2, (random) => damagedSource(random, true)],
    ['tasty', 2, (random) => damagedLibrary(random, libraries.inlay, '.tasty')],
    ['tasty', 2, (random) => damagedLibrary(random, libraries.scalac, '.tasty')],
    ['class', 2, (random) => damagedLibrary(random, libraries.inlay, '.class')],
    ['jar', 1, (random) => damagedLibrary(random, libraries.inlay, '.jar')],
  ];
  const makers = kinds.flatMap(([kind, share, make]) => (kind === (onlyKind ?? kind) ? Array(share).fill(make) : []));
  const findings = new Map();
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    for (const folder of [input, out]) fs.rmSync(folder, { recursive: true, force: true });
    fs.mkdirSync(input);
    const random = randomFrom(seed);
    const finding = await tryInput(random.pick(makers)(random));
    if (finding === null) continue;
    const kind = finding.replace(/\d+/g, 'N').slice(0, 70);
    if (!findings.has(kind)) {
      fs.cpSync(input, path.join(FINDINGS, String(seed)), { recursive: true });
      console.log(`build/fuzz/${seed}: ${finding.slice(0, 200)}`);
    }
    findings.set(kind, (findings.get(kind) ?? 0) + 1);
  }
  const failures = [...findings.values()].reduce((sum, found) => sum + found, 0);
  console.log(`${count} inputs from seed ${firstSeed}: ${failures} findings of ${findings.size} kinds`);
  process.exitCode = failures === 0 ? 0 : 1;
}

main(Number(process.argv[2] ?? 10_000), Number(process.argv[3] ?? 0), process.argv[4]).finally(() => {
  worker.stop();
  jdk.stop();
  fs.rmSync(scratch, { recursive: true, force: true });
});
