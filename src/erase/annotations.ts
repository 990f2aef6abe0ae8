// What annotations leave in a class file: Java's own, and the attributes behind @deprecated, @throws and
// @SerialVersionUID.
import {
  annotationNamed,
  argumentsOf,
  constantArgument,
  constantOfAnnotation,
  containerOfRepeats,
  isNamed,
} from '../abi/annotations';
import { jvmClass, jvmType, withoutUnboxing } from '../abi/descriptors';
import { Access, CLASS, FieldRef, type JvmType, LONG } from '../abi/jvm-types';
import { bare } from '../inline/values';
import type { AnnotationValue, Declaration, IrAnnotation, IrField, IrMethod } from '../ir/classes';
import { Const, NodeKind } from '../ir/nodes';
import type { Annotation } from '../model/annotations';
import { Flag, Mark } from '../model/flags';
import { termParametersOf } from '../model/parameters';
import { type ClassSymbol, type Sym, SymbolKind, type TermSymbol } from '../model/symbols';
import { type Expr, TreeKind } from '../model/trees';
import { resolved, type Type, TypeKind } from '../model/types';
import { finalResult } from '../types/binders';
import type { Context } from '../types/context';
import { dealias, widen } from '../types/shapes';
import { constantNode } from './expressions';
import { annotationArgumentNotConstant } from './messages';
import type { ClassOutput } from './output';
import { flattenCall } from './tree-parts';

type Target = 'field' | 'getter' | 'setter' | 'param';

export function annotateClass(output: ClassOutput): void {
  const { cx, symbol, ir } = output;
  const source = symbol.annotations.length === 0 ? (symbol.sourceModule ?? symbol) : symbol;
  annotate(cx, ir, source, source.annotations);
  const version = constantOfAnnotation(annotationNamed(source, 'scala.SerialVersionUID'))?.value;
  if (output.isInterface || (typeof version !== 'bigint' && typeof version !== 'number')) return;
  const access = Access.Private | Access.Static | Access.Final;
  const field = output.addField(
    access,
    new FieldRef(output.type, 'serialVersionUID', LONG),
    output.because('@SerialVersionUID'),
  );
  field.constantValue = new Const(BigInt(version), LONG);
}

export function annotateMethod({ cx }: ClassOutput, method: IrMethod, symbol: TermSymbol): void {
  if (symbol.annotations.length > 0) {
    annotate(cx, method, symbol, symbol.is(Flag.Method) ? symbol.annotations : []);
    method.exceptions = symbol.annotations
      .toReversed()
      .flatMap((each) => (isNamed(each, 'scala.throws') ? thrownType(cx, each) : []));
  }
  if (method.genericSignature !== null) method.genericSignature += throwsSuffix(method);
  const params = symbol.has(Mark.FromSource) ? termParametersOf(symbol) : [];
  if (params.some((param) => param.annotations.length > 0)) {
    method.paramAnnotations = params.map((param) => javaAnnotations(cx, aimedAt(param, 'param', true)));
  }
}

/** What a generic signature ends with. */
export const throwsSuffix = ({ exceptions }: IrMethod): string =>
  exceptions.map(({ descriptor }) => `^${descriptor}`).join('');

export function annotateField({ cx }: ClassOutput, field: IrField, value: TermSymbol): void {
  annotate(cx, field, value, aimedAt(value, 'field', !value.is(Flag.ParamAccessor)));
}

export function annotateAccessor({ cx }: ClassOutput, method: IrMethod, value: TermSymbol, target: Target): void {
  annotate(cx, method, value, aimedAt(value, target, target === 'getter' && value.is(Flag.Deferred)));
}

function annotate(cx: Context, declaration: Declaration, symbol: Sym, annotations: readonly Annotation[]): void {
  if (symbol.annotations.length === 0) return;
  declaration.isDeprecated = annotationNamed(symbol, 'scala.deprecated') !== null;
  declaration.annotations = javaAnnotations(cx, annotations);
}

/** `@(A @getter)` sends an annotation to one of the members that a value becomes. */
function aimedAt(value: TermSymbol, target: Target, isDefault: boolean): Annotation[] {
  return value.annotations.filter((annotation) => {
    if (!annotation.symbol.is(Flag.Java)) return false;
    const { fun } = flattenCall(bare(annotation.tree));
    const targets = fun.kind === TreeKind.Select ? metaAnnotations(fun.qualifier.type) : [];
    return targets.length === 0 ? isDefault : targets.includes(target);
  });
}

function metaAnnotations(annotated: Type): string[] {
  const type = resolved(annotated);
  if (type.kind === TypeKind.Annotated) return [type.annotation.symbol.name, ...metaAnnotations(type.underlying)];
  const info = type.kind === TypeKind.TypeRef && type.symbol.kind === SymbolKind.Type ? type.symbol.info : null;
  return info?.kind === TypeKind.Bounds ? metaAnnotations(info.high) : [];
}

