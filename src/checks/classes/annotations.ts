/** Where the annotations that change the binary interface may stand. */
import {
  annotationNamed,
  argumentsOf,
  constantArgument,
  containerOfRepeats,
  textOfAnnotation,
} from '../../abi/annotations';
import type { Annotation } from '../../model/annotations';
import { Flag, Mark } from '../../model/flags';
import { termParametersOf, typeParametersOf } from '../../model/parameters';
import { type ClassSymbol, type Sym, SymbolKind } from '../../model/symbols';
import { calledSymbol } from '../../model/tree-shapes';
import { type Definition, type Expr, TreeKind } from '../../model/trees';
import { TypeKind } from '../../model/types';
import type { Context } from '../../types/context';
import { termMembers } from '../../types/members';
import { overriddenSymbols } from '../../types/overrides';
import { classSymbolOf, isPrimitiveClass, isStaticOwner } from '../../types/shapes';
import { repeatedElement } from '../../types/standard';
import * as messages from './messages';

export function checkAnnotations(cx: Context, tree: Definition): void {
  const { symbol } = tree;
  checkMessageTemplates(cx, symbol);
  // These have copies of the annotations of another definition.
  if (
    symbol.is(Flag.Synthetic) ||
    symbol.has(Mark.Accessor | Mark.Exported) ||
    (symbol.kind === SymbolKind.Class && symbol.is(Flag.Module))
  )
    return;
  if (symbol.annotations.length > 1) checkRepetition(cx, symbol);
  for (const annotation of symbol.annotations) {
    if (annotation.tree.kind === TreeKind.Erroneous) continue;
    const rule = brokenRule(cx, tree, annotation);
    if (rule !== null) cx.report(messages.misplacedAnnotation(symbol, annotation.symbol.name, rule));
  }
}

function brokenRule(cx: Context, tree: Definition, annotation: Annotation): string | null {
  const { symbol } = tree;
  switch (annotation.symbol.fullName) {
    case 'scala.annotation.binaryAPI':
    case 'scala.annotation.binaryAPIAccessor':
    case 'scala.annotation.publicInBinary':
      return binaryApiRule(cx, symbol, annotation.symbol.name);
    case 'scala.annotation.targetName':
      return targetNameRule(cx, symbol, annotation);
    case 'scala.annotation.static':
      return staticRule(cx, symbol);
    case 'scala.native':
      if (symbol.owner.is(Flag.Trait)) return 'cannot stand in a trait';
      return tree.kind === TreeKind.DefDef && tree.rhs !== null ? 'is for methods without a body' : null;
    case 'scala.SerialVersionUID':
      return argumentsOf(annotation.tree).every((argument) => isConstant(cx, argument)) ? null : 'needs a constant';
    case 'scala.annotation.tailrec':
      return symbol.is(Flag.Method) ? null : 'is only for methods';
    case 'scala.annotation.varargs':
      return isVariadic(cx, symbol) ? null : 'is only for a method whose last parameter is repeated';
    case 'scala.volatile':
      if (isField(symbol) && !symbol.is(Flag.Mutable)) cx.report(messages.volatileValue(symbol));
      return null;
    default:
      return annotation.symbol.is(Flag.Abstract) && !annotation.symbol.is(Flag.Java)
        ? 'is an abstract class, and so cannot be an annotation'
        : null;
  }
}

/** Java collects repeats of an annotation in the container that its @Repeatable names. */
function checkRepetition(cx: Context, { annotations }: Sym): void {
  const repeated = annotations.filter(
    ({ symbol }, index) =>
      symbol.has(Mark.JavaAnnotation) && annotations.findIndex((other) => other.symbol === symbol) < index,
  );
  for (const { symbol, tree } of repeated) {
    const container = containerOfRepeats(symbol);
    if (container === null)
      cx.report(messages.repeatedAnnotation(tree.span, symbol, 'it is repeated, and is not @Repeatable'));
    const clash = annotations.find((other) => container !== null && other.symbol === classSymbolOf(cx, container));
    if (clash !== undefined)
      cx.report(
        messages.repeatedAnnotation(
          clash.tree.span,
          clash.symbol,
          `it is also made for the repeats of @${symbol.name}`,
        ),
      );
  }
}

/** A cast of a constant is still one. */
function isConstant(cx: Context, argument: Expr): boolean {
  const isCast = argument.kind === TreeKind.TypeApply && calledSymbol(argument) === cx.defs.anyMethod('asInstanceOf');
  if (isCast && argument.fun.kind === TreeKind.Select) return isConstant(cx, argument.fun.qualifier);
  if (argument.kind === TreeKind.Select && isPrimitiveClass(cx, argument.symbol.owner))
    return isConstant(cx, argument.qualifier);
  return constantArgument(argument) !== null;
}

