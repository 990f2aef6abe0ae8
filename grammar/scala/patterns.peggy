Pattern = alternatives:TypedPattern|1.., "|"| { return B.alternatives(alternatives, span()); }

TypedPattern = pattern:BindPattern rest:PatternType? { return rest === null ? pattern : rest(pattern); }

PatternType
  = ":" "_" "*" &")" { return B.ascribedSequenceRest(p, span()); }
  / ":" type:RefinedType { return B.typedPattern(p, type, span()); }

BindPattern
  = name:NameOrWildcard "@" pattern:BindPattern { return B.bindPattern(p, name, pattern, span()); }
  / name:NameOrWildcard "*" &(")" / ",") { return B.sequenceRest(p, name, span()); }
  / first:SimplePattern rest:PatternOperand* { return B.infixPattern(p, first, rest); }

PatternOperand = !"|" operator:Name NL? operand:SimplePattern { return { operator, operand }; }

SimplePattern
  = "_" { return new S.Wildcard(span()); }
  / literal:Literal { return B.literalPattern(p, literal); }
  / path:Path types:TypeArgs? args:PatternArguments? { return B.pathPattern(p, path, types, args, span()); }
  / elements:PatternArguments { return B.tuplePattern(p, elements, span()); }
  / "given" type:RefinedType { return new S.GivenPattern(type, span()); }
  / "<interpolator>" parts:("<string-part>" @InterpolatedPattern)* "<string-end>"
    { return B.interpolationPattern(p, offset(), parts, span()); }
  / "a pattern"

InterpolatedPattern
  = "{" @(Pattern / SkipGroup) CloseBrace
  / "_" { return new S.Wildcard(span()); }
  / name:Name { return B.pathPattern(p, B.ident(p, name), null, null, span()); }

PatternArguments = "(" @PatternArgument|.., ","| CloseParen

PatternArgument = name:Name "=" pattern:Pattern { return new S.NamedPattern(p.text(name), pattern, span()); } / Pattern
