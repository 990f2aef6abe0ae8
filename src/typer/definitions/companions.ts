// Pairs the classes of a statement list with their objects, and makes the objects that are needed but not written.
import { Flag } from '../../model/flags';
import { CONSTRUCTOR, moduleClassName, type Name } from '../../model/names';
import { type ParamList, SymbolKind } from '../../model/symbols';
import * as S from '../../syntax/trees';
import { paramListsFor } from '../../types/tree-definitions';
import type { Env } from '../env';
import type { Body } from './body';
import { ClassDefinition, enterClass, enterObject } from './class-definition';
import { asMethod } from './constructors';
import { enterDefaultGetters, hasDefaults } from './default-getters';
import * as messages from './messages';
import { accessOf } from './modifiers';
import { enterPackageObject } from './packages';
import { secondaryClauses } from './secondary-constructors';
import { enterCaseMembers } from './synthetic/case-class';
import { enterDerived } from './synthetic/derives';
import { enterEnumCases } from './synthetic/enums';
import { enterFactory } from './synthetic/factory';

export function enterWrittenObject(env: Env, body: Body, tree: S.ObjectDef): void {
  if (tree.modifiers.has(S.Mod.Package)) return enterPackageObject(env, body, tree);
  const object = enterObject(env, body, tree);
  enterDerived(object, object);
}

export class Companions {
  private readonly classes: { readonly cls: ClassDefinition; readonly body: Body }[] = [];
  private readonly writtenObjects: ReadonlySet<Name | null>;

  constructor(trees: readonly S.Stat[]) {
    this.writtenObjects = new Set(trees.map(objectNameOf));
  }

  /** Null if the name is taken. */
  enterClass(env: Env, body: Body, tree: S.ClassDef): ClassDefinition | null {
    const { name, modifiers, span } = tree;
    const cls = enterClass(
      env,
      body,
      tree,
      extendsAnyVal(tree) && !modifiers.has(S.Mod.Abstract) ? Flag.Final : Flag.None,
    );
    if (body.scope.lookupType(name) !== cls.symbol) return null;
    this.classes.push({ cls, body });
    if (needsCompanion(tree) && !this.writtenObjects.has(name)) {
      const empty = new S.ObjectDef(accessOf(modifiers), name, new S.ClassBody([], [], null, [], span), span);
      enterObject(env, body, empty, Flag.Synthetic);
    }
    if (modifiers.has(S.Mod.Implicit)) enterConversion(env, body, cls);
    return cls;
  }

  link(): void {
    for (const { cls, body } of this.classes) {
      const object = body.scope.lookupType(moduleClassName(cls.symbol.name))?.completer;
      if (!(object instanceof ClassDefinition) || object.symbol.sourceModule?.is(Flag.Given) === true) continue;
      cls.symbol.companion = object.symbol;
      object.symbol.companion = cls.symbol;
      enterConstructorDefaults(cls, object);
      if (cls.symbol.is(Flag.Case)) enterCaseMembers(cls, object);
      else if (cls.symbol.is(Flag.Enum)) enterEnumCases(cls, object);
      enterDerived(cls, object);
    }
  }
}

function objectNameOf(tree: S.Stat): Name | null {
  return tree.kind === S.Kind.ObjectDef && !tree.modifiers.has(S.Mod.Package) ? tree.name : null;
}

function secondaryConstructors({ body }: S.ClassDef): S.DefDef[] {
  return body.stats.filter((stat): stat is S.DefDef => stat.kind === S.Kind.DefDef && stat.name === CONSTRUCTOR);
}

function needsCompanion(tree: S.ClassDef): boolean {
  if (tree.modifiers.has(S.Mod.Case | S.Mod.Enum) || tree.body.derives.length > 0 || extendsAnyVal(tree)) return true;
  return hasDefaults(tree.clauses) || secondaryConstructors(tree).some(({ clauses }) => hasDefaults(clauses));
}

function extendsAnyVal({ body, modifiers }: S.ClassDef): boolean {
  const first = body.parents.at(0)?.type;
  const isNamed = first?.kind === S.Kind.TypeIdent || first?.kind === S.Kind.TypeSelect;
  return isNamed && first.name === 'AnyVal' && !modifiers.has(S.Mod.Trait);
}

function enterConversion(env: Env, body: Body, cls: ClassDefinition): void {
  const { symbol, tree } = cls;
  const plain = tree.clauses.filter(({ style }) => style === 'plain');
  if (symbol.is(Flag.Case)) env.cx.report(messages.implicitCaseClass(symbol));
  else if (tree.clauses.length === 0 || (plain.length > 0 && plain[0].params.length !== 1))
    env.cx.report(messages.implicitClassNeedsOneParam(symbol));
  else if (!symbol.is(Flag.Trait)) enterFactory(env, body, cls, tree.modifiers, Flag.Implicit);
}

function enterConstructorDefaults(cls: ClassDefinition, { inside, body }: ClassDefinition): void {
  const { tree, primary, symbol } = cls;
  primary.enterDefaultGetters(inside, body, CONSTRUCTOR, tree.constructorModifiers);
  secondaryConstructors(tree).forEach((secondary, index) => {
    const constructor = symbol.declarations.lookupTerms(CONSTRUCTOR).at(index + 1);
    if (constructor?.kind !== SymbolKind.Term || !hasDefaults(secondary.clauses)) return;
    const method = asMethod(
      CONSTRUCTOR,
      secondary.modifiers,
      primary.typeParams,
      secondaryClauses(tree, secondary),
      tree.span,
    );
    let lists: readonly ParamList[] | null = null;
    enterDefaultGetters(
      inside,
      body,
      method,
      () => (lists ??= paramListsFor(inside.cx, constructor, constructor.info)),
    );
  });
}
