/** Writes a typed unit as TASTy: one file for each top-level class together with its companion. */
import { binaryName } from '../abi/names';
import { Flag } from '../model/flags';
import { stripModuleSuffix } from '../model/names';
import type { ClassSymbol, Sym } from '../model/symbols';
import { type ClassDef, TreeKind, type TypedUnit, type ValDef } from '../model/trees';
import type { SourceFile } from '../source/source-file';
import { Span } from '../source/span';
import type { Context } from '../types/context';
import { fingerprint, TOOL } from './fingerprint';
import { AttributeTag, MAGIC, MAJOR_VERSION, MINOR_VERSION, Tag } from './format';
import { ByteBuffer } from './write/byte-buffer';
import { Pickler } from './write/pickler';
import { recordedPath } from './write/positions';
import { writeStats } from './write/trees';
import { writeTypeTree } from './write/types';

export interface TastyOutput {
  /** The class, or the class of an object that has no companion. */
  readonly topLevel: ClassSymbol;
  /** `a/b/C.tasty`. */
  readonly path: string;
  readonly bytes: Uint8Array;
  /** Ties the class file to this file. */
  readonly uuid: Uint8Array;
}

type TopLevel = ClassDef | ValDef;

const STABLE_VERSION = 0;

export function writeTasty(cx: Context, unit: TypedUnit): TastyOutput[] {
  const outputs: TastyOutput[] = [];
  for (const definitions of byFile(unit.definitions)) {
    const classes = definitions.flatMap((tree) => (tree.kind === TreeKind.ClassDef ? [tree.symbol] : []));
    const topLevel = classes.find((cls) => !cls.is(Flag.Module)) ?? classes[0];
    const name = binaryName(cx, topLevel);
    const path = `${topLevel.is(Flag.Module) ? stripModuleSuffix(name) : name}.tasty`;
    outputs.push({ topLevel, path, ...assemble(pickle(cx, unit.source, topLevel, definitions), unit.source) });
  }
  return outputs;
}

function byFile(definitions: readonly TopLevel[]): Iterable<TopLevel[]> {
  const files = new Map<string, TopLevel[]>();
  for (const definition of definitions) {
    const { fullName, flags } = definition.symbol;
    const key =
      definition.kind === TreeKind.ClassDef && (flags & Flag.Module) !== 0 ? stripModuleSuffix(fullName) : fullName;
    files.set(key, [...(files.get(key) ?? []), definition]);
  }
  return files.values();
}

/** It is rare for a type to mention a symbol that no tree defines, so that is found by trying. */
function pickle(cx: Context, source: SourceFile, topLevel: ClassSymbol, definitions: readonly TopLevel[]): Pickler {
  const roots = definitions.map((definition) => definition.symbol);
  const end = Math.max(source.text.length, ...definitions.map(({ span }) => span.end));
  const treeless = new Set<Sym>();
  for (;;) {
    const pickler = new Pickler(cx, roots, treeless, topLevel);
    pickler.table.simple('ASTs');
    pickler.enter(new Span(source, 0, end));
    const entry = pickler.out.open(Tag.PACKAGE);
    writeTypeTree(pickler, topLevel.enclosingPackage.ref);
    writeStats(pickler, definitions);
    pickler.out.close(entry);
    const { unresolved } = pickler;
    if (unresolved.length === 0) return pickler;
    for (const symbol of unresolved) {
      if (treeless.has(symbol)) throw new Error(`${symbol.fullName} is used but not defined`);
      treeless.add(symbol);
    }
  }
}

function assemble({ out, table, positions }: Pickler, source: SourceFile): Pick<TastyOutput, 'bytes' | 'uuid'> {
  const trees = out.layOut();
  const attributes = new ByteBuffer(8);
  attributes.byte(AttributeTag.SOURCEFILE);
  attributes.nat(table.simple(recordedPath(source)));
  const sections: [number, Uint8Array][] = [
    [table.simple('ASTs'), trees.bytes],
    [table.simple('Positions'), positions.section(source, trees, table)],
    [table.simple('Attributes'), attributes.bytes],
  ];
  const uuid = fingerprint([table.buffer.bytes, trees.bytes]);
  const file = new ByteBuffer(sections.reduce((size, [, bytes]) => size + bytes.length, table.buffer.length + 64));
  for (let shift = 24; shift >= 0; shift -= 8) file.byte((MAGIC >>> shift) & 0xff);
  for (const version of [MAJOR_VERSION, MINOR_VERSION, STABLE_VERSION]) file.nat(version);
  file.text(TOOL);
  file.append(uuid);
  file.sized(table.buffer.bytes);
  for (const [name, bytes] of sections) {
    file.nat(name);
    file.sized(bytes);
  }
  return { bytes: file.bytes, uuid };
}
