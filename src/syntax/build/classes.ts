import type { Span } from '../../source/span';
import { Token } from '../lexer/token-kinds';
import * as S from '../trees';
import type { Unmodified } from './definitions';
import { checkClauseOrder } from './parameters';
import type { Parsing } from './parsing';
import { type Parsed, type Place, statements } from './statements';
import { checkNoWildcard } from './types';

export interface Template {
  readonly self: S.SelfDef | null;
  readonly stats: readonly Parsed[];
}

interface Constructor {
  readonly typeParams: readonly S.TypeParam[];
  readonly modifiers: S.Modifiers;
  readonly clauses: readonly S.TermClause[];
}

export function selfDef(p: Parsing, name: number, type: S.TypeTree | null, span: Span): S.SelfDef {
  return {
    name: p.kind(name) === Token.This ? null : p.nameOrNull(name),
    type: type && checkNoWildcard(p, type),
    span,
  };
}

export interface BodyParts {
  readonly parents: readonly S.ConstructorCall[];
  readonly derives: readonly S.TypeTree[];
  readonly template: Template | null;
  readonly span: Span;
}

export function classBody(p: Parsing, { parents, derives, template, span }: BodyParts, place: Place): S.ClassBody {
  for (const parent of parents) checkNoWildcard(p, parent.type);
  return new S.ClassBody(parents, derives, template?.self ?? null, statements(p, template?.stats ?? [], place), span);
}

export function classDef(p: Parsing, name: number, constructor: Constructor, parts: BodyParts, span: Span): Unmodified {
  const keyword = p.kind(name - 1);
  const { typeParams, modifiers: access, clauses } = constructor;
  checkClauseOrder(p, clauses);
  const body = classBody(p, parts, keyword === Token.Class ? 'class' : keyword === Token.Trait ? 'trait' : 'enum');
  return (written, first) => {
    const modifiers =
      keyword === Token.Class ? written : written.with(keyword === Token.Trait ? S.Mod.Trait : S.Mod.Enum);
    return new S.ClassDef(modifiers, p.text(name), typeParams, access, clauses, body, p.spanFrom(first, span, name));
  };
}

export function objectDef(p: Parsing, name: number, parts: BodyParts, span: Span): Unmodified {
  const body = classBody(p, parts, 'object');
  return (modifiers, first) => new S.ObjectDef(modifiers, p.text(name), body, p.spanFrom(first, span, name));
}

export function packageObject(rest: Unmodified, first: number): Parsed {
  return rest(S.NO_MODIFIERS.with(S.Mod.Package), first);
}

export function simpleEnumCases(p: Parsing, names: readonly number[]): Unmodified {
  return (modifiers) =>
    names.map((name) => new S.EnumCase(modifiers, p.text(name), [], S.NO_MODIFIERS, [], [], p.spanOf(name)));
}

export function enumCase(
  p: Parsing,
  name: number,
  constructor: Constructor,
  parents: readonly S.ConstructorCall[],
  span: Span,
): Unmodified {
  const { typeParams, modifiers: access, clauses } = constructor;
  return (modifiers, first) =>
    new S.EnumCase(modifiers, p.text(name), typeParams, access, clauses, parents, p.spanFrom(first, span, name));
}

export function newExpr(
  p: Parsing,
  parents: readonly S.ConstructorCall[],
  template: Template | null,
  span: Span,
): S.Expr {
  if (template === null && parents.length === 1) return new S.New(parents[0], span);
  return new S.AnonymousClass(classBody(p, { parents, derives: [], template, span }, 'anonymous class'), span);
}
