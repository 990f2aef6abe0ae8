/** Works out constant expressions (Java Language Specification, 15.29) and the arguments of annotations. */
import { Annotation } from '../../model/annotations';
import { type Constant, stringConstant } from '../../model/constants';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../../model/symbols';
import { type Expr, SeqLiteral } from '../../model/trees';
import { type Type, TypeKind } from '../../model/types';
import type { Span } from '../../source/span';
import type { AnnotationUse, ElementValue, Expression, Identifier, Modifiers } from '../../syntax/java/trees';
import { constantText, convertConstant, foldBinary, foldUnary } from '../../types/constant-fold';
import { arrayElement } from '../../types/standard';
import { literal, newInstance, refTo, selectName } from '../../types/tree-builders';
import { literalValue } from './literals';
import type { JavaScope } from './scopes';
import { exactTypeOf, PRIMITIVES } from './types';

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

function fieldAt(scope: JavaScope, path: readonly Identifier[]): TermSymbol | null {
  const { name } = path[path.length - 1];
  if (path.length === 1) return scope.fieldNamed(name);
  const container = scope.unit.containerAt(path.slice(0, -1), scope);
  return container?.kind === SymbolKind.Class ? scope.unit.memberField(container, name) : null;
}

/** Those of unknown classes are left out, for javac to report. A deprecated definition also gets Scala's `@deprecated`. */
export function annotationsOf(scope: JavaScope, { annotations }: Modifiers, span: Span): Annotation[] {
  const { cx } = scope.unit;
  return annotations.flatMap((use) => {
    const cls = annotationClass(scope, use);
    if (cls === null) return [];
    const annotation = new Annotation(cls, () => annotationTree(scope, cls, use, span));
    if (cls.fullName !== 'java.lang.Deprecated') return [annotation];
    const deprecated = cx.defs.requiredClass('scala.deprecated');
    const empty = literal(cx, stringConstant(''), span);
    return [new Annotation(deprecated, () => newInstance(cx, deprecated.ref, [empty, empty], span)), annotation];
  });
}

function annotationClass(scope: JavaScope, { path }: AnnotationUse): ClassSymbol | null {
  const cls = scope.unit.containerAt(path, scope);
  return cls?.kind === SymbolKind.Class && cls.primaryConstructor !== null ? cls : null;
}

/** An element that is left to its default is `uninitialized`, as in a class file's annotations. */
function annotationTree(scope: JavaScope, cls: ClassSymbol, { elements }: AnnotationUse, span: Span): Expr {
  const { cx } = scope.unit;
  const signature = cls.primaryConstructor?.info;
  const values = new Map(elements);
  const argument = (name: string, type: Type): Expr => {
    const value = values.get(name);
    const tree = value === undefined ? null : elementTree(scope, value, type, span);
    return tree ?? selectName(cx, refTo(cx, cx.defs.requiredPackage('scala.compiletime').ref, span), 'uninitialized');
  };
  const args =
    signature?.kind === TypeKind.Method
      ? signature.paramNames.map((name, index) => argument(name, signature.paramTypes[index]))
      : [];
  return newInstance(cx, cls.ref, args, span);
}

function elementTree(scope: JavaScope, value: ElementValue, type: Type, span: Span): Expr | null {
  const { cx } = scope.unit;
  const element = arrayElement(cx, type);
  if (element !== null) {
    const values = value.kind === 'elements' ? value.values : [value];
    return new SeqLiteral(
      values.flatMap((each) => elementTree(scope, each, element, span) ?? []),
      element,
      type,
      span,
    );
  }
  if (value.kind === 'elements') return null;
  if (value.kind === 'classLiteral') return literal(cx, { tag: 'Class', value: exactTypeOf(scope, value.type) }, span);
  if (value.kind === 'annotation') {
    const cls = annotationClass(scope, value);
    return cls && annotationTree(scope, cls, value, span);
  }
  const constant = constantAs(scope, value, type);
  if (constant !== null) return literal(cx, constant, span);
  const field = value.kind === 'name' ? fieldAt(scope, value.path) : null;
  return field && refTo(cx, field.ref, span);
}
