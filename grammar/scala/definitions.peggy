// The rule for each kind of definition gives a function that still needs the modifiers before its keyword.
Definition
  = &(ModifierToken / DefinitionKeyword) modifiers:Modifiers
    rest:(ValDef / DefDef / TypeDef / ClassDef / ObjectDef / GivenDef / EnumCase / "a definition")
    { return rest(modifiers, offset()); }

DefinitionKeyword = "@" / "val" / "var" / "def" / "type" / "class" / "trait" / "enum" / "object" / "given" / "case"

Modifiers = annotations:(@Annotation (NL / "<blank-line>")?)* words:(@Modifier NL?)* { return B.modifiers(p, annotations, words); }

Modifier
  = AccessModifier
  / !("implicit" (NameToken / "_" / "(")) ModifierToken { return { index: offset(), within: null }; }

AccessModifier = ("private" / "protected") within:("[" @(Name / @Here "this") "]")? { return { index: offset(), within }; }

ModifierToken
  = "private" / "protected" / "abstract" / "final" / "sealed" / "override" / "implicit" / "lazy"
  / "<soft-modifier>" / "<case-modifier>"

DeclaredType = ":" @(Type / SkipType)

SkipType = "" { return skip('type'); }

Rhs = "=" @RequiredExpr

ValDef
  = ("val" / "var") targets:ValTarget|1.., ","| type:DeclaredType? rhs:Rhs? { return B.valDef(p, targets, type, rhs, offset(), span()); }

ValTarget = @Name &("," / ":" / "=" / Separator / BlockEnd) / BindPattern

DefDef
  = "def" name:(Name / @Here "this") clauses:(NL? @(TermClause / TypeClause))* type:DeclaredType?
    rhs:("=" @("macro" Expr { return B.macro(p, span()); } / RequiredExpr))? procedure:(&{ return rhs === null && type === null; } NL? @BracedBlock)?
    { return B.defDef(p, { name, clauses, type, rhs, procedure }, span()); }

TypeDef
  = "type" Separator* name:Name params:TypeParams? lower:LowerBound? upper:UpperBound? bounds:ContextBounds
    rhs:("=" @(Type / SkipStatement))?
    { return B.typeDef(p, { name, params, lower, upper, bounds, rhs }, span()); }

// Parameters

TypeClause = params:TypeParams { return new S.TypeClause(params, span()); }

TermClause
  = "(" "using" !":" params:UsingParams CloseParen { return B.termClause(p, params, 'using', span()); }
  / "(" "implicit" params:Params CloseParen { return B.termClause(p, params, 'implicit', span()); }
  / "(" params:Params CloseParen { return B.termClause(p, params, 'plain', span()); }

UsingParams = &ParamStart @Params / AnonymousParam|.., ","|

ParamStart = "@" / ModifierToken / "val" / "var" / "inline" NameToken ":" / NameToken ":"

Params = params:(@Param EndOfElement / !")" SkipElement { return null; })|.., ","| { return params.filter(Boolean); }

Param
  = modifiers:ParamModifiers name:Name type:(":" @ParamType / SkipElement) value:("=" @(Expr / SkipElement))?
    { return new S.Param(modifiers, p.text(name), type, value, span(name)); }

ParamModifiers
  = annotations:Annotation* words:(AccessModifier / (ModifierToken / "val" / "var" / "inline" !":") { return { index: offset(), within: null }; })*
    { return B.modifiers(p, annotations, words); }

AnonymousParam = type:ParamType { return new S.Param(S.NO_MODIFIERS, null, type, null, span()); }

// Classes

ClassDef
  = ("class" / "trait" / "enum") name:Name constructor:Constructor body:ClassBody
    { return B.classDef(p, name, constructor, body, span()); }

ObjectDef = "object" name:Name body:ClassBody { return B.objectDef(p, name, body, span()); }

EnumCase
  = "case" first:Name others:("," @Name)+ { return B.simpleEnumCases(p, [first, ...others]); }
  / "case" name:Name constructor:Constructor parents:Parents? { return B.enumCase(p, name, constructor, parents ?? [], span()); }

Constructor
  = typeParams:(NL? @TypeParams)? annotations:ConstructorAnnotation* access:AccessModifier|..1| clauses:(NL? @TermClause)*
    { return { typeParams: typeParams ?? [], modifiers: B.modifiers(p, annotations, access), clauses }; }

// In `class C @a (x: Int)` the parentheses are the class's, and so is the second pair in `class C @a() ()`.
ConstructorAnnotation
  = "@" type:SimpleType list:(!("(" ("using" / ParamStart)) @Arguments)|..1| { return new S.ConstructorCall(type, list, span()); }

ClassBody
  = parents:Parents? derives:(NL? "derives" @DerivedName|1.., ","|)? body:TemplateBody?
    { return { parents: parents ?? [], derives: derives ?? [], template: body, span: span() }; }

Parents
  = "extends" first:ConstructorCall rest:(("with" @ConstructorCall)+ / ("," @ConstructorCall)*) { return [first, ...rest]; }

DerivedName = path:Path { return B.pathType(p, path, false, span()); }

ConstructorCall = !"{" type:AnnotatedType lists:Arguments* { return new S.ConstructorCall(type, lists, span()); }

TemplateBody = NL? @BracedTemplate / "<block-colon>" @(IndentedTemplate / SkipStatement { return null; })

BracedTemplate = "{" @Template CloseBrace

IndentedTemplate = "<indent>" @Template Outdent

// The members may be indented further than the self type.
Template = self:SelfDef? inner:(&{ return self !== null; } @IndentedStatements)? stats:AllStatements { return { self, stats: inner?.concat(stats) ?? stats }; }

SelfDef
  = name:(NameOrWildcard / @Here "this") type:((":" / "<block-colon>") @InfixType)? "=>" { return B.selfDef(p, name, type, span()); }

// Givens

GivenDef
  = "given" NL? signature:GivenSignature? conditions:(@GivenCondition "=>")* parents:GivenParents
    rhs:Rhs? body:(&{ return rhs === null; } @GivenBody)?
    { return B.givenDef(p, { keyword: offset(), signature, conditions, parents, rhs, body }, span()); }

GivenSignature
  = &{ return p.isGivenSignatureAhead(peg$currPos); } name:Name? clauses:(NL? @(TypeClause / TermClause))* ":"
    { return { name, clauses }; }

GivenCondition
  = TypeClause
  / ArrowAhead "(" params:UsingParams CloseParen { return B.termClause(p, params, params.length > 0 ? 'using' : 'plain', span()); }
  / &{ return p.isGivenConditionAhead(peg$currPos); } type:GivenType
    { return B.termClause(p, [new S.Param(S.NO_MODIFIERS, null, type, null, span())], 'using', span()); }

GivenType = first:AnnotatedType rest:(operator:Name NL? operand:AnnotatedType { return { operator, operand }; })* { return B.infixType(p, first, rest); }

GivenParents
  = first:(type:GivenType lists:Arguments* { return new S.ConstructorCall(type, lists, span()); })
    rest:(("with" / ",") @ConstructorCall)*
    { return [first, ...rest]; }

GivenBody = "with" body:(BracedTemplate / IndentedTemplate) { return B.withBody(p, offset(), body); } / TemplateBody

// Extensions

Extension
  = "extension" clauses:(NL? @(TypeClause / TermClause))+ members:ExtensionMembers { return B.extension(p, clauses, members, span()); }

ExtensionMembers = NL? @BracedStatements / IndentedStatements / NL? @(Definition / Import)|1| / "a definition"
