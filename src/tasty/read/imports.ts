import type { Name } from '../../model/names';
import { OrType, type Type } from '../../model/types';
import type { Span } from '../../source/span';
import type { BodyImport } from '../../types/body-imports';
import { Tag } from '../format';
import type { Cursor } from './cursor';
import { readType } from './types';
import type { Unpickler } from './unpickler';

/** A selector's name is `_` for a wildcard, and empty for `given`. */
export function readImport(unpickler: Unpickler, cursor: Cursor, reach: Span): BodyImport {
  cursor.tag();
  const end = cursor.end();
  const qualifier = readType(unpickler, cursor);
  const nameAfter = (tag: Tag): Name | null => {
    if (cursor.at >= end || cursor.nextTag !== tag) return null;
    cursor.tag();
    return unpickler.file.name(cursor.nat());
  };
  const selectors: { name: Name; rename: Name | null; bound: Type | null }[] = [];
  for (let name = nameAfter(Tag.IMPORTED); name !== null; name = nameAfter(Tag.IMPORTED)) {
    const rename = nameAfter(Tag.RENAMED);
    const isBounded = cursor.at < end && cursor.nextTag === Tag.BOUNDED;
    if (isBounded) cursor.tag();
    selectors.push({ name, rename, bound: isBounded ? readType(unpickler, cursor) : null });
  }
  const bounds = selectors.filter(({ name }) => name === '').map(({ bound }) => bound);
  return {
    qualifier,
    named: selectors.filter(({ name }) => name !== '' && name !== '_'),
    hasWildcard: selectors.some(({ name }) => name === '_'),
    hasGivens: bounds.length > 0,
    givenBound:
      bounds.length === 0 ? null : bounds.reduce((left, right) => left && right && new OrType(left, right, false)),
    reach,
  };
}
