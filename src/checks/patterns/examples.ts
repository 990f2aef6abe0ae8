// Spells a value that no case matches as the pattern that would match it.
import { Flag } from '../../model/flags';
import { stripModuleSuffix } from '../../model/names';
import { showConstant, showType } from '../../model/show';
import { type Sym, SymbolKind } from '../../model/symbols';
import { type Type, TypeKind } from '../../model/types';
import { isTupleClass } from '../../types/base-types';
import type { Context } from '../../types/context';
import { caseFields } from '../../types/extractors';
import { directClass } from '../../types/shapes';
import type { Subject, ValueSearch } from './search';

/** The patterns for a value of the whole match. Where nothing is known but a sealed type, one for each child. */
export function examplesOf(cx: Context, search: ValueSearch, value: Subject): string[] {
  if (value.extractions.length > 0) return [spell(cx, value)];
  const leaves = (set: Type): Type[] => search.partsOf(set)?.flatMap(leaves) ?? [set];
  return leaves(value.set).map((set) => spellSet(cx, set) ?? `_: ${showType(set)}`);
}

function spell(cx: Context, value: Subject): string {
  const elements = listElements(cx, value);
  if (elements !== null) return elements.length === 0 ? 'Nil' : `List(${elements.join(', ')})`;
  const extraction = value.extractions.at(0);
  if (extraction === undefined)
    return spellSet(cx, value.set) ?? (value.isNarrowed ? `_: ${showType(value.set)}` : '_');
  const { extractor, parts } = extraction;
  const spelt = parts.flatMap((part, index) => {
    const isRest = extractor.isVariadic && index === parts.length - 1;
    return isRest ? (listElements(cx, part) ?? '_*') : spell(cx, part);
  });
  if (extractor.name === '*:') return spelt.join(' *: ');
  return `${extractor.symbol.kind === SymbolKind.Class ? nameOf(cx, extractor.symbol) : extractor.name}(${spelt.join(', ')})`;
}

/** Null unless the value is known to be `Nil` or a `::`. */
function listElements(cx: Context, { set, extractions }: Subject): string[] | null {
  const name = directClass(set)?.fullName;
  if (name === 'scala.collection.immutable.Nil$') return [];
  if (name !== 'scala.collection.immutable.::') return null;
  const parts = extractions.find(({ extractor }) => extractor.name === '::')?.parts;
  return parts === undefined ? ['_', '_*'] : [spell(cx, parts[0]), ...(listElements(cx, parts[1]) ?? ['_*'])];
}

function spellSet(cx: Context, set: Type): string | null {
  if (set.kind === TypeKind.Constant) return showConstant(set.constant);
  if (set.kind === TypeKind.TermRef) return nameOf(cx, set.symbol);
  const cls = directClass(set);
  if (cls === null || !cls.is(Flag.Module | Flag.Case)) return null;
  if (cls.is(Flag.Module)) return nameOf(cx, cls);
  const blanks = caseFields(cx, set).map(() => '_');
  return cls.name === '::' ? '_ :: _' : `${nameOf(cx, cls)}(${blanks.join(', ')})`;
}

function nameOf(cx: Context, symbol: Sym): string {
  if (symbol.kind === SymbolKind.Class && isTupleClass(cx, symbol) && symbol.typeParams.length > 1) return '';
  const name = stripModuleSuffix(symbol.name);
  return symbol.is(Flag.Enum) ? `${stripModuleSuffix(symbol.owner.name)}.${name}` : name;
}
