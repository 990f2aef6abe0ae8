// The types that bind names of their own: refinements, dependent and polymorphic functions, and match types.
import { Flag, Mark } from '../../model/flags';
import { Scope } from '../../model/scope';
import { ClassSymbol, type ParamList, type Sym, SymbolKind, type TypeSymbol } from '../../model/symbols';
import { isMethodic } from '../../model/type-forms';
import {
  type MatchCase,
  MatchType,
  Part,
  RecursiveType,
  RefinedType,
  type Type,
  TypeKind,
  TypeLambda,
} from '../../model/types';
import * as S from '../../syntax/trees';
import { memberInfo } from '../../types/as-seen-from';
import { methodTypeOf, typeLambdaOf } from '../../types/binders';
import { inferredMatchBound } from '../../types/match-types';
import { checkMatchCase } from '../../types/match-types/legality';
import { type Member, termMembers } from '../../types/members';
import { matchesMember } from '../../types/overrides';
import { functionTypeOfMethod } from '../../types/standard';
import { substituteSymbols, symbolSubstitution } from '../../types/substitute';
import { wouldBeSubType } from '../../types/subtyping';
import { existsPart, mapType } from '../../types/type-map';
import { Body, localOwner } from '../definitions/body';
import { withEvidence } from '../definitions/context-bounds';
import { enterClauses } from '../definitions/params';
import { enterStatements } from '../definitions/statements';
import { type Env, Mode } from '../env';
import { deferInPlace } from './arguments';
import * as messages from './messages';
import { argumentType, bindType, typeOfAnyKind, typeOfTree } from './type-tree';

export function dependentFunctionType(env: Env, tree: S.DependentFunctionType): Type {
  return functionOf(env, [clauseOf(tree)], tree.result);
}

export function polyFunctionType(env: Env, { typeParams, body, span }: S.PolyFunctionType): Type {
  const clauses = withEvidence(env.cx, [new S.TypeClause(typeParams, span), clauseOf(body)]);
  if (clauses.length === 2) return functionOf(env, clauses, body.result);
  const [types, first, second] = clauses;
  if (second.kind !== S.Kind.TermClause) return functionOf(env, clauses, body.result);
  const result = new S.DependentFunctionType(second.params, body.result, second.style === 'using', span);
  return functionOf(env, [types, first], result);
}

function clauseOf(tree: S.FunctionType | S.DependentFunctionType): S.TermClause {
  const params =
    tree.kind === S.Kind.DependentFunctionType
      ? tree.params
      : tree.params.map((type) => new S.Param(S.NO_MODIFIERS, null, type, null, type.span));
  return new S.TermClause(params, tree.isContext ? 'using' : 'plain', tree.span);
}

function functionOf(env: Env, clauses: readonly S.Clause[], result: S.TypeTree): Type {
  const inner = enterClauses(env, clauses, localOwner(env));
  const lists: readonly ParamList[] = inner.lists;
  const method = methodTypeOf(env.cx, lists, typeOfTree(inner.env, result));
  const isMethod = isMethodic(method);
  return isMethod ? functionTypeOfMethod(env.cx, method) : method;
}

/** The members are entered into a class that stands for the refined type, so that they can refer to each other. */
export function refinedType(env: Env, tree: S.RefinedType, written: Type | null): Type {
  const { cx } = env;
  const parent = written ?? cx.defs.objectType;
  if (tree.members.length === 0 || parent.kind === TypeKind.Error) return parent;
  const cls = new ClassSymbol(localOwner(env), cx.defs.refinementClass.name, Flag.Trait, tree.span);
  cls.marks = Mark.Refinement;
  cls.parents = [cx.defs.anyType];
  cls.selfType = parent;
  const body = new Body(cls, cls.declarations);
  enterStatements(env.withMembers(cls), tree.members, () => body);
  for (const symbol of cls.declarations.symbols) symbol.marks |= Mark.Refinement;
  body.typed();
  const refined = cls.declarations.symbols.reduce((inner: Type, symbol) => {
    if (symbol.kind !== SymbolKind.Term && symbol.kind !== SymbolKind.Type) return inner;
    env.typer.defer(() => checkRefinement(env, parent, symbol));
    const isVariable = symbol.is(Flag.Mutable);
    return new RefinedType(inner, symbol.name, isVariable ? methodTypeOf(cx, [], symbol.info) : symbol.info);
  }, parent);
  const self = cls.thisType;
  if ((refined.parts & Part.This) === 0 || !existsPart(refined, (part) => part === self)) return refined;
  return new RecursiveType((binder) => mapType(refined, (part) => (part === self ? binder.self : null)));
}

