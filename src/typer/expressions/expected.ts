// What the context of an expression asks of it.
import type { Name } from '../../model/names';
import { type Type, WILDCARD } from '../../model/types';
import type { Span } from '../../source/span';
import type { Argument } from '../applications/argument';

/** Numbered after the kinds of types, so that one `kind` tells any expectation apart. */
export enum ExpectedKind {
  Call = 100,
  Member,
  TypeArgs,
}

/** A type, which is WILDCARD where nothing is asked, or a use that the expression is put to. */
export type Expected = Type | CallExpected | MemberExpected | TypeArgsExpected;

export enum CallStyle {
  Plain,
  /** `f(using a)` */
  Using,
  /** The receiver of an extension method. */
  Receiver,
}

/** "Applies to these arguments", and the application is then expected to be `result`. */
export class CallExpected {
  readonly kind = ExpectedKind.Call;
  /** In `a op (x = 1)`, the parentheses may hold a named tuple. */
  isInfix = false;

  /** `applyDynamicNamed` replaces the arguments by pairs. */
  constructor(
    public args: readonly Argument[],
    readonly style: CallStyle,
    readonly result: Expected,
    readonly span: Span,
  ) {}
}

/** "Has a member of this name", which is then expected to be `member`. */
export class MemberExpected {
  readonly kind = ExpectedKind.Member;

  constructor(
    readonly name: Name,
    readonly member: Expected,
  ) {}
}

/** "Takes these type arguments", and is then expected to be `result`. */
export class TypeArgsExpected {
  readonly kind = ExpectedKind.TypeArgs;
  /** A selection on a `Dynamic` has passed the arguments on itself. */
  isConsumed = false;

  constructor(
    readonly args: readonly Type[],
    readonly result: Expected,
  ) {}
}

/** For a path of which any member may be selected, such as the qualifier of an import. */
export const ANY_MEMBER = new MemberExpected('', WILDCARD);

export function isType(expected: Expected): expected is Type {
  return expected.kind < (ExpectedKind.Call as number);
}

/** For the branches of an `if` or a `match`, which are values whatever is done with the whole. */
export function expectedType(expected: Expected): Type {
  return isType(expected) ? expected : WILDCARD;
}

/** The application that is expected, after any type arguments. */
export function expectedCall(expected: Expected): CallExpected | null {
  if (expected.kind === ExpectedKind.TypeArgs) return expectedCall(expected.result);
  return expected.kind === ExpectedKind.Call ? expected : null;
}
