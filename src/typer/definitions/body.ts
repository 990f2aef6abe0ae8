// A list of statements between entering and typing.
import { Flag } from '../../model/flags';
import { moduleClassName } from '../../model/names';
import type { Scope } from '../../model/scope';
import { type ClassSymbol, type Sym, SymbolKind, TermSymbol } from '../../model/symbols';
import type { Stat } from '../../model/trees';
import { NO_PREFIX } from '../../model/types';
import type * as S from '../../syntax/trees';
import type { Env } from '../env';
import { typeStatement } from '../expressions/expression';
import { alreadyDefined, companionInOtherFile, rootAsName } from './messages';
import { companionElsewhere, topLevelRival } from './top-level';

/** A statement whose symbols have been entered. It is typed when its turn comes. */
export interface Entry {
  typeInto(stats: Stat[]): void;
}

/** The statements of a block, a class or a package, and the scope that their definitions go into. */
export class Body {
  readonly entries: Entry[] = [];
  /** Each enters the forwarders of an export clause, once the parents of the class are known. */
  readonly exports: (() => void)[] = [];
  /** The class that holds top-level definitions, if this is its body. */
  holder: ClassSymbol | null = null;
  private statementOwner: Sym | null = null;

  constructor(
    readonly owner: Sym,
    readonly scope: Scope,
  ) {}

  /** Enters a symbol, unless its name is taken. Terms of a class can be overloaded, so they are checked later. */
  declare(env: Env, symbol: Sym): void {
    if (symbol.name === '_root_') return env.cx.report(rootAsName(symbol.span));
    const rival = this.rivalOf(symbol) ?? topLevelRival(env.cx, symbol);
    const stray = rival === null ? companionElsewhere(symbol) : null;
    if (stray !== null) env.cx.report(companionInOtherFile(symbol, stray));
    if (rival === null) return this.scope.enter(symbol);
    const isObjectClass = symbol.kind === SymbolKind.Class && symbol.is(Flag.Module);
    if (!isObjectClass) env.cx.report(alreadyDefined(symbol, rival));
  }

  addExpression(env: Env, tree: S.Expr): void {
    const inside = env.owner.kind === SymbolKind.Term ? env : env.withOwner((this.statementOwner ??= localOwner(env)));
    this.entries.push({ typeInto: (stats) => void stats.push(typeStatement(inside, tree)) });
  }

  typed(stats: Stat[] = []): Stat[] {
    for (const entry of this.entries) entry.typeInto(stats);
    return stats;
  }

  private rivalOf(symbol: Sym): Sym | null {
    if (symbol.isTypeLevel()) return this.scope.lookupType(symbol.name);
    const other = this.scope.lookupTerms(symbol.name).at(0) ?? null;
    if (other === null || this.owner.kind !== SymbolKind.Class) return other;
    return symbol.is(Flag.Module) && this.scope.lookupType(moduleClassName(symbol.name)) !== null ? other : null;
  }
}

/** A term to own what has no prefix: the current owner if it is one, or else a stand-in inside it. */
export function localOwner({ owner }: Env): Sym {
  if (owner.kind === SymbolKind.Term) return owner;
  const standIn = new TermSymbol(owner, `<local ${owner.name}>`, Flag.Synthetic, owner.span);
  standIn.info = NO_PREFIX;
  return standIn;
}
