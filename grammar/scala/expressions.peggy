Expr = expr:(Lambda / Control / Operation) { return p.placeholders.bind(expr, offset()); }

RequiredExpr = Expr / SkipStatement

// Lambdas

ArrowAhead = &{ return p.isArrowAfter(peg$currPos); }

Arrow = ("=>" / "?=>") { return offset(); }

Lambda = start:LambdaStart body:RequiredExpr { return start(body); }

// As a statement, a lambda takes the rest of its block for its body.
BlockLambda = start:(LambdaStart / BareTypedLambdaStart) stats:Statements { return start(B.body(p, stats, span())); }

LambdaStart
  = ArrowAhead params:LambdaParams arrow:Arrow { return B.lambda(p, params, offset(), arrow); }
  / ArrowAhead params:TypeParams arrow:Arrow { return B.polyLambda(p, params, offset(), arrow); }
  / "implicit" params:LambdaParams arrow:Arrow { return B.implicitLambda(p, params, offset(), arrow); }

BareTypedLambdaStart
  = &((NameToken / "_") ":") param:BareParam arrow:Arrow { return B.bareTypedLambda(p, param, offset(), arrow); }

LambdaParams = "(" @LambdaParam|.., ","| CloseParen / BareParam|1|

LambdaParam = name:NameOrWildcard type:(":" @Type)? { return B.lambdaParam(p, name, type, span()); }

BareParam = name:NameOrWildcard type:(":" @InfixType)? { return B.lambdaParam(p, name, type, span()); }

// Control structures

Control = &ControlKeyword @(If / While / For / Try / Jump / DoWhile / InlineMatch)

ControlKeyword
  = "if" / "<paren-if>" / "while" / "<paren-while>" / "for" / "<enclosed-for>"
  / "try" / "throw" / "return" / "do" / "inline"

If
  = inline:"inline"? condition:("if" @Expr "then" / "<paren-if>" @Condition) thenBranch:RequiredExpr elseBranch:Else?
    { return new S.If(condition, thenBranch, elseBranch, inline !== null, span()); }

Else = ";"? "else" @RequiredExpr

Condition = "(" @(Expr / SkipGroup) CloseParen

While
  = condition:("while" @Expr "do" / "<paren-while>" @Condition) body:RequiredExpr
    { return new S.While(condition, body, span()); }

DoWhile = "do" body:Expr Separator? ("while" / "<paren-while>") condition:Operation { return B.doWhile(p, body, condition, span()); }

For
  = enumerators:ForHead keyword:("yield" { return true; } / "do")? body:RequiredExpr
    { return B.forExpr(p, enumerators, body, keyword === true, span()); }

ForHead
  = "<enclosed-for>" @("(" @Enumerators CloseParen / "{" @Enumerators CloseBrace)
  / "for" @("<indent>" @Enumerators Outdent / Enumerators) Separator? &("yield" / "do")

Enumerators = Separator* @(@Enumerator (Separator+ / &"if" / !(NameToken / "case" / "_" / "(")))*

Enumerator
  = "if" condition:PostfixExpr { return new S.Guard(p.placeholders.bind(condition, offset()), span()); }
  / keyword:"case"? pattern:TypedPattern sign:Here ("<-" / "=") value:Expr
    { return B.enumerator(p, keyword !== null, pattern, sign, value, span(sign)); }

Try
  = "try" body:RequiredExpr handler:("catch" @(SingleCase / RequiredExpr))? finalizer:("finally" @RequiredExpr)?
    { return B.tryExpr(p, body, handler, finalizer, span()); }

SingleCase = head:CaseHead first:Here body:Expr { return B.singleCase(p, head(body), first, span()); }

Jump
  = "throw" expr:RequiredExpr { return new S.Throw(expr, span()); }
  / "return" expr:Expr? { return new S.Return(expr, span()); }

InlineMatch = "inline" &{ return p.isMatchAhead(peg$currPos); } expr:PostfixExpr { return B.inlineMatch(p, expr, span()); }

MatchClause = "match" cases:("{" @Cases CloseBrace / "<indent>" @Cases Outdent) { return B.match(cases, span()); }

Cases = (head:CaseHead stats:Statements { return head(B.body(p, stats, span())); } / BrokenCase)+

