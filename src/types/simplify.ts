// Tidies a type once inference has had its say.
import { Part, resolved, type Type, TypeKind } from '../model/types';
import type { Context } from './context';
import { isEquivalent } from './equivalence';
import { glb, lub } from './lattice';
import { isComputed } from './match-types';
import { directClass, expandOnce, isNothing } from './shapes';
import { isFrozenSubType } from './subtyping';
import { TypeMap, withOperands } from './type-map';

class Simplification extends TypeMap {
  constructor(private readonly cx: Context) {
    super();
  }

  apply(whole: Type): Type {
    const { cx } = this;
    const type = resolved(whole);
    switch (type.kind) {
      case TypeKind.TermRef:
      case TypeKind.TypeRef:
        return (type.parts & Part.Variable) === 0 ? type : this.reference(type);
      case TypeKind.And:
        return this.junction(type, glb(cx, this.apply(type.left), this.apply(type.right)));
      case TypeKind.Or: {
        const left = this.apply(type.left);
        const right = this.apply(type.right);
        if (type.isSoft) return this.junction(type, lub(cx, left, right));
        const isAbsorbed = (bottom: Type, other: Type): boolean =>
          (isNothing(cx, bottom) || directClass(bottom) === cx.defs.nullClass) && isFrozenSubType(cx, bottom, other);
        return isAbsorbed(left, right) ? right : isAbsorbed(right, left) ? left : withOperands(type, left, right);
      }
      case TypeKind.Match:
        return this.reduced(type) ?? ((type.parts & Part.Variable) === 0 ? type : this.mapOver(type));
      case TypeKind.Applied: {
        const image = this.mapOver(type);
        return (isComputed(image) ? this.reduced(image) : null) ?? image;
      }
      default:
        return this.mapOver(type);
    }
  }

  /** A term keeps the info that it was typed with. */
  private reference(ref: Type): Type {
    const image = this.mapOver(ref);
    if (image !== ref && image.kind === TypeKind.TermRef && ref.kind === TypeKind.TermRef)
      image.seenInfo = ref.seenInfo;
    return image;
  }

  private junction(type: Type, image: Type): Type {
    return isEquivalent(type, image) && (type.parts & Part.Variable) === 0 ? type : image;
  }

  private reduced(type: Type): Type | null {
    const reduction = expandOnce(this.cx, type);
    return reduction && this.apply(reduction);
  }
}

/** An equal type without instantiated variables, redundant operands, or match types that reduce. */
export function simplify(cx: Context, type: Type): Type {
  return new Simplification(cx).apply(type);
}
