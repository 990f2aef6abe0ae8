/** Warns of uses of deprecated definitions, but not from inside another one. */
import { annotationNamed, argumentsOf, constantArgument } from '../../abi/annotations';
import type { Annotation } from '../../model/annotations';
import { Flag, Mark } from '../../model/flags';
import { type ClassSymbol, type Sym, SymbolKind } from '../../model/symbols';
import { type Ident, type Select, TreeKind } from '../../model/trees';
import { type Type, TypeKind } from '../../model/types';
import type { Span } from '../../source/span';
import type { Context } from '../../types/context';
import { resultTypeOf } from '../../types/tree-definitions';
import { forEachPart } from '../../types/type-map';
import { parentClasses } from '../classes/inheritance';
import { deprecated } from './messages';

const deprecationOf = (symbol: Sym): Annotation | null => annotationNamed(symbol, 'scala.deprecated');

/** The generated code and the companion of a deprecated class are part of it. */
function isExempt(site: Sym): boolean {
  if (site.kind === SymbolKind.Package) return false;
  if (deprecationOf(site) !== null || (site.is(Flag.Synthetic) && !site.isLocal && site.kind === SymbolKind.Term))
    return true;
  const relatives =
    site.kind === SymbolKind.Class ? [site.sourceModule, site.is(Flag.Module) ? site.companion : null] : [];
  return relatives.some((relative) => relative !== null && deprecationOf(relative) !== null) || isExempt(site.owner);
}

function isInsideItsEnum({ owner, flags }: Sym, site: Sym): boolean {
  if ((flags & Flag.Enum) === 0 || owner.kind !== SymbolKind.Class || owner.companion === null) return false;
  return site.isWithin(owner) || site.isWithin(owner.companion);
}

function textsOf(annotation: Annotation): string[] {
  return argumentsOf(annotation.tree).map((argument) => {
    const constant = constantArgument(argument);
    return constant?.tag === 'String' ? constant.value : '';
  });
}

function checkSymbol(cx: Context, symbol: Sym, span: Span, site: Sym): boolean {
  const annotation = deprecationOf(symbol);
  if (annotation === null || !span.exists || isExempt(site) || isInsideItsEnum(symbol, site)) return false;
  cx.report(deprecated(span, '', symbol, textsOf(annotation)));
  return true;
}

export function checkDeprecatedUse(cx: Context, tree: Ident | Select, site: Sym): void {
  const { symbol, span } = tree;
  if (site.is(Flag.Module) && site.kind === SymbolKind.Term) return;
  const isCreation = tree.kind === TreeKind.Select && tree.qualifier.kind === TreeKind.New;
  if (!(isCreation && checkSymbol(cx, symbol.owner, span, site))) checkSymbol(cx, symbol, span, site);
}

/** Typed trees keep no places for types, so a written type is reported at its definition. */
export function checkDeprecatedSignature(cx: Context, symbol: Sym): void {
  if (!symbol.is(Flag.Synthetic)) {
    for (const annotation of symbol.annotations)
      if (deprecationOf(annotation.symbol) !== null)
        checkSymbol(cx, annotation.symbol, annotation.tree.span, symbol.owner);
  }
  if (
    symbol.kind === SymbolKind.Class ||
    symbol.kind === SymbolKind.Package ||
    symbol.is(Flag.Synthetic | Flag.Module) ||
    symbol.has(Mark.Accessor)
  )
    return;
  if (symbol.kind === SymbolKind.Type) return checkType(cx, symbol.info, symbol.span, symbol);
  for (const list of symbol.paramLists) for (const param of list.params) checkType(cx, param.info, param.span, symbol);
  if (!symbol.has(Mark.InferredType) && !symbol.isConstructor)
    checkType(cx, resultTypeOf(cx, symbol), symbol.span, symbol);
}

function checkType(cx: Context, type: Type, span: Span, site: Sym): void {
  // Without the flag only a count is shown, which is not worth reading each class that a signature names.
  forEachPart(type, (part) => {
    if (
      (part.kind === TypeKind.TypeRef || part.kind === TypeKind.TermRef) &&
      (cx.settings.deprecation || part.symbol.opener === null)
    )
      checkSymbol(cx, part.symbol, span, site);
  });
}

export function checkDeprecatedParents(cx: Context, cls: ClassSymbol): void {
  for (const parent of parentClasses(cx, cls)) {
    if (parent.is(Flag.Trait)) checkSymbol(cx, parent, cls.span, cls);
    const annotation = annotationNamed(parent, 'scala.deprecatedInheritance');
    if (annotation !== null && !isExempt(cls))
      cx.report(deprecated(cls.span, 'Extending ', parent, textsOf(annotation)));
  }
}
