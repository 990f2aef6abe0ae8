/**
 * Turns a lowered expression into IR of the JVM type that its place needs.
 *
 *     val n: Int = list.head     ⟹   int n = BoxesRunTime.unboxToInt(list.head())
 *     println(n)                 ⟹   Predef$.MODULE$.println(BoxesRunTime.boxToInteger(n))
 */
import { jvmType, storable, withoutUnboxing } from '../abi/descriptors';
import {
  BOOLEAN,
  BYTE,
  CHAR,
  CLASS,
  DOUBLE,
  FieldRef,
  FLOAT,
  INT,
  type JvmType,
  LONG,
  SHORT,
  STRING,
  THROWABLE,
  VOID,
} from '../abi/jvm-types';
import { booleanValue, nullValue, sequence, skip } from '../ir/builders';
import * as IR from '../ir/nodes';
import type { Node } from '../ir/nodes';
import type { Constant } from '../model/constants';
import { type CaseDef, type Expr, type Inlined, isDefinition, type Return, type Stat, TreeKind } from '../model/trees';
import type { Context } from '../types/context';
import { adapt } from './adapt';
import type { Body } from './body';
import { eraseCall, eraseThis } from './calls';
import { eraseLambda } from './closures';
import { declareLazyValues, declareVariable, eraseLocalDefinition } from './locals';
import { primitiveOf } from './runtime';
import { catchPattern } from './tree-parts';
import { eraseAssignment } from './value-access';
import { eraseRepeated, isRepeatedArgument } from './varargs';

/** With no type expected, the node has whichever type needs no adaptation. */
export function erase(body: Body, tree: Expr, expected: JvmType | null): Node {
  const node = translate(body, tree, expected);
  if (node.line === 0) node.line = body.lineOf(tree.span);
  return expected === null ? node : adapt(body.cx, node, expected);
}

/** As the erasure of its own type. */
function eraseValue(body: Body, tree: Expr): Node {
  return erase(body, tree, jvmType(body.cx, tree.type));
}

function translate(body: Body, tree: Expr, expected: JvmType | null): Node {
  switch (tree.kind) {
    case TreeKind.Ident:
    case TreeKind.Select:
    case TreeKind.Apply:
    case TreeKind.TypeApply:
      return eraseCall(body, tree, expected);
    case TreeKind.This:
      return eraseThis(body, tree);
    case TreeKind.Literal:
      return constantNode(body.cx, tree.constant);
    case TreeKind.Assign:
      return eraseAssignment(body, tree.target, tree.value);
    case TreeKind.Lambda:
      return eraseLambda(body, tree);
    case TreeKind.Throw:
      return new IR.Throw(erase(body, tree.exception, THROWABLE));
    case TreeKind.Return:
      return eraseReturn(body, tree);
    case TreeKind.While:
      return new IR.While(erase(body, tree.condition, BOOLEAN), erase(body, tree.body, VOID));
    case TreeKind.Block:
      return sequence(eraseStatements(body, tree.stats), erase(body, tree.result, expected));
    case TreeKind.Inlined:
      return eraseInlined(body, tree, expected);
    default:
      return translateTyped(body, tree, expected ?? jvmType(body.cx, tree.type));
  }
}

/** The trees whose parts all take the type of the whole. */
function translateTyped(body: Body, tree: Expr, type: JvmType): Node {
  switch (tree.kind) {
    case TreeKind.Typed:
      return isRepeatedArgument(body.cx, tree) ? eraseRepeated(body, tree.expr, type) : erase(body, tree.expr, type);
    case TreeKind.SeqLiteral:
      return eraseRepeated(body, tree, type.element === null ? jvmType(body.cx, tree.type) : type);
    case TreeKind.If:
      return new IR.If(
        erase(body, tree.condition, BOOLEAN),
        erase(body, tree.thenBranch, type),
        erase(body, tree.elseBranch, type),
        type,
      );
    case TreeKind.Labeled: {
      const label = new IR.Label(tree.label.name);
      body.labels.set(tree.label, { label, type });
      return new IR.Labeled(label, erase(body, tree.body, type), type);
    }
    case TreeKind.Switch: {
      const selector = adapt(body.cx, eraseValue(body, tree.selector), INT);
      const cases = tree.cases.map(({ keys, body: branch }) => ({ keys, body: erase(body, branch, type) }));
      return new IR.Switch(selector, cases, erase(body, tree.otherwise, type), type);
    }
    case TreeKind.Try: {
      const guarded = erase(body, tree.body, type);
      const catches = tree.cases.map((each) => eraseCatch(body, each, type));
      return new IR.Try(guarded, catches, tree.finalizer === null ? null : erase(body, tree.finalizer, VOID), type);
    }
    default:
      throw new Error(`erasure met a tree of kind ${TreeKind[tree.kind]}`);
  }
}

export function eraseStatements(body: Body, stats: readonly Stat[]): Node[] {
  const nodes = declareLazyValues(body, stats);
  for (const stat of stats) {
    const node = isDefinition(stat) ? eraseLocalDefinition(body, stat) : erase(body, stat, VOID);
    if (node !== null) nodes.push(node);
  }
  return nodes;
}

function eraseInlined(body: Body, { call, bindings, expansion, span }: Inlined, expected: JvmType | null): Node {
  const { callLine, callSpan } = body;
  const stats = eraseStatements(body, bindings);
  if (call !== null) {
    body.callLine = body.lineOf(span) || callLine;
    if (body.cx.settings.usesCallLines && span.source === body.unit.source && body.isWithinCall(span))
      body.callSpan = span;
  }
  const result = erase(body, expansion, expected);
  body.callLine = callLine;
  body.callSpan = callSpan;
  return sequence(stats, result);
}

function eraseReturn(body: Body, { value, from }: Return): Node {
  const labeled = body.labels.get(from);
  if (labeled !== undefined) return new IR.Break(labeled.label, erase(body, value, labeled.type));
  return new IR.Return(erase(body, value, body.method?.signature.result ?? VOID));
}

function eraseCatch(body: Body, { pattern, body: handler }: CaseDef, type: JvmType): IR.Catch {
  const { variable, tested } = catchPattern(pattern);
  const exception = new IR.Local('', tested === null ? THROWABLE : jvmType(body.cx, tested));
  const stats = variable === null ? [] : [declareVariable(body, variable, new IR.Load(exception))];
  return { exception, body: sequence(stats, erase(body, handler, type)) };
}

const NUMBER_TYPES = { Byte: BYTE, Short: SHORT, Char: CHAR, Int: INT, Long: LONG, Float: FLOAT, Double: DOUBLE };

export function constantNode(cx: Context, constant: Constant): Node {
  switch (constant.tag) {
    case 'Unit':
      return skip();
    case 'Null':
      return nullValue();
    case 'Boolean':
      return booleanValue(constant.value);
    case 'String':
      return new IR.Const(constant.value, STRING);
    case 'Class':
      return classLiteral(withoutUnboxing(cx, jvmType(cx, constant.value)));
    default:
      return new IR.Const(constant.value, NUMBER_TYPES[constant.tag]);
  }
}

export function classLiteral(type: JvmType): Node {
  return type.isPrimitive
    ? new IR.GetField(null, new FieldRef(primitiveOf(type).box, 'TYPE', CLASS))
    : new IR.Const(type, CLASS);
}

/** The type of a value of this Scala type in an array or behind a type parameter's bound. */
export function elementType(cx: Context, type: Expr['type']): JvmType {
  return storable(withoutUnboxing(cx, jvmType(cx, type)));
}
