/** Members that Scala tells apart, and the JVM would not. */
import { annotationNamed, targetOrOwnName } from '../../abi/annotations';
import { parentClasses } from '../../abi/classes';
import { existsOnJvm, isJvmStatic } from '../../abi/members';
import { Flag, Mark } from '../../model/flags';
import { termParametersOf } from '../../model/parameters';
import { showName, showType } from '../../model/show';
import { type ClassSymbol, SymbolKind, type TermSymbol } from '../../model/symbols';
import { TypeKind } from '../../model/types';
import type { Span } from '../../source/span';
import { isSubClass, linearization } from '../../types/base-types';
import type { Context } from '../../types/context';
import { erasedSignature, type ErasedType, eraseType } from '../../types/erasure';
import { isSameErasure } from '../../types/erasure/erased-type';
import { symbolsMatch } from '../../types/overrides';
import { arrayType, repeatedElement } from '../../types/standard';
import * as messages from './messages';

function describe(type: ErasedType, nameOf: (cls: ClassSymbol) => string): string {
  if (type.kind === 'array') return `${describe(type.element, nameOf)}[]`;
  return type.kind === 'value' ? describe(type.underlying, nameOf) : nameOf(type.symbol);
}

/** `name(params): result` after erasure. With full names, equal texts mean one method on the JVM. */
export function erasedDescription(
  cx: Context,
  member: TermSymbol,
  nameOf = (cls: ClassSymbol): string => cls.fullName,
): string {
  const { params, result } = erasedSignature(cx, member);
  return `${targetOrOwnName(member)}(${params.map((param) => describe(param, nameOf)).join(', ')}): ${describe(result, nameOf)}`;
}

export function reportSameErasure(cx: Context, span: Span, first: TermSymbol, second: TermSymbol): void {
  cx.report(messages.sameErasure(span, first, second, erasedDescription(cx, second, showName), suggestedName(second)));
}

/** `totalOfListString` for `total(items: List[String])`. */
function suggestedName(method: TermSymbol): string {
  const stem = /^\w+$/.test(method.name) ? method.name : 'operator';
  const signature = method.info.kind === TypeKind.Poly ? method.info.result : method.info;
  const words =
    signature.kind === TypeKind.Method
      ? signature.paramTypes
          .map(showType)
          .join()
          .match(/\b[A-Z]\w*/g)
      : null;
  return words === null ? `${stem}2` : `${stem}Of${words.slice(0, 3).join('')}`;
}

/** The methods that each class declares, by their names on the JVM. Made once all members have been entered. */
class JvmMethods {
  private readonly byClass = new Map<ClassSymbol, Map<string, TermSymbol[]>>();

  of(cls: ClassSymbol): Map<string, TermSymbol[]> {
    let methods = this.byClass.get(cls);
    if (methods !== undefined) return methods;
    this.byClass.set(cls, (methods = new Map<string, TermSymbol[]>()));
    // Asking every member of a library's class for its annotations would read far more than it is worth.
    const mayBeRenamed = !cls.is(Flag.Java) && !cls.has(Mark.Scala2 | Mark.Builtin);
    for (const member of cls.declarations.symbols) {
      if (member.kind !== SymbolKind.Term) continue;
      const name = mayBeRenamed ? targetOrOwnName(member) : member.name;
      const namesakes = methods.get(name);
      if (namesakes === undefined) methods.set(name, [member]);
      else namesakes.push(member);
    }
    return methods;
  }
}

function isMethodOnJvm(cx: Context, member: TermSymbol): boolean {
  const isField = !member.is(Flag.Method | Flag.Lazy) && member.is(Flag.Private | Flag.Java);
  return !isField && existsOnJvm(cx, member) && !isJvmStatic(member);
}

export function checkErasedClashes(cx: Context, cls: ClassSymbol): void {
  const methods = cx.service(JvmMethods);
  for (const namesakes of methods.of(cls).values()) if (namesakes.length > 1) checkOwnClashes(cx, namesakes);
  const bases = linearization(cx, cls);
  const parents = parentClasses(cx, cls);
  bases.forEach((base, index) => {
    if (index > 0 && parents.length < 2) return;
    const heirs = parents.filter((parent) => isSubClass(cx, parent, base));
    let strangers = bases.slice(index + 1);
    for (const heir of heirs) strangers = strangers.filter((other) => !isSubClass(cx, heir, other));
    for (const other of strangers) checkInheritedClashes(cx, cls, methods.of(base), methods.of(other));
  });
}

/** Whether `plain` is the method that `@varargs` adds for `variadic`, with an array in the place of the sequence. */
function isArrayFormOf(cx: Context, variadic: TermSymbol, plain: TermSymbol): boolean {
  const { params, result } = erasedSignature(cx, plain);
  const array = params.at(-1);
  const last = array?.kind === 'array' ? termParametersOf(variadic).at(-1) : undefined;
  const element = last === undefined ? null : repeatedElement(cx, last.info);
  if (element === null || annotationNamed(variadic, 'scala.annotation.varargs') === null) return false;
  const own = erasedSignature(cx, variadic);
  const added = [...own.params.slice(0, -1), eraseType(cx, arrayType(cx, element)), own.result];
  return added.length === params.length + 1 && [...params, result].every((type, at) => isSameErasure(type, added[at]));
}

function checkOwnClashes(cx: Context, namesakes: readonly TermSymbol[]): void {
  const seen = new Map<string, TermSymbol>();
  for (const member of namesakes.filter((each) => isMethodOnJvm(cx, each))) {
    const erased = erasedDescription(cx, member);
    const first = seen.get(erased);
    if (first === undefined) seen.set(erased, member);
    else reportSameErasure(cx, member.is(Flag.Synthetic) ? first.span : member.span, first, member);
    const variadic = namesakes.find((other) => isArrayFormOf(cx, other, member));
    if (variadic !== undefined) reportSameErasure(cx, member.span, variadic, member);
  }
}

function checkInheritedClashes(
  cx: Context,
  cls: ClassSymbol,
  nearer: Map<string, TermSymbol[]>,
  farther: Map<string, TermSymbol[]>,
): void {
  const isVirtual = (member: TermSymbol): boolean =>
    !member.isConstructor &&
    (!member.is(Flag.Private) || (member.owner === cls && targetOrOwnName(member) !== member.name)) &&
    !member.has(Mark.Artifact | Mark.SuperAccessor) &&
    isMethodOnJvm(cx, member);
  for (const name of (nearer.size < farther.size ? nearer : farther).keys()) {
    const others = farther.get(name);
    if (others === undefined) continue;
    for (const member of nearer.get(name)?.filter(isVirtual) ?? []) {
      const clashing = others.find((other) => isVirtual(other) && clashes(cx, cls, member, other));
      if (clashing !== undefined)
        reportSameErasure(cx, member.is(Flag.Private) ? member.span : cls.span, clashing, member);
    }
  }
}

function clashes(cx: Context, cls: ClassSymbol, member: TermSymbol, other: TermSymbol): boolean {
  if (member.is(Flag.Java) && other.is(Flag.Java)) return false;
  if (
    member.name === other.name &&
    (member.name.includes('$default$') || symbolsMatch(cx, cls.thisType, member, other))
  )
    return false;
  if (isArrayFormOf(cx, other, member) || isArrayFormOf(cx, member, other)) return true;
  return erasedDescription(cx, member) === erasedDescription(cx, other);
}
