import { booleanConstant, type Constant, NULL, stringConstant, UNIT } from '../../model/constants';
import { Tag } from '../format';
import type { Cursor } from './cursor';
import { readType } from './types';
import type { Unpickler } from './unpickler';

/** Reads what follows the tag. Null if the tag is not that of a constant. */
export function readConstant(unpickler: Unpickler, tag: Tag, cursor: Cursor): Constant | null {
  switch (tag) {
    case Tag.UNITconst:
      return UNIT;
    case Tag.NULLconst:
      return NULL;
    case Tag.FALSEconst:
    case Tag.TRUEconst:
      return booleanConstant(tag === Tag.TRUEconst);
    case Tag.BYTEconst:
      return { tag: 'Byte', value: cursor.int() };
    case Tag.SHORTconst:
      return { tag: 'Short', value: cursor.int() };
    case Tag.CHARconst:
      return { tag: 'Char', value: cursor.nat() };
    case Tag.INTconst:
      return { tag: 'Int', value: cursor.int() };
    case Tag.LONGconst:
      return { tag: 'Long', value: cursor.long() };
    case Tag.FLOATconst:
      return { tag: 'Float', value: new Float32Array(Int32Array.of(cursor.int()).buffer)[0] };
    case Tag.DOUBLEconst:
      return { tag: 'Double', value: new Float64Array(BigInt64Array.of(cursor.long()).buffer)[0] };
    case Tag.STRINGconst:
      return stringConstant(unpickler.file.name(cursor.nat()));
    case Tag.CLASSconst:
      return { tag: 'Class', value: readType(unpickler, cursor) };
    default:
      return null;
  }
}
