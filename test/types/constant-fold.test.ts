import { constantText, convertConstant, foldBinary, foldUnary } from '../../src/types/constant-fold';

const [int, long, float, double, char] = ['Int', 'Long', 'Float', 'Double', 'Char'].map((tag) => (value) => ({
  tag,
  value,
}));

test.each([
  ['+', int(0x7fffffff), int(1), int(-0x80000000)],
  ['*', int(0x10001), int(0x10001), int(0x20001)],
  ['/', int(-7), int(2), int(-3)],
  ['%', int(-4), int(2), int(0)],
  ['/', int(1), int(0), null],
  ['<<', int(1), long(33n), int(2)],
  ['>>>', long(-1n), int(60), long(15n)],
  ['+', char(97), int(1), int(98)],
  ['+', float(2 ** 24), int(1), float(2 ** 24)],
  ['==', double(NaN), double(NaN), { tag: 'Boolean', value: false }],
])('%s folds as on the JVM', (operator, left, right, result) => {
  expect(foldBinary(operator, left, right)).toEqual(result);
});

test('only the unary methods fold without an argument', () => {
  expect(foldUnary('unary_-', int(-0x80000000))).toEqual(int(-0x80000000));
  expect(foldUnary('-', int(1))).toBeNull();
});

test('conversions saturate from reals, and wrap from integers', () => {
  expect(convertConstant(double(1e30), 'Int')).toEqual(int(0x7fffffff));
  expect(convertConstant(double(NaN), 'Long')).toEqual(long(0n));
  expect(convertConstant(long(0x1_0000_0041n), 'Char')).toEqual(char(65));
});

test('reals are spelt as toString spells them', () => {
  const reals = [double(1), double(1e7), double(-1.5e-4), float(Math.fround(0.1))];
  expect(reals.map(constantText)).toEqual(['1.0', '1.0E7', '-1.5E-4', '0.1']);
});
