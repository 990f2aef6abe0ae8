/**
 * Turns extensions into methods. For a name that ends in a colon, the receiver and the first argument change places.
 *
 *     extension [T](x: T) def twice(sep: String)    ⟹    def twice[T](x: T)(sep: String)
 *     extension (x: Elem) def +:(xs: Row)           ⟹    def +:(xs: Row)(x: Elem)
 */
import { Flag } from '../../model/flags';
import { termParametersOf } from '../../model/parameters';
import { type Sym, SymbolKind, type TermSymbol } from '../../model/symbols';
import * as S from '../../syntax/trees';
import type { Context } from '../../types/context';
import type { Env } from '../env';
import type { Body } from './body';
import { enterExport } from './exports';
import { mentions } from './mentions';
import { forwardReferenceInExtension, rightAssociativeNeedsOneParam } from './messages';
import { enterMethod } from './methods';

/** The extension that each method of the sources was written in. */
class Extensions {
  readonly byMethod = new Map<Sym, S.Extension>();
}

export function enterExtension(env: Env, body: Body, tree: S.Extension): void {
  const { byMethod } = env.cx.service(Extensions);
  const methods: TermSymbol[] = [];
  for (const member of tree.members) {
    if (member.kind === S.Kind.Export) {
      enterExport(env, body, member, methods);
      continue;
    }
    const { modifiers, name, resultType, rhs, span } = member;
    const method = new S.DefDef(modifiers, name, mergedClauses(env, tree.clauses, member), resultType, rhs, span);
    const { symbol } = enterMethod(env, body, method, Flag.Extension);
    methods.push(symbol);
    byMethod.set(symbol, tree);
  }
}

/** Inside an extension, a bare `g` for another of its methods means `x.g`. This is that `x`. */
export function collectiveReceiver(env: Env, method: Sym): TermSymbol | null {
  const { byMethod } = env.cx.service(Extensions);
  const extension = byMethod.get(method);
  if (extension === undefined) return null;
  for (let owner = env.owner; owner.kind !== SymbolKind.Package; owner = owner.owner) {
    if (owner.kind !== SymbolKind.Term || !owner.is(Flag.Extension)) continue;
    if (byMethod.get(owner) !== extension) return null;
    const receiver = extension.clauses.find(isPlainClause)?.params[0];
    return termParametersOf(owner).find(({ span }) => span === receiver?.span) ?? null;
  }
  return null;
}

function isPlainClause(clause: S.Clause): clause is S.TermClause {
  return clause.kind === S.Kind.TermClause && clause.style === 'plain';
}

function mergedClauses({ cx }: Env, shared: readonly S.Clause[], { name, clauses }: S.DefDef): readonly S.Clause[] {
  const argumentAt = clauses.findIndex((clause) => clause.kind === S.Kind.TermClause);
  const argument = clauses[argumentAt] as S.Clause | undefined;
  if (!name.endsWith(':') || argument === undefined) return [...shared, ...clauses];
  if (!isPlainClause(argument) || argument.params.length !== 1) {
    if (isPlainClause(argument)) cx.report(rightAssociativeNeedsOneParam(argument.span));
    return [...shared, ...clauses];
  }
  const receiverAt = shared.findIndex(isPlainClause);
  checkNoForwardReference(cx, shared.slice(receiverAt), clauses.slice(0, argumentAt + 1));
  return [
    ...shared.slice(0, receiverAt),
    ...clauses.slice(0, argumentAt + 1),
    ...shared.slice(receiverAt),
    ...clauses.slice(argumentAt + 1),
  ];
}

/** The change of places must not bring the method's parameters into the scope of the extension's. */
function checkNoForwardReference(cx: Context, moved: readonly S.Clause[], overtaking: readonly S.Clause[]): void {
  for (const clause of overtaking) {
    const kind = clause.kind === S.Kind.TypeClause ? S.Kind.TypeIdent : S.Kind.Ident;
    for (const { name } of clause.params) {
      const user = name === null ? undefined : moved.find((other) => mentions(other, kind, [name]));
      if (name !== null && user !== undefined) cx.report(forwardReferenceInExtension(name, user.span));
    }
  }
}
