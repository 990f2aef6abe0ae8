// Scala 3, parsed from tokens. Each literal here is the spelling of a token kind in src/syntax/lexer/token-kinds.ts.
//
// Alternatives differ in their first tokens, or are chosen by one look-up in the table of brackets, so no input is
// parsed twice over. Once a bracket is open its rule cannot fail: it reports the error and goes on at the partner.
// The grammar takes any statement anywhere, and the builders say what is misplaced.

{{
import * as B from './build/builders';
import * as S from './trees';
}}

{
const p = options.parsing;
const span = (point) => p.span(peg$savedPos, peg$currPos, point ?? peg$savedPos);
const skip = (goal) => {
  peg$currPos = B.recover(p, goal, peg$savedPos, peg$maxFailPos, peg$maxFailExpected);
  return new S.Erroneous(span());
};
}

CompilationUnit = stats:AllStatements "<end-of-file>" { return B.statements(p, stats, 'file'); }

Snippet = stats:AllStatements "<end-of-file>" { return B.block(p, stats, span()); }

// Statements

Statements = Separator* @(!BlockEnd @Statement Separator*)*

// Where no case clause can follow, one is an error like any other.
AllStatements = first:Statements rest:(StrayCase @Statements)* { return rest.length === 0 ? first : first.concat(...rest); }

StrayCase = "<case-clause>" { return skip('stray case'); }

Statement = @(Definition / Import / Extension / Package / EndMarker / BlockLambda / Expr) EndOfStatement / BrokenStatement

BrokenStatement = . { return skip('statement'); }

EndOfStatement = &(Separator / BlockEnd) / SkipStatement

BlockEnd = "}" / "<outdent>" / "<case-clause>" / "<end-of-file>"

Separator = "<newline>" / "<blank-line>" / ";"

NL = "<newline>"

EndMarker = "<end-marker>" { return B.endMarker(p, offset()); }

Package
  = "package" rest:ObjectDef { return B.packageObject(rest, offset()); }
  / "package" names:Name|1.., "."| body:PackageBody { return B.packageDef(p, names, body, span(names.at(-1))); }

PackageBody = NL? @BracedStatements / "<block-colon>" @IndentedStatements / &(Separator / BlockEnd) @AllStatements

BracedStatements = "{" @AllStatements CloseBrace

IndentedStatements = "<indent>" @AllStatements Outdent

Import = ("import" / "export") clauses:ImportClause|1.., ","| { return B.imports(p, offset(), clauses); }

ImportClause
  = head:SimpleRef names:("." @Name &".")* "." selectors:Selectors { return B.importClause(p, head, names, selectors, span()); }
  / &(Name "as") selector:Selector { return B.importClause(p, null, [], [selector], span()); }

Selectors = "{" @(Selector|1.., ","| / SkipGroup { return []; }) CloseBrace / Selector|1|

Selector
  = ("*" / "_") { return B.wildcardSelector(p, offset()); }
  / "given" bound:InfixType? { return new S.GivenSelector(bound, span()); }
  / name:Name rename:(("as" / "=>") @NameOrWildcard)? { return B.namedSelector(p, name, rename, span()); }

// Names. These rules give the index of their token.

Name = NameToken { return offset(); } / "a name"

NameOrWildcard = "_" { return offset(); } / Name

NameToken
  = "<name>" / "<backquoted>" / "<operator>" / "as" / "derives" / "using" / "inline"
  / "*" / "|" / "+" / "-" / "!" / "~" / "?"

Here = "" { return offset(); }

// Recovery

SkipStatement = "" { return skip('statement'); }

SkipCase = "" { return skip('case'); }

SkipElement = "" { return skip('element'); }

SkipGroup = "" { return skip('group'); }

EndOfElement = &("," / ")" / "]") / SkipElement

CloseParen = ")" / SkipGroup ")"

CloseBracket = "]" / SkipGroup "]"

CloseBrace = "}" / SkipGroup "}"

Outdent = "<outdent>" / SkipGroup "<outdent>"
