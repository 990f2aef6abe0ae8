import type { Diagnostic } from '../../diagnostics/diagnostic';
import { Reporter } from '../../diagnostics/reporter';
import type { Name } from '../../model/names';
import { finalExpr } from '../../model/tree-shapes';
import { type Expr, TreeKind } from '../../model/trees';
import { isMethodic } from '../../model/type-forms';
import { ParamStyle, Part, type Type, TypeKind, WILDCARD } from '../../model/types';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';
import { widen } from '../../types/shapes';
import { type Env, Mode } from '../env';
import { adapt } from '../expressions/adapt';
import { tryTyping, explore } from '../expressions/attempt';
import { embed } from '../expressions/embedded';
import { contextFunctionParts } from '../expressions/function-targets';
import { typeExpr, typeUnadapted } from '../expressions/expression';

/** A tree typed outside all attempts, with what its typing reported. */
interface Pretyped {
  readonly tree: Expr;
  readonly diagnostics: readonly Diagnostic[];
  readonly deferred: readonly (() => void)[];
}

/**
 * One argument of a call. Where the parameter is not yet known, it is typed on its own, once: the result outlives the
 * attempts that look at it, so nested overloaded calls take linear time.
 */
export class Argument {
  private pretyped: Pretyped | null = null;
  private namesMethod: boolean | null = null;

  private constructor(
    private readonly env: Env,
    /** Without the name and the `*`. */
    readonly syntax: S.Expr,
    readonly name: Name | null,
    readonly isSplat: boolean,
    readonly span: Span,
  ) {}

  static of(env: Env, tree: S.Expr): Argument {
    const value = tree.kind === S.Kind.NamedArg ? tree.value : tree;
    const name = tree.kind === S.Kind.NamedArg ? tree.name : null;
    const isSplat = value.kind === S.Kind.Splat;
    return new Argument(env, isSplat ? value.expr : value, name, isSplat, tree.span);
  }

  static typed(env: Env, tree: Expr): Argument {
    const argument = new Argument(env, embed(tree), null, false, tree.span);
    argument.pretyped = { tree, diagnostics: [], deferred: [] };
    return argument;
  }

  /** The function literal that it is, if any. */
  get functionLiteral(): S.Lambda | S.CaseLambda | null {
    let tree = S.unwrap(this.syntax);
    while (tree.kind === S.Kind.Block && tree.result !== null) tree = S.unwrap(tree.result);
    return tree.kind === S.Kind.Lambda || tree.kind === S.Kind.CaseLambda ? tree : null;
  }

  /** Whether it is a function literal that cannot be typed until its parameters' types are known. */
  get needsParameterTypes(): boolean {
    const literal = this.pretyped === null ? this.functionLiteral : null;
    return (
      literal !== null && (literal.kind === S.Kind.CaseLambda || literal.params.some((param) => param.type === null))
    );
  }

  /** Whether it names a method that will become a function. That too is best done with the parameters' types known. */
  get isMethodValue(): boolean {
    return (this.namesMethod ??= this.findIsMethodValue());
  }

  get isTyped(): boolean {
    return this.pretyped !== null;
  }

  /** The tree typed on its own, or with only the hint that all alternatives agree on. */
  alone(hint: Type = WILDCARD): Expr {
    return (this.pretyped ??= this.pretype(hint)).tree;
  }

  /** The argument for a parameter of this type. `env` decides only whether it may be converted. */
  typedFor(env: Env, formal: Type): Expr {
    const own = env.isIn(Mode.NoConversions) && this.syntax.kind === S.Kind.Embedded ? env : this.env;
    if (this.pretyped === null) return this.typeFirst(own, formal);
    const { tree, diagnostics } = this.pretyped;
    const isContextual = contextFunctionParts(env.cx, formal) !== null;
    const isEmbedded = this.syntax.kind === S.Kind.Embedded;
    // Against an erroneous parameter a method's name would pass in silence, and lose the error that it had on its own.
    const isMethodValue = this.namesMethod === true && !isEmbedded && formal.kind !== TypeKind.Error;
    if (isContextual || isMethodValue) return typeExpr(own, this.syntax, formal);
    if (finalExpr(tree).kind !== TreeKind.Lambda || isEmbedded || diagnostics.some(isError))
      return this.use(own, formal);
    // A function's body may have to be converted to the result type, which it was typed without.
    return tryTyping(own, () => this.use(own, formal)) ?? typeExpr(own, this.syntax, formal);
  }