function isVariadic(cx: Context, symbol: Sym): boolean {
  const last = symbol.kind === SymbolKind.Term ? termParametersOf(symbol).at(-1) : undefined;
  return last !== undefined && repeatedElement(cx, last.info) !== null;
}

function binaryApiRule(cx: Context, symbol: Sym, name: string): string | null {
  if (symbol.kind !== SymbolKind.Term)
    return 'is for methods, values, objects and constructors, and not for classes or types';
  if (symbol.isLocal) return 'cannot stand on a local definition, which has no name on the JVM';
  if (symbol.is(Flag.Enum) && name === 'publicInBinary') return 'cannot stand on an enum case';
  if (symbol.is(Flag.Private) && !symbol.isConstructor && name !== 'binaryAPIAccessor') {
    if (name === 'publicInBinary')
      return 'cannot stand on a private definition, with which a subclass could clash. Use private[C] or protected';
    cx.report(messages.privateBinaryApi(symbol));
  }
  const isPublic = !symbol.is(Flag.Private | Flag.Protected) && symbol.privateWithin === null;
  if (isPublic && name === 'binaryAPI') cx.report(messages.needlessBinaryApi(symbol, name));
  return null;
}

function targetNameRule(cx: Context, symbol: Sym, annotation: Annotation): string | null {
  if (symbol.name === '<init>') return 'cannot rename a constructor';
  if (symbol.owner.kind === SymbolKind.Package)
    return 'cannot rename a top-level class, trait or object, whose file is found by its name';
  const name = textOfAnnotation(annotation);
  if (name === null || name === '' || /[.;[/]/.test(name))
    cx.report(messages.illegalTargetName(annotation.tree.span, name));
  return null;
}

const isField = (symbol: Sym): boolean =>
  symbol.kind === SymbolKind.Term && !symbol.is(Flag.Method | Flag.Module | Flag.Lazy);

function followsInstanceField(field: Sym, { declarations }: ClassSymbol): boolean {
  const before = declarations.symbols.slice(0, declarations.symbols.indexOf(field));
  return before.some((other) => isField(other) && annotationNamed(other, 'scala.annotation.static') === null);
}

function staticRule(cx: Context, symbol: Sym): string | null {
  const { owner } = symbol;
  if (owner.kind !== SymbolKind.Class || !owner.is(Flag.Module) || !isStaticOwner(owner))
    return 'is only for the members of a top-level or nested object';
  const { companion } = owner;
  if (companion === null) return 'needs a companion class, to hold the member';
  if (termMembers(cx, companion.thisType, symbol.name).length > 0)
    return 'cannot move a member into a class that has one of that name';
  if (symbol.kind === SymbolKind.Term && overriddenSymbols(cx, symbol).length > 0)
    return 'cannot stand on a member that overrides or implements another';
  if (isField(symbol) && followsInstanceField(symbol, owner))
    return 'fields are initialised first, so they must come before the other fields';
  if (symbol.is(Flag.Lazy)) return 'cannot stand on a lazy value';
  return symbol.is(Flag.Mutable) && companion.is(Flag.Trait) ? 'cannot move a variable into a trait' : null;
}

/** Each `${T}` in the text of @implicitNotFound must name a type parameter in scope. */
function checkMessageTemplates(cx: Context, definition: Sym): void {
  if (definition.kind === SymbolKind.Package || definition.is(Flag.Synthetic | Flag.ParamAccessor)) return;
  const params =
    definition.kind === SymbolKind.Term ? definition.paramLists.flatMap((list): readonly Sym[] => list.params) : [];
  for (const symbol of [definition, ...params]) {
    const annotation = annotationNamed(symbol, 'scala.annotation.implicitNotFound');
    if (annotation === null) continue;
    for (const [, name] of (textOfAnnotation(annotation) ?? '').matchAll(/\$\{\s*([^}\s]+)\s*\}/g)) {
      if (!hasTypeParam(definition, name)) cx.report(messages.unknownTemplateVariable(annotation.tree.span, name));
    }
  }
}

function hasTypeParam(symbol: Sym, name: string): boolean {
  if (symbol.kind === SymbolKind.Package) return false;
  const bound = symbol.kind === SymbolKind.Type && symbol.info.kind === TypeKind.Bounds ? symbol.info.high : null;
  if (bound?.kind === TypeKind.Lambda && bound.paramNames.includes(name)) return true;
  const params =
    symbol.kind === SymbolKind.Class
      ? symbol.typeParams
      : symbol.kind === SymbolKind.Term
        ? typeParametersOf(symbol)
        : [];
  return params.some((param) => param.name === name) || hasTypeParam(symbol.owner, name);
}
