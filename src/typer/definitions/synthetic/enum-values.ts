/**
 * The cases of an enum that have no parameters.
 *
 *     case Red                      ⟹    val Red: Colour = $new(0, "Red")
 *     case Earth extends Planet(1)  ⟹    val Earth: Planet = new Planet(1) with EnumValue { def ordinal = 2; … }
 */
import { Flag, Mark } from '../../../model/flags';
import { termParametersOf } from '../../../model/parameters';
import type { TermSymbol } from '../../../model/symbols';
import type { Expr, Stat } from '../../../model/trees';
import { intersectionOf } from '../../../model/type-forms';
import { ERROR_TYPE, type Type, TypeKind } from '../../../model/types';
import type { Span } from '../../../source/span';
import * as S from '../../../syntax/trees';
import { applyType } from '../../../types/shapes';
import { ident } from '../../../types/tree-builders';
import { Mode } from '../../env';
import { embedType } from '../../expressions/embedded';
import { forceAnnotations } from '../annotations';
import { defineAnonymousClass, instantiateAnonymous } from '../anonymous-class';
import type { ClassDefinition } from '../class-definition';
import { applyModifiers, flagsOf } from '../modifiers';
import { registerChild } from '../sealed';
import { Builder, methodType } from './builder';
import { checkExtendsEnum, isJavaEnum } from './enums';
import { enterSynthetic, type SyntheticMember } from './member';
import { caseNeedsExtends } from './messages';
import { addLateParent } from './mirrors';

/** What the class of a value answers with. */
interface Identity {
  readonly ordinal: Expr;
  readonly name: Expr;
}

type Making = Pick<SyntheticMember, 'info' | 'rhs'>;

export class EnumValues {
  private readonly builder: Builder;
  private creator: TermSymbol | null = null;

  constructor(
    private readonly cls: ClassDefinition,
    private readonly companion: ClassDefinition,
  ) {
    this.builder = new Builder(cls.outer.cx, companion.symbol);
  }

  enter(enumCase: S.EnumCase, ordinal: number): TermSymbol {
    const { inside, body, errand } = this.companion;
    const { name, modifiers, parents, span } = enumCase;
    const identity = { ordinal: this.builder.int(ordinal), name: this.builder.string(name) };
    const isSimple = parents.length === 0 && this.cls.symbol.typeParams.length === 0;
    const making = isSimple ? this.ofSharedClass(identity, span) : this.ofOwnClass(enumCase, identity);
    const flags = Flag.Enum | Flag.Case | flagsOf(modifiers);
    const value = enterSynthetic(inside, body, { name, flags, isValue: true, span, ...making });
    value.marks |= Mark.Static;
    applyModifiers(inside, value, modifiers, errand);
    registerChild(inside.cx, this.cls.symbol, value);
    body.entries.push({ typeInto: () => forceAnnotations(value) });
    return value;
  }

  private ofSharedClass({ ordinal, name }: Identity, span: Span): Making {
    const creator = (this.creator ??= this.enterCreator(span));
    const { builder } = this;
    return { info: () => this.cls.symbol.ref, rhs: () => builder.call(builder.self, creator.name, ordinal, name) };
  }

  private enterCreator(span: Span): TermSymbol {
    const { inside, body } = this.companion;
    const { defs } = inside.cx;
    const { ref } = this.cls.symbol;
    return enterSynthetic(inside, body, {
      name: '$new',
      flags: Flag.Private | Flag.Local | Flag.Synthetic,
      span,
      info: () => methodType({ _$ordinal: defs.intType, $name: defs.stringType }, ref),
      rhs: (method) => {
        const [ordinal, name] = termParametersOf(method).map((param) => ident(param, span));
        const parent = new S.ConstructorCall(embedType(ref, span), [], span);
        return instantiateAnonymous(this.defineClass(method, [parent], { ordinal, name }), () => ref);
      },
    });
  }

  private ofOwnClass(enumCase: S.EnumCase, identity: Identity): Making {
    let known: ClassDefinition | null = null;
    const ownClass = (value: TermSymbol): ClassDefinition =>
      (known ??= this.defineClass(value, this.parentsOf(enumCase), identity));
    return {
      info: (value): Type => {
        const { symbol, parents, errand } = ownClass(value);
        void symbol.parents;
        errand.handOver();
        const isSound = parents.written.length > 0 && checkExtendsEnum(this.cls, symbol);
        return isSound ? intersectionOf(parents.written) : ERROR_TYPE;
      },
      rhs: (value) => instantiateAnonymous(ownClass(value), () => value.info),
    };
  }

  /** Without an extends clause, each type argument is the one that makes the value fit every instance of the enum. */
  private parentsOf({ name, parents, span }: S.EnumCase): readonly S.ConstructorCall[] {
    if (parents.length > 0) return parents;
    const { cx } = this.cls.outer;
    const { ref, typeParams } = this.cls.symbol;
    const args = typeParams.map((param) => {
      if (param.info.kind !== TypeKind.Bounds) return param.info;
      if (!param.is(Flag.Covariant | Flag.Contravariant)) {
        cx.report(caseNeedsExtends(name, `the type parameter ${param.name} of its enum is invariant`, span));
      }
      return param.is(Flag.Contravariant) ? param.info.high : param.info.low;
    });
    return [new S.ConstructorCall(embedType(applyType(cx, ref, args), span), [], span)];
  }

  private defineClass(owner: TermSymbol, parents: readonly S.ConstructorCall[], identity: Identity): ClassDefinition {
    const { span } = owner;
    const env = this.companion.inside.inside(owner).withMode(Mode.EnumCase);
    const definition = defineAnonymousClass(env, new S.ClassBody(parents, [], null, [], span), Flag.Synthetic, span);
    definition.afterTyping.push((stats) => this.addMembers(new Builder(env.cx, definition.symbol), stats, identity));
    return definition;
  }

  /** In a Java enum, java.lang.Enum keeps the name and the ordinal. */
  private addMembers(b: Builder, stats: Stat[], { ordinal, name }: Identity): void {
    const { defs } = b.cx;
    addLateParent(b.cls, defs.requiredClass('scala.runtime.EnumValue'));
    addLateParent(b.cls, defs.requiredClass('scala.deriving.Mirror$.Singleton'));
    const isJava = isJavaEnum(this.cls);
    b.override(stats, 'productPrefix', null, defs.stringType, () => (isJava ? b.call(b.self, 'name') : name));
    if (isJava) return;
    b.define(stats, 'readResolve', Flag.Private, {}, defs.anyRefType, () =>
      b.call(b.ref(this.companion.symbol.thisType), 'fromOrdinal', b.call(b.self, 'ordinal')),
    );
    b.override(stats, 'toString', {}, defs.stringType, () => name);
    b.override(stats, 'ordinal', null, defs.intType, () => ordinal);
    b.override(stats, 'hashCode', {}, defs.intType, () => b.call(name, 'hashCode'));
  }
}
