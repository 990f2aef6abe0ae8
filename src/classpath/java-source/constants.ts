/** Works out constant expressions (Java Language Specification, 15.29). */
import { type Constant, stringConstant } from '../../model/constants';
import { SymbolKind, type TermSymbol } from '../../model/symbols';
import { type Type, TypeKind } from '../../model/types';
import type { Expression, Identifier } from '../../syntax/java/trees';
import { constantText, convertConstant, foldBinary, foldUnary } from '../../types/constant-fold';
import { literalValue } from './literals';
import type { JavaScope } from './scopes';
import { PRIMITIVES } from './types';

const LOOSEST_FIRST = [
  ['||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '!='],
  ['<', '>', '<=', '>='],
  ['<<', '>>', '>>>'],
  ['+', '-'],
  ['*', '/', '%'],
];

/** The value as a field of that type holds it. Null unless it is a constant. */
export function constantAs(scope: JavaScope, expression: Expression, type: Type): Constant | null {
  const { defs } = scope.unit.cx;
  const tag = [...PRIMITIVES.values(), 'String' as const].find((each) => defs.constantClass(each).ref === type);
  const value = tag === undefined ? null : valueOf(scope, expression);
  return value && convertConstant(value, tag ?? value.tag);
}

function valueOf(scope: JavaScope, expression: Expression): Constant | null {
  switch (expression.kind) {
    case 'literal':
      return literalValue(expression.text);
    case 'name': {
      const info = fieldAt(scope, expression.path)?.infoSoFar;
      return info?.kind === TypeKind.Constant ? info.constant : null;
    }
    case 'unary': {
      const operand = valueOf(scope, expression.operand);
      return operand && foldUnary(`unary_${expression.operator}`, operand);
    }
    case 'cast': {
      const operand = valueOf(scope, expression.operand);
      return operand && convertConstant(operand, PRIMITIVES.get(expression.typeName) ?? 'String');
    }
    case 'conditional': {
      const [condition, ifTrue, ifFalse] = [expression.condition, expression.ifTrue, expression.ifFalse].map((part) =>
        valueOf(scope, part),
      );
      return condition && ifTrue && ifFalse && ifTrue.tag === ifFalse.tag ? (condition.value ? ifTrue : ifFalse) : null;
    }
    case 'infix':
      return infixValue(
        valueOf(scope, expression.first),
        expression.rest.map(([operator, operand]) => [operator, valueOf(scope, operand)]),
      );
  }
}

function infixValue(first: Constant | null, rest: readonly (readonly [string, Constant | null])[]): Constant | null {
  const precedence = (at: number): number =>
    at < rest.length ? LOOSEST_FIRST.findIndex((level) => level.includes(rest[at][0])) : -1;
  let next = 0;
  const extend = (left: Constant | null, loosest: number): Constant | null => {
    for (let level = precedence(next); level >= loosest; level = precedence(next)) {
      const [operator, operand] = rest[next++];
      const right = extend(operand, level + 1);
      left = left && right && combine(operator, left, right);
    }
    return left;
  };
  return extend(first, 0);
}

function combine(operator: string, left: Constant, right: Constant): Constant | null {
  const joins = operator === '+' && (left.tag === 'String' || right.tag === 'String');
  return joins ? stringConstant(constantText(left) + constantText(right)) : foldBinary(operator, left, right);
}

export function fieldAt(scope: JavaScope, path: readonly Identifier[]): TermSymbol | null {
  const { name } = path[path.length - 1];
  if (path.length === 1) return scope.fieldNamed(name);
  const container = scope.unit.containerAt(path.slice(0, -1), scope);
  return container?.kind === SymbolKind.Class ? scope.unit.memberField(container, name) : null;
}
