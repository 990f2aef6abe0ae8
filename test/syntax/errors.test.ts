import fc from 'fast-check';
import { problemsOf, unitOf } from './parsing';

const lines = (text) => problemsOf(text).map((problem) => parseInt(problem, 10));

describe('recovery', () => {
  test('one error does not hide the next', () => {
    expect(lines('object A:\n  val = 1\n  def f(a Int) = 2\n  def g = h(1,, 2)\n  val ok = 3')).toEqual([2, 3, 4]);
  });

  test('a definition outlives an error in its body', () => {
    expect(unitOf('def f = if\n\ndef g = 1').stats.map(({ name }) => name)).toContain('f');
    expect(unitOf('def f = (1 2)\ndef g = 1').stats.map(({ name }) => name)).toEqual(['f', 'g']);
  });

  test('a bad case leaves the others', () => {
    expect(lines('val f = x match\n  case ) => 1\n  case => 2\n  case 3 => 3')).toEqual([2, 2, 3]);
  });

  test('any sequence of tokens gives diagnostics, and no fault', () => {
    const words =
      'a 1 "s" s"${ ( ) [ ] { } , ; . : = => <- _ + * @ if then else match case for yield do while try catch def val class given extension enum new with import end package type using inline'.split(
        ' ',
      );
    const token = fc.constantFrom(...words, '\n', '\n  ', '\n    ');
    const parses = (tokens) => Array.isArray(problemsOf(tokens.join(' ')));
    fc.assert(fc.property(fc.array(token, { maxLength: 25, size: 'max' }), parses), { seed: 1, numRuns: 3000 });
  });
});

describe('messages', () => {
  test.each([
    ['def f(a Int) = a', /Expected `:`.*found `Int`/],
    ['val a = “text”', /curly double quote/],
    ['val\u00a0a = 1', /no-break space/],
    ["def f = '{ 1 }", /Quotes.*macros/],
    ['def f = ${ g }', /Splices.*macros/],
    ['val a = <b><c/></b>', /XML/],
    ['val a = 2147483648', /too large for an Int/],
    ['def f() { }', /without `=`/],
    ['inline def f() <: Int = 1', /transparent inline/],
    ['implied a for B', /given/],
    ['def f given (a: A) = 1', /using/],
    ['def (a: A) f = 1', /extension/],
    ['println(1)', /top level/],
    ['class A {\n  def f = 1', /\{ on line 1 is still open/],
    [`val a = ${'('.repeat(100_000)}`, /limit of 1000/],
  ])('%#', (source, message) => expect(problemsOf(source)).toEqual([expect.stringMatching(message)]));

  test('an old spelling warns, then fails, as the source version rises', () => {
    const source = 'type T = List[_]';
    expect(problemsOf(source, '3.3')).toEqual([]);
    expect(problemsOf(source, '3.9')).toEqual([expect.stringMatching(/warning/)]);
    expect(problemsOf(source, 'future')).toEqual([expect.stringMatching(/error/)]);
  });
});

test('a #! line, long chains and deep nesting are accepted', () => {
  expect(
    problemsOf(`#!/usr/bin/env scala\nval a = 1${' + 1'.repeat(5000)}\nval b = ${'('.repeat(200)}1${')'.repeat(200)}`),
  ).toEqual([]);
});
