/** Where the annotations that change the binary interface may stand. */
import { argumentsOf, constantArgument } from '../../abi/annotations';
import type { Annotation } from '../../model/annotations';
import { Flag, Mark } from '../../model/flags';
import { type Sym, SymbolKind } from '../../model/symbols';
import { type Definition, TreeKind } from '../../model/trees';
import type { Context } from '../../types/context';
import { isStaticOwner } from '../../types/shapes';
import * as messages from './messages';

export function checkAnnotations(cx: Context, tree: Definition): void {
  const { symbol } = tree;
  // These have copies of the annotations of another definition.
  if (
    symbol.is(Flag.Synthetic) ||
    symbol.has(Mark.Accessor | Mark.Exported) ||
    (symbol.kind === SymbolKind.Class && symbol.is(Flag.Module))
  )
    return;
  for (const annotation of symbol.annotations) {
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
      return staticRule(symbol);
    case 'scala.native':
      if (symbol.owner.is(Flag.Trait)) return 'cannot stand in a trait';
      return tree.kind === TreeKind.DefDef && tree.rhs !== null ? 'is for methods without a body' : null;
    case 'scala.volatile':
      return symbol.is(Flag.Mutable | Flag.Lazy) ? null : 'is only for a `var`';
    default:
      return null;
  }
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
  if (symbol.owner.kind === SymbolKind.Package)
    return 'cannot rename a top-level class, trait or object, whose file is found by its name';
  const argument = argumentsOf(annotation.tree).at(0);
  const constant = argument === undefined ? null : constantArgument(argument);
  const name = constant?.tag === 'String' ? constant.value : null;
  if (name === null || name === '' || /[.;[/]/.test(name)) cx.report(messages.illegalTargetName(symbol, name));
  return null;
}

function staticRule(symbol: Sym): string | null {
  const { owner } = symbol;
  if (owner.kind !== SymbolKind.Class || !owner.is(Flag.Module) || !isStaticOwner(owner))
    return 'is only for the members of a top-level or nested object';
  const { companion } = owner;
  if (companion === null) return 'needs a companion class, to hold the member';
  if (companion.declarations.lookupTerms(symbol.name).length > 0)
    return 'cannot move a member into a class that has one of that name';
  if (symbol.is(Flag.Lazy)) return 'cannot stand on a lazy value';
  return symbol.is(Flag.Mutable) && companion.is(Flag.Trait) ? 'cannot move a variable into a trait' : null;
}
