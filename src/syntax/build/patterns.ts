import type { Span } from '../../source/span';
import { isVariableName } from '../lexer/characters';
import * as messages from '../messages';
import { ASCRIBED_SPLAT, PATTERN_ASCRIPTION } from '../retired-syntax';
import * as S from '../trees';
import { checkDollar } from './parameter-rules';
import { joined, type Parsing, type Suffix } from './parsing';
import { checkNoWildcard } from './types';

const NUMBER_TAGS: readonly S.LiteralValue['tag'][] = ['int', 'long', 'float', 'double'];

export function alternatives(patterns: readonly S.Pattern[], span: Span): S.Pattern {
  return patterns.length === 1 ? patterns[0] : new S.Alternatives(patterns, span);
}

export function typedPattern(p: Parsing, type: S.TypeTree, span: Span): Suffix<S.Pattern> {
  return (written) => {
    const pattern = asVariable(written);
    const isNumber = pattern.kind === S.Kind.Literal && NUMBER_TAGS.includes(pattern.value.tag);
    const isVariable =
      pattern.kind === S.Kind.Wildcard || (pattern.kind === S.Kind.VariablePattern && isVariableName(pattern.name));
    if (!isVariable && !isNumber) p.retired(PATTERN_ASCRIPTION, joined(pattern.span, span));
    return new S.TypedPattern(pattern, checkNoWildcard(p, type), pattern.span.to(span));
  };
}

/** Before a type, any simple name binds a variable. */
function asVariable(pattern: S.Pattern): S.Pattern {
  if (pattern.kind !== S.Kind.StablePattern || pattern.path.kind !== S.Kind.Ident) return pattern;
  return new S.VariablePattern(pattern.path.name, pattern.span);
}

export function bindPattern(p: Parsing, nameToken: number, pattern: S.Pattern, span: Span): S.Pattern {
  const name = p.nameOrNull(nameToken);
  if (pattern.kind !== S.Kind.SequenceRest) return name === null ? pattern : new S.BindPattern(name, pattern, span);
  return new S.SequenceRest(name, span);
}

export function sequenceRest(p: Parsing, name: number, span: Span): S.Pattern {
  return new S.SequenceRest(p.nameOrNull(name), span);
}

/** `xs: _*` */
export function ascribedSequenceRest(p: Parsing, span: Span): Suffix<S.Pattern> {
  p.retired(ASCRIBED_SPLAT, span);
  return (pattern) =>
    new S.SequenceRest(pattern.kind === S.Kind.VariablePattern ? pattern.name : null, pattern.span.to(span));
}

export function literalPattern(p: Parsing, literal: S.Expr): S.Pattern {
  if (literal.kind === S.Kind.Literal || literal.kind === S.Kind.Erroneous) return literal;
  if (literal.kind === S.Kind.Apply && literal.fun.kind === S.Kind.Select) {
    return new S.ExtractorPattern(
      literal.fun,
      [],
      literal.args.map((arg) => literalPattern(p, arg)),
      literal.span,
    );
  }
  p.report(messages.notALiteralPattern(literal.span));
  return new S.Erroneous(literal.span);
}

export function pathPattern(
  p: Parsing,
  path: S.Path,
  types: readonly S.TypeTree[] | null,
  args: readonly S.Pattern[] | null,
  span: Span,
): S.Pattern {
  if (args !== null) return new S.ExtractorPattern(path, types ?? [], withoutEarlyRest(p, args, args.length - 1), span);
  if (types !== null) {
    p.report(messages.notALiteralPattern(span));
    return new S.Erroneous(span);
  }
  const isVariable = path.kind === S.Kind.Ident && !path.isBackquoted && isVariableName(path.name);
  if (!isVariable) return new S.StablePattern(path, path.span);
  checkDollar(p, path.name, span);
  return new S.VariablePattern(path.name, span);
}

export function tuplePattern(p: Parsing, elements: readonly S.Pattern[], span: Span): S.Pattern {
  if (elements.length === 0) return new S.Literal(S.UNIT_VALUE, span);
  // `a op (b, rest*)` is an extractor's argument list too.
  const checked = withoutEarlyRest(p, elements, Math.max(elements.length - 1, 1));
  return checked.length === 1 && checked[0].kind !== S.Kind.NamedPattern
    ? checked[0]
    : new S.TuplePattern(checked, span);
}

/** Rejects a `*` among the first `count` patterns. */
function withoutEarlyRest(p: Parsing, patterns: readonly S.Pattern[], count: number): readonly S.Pattern[] {
  return patterns.map((pattern, index) => {
    if (index >= count || pattern.kind !== S.Kind.SequenceRest) return pattern;
    p.report(messages.misplacedSequenceRest(pattern.span));
    return new S.Erroneous(pattern.span);
  });
}
