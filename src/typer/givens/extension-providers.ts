// Extension methods that a given, or an object in the implicit scope, provides for a selection.
import { Flag } from '../../model/flags';
import { finalExpr, methodPart } from '../../model/tree-shapes';
import { type Expr, Select } from '../../model/trees';
import { OverloadedType, ParamStyle, type TermRef, type Type, TypeKind, WILDCARD } from '../../model/types';
import type { Span } from '../../source/span';
import { isAccessible } from '../../types/access';
import { finalResult } from '../../types/binders';
import type { Context } from '../../types/context';
import { type Member, termMembers, termRefOf } from '../../types/members';
import { widen } from '../../types/shapes';
import { isSubType } from '../../types/subtyping';
import { prefixOf, refTo, typeApply } from '../../types/tree-builders';
import { mapType } from '../../types/type-map';
import type { Env } from '../env';
import { adapt } from '../expressions/adapt';
import { MemberExpected } from '../expressions/expected';
import { applyExtension } from '../expressions/extensions';
import { widensNumerically } from '../expressions/numbers';
import { Candidate } from './candidates';

export class ExtensionProviders {
  private readonly cx: Context;

  constructor(
    private readonly env: Env,
    private readonly receiver: Expr,
    private readonly selection: MemberExpected,
    private readonly span: Span,
  ) {
    this.cx = env.cx;
  }

  methodsOf(type: Type): readonly Member[] {
    const { cx, env } = this;
    return termMembers(cx, type, this.selection.name).filter(
      ({ symbol, prefix }) => symbol.is(Flag.Extension) && isAccessible(cx, symbol, prefix, env.owner),
    );
  }

  isProvider(candidate: Candidate): boolean {
    const outline = candidate.outline(this.cx);
    return outline !== null && outline.argument === null && this.methodsOf(outline.result).length > 0;
  }

  /** The provider's method, applied to the receiver. */
  use({ ref }: Candidate): Expr | null {
    const { cx, env, selection, span } = this;
    const given = this.withReceiverKnown(refTo(cx, ref, span));
    if (given === null) return null;
    const provider = adapt(env, given, new MemberExpected(selection.name, WILDCARD));
    const methods = this.methodsOf(prefixOf(cx, provider)).map(termRefOf);
    if (methods.length === 0) return null;
    const type = methods.length === 1 ? methods[0] : new OverloadedType(methods);
    return applyExtension(
      env,
      new Select(provider, methods[0].symbol, type, span),
      this.receiver,
      selection.member,
      span,
    );
  }

  /** Infers a given's type arguments from the receiver, before the givens that it needs itself are sought. */
  private withReceiverKnown(given: Expr): Expr | null {
    const { cx, receiver } = this;
    const signature = widen(cx, given.type);
    if (signature.kind !== TypeKind.Poly || signature.result.kind !== TypeKind.Method) return given;
    const applied = typeApply(cx, given, cx.solver.newVariables(signature));
    const methods = this.methodsOf(finalResult(widen(cx, applied.type)));
    const declared = methods.length === 1 ? receiverType(methods[0].info) : WILDCARD;
    const taken = mapType(declared, (part) => (isParamRef(part) ? WILDCARD : null));
    const source = widen(cx, receiver.type);
    const fits = isSubType(cx, source, taken) || isSubType(cx, receiver.type, taken);
    return fits || widensNumerically(cx, source, taken) ? applied : null;
  }
}

export function extensionMethodOf(use: Expr): TermRef | null {
  const { type } = methodPart(finalExpr(use));
  return type.kind === TypeKind.TermRef && type.symbol.is(Flag.Extension) ? type : null;
}

function isParamRef({ kind }: Type): boolean {
  return kind === TypeKind.TypeParamRef || kind === TypeKind.TermParamRef;
}

function receiverType(info: Type): Type {
  if (info.kind === TypeKind.Poly || (info.kind === TypeKind.Method && info.style === ParamStyle.Using))
    return receiverType(info.result);
  return info.kind === TypeKind.Method ? info.paramTypes[0] : WILDCARD;
}