function thrownType(cx: Context, { tree }: Annotation): JvmType[] {
  const type = dealias(cx, widen(cx, tree.type));
  return type.kind === TypeKind.Applied ? [jvmType(cx, type.args[0])] : [];
}

function javaAnnotations(cx: Context, annotations: readonly Annotation[]): IrAnnotation[] {
  const kept = annotations.filter(({ symbol }) => symbol.is(Flag.Java) && retentionOf(symbol) !== 'SOURCE');
  return [...new Set(kept.map(({ symbol }) => symbol))].flatMap((cls) => {
    const uses = kept.filter(({ symbol }) => symbol === cls).map(({ tree }) => javaAnnotation(cx, cls, tree));
    const container = uses.length > 1 ? containerOfRepeats(cls) : null;
    if (container === null) return uses;
    const elements = uses.map((annotation): AnnotationValue => ({ kind: 'annotation', annotation }));
    return [
      {
        ...uses[0],
        type: jvmType(cx, container),
        values: [{ name: 'value', value: { kind: 'array', elements } }],
      },
    ];
  });
}

function retentionOf(cls: ClassSymbol): string | null {
  const retention = annotationNamed(cls, 'java.lang.annotation.Retention');
  const policy = retention === null ? undefined : argumentsOf(retention.tree).at(0);
  return policy?.kind === TreeKind.Select || policy?.kind === TreeKind.Ident ? policy.symbol.name : null;
}

function javaAnnotation(cx: Context, cls: ClassSymbol, tree: Expr): IrAnnotation {
  const { fun, args } = flattenCall(bare(tree));
  const params =
    fun.kind === TreeKind.Select && fun.symbol.kind === SymbolKind.Term ? termParametersOf(fun.symbol) : [];
  const values = args.flatMap((arg, index) => {
    const value = isDefaultArgument(arg) ? null : annotationValue(cx, bare(arg));
    if (value === null) return [];
    const isArray = jvmType(cx, params[index].info).element !== null;
    return [
      {
        name: params[index].name,
        value: isArray && value.kind !== 'array' ? { kind: 'array' as const, elements: [value] } : value,
      },
    ];
  });
  return { type: jvmClass(cx, cls), isVisible: retentionOf(cls) !== 'CLASS', values };
}

/** The JVM supplies the defaults of an annotation's elements. */
function isDefaultArgument(arg: Expr): boolean {
  const { fun } = flattenCall(bare(arg));
  return (
    (fun.kind === TreeKind.Ident || fun.kind === TreeKind.Select) &&
    (fun.symbol.name === '_' || fun.symbol.name === 'uninitialized' || fun.symbol.name.includes('$default$'))
  );
}

function annotationValue(cx: Context, tree: Expr): AnnotationValue | null {
  const constant = constantArgument(tree);
  if (constant?.tag === 'Class')
    return { kind: 'constant', constant: new Const(withoutUnboxing(cx, jvmType(cx, constant.value)), CLASS) };
  const node = constant === null || constant.tag === 'Null' ? null : constantNode(cx, constant);
  if (node?.kind === NodeKind.Const) return { kind: 'constant', constant: node };
  if (tree.kind === TreeKind.SeqLiteral)
    return { kind: 'array', elements: tree.elements.flatMap((each) => annotationValue(cx, bare(each)) ?? []) };
  for (let type = resolved(tree.type); type.kind === TypeKind.TermRef; type = resolved(finalResult(type.symbol.info))) {
    const value = type.symbol;
    if (value.is(Flag.Enum) && !value.is(Flag.Method))
      return { kind: 'enum', type: jvmType(cx, value.info), name: value.name };
  }
  const { fun, args, typeArgs } = flattenCall(tree);
  const symbol = fun.kind === TreeKind.Select || fun.kind === TreeKind.Ident ? fun.symbol : null;
  if (symbol?.kind === SymbolKind.Term && symbol.owner.kind === SymbolKind.Class) {
    if (symbol.isConstructor && symbol.owner.is(Flag.Java))
      return { kind: 'annotation', annotation: javaAnnotation(cx, symbol.owner, tree) };

    if (symbol.name === 'classOf')
      return { kind: 'constant', constant: new Const(withoutUnboxing(cx, jvmType(cx, typeArgs[0])), CLASS) };
    if (symbol.owner === cx.defs.arrayClass.companion) return { kind: 'array', elements: arrayElements(cx, args) };
  }
  cx.report(annotationArgumentNotConstant(tree.span));
  return null;
}

/** The arguments of `Array(first, rest*)` or `Array(all*)`, without the ClassTag that may follow. */
function arrayElements(cx: Context, args: readonly Expr[]): AnnotationValue[] {
  const plain = args.map(bare);
  return plain.slice(0, plain.findIndex(({ kind }) => kind === TreeKind.SeqLiteral) + 1).flatMap((arg) => {
    const value = annotationValue(cx, arg);
    return value === null ? [] : arg.kind === TreeKind.SeqLiteral && value.kind === 'array' ? value.elements : [value];
  });
}
