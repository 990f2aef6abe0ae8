// When a given is missing for want of type arguments, the rest of the expression may tell them:
// in `newBuilder.addOne(1)`, the argument shows which ClassTag `newBuilder` needs.
import { type MethodType, ParamStyle, type Type, TypeKind } from '../../model/types';
import type { Context } from '../../types/context';
import { termMembers } from '../../types/members';
import { widen } from '../../types/shapes';
import { isSubType } from '../../types/subtyping';
import { hasOpenVariables } from '../../types/type-parts';
import type { Env } from '../env';
import { type Expected, expectedCall, ExpectedKind } from '../expressions/expected';

/** Constrains the variables in the result of `method` by the arguments that it is applied to. False if there are none. */
export function learnFromLaterUse({ cx }: Env, method: MethodType, expected: Expected): boolean {
  if (!hasOpenVariables(method.result)) return false;
  const call = expectedCall(expected.kind === ExpectedKind.Member ? expected.member : expected);
  const signature = call && signatureUsed(cx, method.result, expected);
  if (call === null || signature?.kind !== TypeKind.Method || signature.paramTypes.length !== call.args.length)
    return false;
  const mark = cx.solver.mark();
  call.args.forEach((arg, index) => {
    if (arg.functionLiteral === null && arg.name === null)
      isSubType(cx, widen(cx, arg.alone().type), signature.paramTypes[index]);
  });
  return cx.solver.mark() !== mark;
}

function signatureUsed(cx: Context, result: Type, expected: Expected): Type | null {
  if (result.kind === TypeKind.Method)
    return result.style === ParamStyle.Plain ? result : signatureUsed(cx, result.result, expected);
  if (result.kind === TypeKind.Poly) return null;
  const members = termMembers(cx, result, expected.kind === ExpectedKind.Member ? expected.name : 'apply');
  return members.length === 1 ? members[0].info : null;
}
