/**
 * Local definitions. A local method becomes a static one that takes what it captures.
 *
 *     var n = 0; def next() = { n += 1; n }   ⟹   IntRef n = IntRef.create(0); static int next$1(IntRef n) { … }
 *     lazy val x = f()                        ⟹   LazyInt x = new LazyInt(); static int x$1(LazyInt x) { … }
 */
import { isInterface } from '../abi/classes';
import { jvmClass, jvmSignature } from '../abi/descriptors';
import {
  Access,
  BOOLEAN,
  constructorOf,
  Dispatch,
  FieldRef,
  type JvmType,
  MethodRef,
  MethodSignature,
  OBJECT,
} from '../abi/jvm-types';
import { isLazy } from '../abi/members';
import { expandedName } from '../abi/names';
import { zeroOf } from '../ir/builders';
import type { IrMethod } from '../ir/classes';
import { GetField, If, Invoke, Let, Load, New, type Node, PutField, Store, Synchronized } from '../ir/nodes';
import type { TermSymbol } from '../model/symbols';
import { type Definition, type Expr, type Stat, TreeKind } from '../model/trees';
import { adapt, viewAs } from './adapt';
import type { Body } from './body';
import type { LocalFunction } from './captures';
import { eraseClass } from './classes';
import { erase } from './expressions';
import { eraseMethodBody } from './methods';
import { callStatic, callVirtual } from './runtime';

const LIFTED = Access.Private | Access.Static;

export function eraseLocalDefinition(body: Body, tree: Definition): Node | null {
  switch (tree.kind) {
    case TreeKind.TypeDef:
      return null;
    case TreeKind.ClassDef: {
      const { namedMethod: method, host } = body;
      const output = eraseClass(body.unit, tree, body.callLine);
      output.ir.enclosingMethod = { owner: host.type, method };
      host.ir.nestedClasses.push(output.type);
      return null;
    }
    case TreeKind.DefDef: {
      const method = addLifted(body, tree.symbol, 'local method');
      const inner = body.nested(method);
      const leading = Array.from(localFunction(body, tree.symbol).captures, (captured) => inner.bind(captured));
      if (tree.rhs !== null) method.code = eraseMethodBody(inner, tree.symbol, tree.rhs, null, leading);
      return null;
    }
    case TreeKind.ValDef: {
      const { symbol, rhs } = tree;
      if (rhs !== null && isLazy(symbol)) return liftLazyValue(body, symbol, rhs);
      const type = body.captures.valueType(symbol);
      const node = declareVariable(
        body,
        symbol,
        rhs === null ? viewAs(zeroOf(type), type) : erase(body, rhs, type),
        type,
      );
      node.line = body.lineOf(tree.span);
      return node;
    }
  }
}

export function localFunction(body: Body, symbol: TermSymbol): LocalFunction {
  const local = body.captures.functions.get(symbol);
  if (local === undefined) throw new Error(`${symbol.fullName} has no definition`);
  return local;
}

/** The static method behind a local method or a local lazy value. */
export function liftedMethod(body: Body, symbol: TermSymbol): MethodRef {
  const { cx } = body;
  const { name, host, captures, isShared } = localFunction(body, symbol);
  const { params, result } = jvmSignature(cx, symbol);
  const signature = new MethodSignature(
    [...Array.from(captures, (captured) => body.captures.holderType(captured)), ...params],
    result,
  );
  return new MethodRef(
    Dispatch.Static,
    jvmClass(cx, host),
    isInterface(host),
    isShared ? expandedName(cx, host, name, '$$_$') : name,
    signature,
  );
}

function addLifted(body: Body, symbol: TermSymbol, why: string): IrMethod {
  const { name, signature } = liftedMethod(body, symbol);
  const access = localFunction(body, symbol).isShared ? Access.Public | Access.Static : LIFTED;
  return body.host.addMethod(access | (body.host.isInterface ? 0 : Access.Final), name, signature, { symbol, why });
}

/** What a cell holds for a value of this type. */
const contentOf = (type: JvmType): JvmType => (type.isPrimitive ? type : OBJECT);

/** An unboxed instance of a value class stays unboxed in a cell. */
function fromCell(body: Body, content: Node, type: JvmType): Node {
  return type.isPrimitive ? content : viewAs(adapt(body.cx, content, type.unboxed?.underlying ?? type), type);
}

export function declareVariable(
  body: Body,
  variable: TermSymbol,
  value: Node,
  type = body.captures.valueType(variable),
): Node {
  const initial = adapt(body.cx, value, type);
  if (!body.captures.cells.has(variable)) return new Let(body.bind(variable, type), initial);
  const cell = body.bind(variable);
  return new Let(cell, callStatic(cell.type, 'create', [contentOf(type)], cell.type, initial));
}

export function readVariable(body: Body, variable: TermSymbol): Node {
  const holder = body.load(variable);
  if (!body.captures.cells.has(variable)) return holder;
  const type = body.captures.valueType(variable);
  return fromCell(body, new GetField(holder, new FieldRef(holder.type, 'elem', contentOf(type))), type);
}

export function writeVariable(body: Body, variable: TermSymbol, value: Expr): Node {
  const holder = body.load(variable);
  if (holder instanceof Load && !body.captures.cells.has(variable))
    return new Store(holder.local, erase(body, value, holder.type));
  const type = body.captures.valueType(variable);
  return new PutField(holder, new FieldRef(holder.type, 'elem', contentOf(type)), erase(body, value, type));
}

/** Their cells come first in a block, since a lazy value can be used before its definition. */
export function declareLazyValues(body: Body, stats: readonly Stat[]): Node[] {
  const nodes: Node[] = [];
  for (const stat of stats) {
    if (stat.kind !== TreeKind.ValDef || !isLazy(stat.symbol)) continue;
    const cell = body.bind(stat.symbol);
    nodes.push(new Let(cell, new New(constructorOf(cell.type, []), [])));
  }
  return nodes;
}

function liftLazyValue(body: Body, symbol: TermSymbol, rhs: Expr): null {
  const { captures, name } = localFunction(body, symbol);
  const getter = addLifted(body, symbol, 'local lazy value');
  const type = getter.signature.result;
  const content = contentOf(type);
  const unlessInitialized = (cell: () => Node, otherwise: Node): Node => {
    const read = fromCell(body, callVirtual(cell().type, 'value', [], content, cell()), type);
    return new If(callVirtual(cell().type, 'initialized', [], BOOLEAN, cell()), read, otherwise, type);
  };

  const initializer = body.host.addMethod(LIFTED, `${name}$lzyINIT`, getter.signature, {
    symbol,
    why: 'computes the lazy value once',
  });
  const inner = body.nested(initializer);
  const params = Array.from(captures, (captured) => inner.bind(captured));
  const cell = (): Node => new Load(params[0]);
  const compute = fromCell(
    body,
    callVirtual(params[0].type, 'initialize', [content], content, cell(), erase(inner, rhs, type)),
    type,
  );
  initializer.code = { self: null, params, body: new Synchronized(cell(), unlessInitialized(cell, compute)) };
  const slowPath = new Invoke(
    body.host.refTo(initializer),
    params.map((param) => new Load(param)),
  );
  getter.code = { self: null, params, body: unlessInitialized(cell, slowPath) };
  return null;
}
