// What the cases must do.
const path = require('node:path');

/** Compiles a case's rounds in turn, each against the output so far, until one fails. */
async function compileCase({ worker, jdk, folder }, { rounds }) {
  const out = folder();
  let output = '';
  for (const files of rounds) {
    const javaFiles = files.filter((file) => file.endsWith('.java'));
    const steps = [
      javaFiles.length < files.length &&
        (() => worker.compile(['-Xcheck-ir', '--no-javac', '-cp', out, '-d', out, ...files])),
      javaFiles.length > 0 && (() => jdk.javac(out, javaFiles)),
    ];
    for (const step of steps.filter(Boolean)) {
      const result = await step();
      output += result.output;
      if (result.status !== 0) return { status: result.status, output, out };
    }
  }
  return { status: 0, output, out };
}

function expectStatus(result, status) {
  if (result.status !== status) throw new Error(`Expected status ${status}, got ${result.status}:\n${result.output}`);
}

/** The case compiles, the JVM verifies its classes, and javap shows what its probes ask for. */
async function expectClasses(tools, testCase) {
  const result = await compileCase(tools, testCase);
  expectStatus(result, 0);
  expect(await tools.jdk.verify(result.out)).toEqual({ status: 0, output: '' });
  for (const { className, method, verb, pattern } of testCase.probes) {
    const listing = expect(await listingOf(tools.jdk, result.out, className, method));
    (verb === 'has' ? listing : listing.not).toMatch(new RegExp(pattern));
  }
  return result;
}

async function listingOf(jdk, out, className, method) {
  const result = await jdk.javap('-p', ...(method ? ['-v'] : []), '-cp', out, className);
  expectStatus(result, 0);
  if (!method) return result.output;
  const members = /\n\{\n([^]*)\n\}/.exec(result.output)[1].split('\n\n');
  const overloads = members.filter((member) => member.slice(0, member.indexOf('\n')).includes(` ${method}(`));
  expect(overloads).not.toHaveLength(0);
  return overloads.join('\n');
}

/** There are diagnostics of that severity on exactly the marked lines, and they say what the marks ask for. */
function expectMarks(severity, { marks }, output) {
  const reported = output.split(/^(?=-- )/m).flatMap((text) => {
    const header = new RegExp(`^-- .*?${severity}: (.+:\\d+):\\d+`).exec(text);
    return header ? [{ place: path.basename(header[1]), words: text.replace(/^ *\d+ \|.*/gm, '') }] : [];
  });
  const expected = marks.filter((mark) => mark.severity === severity);
  const placesOf = (list) => [...new Set(list.map(({ place }) => place))].sort();
  expect(expected).not.toHaveLength(0);
  expect({ places: placesOf(reported), output }).toEqual({ places: placesOf(expected), output });
  for (const { place, pattern } of expected.filter((mark) => mark.pattern)) {
    const words = reported.filter((found) => found.place === place).map((found) => found.words);
    expect(words).toContainEqual(expect.stringMatching(new RegExp(pattern, 's')));
  }
}

module.exports = { compileCase, expectClasses, expectMarks, expectStatus };
