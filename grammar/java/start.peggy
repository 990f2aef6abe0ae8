// The declarations of Java 21, over tokens. Bodies and initialisers are skipped, unless they are constant expressions.
{
  const b = options.builders;
}

CompilationUnit
  = path:Package? imports:(";"* @Import)* classes:TopLevel* Module? { return b.unit(path, imports, classes); }

Package = Annotation* "package" @Path ";"

Import
  = "import" isStatic:"static"? path:Path all:("." "*")? ";" { return { path, isStatic: !!isStatic, isOnDemand: !!all }; }

TopLevel
  = modifiers:Modifiers declaration:Class { return b.modified(modifiers, [declaration]); }
  / ";" { return []; }

Module = Annotation* ModuleWord+ Path Braces

ModuleWord = word:Name &{ return word.name === 'open' || word.name === 'module'; }

Name = Word { return b.identifier(offset()); }

Word = "name" / "record" / "sealed" / "permits"

Path = Name|1.., "."|

Modifiers = all:(Annotation / Keyword)* { return b.modifiers(all); }

Keyword
  = ( "public" / "protected" / "private" / "static" / "abstract" / "final" / "default" / "native" / "synchronized"
    / "transient" / "volatile" / "strictfp" / "non-sealed" / "sealed" !"."
    ) { return b.text(offset()); }

Braces = "{" Skipped* "}"

Parentheses = "(" Skipped* ")"

Skipped = Braces / Parentheses / !("{" / "}" / "(" / ")") .
