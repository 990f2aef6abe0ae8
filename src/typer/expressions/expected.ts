// What the context of an expression asks of it: a type, or a shape that no type can say.
import type { Name } from '../../model/names';
import { type Type, WILDCARD } from '../../model/types';
import type { Span } from '../../source/span';
import type { Argument } from '../applications/argument';

/** Numbered after the kinds of types, so that one `kind` tells all of Expected apart. */
export enum Need {
  Arguments = 100,
  TypeArguments,
  Member,
}

/** WILDCARD where nothing is expected. */
export type Expected = Type | ArgumentsExpected | TypeArgumentsExpected | MemberExpected;

/** The `f` of `f(args)`. */
export class ArgumentsExpected {
  readonly kind = Need.Arguments;

  /** Tupling and dynamic calls replace `args`. */
  constructor(
    public args: readonly Argument[],
    readonly isUsing: boolean,
    readonly result: Expected,
    readonly span: Span,
  ) {}
}

/** The `f` of `f[A]`. */
export class TypeArgumentsExpected {
  readonly kind = Need.TypeArguments;
  /** Set where `f` stands for a call that has taken the type arguments itself. */
  isTaken = false;

  constructor(
    readonly args: readonly Type[],
    readonly result: Expected,
  ) {}
}

/** The `e` of `e.name`. */
export class MemberExpected {
  readonly kind = Need.Member;

  constructor(
    readonly name: Name,
    readonly result: Expected,
  ) {}
}

export function isType(expected: Expected): expected is Type {
  return expected.kind < Need.Arguments;
}

/** What is passed on to the branches and the last expression of a block, which must be values. */
export function expectedType(expected: Expected): Type {
  return isType(expected) ? expected : WILDCARD;
}

/** The arguments that come next, after any type arguments. */
export function nextArguments(expected: Expected): ArgumentsExpected | null {
  const next = expected.kind === Need.TypeArguments ? expected.result : expected;
  return next.kind === Need.Arguments ? next : null;
}
