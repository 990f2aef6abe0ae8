// The names of the methods through which inlined code reaches members that are not public.
import { Flag } from '../model/flags';
import { type Name, stripModuleSuffix } from '../model/names';
import type { ClassSymbol } from '../model/symbols';
import { isFinalClass } from '../types/class-facts';

const PREFIX = 'inline$';

/** An object around the class counts by its own name, without the `$` of its class. */
function qualified(host: ClassSymbol, name: Name): Name {
  return `${host.fullName.split('.').map(stripModuleSuffix).join('$')}$$${name}`;
}

/** Where a subclass could have an accessor of the same name, the class's own name sets it apart. */
export function inlineAccessorName(host: ClassSymbol, member: Name): Name {
  return isFinalClass(host) ? PREFIX + member : qualified(host, PREFIX + member);
}

/** The name that `@binaryAPIAccessor` gives, which does not depend on whether the class is final. */
export function stableAccessorName(host: ClassSymbol, member: Name): Name {
  return host.is(Flag.Module) ? PREFIX + member : qualified(host, PREFIX + member);
}

/** An accessor that takes the receiver as an argument is numbered, from 1, among those of its name in one source. */
export function passingAccessorName(member: Name, number: number): Name {
  return `${PREFIX}${member}$i${number}`;
}
