// The annotations that bear on the binary interface.
import type { Annotation } from '../model/annotations';
import type { Constant } from '../model/constants';
import type { Sym } from '../model/symbols';
import { type Expr, TreeKind } from '../model/trees';
import { resolved, TypeKind } from '../model/types';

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

/** The name that `@targetName` gives a definition. An object and its class share one. */
export function targetNameOf(symbol: Sym): string | null {
  const argument = annotationNamed(symbol, 'scala.annotation.targetName')?.tree;
  const name = argument === undefined ? undefined : argumentsOf(argument).at(0);
  const constant = name === undefined ? null : constantArgument(name);
  return constant?.tag === 'String' ? constant.value : null;
}

/** Whether it is public on the JVM whatever its access in Scala. */
export function isPublicInBinary(symbol: Sym): boolean {
  return symbol.annotations.some(
    (each) => isNamed(each, 'scala.annotation.binaryAPI') || isNamed(each, 'scala.annotation.publicInBinary'),
  );
}
