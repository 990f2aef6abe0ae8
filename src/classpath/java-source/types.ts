/** From the types of a Java source to those that Scala sees. */
import { Flag } from '../../model/flags';
import { type ClassSymbol, type Sym, SymbolKind, TypeSymbol } from '../../model/symbols';
import { AppliedType, ERROR_TYPE, type Type, TypeBounds, TypeRef } from '../../model/types';
import type { TypeParameter, TypePart, TypeTree } from '../../syntax/java/trees';
import { baseType } from '../../types/base-types';
import { completer, exactType, javaArrayType, rawType, upperBounds } from '../java-symbols';
import { unknownType, wrongArgumentCount } from './messages';
import type { Container, JavaScope } from './scopes';

export const PRIMITIVES: ReadonlyMap<
  string,
  'Byte' | 'Short' | 'Char' | 'Int' | 'Long' | 'Float' | 'Double' | 'Boolean' | 'Unit'
> = new Map([
  ['byte', 'Byte'],
  ['short', 'Short'],
  ['char', 'Char'],
  ['int', 'Int'],
  ['long', 'Long'],
  ['float', 'Float'],
  ['double', 'Double'],
  ['boolean', 'Boolean'],
  ['void', 'Unit'],
]);

export function typeOf(scope: JavaScope, tree: TypeTree): Type {
  const { cx } = scope.unit;
  switch (tree.kind) {
    case 'named':
      return namedType(scope, tree.parts);
    case 'array':
      return javaArrayType(cx, typeOf(scope, tree.element));
    case 'wildcard':
      if (tree.low !== null) return new TypeBounds(exactTypeOf(scope, tree.low), cx.defs.anyType);
      return upperBounds(cx, tree.high === null ? [] : [typeOf(scope, tree.high)]);
  }
}

export function exactTypeOf(scope: JavaScope, tree: TypeTree): Type {
  return exactType(scope.unit.cx, typeOf(scope, tree));
}

/** `scope` is asked for when a bound is, since it holds these very symbols. */
export function newTypeParams(
  owner: Sym,
  params: readonly TypeParameter[],
  flags: Flag,
  scope: () => JavaScope,
): TypeSymbol[] {
  return params.map(({ name, span, bounds }) => {
    const param = new TypeSymbol(owner, name, Flag.Java | Flag.Param | flags, span);
    const extended = (): Type[] => bounds.map((bound) => typeOf(scope(), bound));
    param.completer = completer(() => (param.info = upperBounds(scope().unit.cx, extended())));
    return param;
  });
}

function namedType(scope: JavaScope, parts: readonly TypePart[]): Type {
  const { unit } = scope;
  const { defs } = unit.cx;
  const primitive = parts.length === 1 ? PRIMITIVES.get(parts[0].name) : undefined;
  if (primitive !== undefined) return defs.constantClass(primitive).ref;
  const first = scope.typeNamed(parts[0].name);
  if (first?.kind === SymbolKind.Type && parts.length === 1) return first.ref;
  let container: Container | null = null;
  let type: Type | null = null;
  for (const part of parts) {
    container =
      container === null && first?.kind === SymbolKind.Class ? first : unit.member(container ?? defs.root, part.name);
    if (container === null) break;
    type =
      container.kind === SymbolKind.Class ? applied(scope, reference(scope, container, type), container, part) : null;
  }
  if (container === defs.objectClass) return defs.fromJavaObjectType;
  if (container !== null && type !== null) return type;
  unit.problems.push(
    unknownType(parts.map(({ name }) => name).join('.'), parts[0].span.to(parts[parts.length - 1].span)),
  );
  return ERROR_TYPE;
}

/** Java's inner classes do not depend on a path: `Outer.Inner` is `Outer#Inner`. */
function reference(scope: JavaScope, cls: ClassSymbol, written: Type | null): Type {
  const { owner } = cls;
  if (owner.kind !== SymbolKind.Class || owner.is(Flag.Module)) return cls.ref;
  for (const outer of written === null ? scope.classes.map((each) => each.appliedRef) : [written]) {
    const prefix = baseType(scope.unit.cx, outer, owner);
    if (prefix !== null) return new TypeRef(prefix, cls);
  }
  return new TypeRef(rawType(scope.unit.cx, reference(scope, owner, null), owner), cls);
}

function applied(scope: JavaScope, tycon: Type, cls: ClassSymbol, { args, name, span }: TypePart): Type {
  if (args === null) return rawType(scope.unit.cx, tycon, cls);
  if (args.length === cls.typeParams.length)
    return new AppliedType(
      tycon,
      args.map((arg) => typeOf(scope, arg)),
    );
  scope.unit.problems.push(wrongArgumentCount(name, cls.typeParams.length, args.length, span));
  return ERROR_TYPE;
}
