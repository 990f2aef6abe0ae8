Type = parts:TypePart|1.., "."| dimensions:Dimensions { return b.array({ kind: 'named', parts }, dimensions); }

Types = Type|1.., ","|

TypePart = Annotation* name:Name args:TypeArgs? { return { ...name, args }; }

Dimensions = brackets:(Annotation* "[" "]")* { return brackets.length; }

TypeArgs = "<" @(Wildcard / Type)|.., ","| ">"

Wildcard = Annotation* "?" low:("super" @Type)? high:("extends" @Type)? { return { kind: 'wildcard', low, high }; }

TypeParams = params:("<" @TypeParam|1.., ","| ">")? { return params ?? []; }

TypeParam = Annotation* name:Name bounds:("extends" @Type|1.., "&"|)? { return { ...name, bounds: bounds ?? [] }; }
