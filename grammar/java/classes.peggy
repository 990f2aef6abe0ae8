Class
  = "class" name:Name typeParams:TypeParams superclass:("extends" @Type)? interfaces:Implements permitted:Permits? members:Body
    { return b.classOf('class', name, { typeParams, superclass, interfaces, permitted, members }); }
  / "interface" name:Name typeParams:TypeParams interfaces:Extends permitted:Permits? members:Body
    { return b.classOf('interface', name, { typeParams, interfaces, permitted, members }); }
  / "enum" name:Name interfaces:Implements "{" constants:EnumConstant|.., ","| ","? members:Members "}"
    { return b.classOf('enum', name, { interfaces, constants, members }); }
  / "record" name:Name typeParams:TypeParams components:Params interfaces:Implements members:Body
    { return b.classOf('record', name, { typeParams, components, interfaces, members }); }
  / "@" "interface" name:Name members:Body
    { return b.classOf('annotation', name, { members }); }

Implements = types:("implements" @Types)? { return types ?? []; }

Extends = types:("extends" @Types)? { return types ?? []; }

Permits = "permits" @Types

EnumConstant = modifiers:Modifiers name:Name Parentheses? body:Braces? { return { ...name, modifiers, hasBody: !!body }; }

Body = "{" @Members "}"

Members = members:Member* { return members.flat(); }

Member
  = ("static"? Braces / ";") { return []; }
  / modifiers:Modifiers one:(Class / Constructor / Method) { return b.modified(modifiers, [one]); }
  / modifiers:Modifiers type:Type fields:Field|1.., ","| ";" { return b.modified(modifiers, b.fields(type, fields)); }

Constructor
  = typeParams:TypeParams name:Name params:Params? thrown:Throws Braces
    { return b.method(name, { typeParams, params, thrown }); }

Method
  = typeParams:TypeParams type:Type name:Name params:Params dimensions:Dimensions thrown:Throws end:MethodEnd
    { return b.method(name, { typeParams, params, result: b.array(type, dimensions), thrown, ...end }); }

MethodEnd
  = Braces { return { hasBody: true }; }
  / value:("default" ElementValue)? ";" { return { hasBody: false, hasDefault: !!value }; }

Throws = types:("throws" @Types)? { return types ?? []; }

Params = "(" (Receiver ","?)? @Param|.., ","| ")"

Receiver = Type (Name ".")? "this"

Param
  = Modifiers type:Type dots:(Annotation* "...")? name:Name dimensions:Dimensions
    { return { ...name, type: b.array(type, dimensions), isRepeated: !!dots }; }

Field = Name Dimensions ("=" @Initializer)?

Initializer
  = @Expression &("," / ";")
  / InitializerPart+ { return null; }

// A comma ends an initialiser, unless it stands among type arguments.
InitializerPart = ("new" / "instanceof") Type / "." TypeArgs / Type "::" / !("," / ";") Skipped
