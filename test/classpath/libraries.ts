import path from 'node:path';
import { LibraryCache } from '../../src/classpath/libraries';
import { openLibraries } from '../../src/classpath/load';
import { Reporter } from '../../src/diagnostics/reporter';
import { findJavaHome } from '../../src/driver/jdk';
import { DEFAULT_SETTINGS } from '../../src/model/settings';
import { SymbolKind } from '../../src/model/symbols';
import { checkBody } from '../../src/tasty/read/check-body';

export const SCALA_LIBRARY = path.join(__dirname, '../../lib/scala-library.jar');

export function open({ entries = [], release = null, cache = new LibraryCache() } = {}) {
  const options = { classpath: [...entries, SCALA_LIBRARY], javaHome: findJavaHome(), release };
  return openLibraries(cache, options, DEFAULT_SETTINGS, new Reporter());
}

/** The classes of a package and its subpackages, those of objects and nested ones included. */
export function* classesIn(owner) {
  if (owner.kind === SymbolKind.Class) {
    yield owner;
    for (const member of owner.declarations.symbols) if (member.kind === SymbolKind.Class) yield* classesIn(member);
    return;
  }
  for (const name of owner.loader.names()) {
    const term = owner.lookupTerm(name);
    const inner = term?.kind === SymbolKind.Package ? [term] : [owner.lookupType(name), term?.moduleClass];
    for (const symbol of inner) if (symbol) yield* classesIn(symbol);
  }
}

/** The text of the diagnostic that some work ends in. */
export function failureOf(work) {
  try {
    work();
  } catch (failure) {
    if (failure.diagnostic) return failure.diagnostic.word().text;
    throw failure;
  }
  return null;
}

/** The members whose code would be refused if it were inlined. */
export function illTypedMembers(cx, classes) {
  const members = classes.flatMap((cls) => cls.declarations.symbols).filter(({ kind }) => kind === SymbolKind.Term);
  return members.flatMap((member) => {
    member.open();
    const failure = member.definition && failureOf(() => checkBody(cx, member.fullName, member.definition()));
    return failure ?? [];
  });
}
