// Types the arguments of one parameter list.
import { type Expr, type Stat, TreeKind, Typed } from '../../model/trees';
import { OrType, Part, resolved, type Type, TypeBounds, TypeKind, WILDCARD } from '../../model/types';
import { widen } from '../../types/shapes';
import { arrayType, repeatedElement, repeatedType, seqType } from '../../types/standard';
import { isParamDependent, substituteParams } from '../../types/substitute';
import { dependencyType, repeated } from '../../types/tree-builders';
import { isPure } from '../../types/tree-purity';
import { type Env, Mode } from '../env';
import { adapt } from '../expressions/adapt';
import { explore } from '../expressions/attempt';
import { type CallExpected, CallStyle } from '../expressions/expected';
import { fail } from '../expressions/failure';
import { harmonize, isIntLiteral } from '../expressions/numbers';
import { resolveGiven } from '../givens/search';
import type { Argument } from './argument';
import { type Clause, hasDefault, isRepeatedAt, type Matching } from './argument-matching';
import { defaultArgument } from './defaults';
import { Lifter } from './lifting';
import { defaultHidesGiven, wildcardByName } from './messages';
import { usingArgument } from './using-arguments';

export class ArgumentTyper {
  /** The method, with its receiver and earlier arguments lifted where defaults or names ask for that. */
  readonly fun: Expr;
  private readonly lifter: Lifter | null;
  private readonly clause: Clause;

  constructor(
    private readonly env: Env,
    fun: Expr,
    clause: Clause,
    private readonly matching: Matching,
    private readonly call: CallExpected,
  ) {
    this.lifter = matching.usesDefaults || matching.isReordered ? new Lifter(env) : null;
    this.fun = this.lifter?.liftCall(fun) ?? fun;
    // Parameter types that depend on what was lifted now name its local.
    const type = this.fun === fun ? clause.type : widen(env.cx, this.fun.type);
    this.clause = type !== clause.type && type.kind === TypeKind.Method ? { ...clause, type } : clause;
  }

  /** What must be evaluated before the call. */
  get lifted(): readonly Stat[] {
    return this.lifter?.definitions ?? [];
  }

  /** One argument for each parameter. */
  typeAll(): Expr[] {
    const { cx } = this.env;
    const { type } = this.clause;
    const known = isParamDependent(type) ? type.paramTypes.map((): Type => WILDCARD) : null;
    const args = type.paramTypes.map((declared, index) => {
      const arg = this.typeAt(index, known === null ? declared : substituteParams(declared, type, known));
      if (known !== null) known[index] = dependencyType(cx, arg);
      return arg;
    });
    return this.matching.isReordered ? this.inSourceOrder(args) : args;
  }

  private typeAt(index: number, formal: Type): Expr {
    const { env, clause, call } = this;
    const slot = this.matching.slots[index];
    if (isRepeatedAt(env.cx, clause.type, index))
      return this.typeRepeated(slot, repeatedElement(env.cx, formal) ?? formal);
    if (slot.length > 0)
      return formal.kind === TypeKind.ByName ? typeByName(env, slot[0], formal.result) : slot[0].typedFor(env, formal);
    const isGiven = call.style === CallStyle.Using && !hasDefault(env.cx, clause, index);
    if (isGiven) return usingArgument(env, this.fun, clause, index, formal);
    if (call.style === CallStyle.Using && explore(env, () => 'tree' in resolveGiven(env, formal, call.span)))
      env.cx.report(defaultHidesGiven(call.span, clause.type.paramNames[index]));
    return defaultArgument(env, this.fun, clause, index, formal);
  }

  private typeRepeated(args: readonly Argument[], element: Type): Expr {
    const { env, call } = this;
    const { cx } = env;
    if (args.length === 1 && args[0].isSplat) {
      const sequence = args[0].typedFor(env, splatType(env, element));
      return sequence.kind === TreeKind.Erroneous
        ? sequence
        : new Typed(sequence, repeatedType(cx, element), sequence.span);
    }
    const mayHarmonize =
      resolved(element).kind === TypeKind.Variable && args.some(isIntArgument) && !args.every(isIntArgument);
    const elements = mayHarmonize ? this.typeHarmonized(args, element) : args.map((arg) => arg.typedFor(env, element));
    const span = args.length === 0 ? call.span.atEnd() : args[0].span.to(args[args.length - 1].span);
    return elements.find(({ kind }) => kind === TreeKind.Erroneous) ?? repeated(cx, elements, element, span);
  }

  /** Int literals wait for the others, so that `List(1, 2.5)` is a list of Doubles. */
  private typeHarmonized(args: readonly Argument[], element: Type): Expr[] {
    const { env } = this;
    const typed = args.map((arg) => arg.typedFor(env, isIntArgument(arg) ? WILDCARD : element));
    return harmonize(env, typed).map((tree, index) => (isIntArgument(args[index]) ? adapt(env, tree, element) : tree));
  }

  /** Named arguments are evaluated as they are written, and defaults after them. An annotation is not evaluated. */
  private inSourceOrder(args: readonly Expr[]): Expr[] {
    const { env, lifter, call, clause } = this;
    const result = [...args];
    const isEvaluated = (index: number): boolean =>
      clause.type.paramTypes[index].kind !== TypeKind.ByName && !isPure(env.cx, args[index]);
    const written = call.args
      .map((arg) => this.matching.slots.findIndex((slot) => slot[0] === arg))
      .filter((index) => index >= 0 && isEvaluated(index));
    const isInOrder = written.every((index, position) => position === 0 || written[position - 1] < index);
    const defaultComesFirst = this.matching.slots.some(
      (slot, index) => slot.length === 0 && written.some((other) => other > index),
    );
    if (lifter === null || env.isIn(Mode.Annotation) || (isInOrder && !defaultComesFirst)) return result;
    for (const index of written) result[index] = lifter.lift(args[index]);
    return result;
  }
}

/** `xs*` takes a Seq or an Array. */
export function splatType({ cx }: Env, element: Type): Type {
  return new OrType(seqType(cx, element), arrayType(cx, new TypeBounds(cx.defs.nothingType, element)), false);
}

/** Each evaluation may give a wildcard another type, so the argument must fit without a name for it. */
function typeByName(env: Env, arg: Argument, formal: Type): Expr {
  const tree = arg.typedFor(env, formal);
  const hasSkolem = (type: Type): boolean => (type.parts & Part.Skolem) !== 0;
  const isCaptured = tree.kind === TreeKind.Typed && hasSkolem(tree.type) && !hasSkolem(widen(env.cx, tree.expr.type));
  return isCaptured ? fail(env, wildcardByName(tree.span, widen(env.cx, tree.expr.type))) : tree;
}

const isIntArgument = ({ syntax }: Argument): boolean => isIntLiteral(syntax);
