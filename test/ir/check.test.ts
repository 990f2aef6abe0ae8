import { Access, classType, INT, LONG, MethodSignature, OBJECT, STRING, VOID } from '../../src/abi/jvm-types';
import { intValue, skip, stringValue } from '../../src/ir/builders';
import { checkClass } from '../../src/ir/check';
import { IrClass, IrMethod } from '../../src/ir/classes';
import { Block, Break, Const, If, Label, Labeled, Let, Load, Local } from '../../src/ir/nodes';
import { showNode } from '../../src/ir/print';

function problemsOf(body, result = INT) {
  const cls = new IrClass(Access.Public, classType('A'), OBJECT, [], 'A.scala', null);
  const method = new IrMethod(Access.Static, 'f', new MethodSignature([], result), null);
  method.code = { self: null, params: [], body };
  cls.methods.push(method);
  return checkClass(cls, (_, to) => to === OBJECT);
}

const x = new Local('x', INT);
const done = new Label('done');
const declared = new Block([new Let(x, intValue(1))], new Load(x));

test('well-typed code passes', () => {
  expect(problemsOf(new Labeled(done, new Break(done, declared), INT))).toEqual([]);
  expect(problemsOf(stringValue('a'), OBJECT)).toEqual([]);
});

test.each([
  ['a missing conversion', new Const(1n, LONG), INT, '1L is long, where int is needed'],
  ['a missing cast', new Const(null, OBJECT), STRING, 'null is java.lang.Object, where java.lang.String is needed'],
  ['a condition that is no Boolean', new If(stringValue(''), skip(), skip(), VOID), VOID, 'where boolean is needed'],
  ['a local outside its block', new Block([declared], new Load(x)), INT, 'the local "x" is not in scope'],
  ['a jump outside its label', new Break(done, skip()), INT, 'the label done is not in scope'],
])('%s is found', (_, body, result, problem) => {
  expect(problemsOf(body, result)).toEqual([expect.stringContaining(problem)]);
});

test('the printer tells locals of one name apart', () => {
  const inner = new Local('x', INT);
  const node = new Block([new Let(x, intValue(1)), new Let(inner, new Load(x))], new Load(inner));
  expect(showNode(node)).toBe('{\n  int x = 1\n  int x%2 = x\n  x%2\n}');
});
