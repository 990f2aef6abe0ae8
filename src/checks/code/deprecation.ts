/** Warns of uses of deprecated definitions, but not from inside another one. */
import { annotationNamed, argumentsOf, constantArgument } from '../../abi/annotations';
import { parentClasses } from '../../abi/classes';
import type { Annotation } from '../../model/annotations';
import { Flag } from '../../model/flags';
import { ANONYMOUS_FUNCTION } from '../../model/names';
import { type ClassSymbol, type Sym, SymbolKind } from '../../model/symbols';
import { type Ident, type Select, TreeKind } from '../../model/trees';
import { TypeKind } from '../../model/types';
import type { Span } from '../../source/span';
import { WrittenTypes } from '../../typer/type-trees/written-types';
import type { Context } from '../../types/context';
import { forEachPart } from '../../types/type-map';
import { deprecated } from './messages';

const deprecationOf = (symbol: Sym): Annotation | null => annotationNamed(symbol, 'scala.deprecated');

/** The generated code and the companion of a deprecated class are part of it. */
function isExempt(site: Sym): boolean {
  if (site.kind === SymbolKind.Package) return false;
  if (
    deprecationOf(site) !== null ||
    (site.isAll(Flag.Synthetic | Flag.Method) && !site.isLocal && site.name !== ANONYMOUS_FUNCTION)
  )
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

function checkSymbol(cx: Context, symbol: Sym, span: Span, site: Sym): void {
  const annotation = deprecationOf(symbol);
  if (annotation === null || !span.exists || isExempt(site) || isInsideItsEnum(symbol, site)) return;
  cx.report(deprecated(span, '', symbol, textsOf(annotation)));
}

export function checkDeprecatedUse(cx: Context, tree: Ident | Select, site: Sym): void {
  const { symbol, span } = tree;
  if (site.is(Flag.Module) && site.kind === SymbolKind.Term) return;
  const isCreation = tree.kind === TreeKind.Select && tree.qualifier.kind === TreeKind.New;
  if (!isCreation || deprecationOf(symbol.owner) === null) checkSymbol(cx, symbol, span, site);
}

export function checkDeprecatedTypes(cx: Context): void {
  for (const [span, { symbol, site }] of cx.service(WrittenTypes).uses) {
    // Without the flag only a count is shown, which is not worth reading each class that a source names.
    if (cx.settings.deprecation || symbol.opener === null) checkSymbol(cx, symbol, span, site);
  }
}

/** Its annotations, and the paths such as `x.type` in a type, which leave no tree. */
export function checkDeprecatedInDefinition(cx: Context, symbol: Sym): void {
  for (const annotation of symbol.is(Flag.Synthetic) ? [] : symbol.annotations) {
    if (deprecationOf(annotation.symbol) !== null)
      checkSymbol(cx, annotation.symbol, annotation.tree.span, symbol.owner);
  }
  if (symbol.kind !== SymbolKind.Type) return;
  forEachPart(symbol.info, (part) => {
    if (part.kind === TypeKind.TermRef && part.symbol.opener === null)
      checkSymbol(cx, part.symbol, symbol.span, symbol);
  });
}

export function checkDeprecatedParents(cx: Context, cls: ClassSymbol): void {
  for (const parent of parentClasses(cx, cls)) {
    const annotation = annotationNamed(parent, 'scala.deprecatedInheritance');
    if (annotation !== null && !isExempt(cls))
      cx.report(deprecated(cls.span, 'Extending ', parent, textsOf(annotation)));
  }
}