  /** If it does not fit, the call may be tried again on a converted receiver, which need not type it again. */
  private typeFirst(env: Env, formal: Type): Expr {
    const { cx, typer } = env;
    const { syntax } = this;
    const isCall = syntax.kind === S.Kind.Apply || syntax.kind === S.Kind.Infix;
    if (!isCall || (formal.parts & Part.Variable) !== 0) return typeExpr(env, syntax, formal);
    const { nextId: since } = cx.solver;
    const { diagnostics, errorCount } = cx.reporter;
    const [reported, deferred] = [diagnostics.length, typer.deferred.length];
    cx.site = env.owner;
    const call = cx.solver.detach(() => typeUnadapted(env, syntax, formal));
    const isSound = cx.reporter.errorCount === errorCount;
    const [reportedAfter, deferredAfter] = [diagnostics.length, typer.deferred.length];
    const adapted = adapt(env, call, formal, since);
    if (isSound && adapted.kind === TreeKind.Erroneous && !isMethodic(widen(cx, call.type))) {
      this.pretyped = {
        tree: call,
        diagnostics: diagnostics.slice(reported, reportedAfter),
        deferred: typer.deferred.slice(deferred, deferredAfter),
      };
    }
    return adapted;
  }

  private use(env: Env, formal: Type): Expr {
    const { tree, diagnostics, deferred } = (this.pretyped ??= this.pretype(WILDCARD));
    for (const diagnostic of diagnostics) env.cx.report(diagnostic);
    for (const check of deferred) env.typer.defer(check);
    return adapt(env, tree, formal);
  }

  private pretype(hint: Type): Pretyped {
    const { cx, typer } = this.env;
    const { reporter } = cx;
    const { deferred } = typer;
    const own = (cx.reporter = new Reporter());
    const ownDeferred = (typer.deferred = []);
    try {
      const tree = cx.solver.detach(() => typeExpr(this.env, this.syntax, hint));
      return { tree, diagnostics: own.diagnostics, deferred: ownDeferred };
    } finally {
      cx.reporter = reporter;
      typer.deferred = deferred;
    }
  }

  private findIsMethodValue(): boolean {
    const { env } = this;
    const tree = S.unwrap(this.syntax);
    if (tree.kind === S.Kind.EtaExpansion) return true;
    if (this.pretyped !== null || !isSimplePath(tree)) return false;
    return explore(env, () => {
      const type = widen(env.cx, typeUnadapted(env, tree, WILDCARD).type);
      return type.kind === TypeKind.Overloaded
        ? type.alternatives.every((ref) => takesArguments(widen(env.cx, ref), true))
        : takesArguments(type, false);
    });
  }
}

const isError = ({ severity }: Diagnostic): boolean => severity === 'error';

/** Cheap enough to type twice. */
function isSimplePath(tree: S.Expr): boolean {
  return (
    tree.kind === S.Kind.Ident ||
    (tree.kind === S.Kind.Select && (tree.qualifier.kind === S.Kind.This || isSimplePath(tree.qualifier)))
  );
}

function takesArguments(type: Type, countsEmptyList: boolean): boolean {
  if (type.kind === TypeKind.Poly) return takesArguments(type.result, countsEmptyList);
  return (
    type.kind === TypeKind.Method && type.style === ParamStyle.Plain && (countsEmptyList || type.paramTypes.length > 0)
  );
}
