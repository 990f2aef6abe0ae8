// `def this(…) = this(…)`. It is typed in terms of the class's type parameters, and then given copies of its own.
import { Flag, Mark } from '../../model/flags';
import { CONSTRUCTOR } from '../../model/names';
import { termParametersIn, termParametersOf } from '../../model/parameters';
import { Scope } from '../../model/scope';
import { type ParamList, TermSymbol } from '../../model/symbols';
import { Block, DefDef, type Expr } from '../../model/trees';
import * as S from '../../syntax/trees';
import { methodTypeOf } from '../../types/binders';
import { substituteSymbols } from '../../types/substitute';
import { erroneous, unitLiteral } from '../../types/tree-builders';
import { paramListsFor } from '../../types/tree-definitions';
import { typeSelfCall } from '../applications/constructors';
import { type Env, Mode } from '../env';
import { forceAnnotations } from './annotations';
import type { ClassDefinition } from './class-definition';
import { withPlainClause } from './constructors';
import { evidenceParams } from './context-bounds';
import { hasDefaults } from './default-getters';
import { Errand } from './errand';
import { cyclicReference } from './messages';
import { applyModifiers, flagsOf } from './modifiers';
import { enterClauses } from './params';
import { checkSelfCall } from './self-references';
import { typeBlockStats } from './statements';

/** The term clauses, with the evidence that the class's context bounds ask of every constructor. */
export function secondaryClauses(cls: S.ClassDef, tree: S.DefDef): readonly S.TermClause[] {
  const written = tree.clauses.filter((clause) => clause.kind === S.Kind.TermClause);
  const evidence = evidenceParams(cls.typeParams);
  const last = written.at(-1);
  if (evidence.length === 0) return withPlainClause(written, tree.span);
  if (last === undefined || last.style === 'plain') return [...written, new S.TermClause(evidence, 'using', tree.span)];
  return written.with(-1, new S.TermClause([...evidence, ...last.params], last.style, last.span));
}

export function enterSecondaryConstructor(outer: Env, cls: ClassDefinition, tree: S.DefDef): void {
  const { cx, typer } = outer;
  const owner = cls.symbol;
  const errand = new Errand(cx, typer);
  const symbol = new TermSymbol(owner, CONSTRUCTOR, Flag.Method | flagsOf(tree.modifiers), tree.span);
  const clauses = secondaryClauses(cls.tree, tree);
  let params = { env: outer, lists: [] as ParamList[] };
  symbol.completer = {
    complete(): void {
      params = errand.run(symbol, tree.span, () => enterClauses(outer.inside(symbol), clauses, symbol));
      const types: ParamList[] = owner.typeParams.length === 0 ? [] : [{ isTypes: true, params: owner.typeParams }];
      symbol.info = methodTypeOf(cx, [...types, ...params.lists], owner.appliedRef);
      symbol.paramLists = [...paramListsFor(cx, symbol, symbol.info).slice(0, types.length), ...params.lists];
    },
    cycle: (): void => cx.report(cyclicReference(symbol, typer.lastReference)),
  };
  applyModifiers(outer, symbol, tree.modifiers, errand);
  if (hasDefaults(clauses)) symbol.marks |= Mark.HasDefault;
  owner.declarations.enter(symbol);
  cls.body.entries.push({
    typeInto(stats): void {
      void symbol.info;
      const rhs = errand.run(symbol, tree.span, () => typeBody(params.env, cls, symbol, tree));
      const copies = symbol.paramLists[0].params.map((param) => param.ref);
      for (const param of termParametersIn(params.lists))
        param.info = substituteSymbols(param.info, owner.typeParams, copies);
      forceAnnotations(symbol);
      errand.handOver();
      stats.push(new DefDef(symbol, cx.defs.unitType, rhs, tree.span));
    },
  });
}

function typeBody(env: Env, cls: ClassDefinition, symbol: TermSymbol, { rhs, span }: S.DefDef): Expr {
  const { cx } = env;
  const [first, ...rest] = rhs?.kind === S.Kind.Block ? [...rhs.stats, ...(rhs.result ? [rhs.result] : [])] : [rhs];
  if (first?.kind !== S.Kind.Apply) return erroneous(span);
  const visible = new Scope();
  for (const param of [...cls.symbol.typeParams, ...termParametersOf(symbol)]) visible.enter(param);
  const call = typeSelfCall(
    cls.outer.inside(symbol).withScope(visible).withMode(Mode.ConstructorCall),
    cls.symbol,
    first,
  );
  checkSelfCall(cx, cls.symbol, symbol, call);
  const { stats } = typeBlockStats(
    env,
    rest.filter((stat) => stat !== null),
  );
  return new Block([call, ...stats], unitLiteral(cx, span), cx.defs.unitType, span);
}
