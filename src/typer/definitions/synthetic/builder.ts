// Small typed trees for the members that are added once everything is typed.
import { booleanConstant, intConstant, stringConstant } from '../../../model/constants';
import { Flag } from '../../../model/flags';
import { CONSTRUCTOR, type Name } from '../../../model/names';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../../../model/symbols';
import { type Pattern, ValuePattern, WildcardPattern } from '../../../model/tree-patterns';
import { CaseDef, type Expr, If, Match, type Stat } from '../../../model/trees';
import { independentMethodType } from '../../../model/type-forms';
import { ByNameType, MethodType, type Type, TypeKind } from '../../../model/types';
import type { Span } from '../../../source/span';
import type { Context } from '../../../types/context';
import { classSymbolOf, widen } from '../../../types/shapes';
import * as build from '../../../types/tree-builders';
import { inheritedConcrete } from './case-class';

export function methodType(params: Readonly<Record<Name, Type>>, result: Type): MethodType {
  return independentMethodType(Object.keys(params), Object.values(params), result);
}

/** Null for a method without a parameter list. */
type Params = Readonly<Record<Name, Type>> | null;
type Rhs = (args: readonly Expr[], method: TermSymbol) => Expr;

export class Builder {
  readonly span: Span;

  constructor(
    readonly cx: Context,
    readonly cls: ClassSymbol,
  ) {
    this.span = cls.span;
  }

  get self(): Expr {
    return build.thisOf(this.cls, this.span);
  }

  /** Declares a method and adds its tree to `stats`. */
  define(stats: Stat[], name: Name, flags: Flag, params: Params, result: Type, rhs: Rhs): TermSymbol {
    const { cx, cls, span } = this;
    const info = params === null ? new ByNameType(result) : methodType(params, result);
    const method = build.newMethod(cx, cls, name, info, flags | Flag.Synthetic, span);
    cls.declarations.enter(method);
    stats.push(
      build.defDef(cx, method, (symbols) =>
        rhs(
          symbols.map((param) => build.ident(param, span)),
          method,
        ),
      ),
    );
    return method;
  }

  /** As `define`, unless the class has its own version of the method. */
  override(stats: Stat[], name: Name, params: Params, result: Type, rhs: Rhs): void {
    const classes = Object.values(params ?? {}).flatMap((type) => classSymbolOf(this.cx, type) ?? []);
    if (!this.hasOwn(name, classes)) this.define(stats, name, Flag.Override, params, result, rhs);
  }

  int(value: number): Expr {
    return build.literal(this.cx, intConstant(value), this.span);
  }

  string(value: string): Expr {
    return build.literal(this.cx, stringConstant(value), this.span);
  }

  boolean(value: boolean): Expr {
    return build.literal(this.cx, booleanConstant(value), this.span);
  }

  ref(path: Type): Expr {
    return build.refTo(this.cx, path, this.span);
  }

  object(path: string): Expr {
    return build.objectRef(this.cx, path, this.span);
  }

  /** `receiver.name(args)`, for a method that is the only one of that name and arity. */
  call(receiver: Expr, name: Name, ...args: Expr[]): Expr {
    const { cx } = this;
    const arityOf = (info: Type): number => (info.kind === TypeKind.Method ? info.paramTypes.length : 0);
    const fun = build.selectName(cx, receiver, name, ({ info }) => arityOf(info) === args.length);
    return widen(cx, fun.type).kind === TypeKind.Method ? build.apply(cx, fun, args) : fun;
  }

  /** `throw new C(arg)`, by the constructor that takes the class of `arg`. */
  throwNew(className: string, arg: Expr): Expr {
    const { cx, span } = this;
    const cls = cx.defs.requiredClass(className);
    const wanted = classSymbolOf(cx, arg.type);
    const constructor = cx.defs.requiredMethod(cls, CONSTRUCTOR, ({ info }) => {
      return (
        info.kind === TypeKind.Method &&
        info.paramTypes.length === 1 &&
        classSymbolOf(cx, info.paramTypes[0]) === wanted
      );
    });
    return build.throwOf(cx, build.newInstance(cx, cls.ref, [arg], span, constructor));
  }

  choose(condition: Expr, thenBranch: Expr, elseBranch: Expr, type: Type): Expr {
    return new If(condition, thenBranch, elseBranch, false, type, this.span);
  }

  /** `a && b && …` */
  all(conditions: readonly Expr[]): Expr {
    return conditions.length === 0
      ? this.boolean(true)
      : conditions.reduce((left, right) => this.call(left, '&&', right));
  }

  valuePattern(value: Expr): Pattern {
    return new ValuePattern(value, value.type, this.span);
  }

  match(selector: Expr, cases: readonly (readonly [Pattern, Expr])[], otherwise: Expr | null, type: Type): Expr {
    const { cx, span } = this;
    const all = cases.map(([pattern, body]) => new CaseDef(pattern, null, body, span));
    if (otherwise !== null)
      all.push(new CaseDef(new WildcardPattern(widen(cx, selector.type), span), null, otherwise, span));
    return new Match(selector, all, false, type, span);
  }

  /** Whether the class defines a method of that name and arity, or inherits a concrete one from other than Object or Product. */
  hasOwn(name: Name, paramClasses: readonly ClassSymbol[]): boolean {
    const { cx, cls } = this;
    const { anyClass, objectClass, productClass } = cx.defs;
    const fits = ({ info }: TermSymbol): boolean => {
      const types = info.kind === TypeKind.Method ? info.paramTypes : [];
      const same = (type: Type, index: number): boolean =>
        classSymbolOf(cx, type) === paramClasses[index] || type === cx.defs.fromJavaObjectType;
      return info.kind !== TypeKind.Poly && types.length === paramClasses.length && types.every(same);
    };
    if (cls.declarations.lookupTerms(name).some((own) => own.kind === SymbolKind.Term && fits(own))) return true;
    const owner = inheritedConcrete(cx, cls, name).find(fits)?.owner;
    return owner !== undefined && owner !== anyClass && owner !== objectClass && owner !== productClass;
  }
}
