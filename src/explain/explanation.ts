// What a compilation has made of each definition and each inline call. All of it is read off the emitted classes.
import { accessWords } from '../abi/jvm-types';
import type { Product } from '../driver/back-end';
import { Expansions } from '../inline/expansions';
import { type IrClass, IrField } from '../ir/classes';
import { Flag } from '../model/flags';
import { type Sym, SymbolKind } from '../model/symbols';
import { showTree } from '../model/tree-show';
import { type Expr, type Stat, TreeKind } from '../model/trees';
import type { Span } from '../source/span';
import { disassemble, type Instruction } from './bytecode';
import { keywordOf, scalaName, SourceDefinitions, type Written } from './definitions';
import { type Emitted, javaCall } from './java-call';
import { reasonFor } from './reasons';

export interface Member {
  /** The binary name, with dots. */
  readonly class: string;
  readonly name: string;
  readonly descriptor: string;
  readonly flags: readonly string[];
  readonly why: string;
}

export interface Place {
  readonly file: string;
  readonly line: number;
}

export interface Definition extends Place {
  readonly name: string;
  /** `def`, `object`, `lazy val`, and so on. */
  readonly kind: string;
  readonly java: string;
  readonly members: readonly Member[];
}

export interface Expansion extends Place {
  readonly method: string;
  readonly code: string;
}

export interface MethodCode {
  readonly class: string;
  readonly name: string;
  readonly descriptor: string;
  readonly file: string;
  readonly instructions: readonly Instruction[];
}

export interface Explanation {
  readonly definitions: readonly Definition[];
  readonly expansions: readonly Expansion[];
  /** Only where it is asked for. */
  readonly bytecode?: readonly MethodCode[];
}

export function explain(product: Product): Explanation {
  return { definitions: definitionsOf(product), expansions: expansionsOf(product) };
}

const placeOf = (span: Span): Place => ({ file: span.source.path, line: span.line });

function inSourceOrder(a: Span, b: Span): number {
  return a.source === b.source ? a.point - b.point : a.source.path < b.source.path ? -1 : 1;
}

/** A class comes before its generated companion, and a holder of top-level definitions before the first of them. */
function rankAtOnePoint(symbol: Written): number {
  return symbol.kind === SymbolKind.Term ? 2 : Number(symbol.is(Flag.Module));
}

function definitionsOf({ cx, units, classes }: Product): Definition[] {
  const written = new SourceDefinitions(units);
  const emitted = new Map<Written, Emitted[]>([...written.all].map((symbol) => [symbol, []]));
  const classOf = new Map<Sym, IrClass>();
  for (const host of classes) {
    const { symbol } = host.origin;
    if (host.type.symbol === symbol) classOf.set(symbol, host);
    for (const member of [...host.fields, ...host.methods])
      emitted.get(written.homeOf(member.origin.symbol, symbol))?.push({ host, member });
  }
  return [...emitted]
    .sort(([a], [b]) => inSourceOrder(a.span, b.span) || rankAtOnePoint(a) - rankAtOnePoint(b))
    .map(([symbol, members]) => ({
      name: scalaName(symbol),
      kind: keywordOf(symbol),
      ...placeOf(symbol.span),
      java: javaCall(cx, symbol, members, classOf.get(symbol) ?? null),
      members: members.map((member) => memberOf(member, symbol)),
    }));
}

function memberOf(emitted: Emitted, home: Written): Member {
  const { host, member } = emitted;
  const isField = member instanceof IrField;
  return {
    class: host.type.toString(),
    name: member.name,
    descriptor: isField ? member.type.descriptor : member.signature.descriptor,
    flags: accessWords(member.access, isField ? 'field' : 'method'),
    why: reasonFor(emitted, home),
  };
}

/** The calls that the sources spell. Those that an expansion brings with it are part of its code. */
function expansionsOf({ cx }: Product): Expansion[] {
  const all = cx.service(Expansions).all.toSorted((a, b) => inSourceOrder(a.call, b.call));
  // An inline argument is expanded as often as its parameter is used.
  const distinct = new Map<string, Expansion>();
  for (const { method, call, code } of all) {
    const expansion = {
      method: scalaName(method),
      ...placeOf(call),
      code: statementsOf(code)
        .map((stat) => showTree(stat))
        .join('\n'),
    };
    distinct.set(`${call.source.path} ${call.start} ${call.end} ${expansion.method}`, expansion);
  }
  return [...distinct.values()];
}

/** An expansion without the braces and the ascription of its result type that stand around it. */
function statementsOf(code: Expr): Stat[] {
  if (code.kind === TreeKind.Inlined) return [...code.bindings, ...statementsOf(code.expansion)];
  if (code.kind === TreeKind.Block) return [...code.stats, ...statementsOf(code.result)];
  return code.kind === TreeKind.Typed ? statementsOf(code.expr) : [code];
}

/** The code of the classes that come from the sources that `isWanted` picks. */
export function bytecodeOf({ classes, files, units }: Product, isWanted: (file: string) => boolean): MethodCode[] {
  const bytesOf = new Map(files.map(({ path, bytes }) => [path, bytes]));
  return classes.flatMap((cls) => {
    const { source } = cls.origin.symbol.span;
    const file = (
      source.name === cls.sourceFile ? source : units.find((unit) => unit.source.name === cls.sourceFile)?.source
    )?.path;
    const path = `${cls.type.name}.class`;
    const bytes = bytesOf.get(path);
    if (file === undefined || bytes === undefined || !isWanted(file)) return [];
    const listing = disassemble(path, bytes);
    return cls.methods.flatMap(({ name, signature: { descriptor } }) => {
      const instructions = listing.get(name + descriptor);
      return instructions === undefined ? [] : [{ class: cls.type.toString(), name, descriptor, file, instructions }];
    });
  });
}

/** What concerns one line, with its bytecode. */
export function explainLine(product: Product, { file, line }: Place): Explanation {
  const { definitions, expansions } = explain(product);
  const isThere = (place: Place): boolean => place.file === file && place.line === line;
  const bytecode = bytecodeOf(product, (path) => path === file)
    .map((code) => ({ ...code, instructions: code.instructions.filter((instruction) => instruction.line === line) }))
    .filter(({ instructions }) => instructions.length > 0);
  return { definitions: definitions.filter(isThere), expansions: expansions.filter(isThere), bytecode };
}
