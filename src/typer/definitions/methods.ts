// Enters a `def`, a `val` or a `var`, with what comes along: default getters and setters.
import { UNIT } from '../../model/constants';
import { Flag, Mark } from '../../model/flags';
import { setterName } from '../../model/names';
import { SymbolKind, type TermSymbol } from '../../model/symbols';
import { independentMethodType } from '../../model/type-forms';
import * as S from '../../syntax/trees';
import { literal } from '../../types/tree-builders';
import type { Env } from '../env';
import type { Body } from './body';
import { withEvidence } from './context-bounds';
import { enterDefaultGetters, hasDefaults } from './default-getters';
import { copyAccess, hasAnnotationNamed } from './modifiers';
import { MainMethods } from './synthetic/main-class';
import { enterSynthetic } from './synthetic/member';
import { TermDefinition } from './term-definition';
import { isPackageObjectClass } from './top-level';

export function enterMethod(env: Env, body: Body, tree: S.DefDef, flags: Flag = Flag.None): TermDefinition {
  const { modifiers, name, resultType, rhs, span } = tree;
  const clauses = withEvidence(env.cx, tree.clauses);
  const syntax = clauses === tree.clauses ? tree : new S.DefDef(modifiers, name, clauses, resultType, rhs, span);
  const forced = hasAnnotationNamed(modifiers, 'forceInline') ? Flag.Inline : Flag.None;
  const definition = new TermDefinition(env, body, syntax, flags | forced);
  if (hasAnnotationNamed(modifiers, 'main')) env.cx.service(MainMethods).all.push({ env, method: definition.symbol });
  if (hasDefaults(clauses)) {
    definition.symbol.marks |= Mark.HasDefault;
    enterDefaultGetters(env, body, syntax, () => definition.paramLists);
  }
  return definition;
}

export function enterValue(env: Env, body: Body, tree: S.ValDef, flags: Flag = Flag.None): TermSymbol {
  const { symbol } = new TermDefinition(env, body, tree, flags);
  if (hasAnnotationNamed(tree.modifiers, 'main')) env.cx.service(MainMethods).all.push({ env, method: symbol });
  enterSetter(env, body, symbol);
  return symbol;
}

/** A `var` that is a member has a setter, unless only its own instance can assign to it. */
export function enterSetter(env: Env, body: Body, variable: TermSymbol): void {
  const { cx } = env;
  const { owner, name, span } = variable;
  if (!variable.is(Flag.Mutable) || owner.kind !== SymbolKind.Class) return;
  if (variable.isAll(Flag.Private | Flag.Local) && !owner.is(Flag.Trait) && !isPackageObjectClass(owner)) return;
  const setter = enterSynthetic(env, body, {
    name: setterName(name),
    flags: variable.flags & (Flag.Deferred | Flag.Override | Flag.Final | Flag.ParamAccessor),
    span,
    info: () => independentMethodType(['x$1'], [variable.info], cx.defs.unitType),
    rhs: variable.is(Flag.Deferred) ? null : () => literal(cx, UNIT, span),
  });
  setter.marks |= Mark.Accessor;
  copyAccess(variable, setter);
}
