// Values, variables and methods: their types, found on first use, and their bodies.
import { Flag, Mark } from '../../model/flags';
import type { Settings } from '../../model/settings';
import { type Completer, type ParamList, SymbolKind, TermSymbol } from '../../model/symbols';
import { DefDef, type Expr, type Stat, TreeKind, ValDef } from '../../model/trees';
import { ERROR_TYPE, type Type, WILDCARD } from '../../model/types';
import * as S from '../../syntax/trees';
import { methodTypeOf } from '../../types/binders';
import { finishVariables } from '../../types/inference';
import { functionParts } from '../../types/standard';
import { erroneous, uninitializedValue } from '../../types/tree-builders';
import { type Env, Mode } from '../env';
import { typeExpr } from '../expressions/expression';
import { sourceVersionAt } from '../source-version';
import { typeOfTree } from '../type-trees/type-tree';
import { forceAnnotations } from './annotations';
import type { Body, Entry } from './body';
import { Errand } from './errand';
import { inferredType, inheritedResult } from './inferred-type';
import * as messages from './messages';
import { applyModifiers, flagsOf } from './modifiers';
import { enterClauses } from './params';

/** Stands in for a missing result type: what the right side is expected to be, and the type that then follows. */
export interface ResultHint {
  expected(lists: readonly ParamList[]): Type;
  result(inferred: Type, lists: readonly ParamList[]): Type;
}

export class TermDefinition implements Completer<TermSymbol>, Entry {
  readonly symbol: TermSymbol;
  hint: ResultHint | null = null;
  private readonly errand: Errand;
  private params: { env: Env; lists: readonly ParamList[] } | null = null;
  private result: Type = ERROR_TYPE;
  private rhs: Expr | null = null;
  private tree: ValDef | DefDef | null = null;

  private isTypingBody = false;

  /** Enters the symbol. A method's context bounds must have become parameters. */
  constructor(
    private readonly env: Env,
    body: Body,
    private readonly syntax: S.ValDef | S.DefDef,
    flags: Flag,
  ) {
    const isMethod = syntax.kind === S.Kind.DefDef;
    const implied = (isMethod ? Flag.Method : Flag.None) | (syntax.rhs === null ? Flag.Deferred : Flag.None);
    const symbol = new TermSymbol(body.owner, syntax.name, flags | implied | flagsOf(syntax.modifiers), syntax.span);
    this.symbol = symbol;
    this.errand = new Errand(env.cx, env.typer);
    symbol.completer = this;
    if (this.declaredType === null) symbol.marks = Mark.InferredType;
    if (symbol.is(Flag.Inline) || (isMethod && mayInlineOthers(env.cx.settings)))
      symbol.definition = (): ValDef | DefDef => this.typed();
    applyModifiers(env, symbol, syntax.modifiers, this.errand);
    body.declare(env, symbol);
    body.entries.push(this);
  }

  /** The parameters alone, without the cycles that asking for an inferred result may lead to. */
  get paramLists(): readonly ParamList[] {
    return (this.params ?? this.errand.run(this.symbol, this.syntax.span, () => this.enterParams())).lists;
  }

  complete(symbol: TermSymbol): void {
    const { cx } = this.env;
    this.errand.run(symbol, this.syntax.span, () => {
      const { env, lists } = this.params ?? this.enterParams();
      const declared = this.declaredType;
      this.result = declared === null ? this.inferResult(env, lists) : typeOfTree(env, declared);
      symbol.info = symbol.is(Flag.Method) ? methodTypeOf(cx, lists, this.result) : this.result;
    });
  }

  cycle(symbol: TermSymbol): void {
    const { cx, typer } = this.env;
    const place = typer.lastReference.exists ? typer.lastReference : symbol.span;
    cx.report(
      symbol.has(Mark.InferredType) ? messages.needsType(symbol, place) : messages.cyclicReference(symbol, place),
    );
  }

  typeInto(stats: Stat[]): void {
    const tree = this.typed();
    forceAnnotations(this.symbol);
    this.errand.handOver();
    stats.push(tree);
  }

