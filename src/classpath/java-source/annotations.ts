import { Annotation } from '../../model/annotations';
import { type ClassSymbol, SymbolKind } from '../../model/symbols';
import { type Expr, SeqLiteral } from '../../model/trees';
import { type Type, TypeKind } from '../../model/types';
import type { Span } from '../../source/span';
import type { AnnotationUse, ElementValue, Modifiers } from '../../syntax/java/trees';
import { arrayElement } from '../../types/standard';
import { literal, newInstance, refTo, uninitialized } from '../../types/tree-builders';
import { deprecation } from '../java-symbols';
import { constantAs, fieldAt } from './constants';
import type { JavaScope } from './scopes';
import { exactTypeOf } from './types';

/** Those of unknown classes are left out, for javac to report. */
export function annotationsOf(scope: JavaScope, { annotations }: Modifiers, span: Span): Annotation[] {
  const { cx } = scope.unit;
  return annotations.flatMap((use) => {
    const cls = annotationClass(scope, use);
    if (cls === null) return [];
    const annotation = new Annotation(cls, () => annotationTree(scope, cls, use, span));
    return cls.fullName === 'java.lang.Deprecated' ? [deprecation(cx, span), annotation] : [annotation];
  });
}

function annotationClass(scope: JavaScope, { path }: AnnotationUse): ClassSymbol | null {
  const cls = scope.unit.containerAt(path, scope);
  return cls?.kind === SymbolKind.Class && cls.primaryConstructor !== null ? cls : null;
}

function annotationTree(scope: JavaScope, cls: ClassSymbol, { elements }: AnnotationUse, span: Span): Expr {
  const { cx } = scope.unit;
  const signature = cls.primaryConstructor?.info;
  const values = new Map(elements);
  const argument = (name: string, type: Type): Expr => {
    const value = values.get(name);
    const tree = value === undefined ? null : elementTree(scope, value, type, span);
    return tree ?? uninitialized(cx, span);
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
