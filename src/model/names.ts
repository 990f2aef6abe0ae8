/** A name as the source spells it. Only src/abi knows its spelling on the JVM. */
export type Name = string;

export const CONSTRUCTOR = '<init>';
export const ROOT_PACKAGE = '<root>';
export const EMPTY_PACKAGE = '<empty>';
export const ANONYMOUS_CLASS = '$anon';
export const ANONYMOUS_FUNCTION = '$anonfun';

export function moduleClassName(object: Name): Name {
  return `${object}$`;
}

export function stripModuleSuffix(name: Name): Name {
  return name.endsWith('$') ? name.slice(0, -1) : name;
}

export function setterName(variable: Name): Name {
  return `${variable}_=`;
}

/** `index` counts a method's term parameters from 0, through all of its lists. */
export function defaultGetterName(method: Name, index: number): Name {
  return `${method === CONSTRUCTOR ? '$lessinit$greater' : method}$default$${index + 1}`;
}

/** `package`, or the `File$package` that holds the top-level definitions of a file. */
export function isPackageObjectName(name: Name): boolean {
  return name === 'package' || name.endsWith('$package');
}