/** A method that the parent lacks is called by reflection, which knows neither type parameters nor overloads. */
function checkRefinement({ cx }: Env, parent: Type, symbol: Sym): void {
  if (symbol.kind !== SymbolKind.Term || symbol.owner.kind !== SymbolKind.Class) return;
  const siblings = symbol.owner.declarations.lookupTerms(symbol.name);
  if (!symbol.is(Flag.Method))
    return siblings[0] === symbol ? undefined : cx.report(messages.overloadedRefinement(symbol));
  const inherited = termMembers(cx, parent, symbol.name);
  const seenFromRefinement = (other: Member): Type =>
    other.symbol.has(Mark.Refinement) ? other.info : memberInfo(cx, symbol.ownPrefix, other.symbol);
  if (inherited.some((other) => matchesMember(cx, seenFromRefinement(other), symbol.info))) return;
  const isPolyFunction = parent.kind === TypeKind.TypeRef && parent.symbol === cx.defs.polyFunctionClass;

  if (symbol.info.kind === TypeKind.Poly && !isPolyFunction) cx.report(messages.polymorphicRefinement(symbol));
  else if (inherited.length > 0 || siblings.length > 1) cx.report(messages.overloadedRefinement(symbol));
}

export function matchType(env: Env, tree: S.MatchType, bound: Type | null): Type {
  const scrutinee = typeOfTree(env, tree.scrutinee);
  const cases = tree.cases.map((typeCase) => matchCase(env, typeCase, bound));
  env.typer.defer(() => cases.forEach((typeCase) => checkMatchCase(env.cx, typeCase, tree.span)));
  return new MatchType(bound ?? inferredMatchBound(env.cx, cases), scrutinee, cases);
}

function matchCase(env: Env, tree: S.TypeCase, bound: Type | null): MatchCase {
  const { cx } = env;
  const captured: TypeSymbol[] = [];
  const written = argumentType(env, tree.pattern, captured);
  const scope = new Scope();
  for (const symbol of captured) scope.enter(symbol);
  const pattern = written.kind === TypeKind.Bounds ? written.high : bindWildcards(env, written, captured, tree);
  const inner = env.withScope(scope).withMode(Mode.MatchTypeCase);
  const result =
    tree.body.kind === S.Kind.MatchType ? matchType(inner, tree.body, bound) : typeOfAnyKind(inner, tree.body, null);
  if (bound !== null) {
    deferInPlace(env, () => {
      if (!wouldBeSubType(cx, result, bound)) cx.report(messages.caseOutsideBound(result, bound, tree.body.span));
    });
  }
  if (captured.length === 0) return { captures: null, pattern, result };
  const captures: TypeLambda = typeLambdaOf(cx, captured, cx.defs.anyType);
  const substitution = symbolSubstitution(captured, captures.paramRefs);
  return {
    captures,
    pattern: substitution.apply(pattern),
    result: substituteSymbols(result, captured, captures.paramRefs),
  };
}

/** In the pattern of a match type, `_` captures like a name. */
function bindWildcards(env: Env, pattern: Type, captured: TypeSymbol[], { span }: S.TypeCase): Type {
  return mapType(pattern, (part) => {
    if (part.kind === TypeKind.Bounds) return bindType(env, '_', part, captured, span).ref;
    return part.kind === TypeKind.Applied ? null : part;
  });
}
