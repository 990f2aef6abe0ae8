// In TASTy the constructor of Java's Enum takes nothing: the name and the ordinal are added later.
import { CONSTRUCTOR } from '../model/names';
import type { Sym } from '../model/symbols';

export const JAVA_ENUM = 'java.lang.Enum';

export function isJavaEnumConstructor({ name, owner }: Sym): boolean {
  return name === CONSTRUCTOR && owner.name === 'Enum' && owner.fullName === JAVA_ENUM;
}
