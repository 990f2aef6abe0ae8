// The Manifests of Scala 2.
import type { ClassSymbol } from '../../../model/symbols';
import type { Expr } from '../../../model/trees';
import { AppliedType, type Type, TypeKind } from '../../../model/types';
import type { Span } from '../../../source/span';
import type { Context } from '../../../types/context';
import { eraseBoxed } from '../../../types/erasure';
import type { Member } from '../../../types/members/member';
import {
  classSymbolOf,
  dealias,
  dealiasKeepAnnotations,
  directClass,
  isPrimitiveClass,
  underlying,
  widen,
} from '../../../types/shapes';
import { arrayElement } from '../../../types/standard';
import { apply, cast, objectRef, refTo, repeated, selectName, typeApply } from '../../../types/tree-builders';
import { highOf, isWildcardArg } from '../../../types/type-map';
import type { Env } from '../../env';
import { tryGiven } from '../search';
import { classLiteral, definedArgument } from './class-tags';

/** A Manifest, or without `isFull` an OptManifest, which is NoManifest where nothing is known. */
export function manifest(env: Env, arg: Type, isFull: boolean, span: Span): Expr | null {
  const { cx } = env;
  const defined = definedArgument(cx, highOf(arg));
  const maker = new ManifestMaker(env, isFull, span);
  const isAnnotated = dealiasKeepAnnotations(cx, defined).kind === TypeKind.Annotated;
  const made = isBottom(cx, arrayElement(cx, defined) ?? defined) || isAnnotated ? null : maker.make(defined);
  if (made !== null) return cast(cx, made, maker.typeFor(defined));
  return isFull ? null : objectRef(cx, 'scala.reflect.NoManifest', span);
}

/** No array can be made of it, so only a type argument may be one. */
function isBottom(cx: Context, type: Type): boolean {
  const cls = directClass(dealias(cx, highOf(type)));
  return cls === cx.defs.nothingClass || cls === cx.defs.nullClass;
}

class ManifestMaker {
  private readonly cx: Context;

  constructor(
    private readonly env: Env,
    private readonly isFull: boolean,
    private readonly span: Span,
  ) {
    this.cx = env.cx;
  }

  typeFor(type: Type): Type {
    const cls = this.cx.defs.requiredClass(this.isFull ? 'scala.reflect.Manifest' : 'scala.reflect.OptManifest');
    return new AppliedType(cls.ref, [type]);
  }

  make(whole: Type): Expr | null {
    const { cx, span } = this;
    const type = dealias(cx, whole);
    const cls = directClass(type);
    if (cls !== null) return this.ofClass(type, cls);
    switch (type.kind) {
      case TypeKind.TermRef:
      case TypeKind.This:
        return this.isFull ? this.call('singleType', type, [refTo(cx, type, span)]) : this.ofPart(widen(cx, type));
      case TypeKind.Constant:
      case TypeKind.Refined:
      case TypeKind.Recursive:
        return this.ofPart(underlying(cx, type) ?? cx.defs.objectType);
      case TypeKind.And:
        return this.ofErasure(type);
      default:
        return null;
    }
  }

  /** A part may have a manifest in scope, such as that of a type parameter. */
  private ofPart(part: Type): Expr | null {
    if (isWildcardArg(part) && this.isFull) {
      const [low, high] = [this.ofPart(part.low), this.ofPart(part.high)];
      return low && high && this.call('wildcardType', part.high, [low, high]);
    }
    const type = highOf(part);
    const isOnlyPart = isBottom(this.cx, arrayElement(this.cx, type) ?? type);
    return isOnlyPart ? this.make(type) : tryGiven(this.env, this.typeFor(type), this.span);
  }

  private ofErasure(type: Type): Expr | null {
    const erased = eraseBoxed(this.cx, type);
    return erased.kind === 'array' ? null : this.call('classType', type, [classLiteral(this.cx, type, this.span)]);
  }

  private ofClass(type: Type, cls: ClassSymbol): Expr | null {
    const { cx, span } = this;
    const { defs } = cx;
    const isNamed = [defs.anyClass, defs.anyValClass, defs.objectClass, defs.nothingClass, defs.nullClass].includes(
      cls,
    );
    if (isNamed || isPrimitiveClass(cx, cls)) return selectName(cx, this.factory(), cls.name);
    const written = type.kind === TypeKind.Applied ? type.args : [];
    if (cls === defs.arrayClass && written.length === 1) {
      const element = isWildcardArg(written[0]) && !this.isFull ? null : this.ofPart(highOf(written[0]));
      return element && this.call('arrayType', type, [element]);
    }
    const args = written.flatMap((arg) => this.ofPart(arg) ?? []);
    if (args.length < written.length) return null;
    const runtimeClass = classLiteral(cx, type, span);
    if (args.length === 0) return this.call('classType', type, [runtimeClass]);
    const rest = repeated(cx, args.slice(1), this.typeFor(defs.emptyBounds), span);
    return this.call('classType', type, [runtimeClass, args[0], rest]);
  }

  private factory(): Expr {
    const name = this.isFull ? 'scala.reflect.ManifestFactory' : 'scala.reflect.ClassManifestFactory';
    return objectRef(this.cx, name, this.span);
  }

  /** Of the overloads of `classType`, those that take a prefix first are not used. */
  private call(name: string, type: Type, args: readonly Expr[]): Expr {
    const { cx } = this;
    const fits = ({ info }: Member): boolean => {
      const params = info.kind === TypeKind.Poly && info.result.kind === TypeKind.Method ? info.result.paramTypes : [];
      return params.length === args.length && (name !== 'classType' || classSymbolOf(cx, params[0])?.name === 'Class');
    };
    return apply(cx, typeApply(cx, selectName(cx, this.factory(), name, fits), [type]), args);
  }
}