  private get declaredType(): S.TypeTree | null {
    return this.syntax.kind === S.Kind.ValDef ? this.syntax.type : this.syntax.resultType;
  }

  private enterParams(): { env: Env; lists: readonly ParamList[] } {
    const { symbol, syntax } = this;
    const env = this.env.inside(symbol);
    if (syntax.kind === S.Kind.ValDef) return (this.params = { env, lists: [] });
    const params = (this.params = enterClauses(env, syntax.clauses, symbol));
    symbol.paramLists = params.lists;
    return params;
  }

  private inferResult(env: Env, lists: readonly ParamList[]): Type {
    const { cx } = env;
    const { symbol, syntax, hint } = this;
    const inherited = symbol.owner.kind === SymbolKind.Class ? inheritedResult(cx, symbol, symbol.owner, lists) : null;
    const keepsConstant = symbol.is(Flag.Final | Flag.Inline) && !symbol.is(Flag.Method | Flag.Mutable);
    if (inherited !== null && !keepsConstant) return inherited;
    const mustBeWritten =
      symbol.is(Flag.Implicit) && !symbol.is(Flag.Synthetic) && (symbol.is(Flag.Method) || !symbol.isLocal);
    if (mustBeWritten && inherited === null && sourceVersionAt(env) !== '3.0-migration')
      cx.report(messages.implicitNeedsType(symbol));
    if (syntax.rhs === null) return ERROR_TYPE;
    const expected = inherited ?? hint?.expected(lists) ?? WILDCARD;
    this.rhs = this.typeRhs(env, syntax.rhs, expected);
    const inferred = inferredType(cx, this.rhs, expected, keepsConstant);
    return hint?.result(inferred, lists) ?? inferred;
  }

  private typeRhs(outer: Env, rhs: S.Expr, expected: Type): Expr {
    const { cx } = outer;
    if (rhs.kind === S.Kind.Wildcard) return uninitializedValue(cx, rhs.span);
    const env = this.symbol.isAll(Flag.Inline | Flag.Method) ? outer.withMode(Mode.InlineBody) : outer;
    const firstVariable = cx.solver.nextId;
    const isUnset = this.symbol.is(Flag.Mutable) && 'name' in rhs && rhs.name === 'uninitialized';
    const typed = typeExpr(env, rhs, isUnset && functionParts(cx, expected)?.isContext === true ? WILDCARD : expected);
    finishVariables(cx, firstVariable);
    if (this.symbol.is(Flag.Given) && isDeferredMarker(typed)) cx.report(messages.misplacedDeferred(rhs.span));
    return typed;
  }

  private typed(): ValDef | DefDef {
    const { symbol, syntax } = this;
    if (this.tree !== null) return this.tree;
    if (this.isTypingBody || symbol.isCompleting) {
      this.env.cx.report(messages.cyclicReference(symbol, this.env.typer.lastReference));
      return new DefDef(symbol, ERROR_TYPE, erroneous(syntax.span), syntax.span);
    }
    void symbol.info;
    this.isTypingBody = true;
    this.tree = this.errand.run(symbol, syntax.span, () => this.typeBody());
    return this.tree;
  }

  private typeBody(): ValDef | DefDef {
    const { symbol, syntax, result } = this;
    const { env } = this.params ?? this.enterParams();
    const rhs = this.rhs ?? (syntax.rhs && this.typeRhs(env, syntax.rhs, result));
    if (syntax.kind === S.Kind.ValDef) return new ValDef(symbol, rhs, syntax.span);
    const method = new DefDef(symbol, result, rhs, syntax.span);
    if (rhs === null || !symbol.is(Flag.Inline)) return method;
    return env.typer.hooks.prepareInlineMethod(env, method);
  }
}

/** Under these options, calls of methods that are not `inline` may be expanded too. */
function mayInlineOthers({ inlineFrom, sourceVersion }: Settings): boolean {
  return inlineFrom.length > 0 || sourceVersion === '3.0-migration';
}

function isDeferredMarker(rhs: Expr): boolean {
  return (
    rhs.kind === TreeKind.Select && rhs.symbol.name === 'deferred' && rhs.symbol.enclosingPackage.name === 'compiletime'
  );
}
