Type
  = ArrowAhead params:ParenTypes arrow:Arrow result:Type { return B.functionType(p, params, arrow, result, span(arrow)); }
  / params:TypeParams arrow:Here ("=>>" / "=>") body:Type { return B.typeFunction(p, params, arrow, body, span(arrow)); }
  / type:InfixType rest:TypeEnd? { return rest === null ? type : rest(type); }
  / "<indent>" @(Type / SkipGroup) Outdent

TypeEnd
  = arrow:Arrow result:Type { return B.functionTypeFrom(p, arrow, result); }
  / "match" cases:("{" @TypeCase+ CloseBrace / "<indent>" @TypeCase+ Outdent) { return B.matchType(cases, span()); }

TypeCase = "<case-clause>" pattern:InfixType "=>" body:Type Separator* { return new S.TypeCase(pattern, body, span()); }

InfixType = first:RefinedType rest:TypeOperand* { return B.infixType(p, first, rest); }

TypeOperand = operator:Name NL? operand:RefinedType { return { operator, operand }; }

RefinedType = head:WithType suffixes:Refinement* { return B.fold(head, suffixes); }

Refinement = stats:(BracedStatements / "<block-colon>" @IndentedStatements) { return B.refinement(p, stats, span()); }

WithType
  = left:AnnotatedType right:(keyword:Here "with" !("{" / "<indent>") type:WithType { return B.withType(p, keyword, type); })?
    { return right === null ? left : right(left); }

AnnotatedType = type:SimpleType annotations:Annotation* { return B.annotatedType(type, annotations); }

SimpleType = head:PrimaryType suffixes:TypeSuffix* { return B.fold(head, suffixes); }

PrimaryType
  = ("?" / "_") lower:LowerBound? upper:UpperBound? { return B.wildcardType(p, offset(), lower, upper, span()); }
  / !("null" / "<symbol>") @Literal
  / NameToken !"." { return B.typeIdent(p, offset()); }
  / path:Path singleton:("." "type")? { return B.pathType(p, path, singleton !== null, span()); }
  / elements:ParenTypes { return B.tupleType(p, elements, span()); }
  / stats:BracedStatements { return B.refinement(p, stats, span())(null); }
  / "a type"

Path = head:SimpleRef names:("." @Name)* { return B.path(p, head, names); }

TypeSuffix
  = args:TypeArgs { return B.appliedType(args, span()); }
  / "#" name:Name { return B.projection(p, name); }

TypeArgs = "[" @(@Type EndOfElement / SkipElement)|1.., ","| CloseBracket

ParenTypes = "(" @ParenType|.., ","| CloseParen

ParenType = name:(@Name ":")? type:ParamType { return { name: p.optionalText(name), type, span: span() }; }

ParamType = "=>" type:ParamValueType { return new S.ByNameType(type, span()); } / ParamValueType

ParamValueType = type:Type star:"*"? { return star === null ? type : new S.RepeatedType(type, span()); }

LowerBound = ">:" @Type

UpperBound = "<:" @Type

TypeParams = "[" params:TypeParam|.., ","| CloseBracket { return B.nonEmpty(p, params, span()); }

TypeParam
  = annotations:Annotation* variance:(@Here ("+" / "-"))? name:NameOrWildcard params:TypeParams?
    lower:LowerBound? upper:UpperBound? bounds:ContextBounds
    { return B.typeParam(p, { annotations, variance, name, params, lower, upper, bounds }, span(name)); }

ContextBounds = groups:(":" @("{" @Type|1.., ","| CloseBrace / Type|1|))* { return B.contextBounds(p, groups); }

Annotation = "@" type:SimpleType lists:Arguments* { return new S.ConstructorCall(type, lists, span()); }
