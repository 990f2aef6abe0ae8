Annotation = "@" path:Path elements:("(" @Elements ")")? { return { kind: 'annotation', path, elements: elements ?? [] }; }

Elements
  = Element|1.., ","|
  / value:ElementValue? { return value ? [['value', value]] : []; }

Element = name:Name "=" value:ElementValue { return [name.name, value]; }

ElementValue
  = Annotation
  / "{" values:ElementValue|.., ","| ","? "}" { return { kind: 'elements', values }; }
  / type:Type "." "class" { return { kind: 'classLiteral', type }; }
  / Expression

Expression
  = condition:Infix branches:("?" @Expression ":" @Expression)?
    { return branches ? { kind: 'conditional', condition, ifTrue: branches[0], ifFalse: branches[1] } : condition; }

// Precedence is applied when the value is worked out.
Infix = first:Unary rest:(Operator Unary)* { return b.infix(first, rest); }

Operator
  = ">" ">" ">" { return '>>>'; }
  / ">" ">" { return '>>'; }
  / ">" "=" { return '>='; }
  / ("+" / "-" / "*" / "/" / "%" / "&" / "|" / "^" / "&&" / "||" / "<<" / "<" / "<=" / ">" / "==" / "!=") { return b.text(offset()); }

Unary
  = ("+" / "-" / "!" / "~") operand:Unary { return { kind: 'unary', operator: b.text(offset()), operand }; }
  / "(" type:Name &{ return /^(byte|short|char|int|long|float|double|boolean|String)$/.test(type.name); } ")" operand:Unary
    { return { kind: 'cast', typeName: type.name, operand }; }
  / "(" @Expression ")"
  / "literal" { return { kind: 'literal', text: b.text(offset()) }; }
  / path:Path { return { kind: 'name', path }; }
