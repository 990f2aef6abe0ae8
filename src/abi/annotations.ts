// The annotations that bear on the binary interface.
import type { Annotation } from '../model/annotations';
import type { Constant } from '../model/constants';
import type { Name } from '../model/names';
import type { ClassSymbol, Sym } from '../model/symbols';
import { type Expr, TreeKind } from '../model/trees';
import { resolved, type Type, TypeKind } from '../model/types';

/** Compares names, so that asking loads no class. */
export function annotationNamed(symbol: Sym, fullName: string): Annotation | null {
  for (const annotation of symbol.annotations) if (isNamed(annotation, fullName)) return annotation;
  return null;
}

export function isNamed({ symbol }: Annotation, fullName: string): boolean {
  return fullName.endsWith(symbol.name) && symbol.fullName === fullName;
}

export function argumentsOf(call: Expr): readonly Expr[] {
  if (call.kind === TreeKind.Block) return argumentsOf(call.result);
  return call.kind === TreeKind.Apply ? [...argumentsOf(call.fun), ...call.args] : [];
}

export function constantArgument(argument: Expr): Constant | null {
  if (argument.kind === TreeKind.Literal) return argument.constant;
  if (argument.kind === TreeKind.Typed) return constantArgument(argument.expr);
  if (argument.kind === TreeKind.Inlined) return constantArgument(argument.expansion);
  let type = resolved(argument.type);
  while (type.kind === TypeKind.TermRef) type = resolved(type.symbol.info);
  return type.kind === TypeKind.Constant ? type.constant : null;
}

/** The first argument of an annotation, if that is a constant. */
export function constantOfAnnotation(annotation: Annotation | null): Constant | null {
  const argument = annotation === null ? undefined : argumentsOf(annotation.tree).at(0);
  return argument === undefined ? null : constantArgument(argument);
}

/** The first argument of an annotation, if that is a constant string. */
export function textOfAnnotation(annotation: Annotation | null): string | null {
  const constant = constantOfAnnotation(annotation);
  return constant?.tag === 'String' ? constant.value : null;
}

/** The name that `@targetName` gives a definition. An object and its class share one. */
export function targetNameOf(symbol: Sym): string | null {
  return textOfAnnotation(annotationNamed(symbol, 'scala.annotation.targetName'));
}

/** The name that the JVM's is spelt from. */
export const targetOrOwnName = (symbol: Sym): Name => targetNameOf(symbol) ?? symbol.name;

/** The annotation in which Java collects the repeats of one that is `@Repeatable`. */
export function containerOfRepeats(annotationClass: ClassSymbol): Type | null {
  const container = constantOfAnnotation(annotationNamed(annotationClass, 'java.lang.annotation.Repeatable'));
  return container?.tag === 'Class' ? container.value : null;
}

/** Whether it is public on the JVM whatever its access in Scala. */
export function isPublicInBinary(symbol: Sym): boolean {
  return symbol.annotations.some(
    (each) => isNamed(each, 'scala.annotation.binaryAPI') || isNamed(each, 'scala.annotation.publicInBinary'),
  );
}