CaseHead
  = "<case-clause>" pattern:Pattern guard:("if" @PostfixExpr)? arrow:Here "=>"
    { return B.caseClause(p, pattern, guard, offset(), arrow); }

BrokenCase = "<case-clause>" error:SkipCase { return new S.Case(error, null, error, span()); }

// Operators

Operation = expr:PostfixExpr rest:OperationEnd? { return rest === null ? expr : rest(expr); }

OperationEnd
  = "=" value:RequiredExpr { return B.assignment(p, value, span()); }
  / ":" "_" "*" { return B.oldSplat(p, span()); }
  / ":" annotations:Annotation+ { return B.annotatedExpr(p, annotations, span()); }
  / ":" type:Type { return B.ascription(p, type, span()); }

PostfixExpr = first:PrefixExpr rest:(Operand / MatchClause)* postfix:Name? { return B.operation(p, first, rest, postfix); }

Operand = operator:Name NL? operand:(PrefixExpr / ColonArgument) { return { operator, operand }; }

PrefixExpr
  = ("-" / "+" / "!" / "~") !{ return p.isNegativeNumber(peg$currPos - 1); } operand:SimpleExpr
    { return B.prefix(p, offset(), operand); }
  / !(("-" / "+" / "!" / "~") "[") @SimpleExpr

// Simple expressions

SimpleExpr
  = head:Primary suffixes:Suffix* eta:"_"? { return B.simpleExpr(head, suffixes, eta === null ? null : span()); }
  / head:(IndentedBlock / New) suffixes:(&"." @Suffix+)? { return B.fold(head, suffixes ?? []); }
  / "an expression"

Primary
  = !"-" @SimpleRef
  / Literal
  / "(" elements:Argument|.., ","| CloseParen { return B.parens(elements, span()); }
  / BracedBlock
  / "_" { return p.placeholders.add(offset()); }
  / "<interpolator>" parts:("<string-part>" @Interpolated)* "<string-end>" { return B.interpolation(p, offset(), parts, span()); }
  / "-" { return B.ident(p, offset()); }

Interpolated = BracedBlock / "this" { return new S.This(null, span()); } / NameToken { return B.ident(p, offset()); } / Literal

SimpleRef
  = NameToken !("." ("this" / "super")) { return B.ident(p, offset()); }
  / outer:(@Name ".")? "this" { return new S.This(p.optionalText(outer), span()); }
  / outer:(@Name ".")? "super" mixin:("[" @Name "]")? &"." { return new S.Super(p.optionalText(outer), p.optionalText(mixin), span()); }

Literal
  = "-"? "<number>" { return B.number(p, offset(), span()); }
  / ("<string>" / "<char>" / "true" / "false" / "null") { return B.literal(p, offset()); }
  / "<symbol>" { return B.symbolLiteral(p, offset()); }
  / "<unsupported>" (BracedBlock / TypeArgs)? { return new S.Erroneous(span()); }

Suffix
  = "." @(name:Name { return B.selection(p, name); } / MatchClause)
  / list:Arguments { return B.application(list); }
  / args:TypeArgs { return B.typeApplication(args, span()); }
  / arg:(BracedBlock / ColonArgument) { return B.application({ args: [arg], isUsing: false, span: span() }); }

Arguments
  = "(" using:("using" !("," / ")" / "." / ":" / "=" / "=>"))? args:Argument|.., ","| CloseParen
    { return B.argumentList(args, using !== null, span()); }

Argument = @Expr EndOfElement / !")" @SkipElement

ColonArgument = "<block-colon>" starts:LambdaStart* body:IndentedBlock { return B.fold(body, starts.reverse()); }

BracedBlock
  = "{" cases:Cases CloseBrace { return new S.CaseLambda(cases, span()); }
  / stats:BracedStatements { return B.block(p, stats, span()); }

IndentedBlock
  = "<indent>" cases:Cases Outdent { return new S.CaseLambda(cases, span()); }
  / stats:IndentedStatements { return B.body(p, stats, span()); }

New
  = "new" parents:(!"{" @ConstructorCall|1.., "with"|)? body:TemplateBody? &{ return parents !== null || body !== null; }
    { return B.newExpr(p, parents ?? [], body, span()); }
