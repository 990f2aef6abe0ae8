// Holds what explain lists to what javap lists, on every case that compiles.
import fs from 'node:fs';
import path from 'node:path';
import { compileSources } from '../../src/driver/compilation';
import { parseOptions } from '../../src/driver/parse-options';
import { Toolchain } from '../../src/driver/toolchain';
import { bytecodeOf, explain } from '../../src/explain/explanation';
import { casesOf } from '../support/cases';
import { joinPath, ROOT } from '../support/servers';
import { useTools } from '../support/tools';

const { jdk, folder } = useTools();
const toolchain = new Toolchain(ROOT);
const cases = ['run', 'pos', 'warn'].flatMap((kind) => casesOf(kind).map((each) => ({ ...each, kind })));

/** The members as `class name descriptor flags`, and the instructions as `offset mnemonic`. */
function listedByJavap(output) {
  const members = [];
  const code = [];
  for (const text of output.split(/^Classfile /m).slice(1)) {
    const binary = /^ {2}this_class: #\d+ +\/\/ "?(.+?)"?$/m.exec(text)[1].replaceAll('/', '.');
    const body = text.slice(text.indexOf('\n{\n'));
    for (const [, head, descriptor, flags] of body.matchAll(
      /^ {2}(\S.*);\n {4}descriptor: (.*)\n {4}flags: \(\w+\)(.*)/gm,
    )) {
      const declared = head.replace(/\(.*/, '').split(' ').at(-1);
      const name =
        head === 'static {}' ? '<clinit>' : declared === binary && descriptor.endsWith(')V') ? '<init>' : declared;
      members.push(`${binary} ${name} ${descriptor} ${flags.replace(/ ?ACC_/g, '').toLowerCase()}`);
    }
    for (const [, offset, mnemonic] of body.matchAll(/^ {6,9}(\d+): ([a-z]\w*)/gm)) code.push(`${offset} ${mnemonic}`);
  }
  return { members: members.sort(), code: code.sort() };
}

test.each(cases)('$kind/$name', async ({ rounds }) => {
  const out = folder();
  for (const round of rounds) {
    const javaFiles = round.filter((file) => file.endsWith('.java'));
    const options = parseOptions(['-cp', joinPath([out]), ...round]);
    options.keepsIr = true;
    const { product, diagnostics } = compileSources(toolchain, options);
    expect(diagnostics.filter(({ severity }) => severity === 'error').map(({ word }) => word().text)).toEqual([]);
    for (const file of product.files) {
      fs.mkdirSync(path.dirname(path.join(out, file.path)), { recursive: true });
      fs.writeFileSync(path.join(out, file.path), file.bytes);
    }
    if (javaFiles.length > 0) expect((await jdk.javac(out, javaFiles)).status).toBe(0);
    const classFiles = product.files
      .filter((file) => file.path.endsWith('.class'))
      .map((file) => path.join(out, file.path));
    const listed = listedByJavap(classFiles.length === 0 ? '' : (await jdk.javap('-p', '-v', ...classFiles)).output);

    const members = explain(product).definitions.flatMap((definition) => definition.members);
    expect(members.map((each) => `${each.class} ${each.name} ${each.descriptor} ${each.flags}`).sort()).toEqual(
      listed.members,
    );
    expect(members.filter(({ why }) => why === '')).toEqual([]);
    const instructions = bytecodeOf(product, () => true).flatMap((method) => method.instructions);
    const mnemonic = (text) => text.replace(/^wide (\w+)/, '$1_w').split(' ')[0];
    expect(instructions.map(({ offset, text }) => `${offset} ${mnemonic(text)}`).sort()).toEqual(listed.code);
  }
});
