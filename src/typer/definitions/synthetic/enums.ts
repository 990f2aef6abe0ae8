// Expands the cases of an enum into its companion (the reference's "Translation of Enums and ADTs").
import { Flag, Mark } from '../../../model/flags';
import { type ClassSymbol, type TermSymbol } from '../../../model/symbols';
import type { Expr } from '../../../model/trees';
import { AndType, ByNameType, ERROR_TYPE, type Type, TypeKind } from '../../../model/types';
import type { Span } from '../../../source/span';
import * as S from '../../../syntax/trees';
import { isSubClass } from '../../../types/base-types';
import { applyType } from '../../../types/shapes';
import { ident } from '../../../types/tree-builders';
import { type Env, Mode } from '../../env';
import { embedType } from '../../expressions/attempt';
import { ImportClause } from '../../names/import-clause';
import { forceAnnotations } from '../annotations';
import { defineAnonymousClass, instantiateAnonymous } from '../anonymous-class';
import type { ClassDefinition } from '../class-definition';
import { Companions } from '../companions';
import { withoutContextBounds } from '../context-bounds';
import { mentions } from '../mentions';
import { javaEnumCannot } from '../messages';
import { applyModifiers, flagsOf } from '../modifiers';
import { termParamsOf } from '../params';
import { registerChild } from '../sealed';
import { Builder, methodType } from './builder';
import { addEnumValueMembers, enterEnumLookups, type EnumValue, isJavaEnum } from './enum-support';
import { enterSynthetic } from './member';
import * as messages from './messages';

function casesOf({ body }: S.ClassDef): S.EnumCase[] {
  return body.stats.filter((stat) => stat.kind === S.Kind.EnumCase);
}

/** The body of an enum sees its cases, although they are members of the companion. */
export function importingCases(outer: Env, cls: ClassSymbol, tree: S.ClassDef): Env {
  const selectors = casesOf(tree).map(({ name, span }) => new S.NamedSelector(name, null, span));
  const site = (): Type => cls.companion?.sourceModule?.ref ?? ERROR_TYPE;
  return outer.withScope().withImport(new ImportClause(site, () => null, selectors, tree.span, false, false));
}

export function enterEnumCases(cls: ClassDefinition, companion: ClassDefinition): void {
  const cases = casesOf(cls.tree);

  const ordinal = cls.tree.body.stats.find(definesOrdinal);
  if (ordinal !== undefined) cls.outer.cx.report(messages.ordinalIsGenerated(ordinal.span));
  const written = companion.body.entries.splice(0);
  new EnumExpansion(cls, companion).enter(cases);
  companion.body.entries.push(...written);
}

function definesOrdinal(stat: S.Stat): boolean {
  const isParameterless = stat.kind === S.Kind.ValDef || (stat.kind === S.Kind.DefDef && stat.clauses.length === 0);
  return isParameterless && stat.name === 'ordinal' && stat.rhs !== null;
}

class EnumExpansion {
  private creator: TermSymbol | null = null;

  constructor(
    private readonly cls: ClassDefinition,
    private readonly companion: ClassDefinition,
  ) {}

  enter(cases: readonly S.EnumCase[]): void {
    const { inside, body, tree } = this.companion;
    const classes = new Companions(tree.body.stats);
    const values: EnumValue[] = [];
    cases.forEach((enumCase, ordinal) => {
      if (enumCase.clauses.length === 0 && enumCase.typeParams.length === 0) {
        values.push({ symbol: this.enterValue(enumCase, ordinal), ordinal });
        return;
      }
      const caseClass = classes.enterClass(inside.withMode(Mode.EnumCase), body, this.classFor(enumCase));
      if (caseClass !== null) this.enterOrdinal(caseClass, ordinal);
    });
    classes.link();
    enterEnumLookups(this.cls.symbol, this.companion, values, values.length === cases.length);
  }

  /** A case without type parameters of its own takes the enum's, if it has no extends clause or mentions them. */
  private classFor(enumCase: S.EnumCase): S.ClassDef {
    const { name, clauses, parents, span } = enumCase;
    const enumParams = this.cls.tree.typeParams;
    const names = enumParams.flatMap((param) => param.name ?? []);
    const inherits =
      enumCase.typeParams.length === 0 &&
      (parents.length === 0 || mentions([clauses, parents], S.Kind.TypeIdent, names));
    const typeParams = inherits ? enumParams.map(withoutContextBounds) : enumCase.typeParams;
    const tycon = embedType(this.cls.symbol.ref, span);
    if (parents.length === 0 && !inherits && enumParams.length > 0) {
      this.cls.outer.cx.report(messages.caseNeedsExtends(name, 'both it and its enum have type parameters', span));
    }
    const args = names.map((param) => new S.TypeIdent(param, true, span));
    const parent = inherits && args.length > 0 ? new S.AppliedType(tycon, args, span) : tycon;
    const body = new S.ClassBody(
      parents.length > 0 ? parents : [new S.ConstructorCall(parent, [], span)],
      [],
      null,
      [],
      span,
    );
    const modifiers = enumCase.modifiers.with(S.Mod.Case | S.Mod.Enum | S.Mod.Final);
    return new S.ClassDef(modifiers, name, typeParams, enumCase.constructorModifiers, clauses, body, span);
  }

