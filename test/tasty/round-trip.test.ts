// What another compilation reads from inlay's TASTy is what inlay knew when it wrote it.
import fs from 'node:fs';
import path from 'node:path';
import { readUnit } from '../../src/classpath/load';
import { compileSources } from '../../src/driver/compilation';
import { parseOptions } from '../../src/driver/parse-options';
import { writeFiles } from '../../src/driver/output';
import { Toolchain } from '../../src/driver/toolchain';
import { TreeKind } from '../../src/model/trees';
import { writeTasty } from '../../src/tasty/write';
import { classesIn, illTypedMembers, open } from '../classpath/libraries';
import { casesOf } from '../support/cases';
import { ROOT } from '../support/servers';
import { describeSymbol } from '../support/signatures';
import { useTools } from '../support/tools';

const { folder } = useTools();
const toolchain = new Toolchain(ROOT);

const cases = ['run', 'pos', 'warn']
  .flatMap(casesOf)
  .filter(({ rounds }) => rounds[0].every((file) => file.endsWith('.scala')));

function compiled(files) {
  const { product, diagnostics } = compileSources(toolchain, parseOptions(files));
  if (product === null) throw new Error(diagnostics.map(({ word }) => word().text).join('\n'));
  const out = folder();
  writeFiles(out, product.files);
  return { product, cx: open({ entries: [out, ...toolchain.bundledJars], cache: toolchain.libraries }) };
}

function readBack(cx, symbol) {
  const owner = symbol.owner.isEmptyPackage ? cx.defs.emptyPackage : cx.defs.requiredPackage(symbol.owner.fullName);
  return symbol.isTypeLevel() ? owner.lookupType(symbol.name) : owner.lookupTerm(symbol.name);
}

test.each(cases)('$name', ({ rounds }) => {
  const { product, cx } = compiled(rounds[0]);
  const definitions = product.units.flatMap((unit) => unit.definitions);
  const symbols = definitions.map(({ symbol }) => symbol);
  expect(symbols).not.toHaveLength(0);
  expect(symbols.flatMap((symbol) => describeSymbol(readBack(cx, symbol))).sort()).toEqual(
    symbols.flatMap(describeSymbol).sort(),
  );
  for (const { symbol } of definitions.filter(({ kind }) => kind === TreeKind.ClassDef)) {
    expect(writeTasty(cx, readUnit(cx, (symbol.sourceModule ?? symbol).fullName))).toHaveLength(1);
    expect(illTypedMembers(cx, [...classesIn(readBack(cx, symbol))])).toEqual([]);
  }
});

test('constants keep their values', () => {
  const values = [
    '-1',
    '63',
    '64',
    '-65',
    'Int.MinValue',
    'Int.MaxValue',
    'Long.MinValue',
    'Long.MaxValue',
    '-64L',
    '1L << 40',
    "'\\uffff'",
    '-0.0',
    '1e-45f',
    'Double.MaxValue',
    '"é\\u0000😀"',
    'true',
  ];
  const source = path.join(folder(), 'K.scala');
  fs.writeFileSync(source, `object K:\n${values.map((value, index) => `  final val k${index} = ${value}`).join('\n')}`);
  const { product, cx } = compiled([source]);
  const constantsOf = ({ defs }) =>
    values.map((_, index) => defs.emptyPackage.lookupType('K$').declarations.lookupTerms(`k${index}`)[0].info.constant);
  expect(constantsOf(product.cx)).not.toContain(undefined);
  expect(constantsOf(cx)).toEqual(constantsOf(product.cx));
});
