import { type Diagnostic, error } from '../../diagnostics/diagnostic';
import { nearestName } from '../../diagnostics/nearest';
import { isPackageObjectName, type Name, stripModuleSuffix } from '../../model/names';
import { showKindAndName, showSymbol, showType } from '../../model/show';
import type { ClassSymbol, Sym } from '../../model/symbols';
import type { Type } from '../../model/types';
import type { Span } from '../../source/span';
import type { Context } from '../../types/context';
import { memberNames } from '../../types/members';
import { isPackageObjectClass } from '../definitions/top-level';
import type { Env } from '../env';
import { type Binding, type Namespace, Precedence, symbolOf } from './bindings';
import { exportOrigin } from './export-origin';
import { visibleNames } from './visible';

export function didYouMean(name: Name, candidates: Iterable<Name>): string | undefined {
  const nearest = nearestName(name, candidates);
  return nearest === null ? undefined : `Did you mean ${nearest}?`;
}

export const notFound = (env: Env, name: Name, space: Namespace, span: Span): Diagnostic =>
  error('E006', 'Not Found', span, () => ({
    text: `Not found: ${space === 'type' ? 'type ' : ''}${name}`,
    fix:
      space === 'type' && name === 'alpha'
        ? '@alpha is now called @targetName.'
        : didYouMean(name, visibleNames(env, space)),
  }));

export const notAMember = (cx: Context, site: Type, name: Name, space: Namespace, span: Span): Diagnostic =>
  error('E008', 'Not Found', span, () => ({
    text: `${showType(site)} has no ${space === 'type' ? 'type ' : ''}member ${name}.`,
    fix: didYouMean(name, memberNames(cx, site, space)),
  }));

export const importedTwice = (name: Name, span: Span): Diagnostic =>
  error('E122', 'Syntax', span, () => ({ text: `This clause brings in ${name} twice.`, fix: 'Remove one selector.' }));

function pathOf(symbol: Sym): string {
  return symbol.fullName
    .split('.')
    .map(stripModuleSuffix)
    .filter((name) => !isPackageObjectName(name))
    .join('.');
}

function describe({ type, precedence, level }: Binding): string {
  const clause = level.imported;
  if (clause !== null && !clause.isRoot) return `imported by \`${clause.span.text.replace(/^import\s+/, '')}\``;
  const { owner } = symbolOf(type) ?? level;
  const place = isPackageObjectClass(owner) ? owner.owner : owner;
  return `defined in ${showKindAndName(place)}${precedence === Precedence.OtherFile ? ' by another file' : ''}`;
}

function ambiguityFix(name: Name, inner: Binding, outer: Binding): string {
  const [one, other] = [symbolOf(inner.type), symbolOf(outer.type)];
  const imported = inner.level.imported === null ? outer : inner;
  const qualifier = imported.level.imported?.span.text.replace(/^import\s+/, '').replace(/\.(\{[^]*|[^.]*)$/, '');
  if (one !== null && other !== null && exportOrigin(one) === exportOrigin(other)) {
    return `Both lead to ${pathOf(exportOrigin(one))}. Hide one: import ${qualifier}.{${name} as _, *}`;
  }
  return `Write ${qualifier}.${name} in full, or rename it: import ${qualifier}.{${name} as ${name}2}`;
}

export const ambiguousName = (name: Name, inner: Binding, outer: Binding, span: Span): Diagnostic =>
  error('E049', 'Reference', span, () => ({
    text: `${name} has two meanings here: one is ${describe(outer)}, the other ${describe(inner)}.`,
    fix: ambiguityFix(name, inner, outer),
  }));

export const inheritedHidesOuter = (name: Name, inherited: Sym, cls: ClassSymbol, outer: Sym, span: Span): Diagnostic =>
  error('E049', 'Reference', span, () => ({
    text: `${name} has two meanings here: ${showKindAndName(cls)} inherits ${showSymbol(inherited)}, and another is defined around it.`,
    related: [{ span: outer.span, text: 'The outer one' }],
    fix: `Write this.${name} for the inherited one, or rename the outer one.`,
  }));

export const creatorHidesTerm = (name: Name, cls: Binding, term: Binding, span: Span): Diagnostic =>
  error('E177', 'Reference', span, () => ({
    text: `${name}(…) is ambiguous: it could make an instance of the class ${describe(cls)}, or call the ${name} ${describe(term)}.`,
    fix: `Write \`new ${name}(…)\` for the class, or qualify the other one.`,
  }));

export const caseUsesCompanionMember = (name: Name, companion: Sym, span: Span): Diagnostic =>
  error('', '', span, () => ({
    text: `A case of an enum is outside its companion, so it does not see ${name}.`,
    fix: `Write ${stripModuleSuffix(companion.name)}.${name}.`,
  }));