  private enterOrdinal(caseClass: ClassDefinition, ordinal: number): void {
    const { inside, body, symbol } = caseClass;
    const { cx } = inside;
    caseClass.afterParents.push(() => {
      this.checkExtendsEnum(symbol, symbol.span);
      if (isJavaEnum(cx, this.cls.symbol)) cx.report(javaEnumCannot('have a case with parameters', symbol.span));
    });

    enterSynthetic(inside, body, {
      name: 'ordinal',
      flags: Flag.Synthetic,
      span: symbol.span,
      info: () => new ByNameType(cx.defs.intType),
      rhs: () => new Builder(cx, symbol).int(ordinal),
    });
  }

  private checkExtendsEnum(child: ClassSymbol, span: Span): boolean {
    const { cx } = this.cls.outer;
    if (this.cls.symbol.isCompleting || isSubClass(cx, child, this.cls.symbol)) return true;
    cx.report(messages.caseDoesNotExtendEnum(this.cls.symbol, span));
    return false;
  }

  /** Values without an extends clause in an enum without type parameters share one class, which `$new` makes. */
  private enterValue(enumCase: S.EnumCase, ordinal: number): TermSymbol {
    const { inside, body, errand } = this.companion;
    const { cx } = inside;
    const { name, modifiers, span } = enumCase;
    const b = new Builder(cx, this.companion.symbol);
    const creator =
      enumCase.parents.length === 0 && this.cls.symbol.typeParams.length === 0 ? this.sharedCreator(span) : null;
    let own: ClassDefinition | null = null;
    const ownClass = (): ClassDefinition =>
      (own ??= this.valueClass(
        value,
        this.parentsOf(enumCase),
        () => b.int(ordinal),
        () => b.string(name),
      ));
    const typeOfValue = (): Type => {
      void ownClass().symbol.parents;
      const { written } = ownClass().parents;
      return written.length === 0 || !this.checkExtendsEnum(ownClass().symbol, span)
        ? ERROR_TYPE
        : written.reduce((left, right) => new AndType(left, right));
    };
    const value: TermSymbol = enterSynthetic(inside, body, {
      name,
      flags: Flag.Enum | Flag.Case | flagsOf(modifiers),
      isValue: true,
      span,
      info: () => (creator === null ? typeOfValue() : this.cls.symbol.ref),
      rhs: (): Expr => {
        if (creator !== null) return b.call(b.self, creator.name, b.int(ordinal), b.string(name));
        return instantiateAnonymous(ownClass(), () => value.info);
      },
    });
    body.entries.push({
      typeInto(): void {
        own?.errand.handOver();
        forceAnnotations(value);
      },
    });
    value.marks |= Mark.Static;
    applyModifiers(inside, value, modifiers, errand);
    registerChild(cx, this.cls.symbol, value);
    return value;
  }

  /** Without an extends clause, each type argument is the one that makes the value fit every instance of the enum. */
  private parentsOf({ name, parents, span }: S.EnumCase): readonly S.ConstructorCall[] {
    if (parents.length > 0) return parents;
    const { cx } = this.cls.outer;
    const { ref, typeParams } = this.cls.symbol;
    const args = typeParams.map(({ info, flags, name: param }) => {
      if (info.kind !== TypeKind.Bounds) return info;
      if ((flags & (Flag.Covariant | Flag.Contravariant)) === 0) {
        cx.report(messages.caseNeedsExtends(name, `the type parameter ${param} of its enum is invariant`, span));
      }
      return (flags & Flag.Contravariant) === 0 ? info.low : info.high;
    });
    return [new S.ConstructorCall(embedType(applyType(cx, ref, args), span), [], span)];
  }

  private valueClass(
    owner: TermSymbol,
    parents: readonly S.ConstructorCall[],
    ordinal: () => Expr,
    name: () => Expr,
  ): ClassDefinition {
    const { span } = owner;
    const env = this.companion.inside.inside(owner).withMode(Mode.EnumCase);
    const definition = defineAnonymousClass(env, new S.ClassBody(parents, [], null, [], span), Flag.Synthetic, span);
    definition.afterTyping.push((stats) => {
      const builder = new Builder(env.cx, definition.symbol);
      addEnumValueMembers(
        builder,
        stats,
        this.companion.symbol,
        isJavaEnum(env.cx, this.cls.symbol) ? null : { ordinal, name },
      );
    });
    return definition;
  }

  private sharedCreator(span: Span): TermSymbol {
    const { inside, body } = this.companion;
    const { defs } = inside.cx;
    const { ref } = this.cls.symbol;
    return (this.creator ??= enterSynthetic(inside, body, {
      name: '$new',
      flags: Flag.Private | Flag.Local | Flag.Synthetic,
      span,
      info: () => methodType({ _$ordinal: defs.intType, $name: defs.stringType }, ref),
      rhs: (method) => {
        const [ordinal, name] = termParamsOf(method.paramLists);
        const parents = [new S.ConstructorCall(embedType(ref, span), [], span)];
        return instantiateAnonymous(
          this.valueClass(
            method,
            parents,
            () => ident(ordinal, span),
            () => ident(name, span),
          ),
          () => ref,
        );
      },
    }));
  }
}
