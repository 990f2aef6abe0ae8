import { treeOf } from './parsing';

describe('operators', () => {
  test.each([
    ['a + b * c', 'Infix(a, +, Infix(b, *, c))'],
    ['a - b - c', 'Infix(Infix(a, -, b), -, c)'],
    ['a :: b :: c', 'Infix(a, ::, Infix(b, ::, c))'],
    ['a += b max c', 'Infix(a, +=, Infix(b, max, c))'],
    ['a <= b == c', 'Infix(Infix(a, <=, b), ==, c)'],
    ['-a.b', 'Prefix(-, Select(a, b))'],
    ['-1.abs', 'Select(-1, abs)'],
    ['a + b match { case _ => c } + d', 'Infix(Match(Infix(a, +, b), [Case(Wildcard(), c)]), +, d)'],
    ['f(xs*)', 'Apply(f, [Splat(xs)])'],
  ])('%s', (source, tree) => expect(treeOf(source)).toBe(tree));
});

describe('placeholders', () => {
  const lambda = (body) => `Lambda([Param(placeholder, _$1)], ${body})`;
  test.each([
    ['f(_)', lambda('Apply(f, [_$1])')],
    ['f(_ + 1)', `Apply(f, [${lambda('Infix(_$1, +, 1)')}])`],
    ['f(g(_))', `Apply(f, [${lambda('Apply(g, [_$1])')}])`],
    ['(_: Int) + 1', 'Lambda([Param(placeholder, _$1, Int)], Infix(Parens(Typed(_$1, Int)), +, 1))'],
  ])('%s', (source, tree) => expect(treeOf(source)).toBe(tree));
});

describe('literals', () => {
  test.each([
    ['0xFFFFFFFF', '-1'],
    ['-2147483648', '-2147483648'],
    ['0b1_01', '5'],
    ['-9223372036854775808L', '-9223372036854775808L'],
    ['1e2', '100D'],
    // Just above the midpoint of two Floats, but on it as a Double.
    ['1.00000005960464477539062501f', `${Math.fround(1.0000001)}F`],
    [String.raw`"\u0041\n"`, String.raw`"A\n"`],
    ['""""a\r\nb""""', String.raw`"\"a\nb\""`],
    ['s"$$ $a ${b}"', 'Interpolation(s, [($ ), ( ), ()], [a, Block(b)])'],
  ])('%s', (source, tree) => expect(treeOf(source)).toBe(tree));
});

describe('types and patterns', () => {
  test.each([
    ['(x: A => B => C)', 'Parens(Typed(x, FunctionType([A], FunctionType([B], C))))'],
    ['(x: A | B & C)', 'Parens(Typed(x, InfixType(A, |, InfixType(B, &, C))))'],
    ['(x: (a: A) => a.B)', 'Parens(Typed(x, DependentFunctionType([Param(a, A)], TypeSelect(a, B))))'],
    ['(x: (a: A, b: B))', 'Parens(Typed(x, NamedTupleType([(a, A), (b, B)])))'],
    [
      '{ case h :: `t` | C(_, r*) => }',
      'CaseLambda([Case(Alternatives([InfixPattern(VariablePattern(h), ::, StablePattern(t)), ExtractorPattern(C, [Wildcard(), SequenceRest(r)])]), Block())])',
    ],
  ])('%s', (source, tree) => expect(treeOf(source)).toBe(tree));
});

test('both spellings of a given give one tree', () => {
  expect(treeOf('given a[T](using o: O[T]): P[T] with\n  def f = 1')).toBe(
    treeOf('given a: [T] => (o: O[T]) => P[T]:\n  def f = 1'),
  );
});
