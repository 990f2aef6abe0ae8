// The mirror of a class whose companion is not one, made where it is asked for.
import { intConstant } from '../../../model/constants';
import { Flag } from '../../../model/flags';
import type { Name } from '../../../model/names';
import { type ClassSymbol, type TermSymbol, TypeSymbol } from '../../../model/symbols';
import { TypedPattern, ValuePattern, WildcardPattern } from '../../../model/tree-patterns';
import { CaseDef, type Definition, type Expr, Match, TypeDef } from '../../../model/trees';
import { simpleMethodType } from '../../../model/type-forms';
import { AppliedType, type MethodType, type Type, TypeBounds, TypeKind } from '../../../model/types';
import type { Span } from '../../../source/span';
import { anonymousClass, cast, defDef, ident, literal, newMethod, refTo } from '../../../types/tree-builders';
import { highOf } from '../../../types/type-map';
import { fromProduct } from '../../definitions/synthetic/mirrors';
import type { Env } from '../../env';

/** `new Mirror.Product { def fromProduct(p: Product) = new C(…) }` */
export function anonymousProductMirror(env: Env, mono: Type, span: Span): Expr {
  const { cx } = env;
  const instance = mono.kind === TypeKind.Applied ? new AppliedType(mono.tycon, mono.args.map(highOf)) : mono;
  const signature = simpleMethodType([cx.defs.productClass.ref], mono);
  return mirrorObject(env, 'Product', mono, 'fromProduct', signature, span, (product) =>
    fromProduct(cx, instance, ident(product, span)),
  );
}

/** `new Mirror.Sum { def ordinal(x: S) = x match { case _: A => 0; case B => 1 } }` */
export function anonymousSumMirror(env: Env, mono: Type, children: readonly Type[], span: Span): Expr {
  const { cx } = env;
  return mirrorObject(env, 'Sum', mono, 'ordinal', simpleMethodType([mono], cx.defs.intType), span, (value) => {
    const cases = children.map((child, index) => {
      const tested =
        child.kind === TypeKind.Applied
          ? new AppliedType(
              child.tycon,
              child.args.map(() => cx.defs.emptyBounds),
            )
          : child;
      const pattern =
        tested.kind === TypeKind.TermRef
          ? new ValuePattern(refTo(cx, tested, span), tested, span)
          : new TypedPattern(new WildcardPattern(tested, span), tested, [], tested, span);
      return new CaseDef(pattern, null, literal(cx, intConstant(index), span), span);
    });
    return new Match(cast(cx, ident(value, span), cx.defs.anyType), cases, false, cx.defs.intType, span);
  });
}

function mirrorObject(
  { cx, owner }: Env,
  sort: Name,
  mono: Type,
  name: Name,
  signature: MethodType,
  span: Span,
  body: (param: TermSymbol) => Expr,
): Expr {
  const parents = [
    cx.defs.objectType,
    cx.defs.requiredClass(`scala.deriving.Mirror$.${sort}`).ref,
    cx.defs.requiredClass('java.io.Serializable').ref,
  ];
  const members = (cls: ClassSymbol): Definition[] => {
    const alias = new TypeSymbol(cls, 'MirroredMonoType', Flag.Synthetic, span);
    alias.info = new TypeBounds(mono, mono);
    const method = newMethod(cx, cls, name, signature, Flag.Synthetic, span);
    return [new TypeDef(alias, span), defDef(cx, method, ([param]) => body(param))];
  };
  return anonymousClass(cx, owner, parents, members, parents[1], span);
}
