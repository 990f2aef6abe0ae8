// Reads the JVM's names back: `$plus$eq` is `+=`, and `f$default$2` is the second default argument of `f`.
import { decodeName } from '../abi/name-encoding';
import { printable } from '../diagnostics/terminal-text';

/** What one part of a dotted name means. A description is set off by angle brackets where it stands in other text. */
interface Reading {
  readonly text: string;
  readonly isDescription: boolean;
}

/** A name that the compiler makes up. `parts` are the groups of the pattern. */
type Form = readonly [pattern: RegExp, describe: (parts: readonly string[], read: (name: string) => string) => string];

const path = (expanded: string): string => decodeName(expanded).replace(/\$$/, '').replaceAll('$', '.');

/** The first that matches is taken, so a suffix comes before what it may follow. */
const FORMS: readonly Form[] = [
  [/^\$init\$$/, () => 'trait initializer'],
  [/^(?:\$lessinit\$greater|\$init\$)\$default\$(\d+)$/, ([n]) => `default argument ${n} of the constructor`],
  [/^(.+)\$extension$/, ([name], read) => `extension method for ${read(name)}`],
  [/^(.+)\$default\$(\d+)$/, ([name, n], read) => `default argument ${n} of ${read(name)}`],
  [/^(.+)\$\$anonfun\$adapted\$(\d+)$/, ([name, n], read) => `boxing adapter ${n} of a lambda in ${read(name)}`],
  [/^\$anonfun\$adapted\$(\d+)$/, ([n]) => `boxing adapter ${n} of a lambda`],
  [/^(?:\$init\$|_init_\$|\$lessinit\$greater)\$\$anonfun\$(\d+)$/, ([n]) => `lambda ${n} in the constructor`],
  [/^(.+)\$\$anonfun\$(\d+)$/, ([name, n], read) => `lambda ${n} in ${read(name)}`],
  [/^\$anonfun\$(\d+)$/, ([n]) => `lambda ${n}`],
  [/^\$anonfun\$(.+)\$(\d+)(?:\$adapted)?$/, ([name, n], read) => `lambda ${n} in ${read(name)}`],
  [/^(.+)\$\$inline\$(.+?)(?:\$i\d+)?$/, ([cls, name]) => `inline accessor of ${path(cls)}.${decodeName(name)}`],
  [/^inline\$(.+?)(?:\$i\d+)?$/, ([name]) => `inline accessor of ${decodeName(name)}`],
  [/^(.+)\$\$super\$(.+)$/, ([cls, name]) => `super.${decodeName(name)} in ${path(cls)}`],
  [/^(.+?)\$_setter_\$(.+)_\$eq$/, ([cls, name], read) => `initializer of ${read(name)} in ${path(cls)}`],
  [/^(.+)\$\$\$outer$/, ([cls]) => `outer instance of ${path(cls)}`],
  [/^(.+)\$\$_\$(.+)\$\d+$/, ([cls, name]) => `local ${decodeName(name)} in ${path(cls)}`],
  [/^(.+)\$lzyINIT\d+(?:\$\d+)?$/, ([name], read) => `initializer of lazy val ${read(name)}`],
  [/^(.+)\$lzy\d+$/, ([name], read) => `field of lazy val ${read(name)}`],
  [/^(.+)\$mc[A-Z]+\$sp$/, ([name], read) => `specialised ${read(name)}`],
  [/^(.+)\$\$anon\$(\d+)$/, ([cls, n], read) => `anonymous class ${n} in ${read(cls)}`],
  [/^(.+)\$package\$?$/, ([file]) => `top level of ${decodeName(file)}.scala`],
  [/^package\$$/, () => 'package object'],
];

/** The JVM's own classes for lambdas, and the field that holds an object. */
const LEFT_ALONE = /\$\$Lambda|^MODULE\$$|^\$+$/;
/** Many words start as these codes do: `$attribute`, `Outer$update`. */
const DOUBTFUL_CODE = /\$(?:eq|at|up|bar|div|amp|hash|less|bang)[a-z]|^\$(?!u[0-9A-F]{4})[a-z]+[\dA-Z_]/;
const WORD = /[\p{L}\p{N}\p{M}\p{Sc}_]+(?:\.[\p{L}\p{N}\p{M}\p{Sc}_]+)*/gu;

function describe(name: string): string | null {
  for (const [pattern, words] of FORMS) {
    const match = pattern.exec(name);
    if (match !== null) return words(match.slice(1), (inner) => describe(inner) ?? plainName(inner));
  }
  return null;
}

/** Operators, and the `$` between a class and its members. One that leads, or comes before a number, stays. */
function plainName(name: string): string {
  const decoded = decodeName(name.length > 1 ? name.replace(/\$$/, '') : name);
  return decoded.replace(/(?<=[^$])\$\$?(?=[^\d$])/g, '.');
}

function readPart(name: string, isLast: boolean): Reading {
  if (!name.includes('$') || LEFT_ALONE.test(name)) return { text: name, isDescription: false };
  const description = describe(name);
  if (description !== null) return { text: description, isDescription: true };
  if (!isLast || !name.endsWith('$')) return { text: plainName(name), isDescription: false };
  const isMethod = /^\p{Ll}[^$]*\$$/u.test(name);
  return { text: `${isMethod ? 'trait implementation of' : 'object'} ${plainName(name)}`, isDescription: true };
}

function readParts(name: string): Reading[] {
  return name.split('.').map((part, index, all) => readPart(part, index === all.length - 1));
}

function inText(readings: readonly Reading[]): string {
  return readings.map(({ text, isDescription }) => (isDescription ? `<${text}>` : text)).join('.');
}

/** A name that is known to be the JVM's, qualified or not. */
export function demangle(name: string): string {
  const readings = readParts(name.replaceAll('/', '.'));
  const last = readings[readings.length - 1];
  if (readings.length === 1) return last.text;
  if (!last.isDescription || !last.text.startsWith('object ')) return inText(readings);
  return `object ${inText(readings.slice(0, -1))}.${last.text.slice('object '.length)}`;
}

/** Rewrites the JVM names in any text. A word that might as well be a price or a shell's variable stays. */
export function demangleText(text: string): string {
  return text.replace(WORD, (word: string, offset: number) => {
    const isDeclared = text.endsWith('class ', offset) || text.endsWith('interface ', offset);
    return isJvmName(word, isDeclared) ? printable(inText(readParts(word))) : word;
  });
}

function isJvmName(word: string, isDeclared: boolean): boolean {
  if (!word.includes('$') || /^\d|\.(?:class|tasty)$/.test(word)) return false;
  const parts = word.split('.');
  if (parts.some((part) => describe(part) !== null)) return true;
  if (parts.some((part) => DOUBTFUL_CODE.test(part))) return false;
  const decoded = decodeName(word);
  if (decoded !== word) return !/^\$[a-z]+$/.test(word) || !/[a-z]/.test(decoded);
  return isDeclared || (parts.length > 1 && parts.some((part) => /^\p{Lu}[^$]*\$/u.test(part)));
}
