// Mirrors of sealed hierarchies.
import { Flag } from '../../../model/flags';
import { showKindAndName, showName } from '../../../model/show';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../../../model/symbols';
import type { Expr } from '../../../model/trees';
import { AppliedType, TermRef, type Type, TypeKind, TypeRef } from '../../../model/types';
import type { Span } from '../../../source/span';
import { isAccessible } from '../../../types/access';
import { asProjectedFrom } from '../../../types/as-seen-from';
import { baseType, classPrefix } from '../../../types/base-types';
import type { Context } from '../../../types/context';
import { hasLowerBound, hasUpperBound, instantiateVariable } from '../../../types/inference';
import { directClass, etaExpand } from '../../../types/shapes';
import { simplify } from '../../../types/simplify';
import { isSubType } from '../../../types/subtyping';
import { highOf } from '../../../types/type-map';
import { whyNoProduct } from '../../definitions/synthetic/mirrors';
import type { Env } from '../../env';
import { anonymousSumMirror } from './anonymous-mirrors';
import { companionMirror, described, mirroredPart, monoOf, type Subject } from './mirrored';

export function sumMirror(env: Env, subject: Subject, span: Span): Expr | string {
  const { cx } = env;
  const type = mirroredPart(cx, subject.body);
  const cls = type && directClass(type);
  if (type === null || cls === null) return 'it is no sealed class';
  const obstacle = whyNoSum(env, cls);
  if (obstacle !== null) return obstacle;
  const children = cls.children?.() ?? [];
  const elements = children.map((child) => childType(cx, child, type, cls));
  const value =
    companionMirror(cx, type, cls, 'Sum', span) ??
    anonymousSumMirror(
      env,
      subject.mono,
      elements.map((element) => monoOf(cx, subject, element)),
      span,
    );
  return described(cx, subject, { sort: 'Sum', label: cls.name, labels: children.map(showName), elements, value });
}

function whyNoSum(env: Env, cls: ClassSymbol): string | null {
  const { cx } = env;
  const name = showKindAndName(cls);
  if (!cls.is(Flag.Sealed) || !cls.is(Flag.Abstract | Flag.Trait))
    return `${name} is no sealed trait or sealed abstract class`;
  const children = cls.children?.() ?? [];
  if (children.length === 0) return `${name} has no subclasses`;
  for (const child of children) {
    if (child.kind === SymbolKind.Term || child.sourceModule !== null) {
      if (!child.is(Flag.Case | Flag.Enum)) return `its child ${showKindAndName(child)} is no case object`;
    } else if (child === cls || child.isAnonymous || (child.isLocal && !env.owner.isWithin(child.owner)))
      return `${name} has anonymous or local subclasses`;
    else if (whyNoProduct(cx, child) !== null && whyNoSum(env, child) !== null)
      return `its child ${showKindAndName(child)} has no Mirror`;
    if (cls.companion === null && !isAccessible(cx, child, child.ownPrefix, env.owner))
      return `its child ${showKindAndName(child)} is not accessible`;
  }
  return null;
}

/** The child's type with the arguments that make it an instance of `parent`. */
function childType(cx: Context, child: ClassSymbol | TermSymbol, parent: Type, cls: ClassSymbol): Type {
  const prefix = childPrefix(cx, child, parent, cls);
  if (child.kind === SymbolKind.Term) return new TermRef(prefix, child);
  if (child.sourceModule !== null) return new TermRef(prefix, child.sourceModule);
  const tycon = new TypeRef(prefix, child);
  const lambda = etaExpand(cx, tycon);
  if (lambda.kind !== TypeKind.Lambda) return tycon;
  const variables = cx.solver.newVariables(lambda);
  const instance = new AppliedType(tycon, variables);
  const base = baseType(cx, instance, cls);
  if (base?.kind === TypeKind.Applied && parent.kind === TypeKind.Applied) {
    base.args.forEach(
      (arg, index) => isSubType(cx, arg, highOf(parent.args[index])) && isSubType(cx, parent.args[index], arg),
    );
  }
  for (const variable of variables)
    instantiateVariable(cx, variable, hasLowerBound(cx, variable) && !hasUpperBound(cx, variable));
  return simplify(cx, instance);
}

/** The child's prefix as seen from where the parent is. */
function childPrefix(cx: Context, child: ClassSymbol | TermSymbol, parent: Type, cls: ClassSymbol): Type {
  const asPath = (symbol: ClassSymbol | TermSymbol): Type => {
    const { owner } = symbol;
    return owner.kind === SymbolKind.Class && owner.sourceModule !== null && owner !== cls.owner
      ? new TermRef(asPath(owner), owner.sourceModule)
      : symbol.ownPrefix;
  };
  return asProjectedFrom(cx, asPath(child), classPrefix(parent) ?? cls.ownPrefix, cls.owner);
}
