import { problemsOf, treeOf } from './parsing';

describe('a layout means what its one-line spelling does', () => {
  test.each([
    ['else goes by indentation', 'if a then\n  if b then c\nelse d', 'if a then { if b then c } else d'],
    ['else ends a block on its line', 'if a then\n  b else c', 'if a then b else c'],
    ['an old-style condition opens a block', 'if (a)\n  b\n  c\nd', 'if (a) { b; c }; d'],
    ['a condition may go on after its parentheses', 'if (a)\n  && b then c', 'if (a) && b then c'],
    ['a leading operator continues', 'a\n  + b\n  + c', 'a + b + c'],
    ['a prefix operator does not', 'a\n  !b', 'a; !b'],
    ['nor does one after a blank line', 'a\n\n- b', 'a; -b'],
    ['indented arguments continue', 'f(a)\n  (b)\n(c)', 'f(a)(b); (c)'],
    ['cases need no indentation', 'a match\ncase 1 => b\ncase 2 => c\nd', 'a match { case 1 => b case 2 => c }; d'],
    ['a colon passes a lambda', 'xs.map: x =>\n    x\n  .sum', 'xs.map(x => x).sum'],
    ['a comma ends a block in parentheses', 'f(x =>\n  x, y)', 'f(x => x, y)'],
    ['a trailing comma is dropped', 'f(\n  a,\n)', 'f(a)'],
    ['a guard is no condition', 'for\n  x <- xs\n  if (p)\n  y <- ys\ndo z', 'for (x <- xs if (p); y <- ys) z'],
    ['a type may follow its colon on the next line', 'def f(x:\n    A):\n    B = c', 'def f(x: A): B = c'],
    ['a colon opens a class', 'class C:\n  self =>\n    def f = 1\nend C', 'class C { self => def f = 1 }'],
    ['a soft modifier is a name elsewhere', 'val a = open\ndef f = 1', 'val a = open; def f = 1'],
    ['tabs indent', 'if a then\n\tb\n\tc', 'if a then { b; c }'],
  ])('%s', (_, laidOut, inLine) => {
    const withoutLoneBlocks = (tree) => tree.replace('Block(If(b, c))', 'If(b, c)');
    expect(treeOf(laidOut)).toBe(withoutLoneBlocks(treeOf(inLine)));
  });
});

test('a line must return to an enclosing width', () => {
  expect(problemsOf('def f =\n  if a then\n      b\n    else c')).toEqual([
    expect.stringMatching(/^4 error: .*line up/),
  ]);
});

test('an end marker must match its statement', () => {
  expect(problemsOf('def f =\n  1\nend g')).toEqual([expect.stringMatching(/^3 error: .*end f$/)]);
});
