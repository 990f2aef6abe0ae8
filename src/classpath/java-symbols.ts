// How Scala sees Java. Class files and Java sources both go through this, so they give the same symbols.
import { Access } from '../abi/jvm-types';
import { Annotation } from '../model/annotations';
import { stringConstant } from '../model/constants';
import { Flag } from '../model/flags';
import { moduleClassName, type Name } from '../model/names';
import { ClassSymbol, type Completer, type PackageSymbol, SymbolKind, TermSymbol } from '../model/symbols';
import { AndType, AppliedType, type Type, TypeBounds, TypeKind } from '../model/types';
import type { Span } from '../source/span';
import type { Context } from '../types/context';
import { arrayType } from '../types/standard';
import { literal, newInstance } from '../types/tree-builders';

/** A class, and the object that holds its static members. */
export function newJavaClass(
  owner: PackageSymbol | ClassSymbol,
  name: Name,
  span: Span,
): { cls: ClassSymbol; module: TermSymbol; moduleClass: ClassSymbol } {
  const objectFlags = Flag.Java | Flag.Module | Flag.Final;
  const cls = new ClassSymbol(owner, name, Flag.Java, span);
  const module = new TermSymbol(owner, name, objectFlags, span);
  const moduleClass = new ClassSymbol(owner, moduleClassName(name), objectFlags, span);
  module.moduleClass = cls.companion = moduleClass;
  moduleClass.sourceModule = module;
  moduleClass.companion = cls;
  module.info = moduleClass.ref;
  return { cls, module, moduleClass };
}

/** Java's `protected` gives access to the package too. */
export function setAccess(symbol: ClassSymbol | TermSymbol, access: number): void {
  if ((access & Access.Final) !== 0) symbol.flags |= Flag.Final;
  if ((access & Access.Protected) !== 0) symbol.flags |= Flag.Protected;
  if ((access & Access.Private) !== 0) symbol.flags |= Flag.Private;
  else if ((access & Access.Public) === 0) symbol.privateWithin = symbol.enclosingPackage;
}

const ignoreCycle = (): void => undefined;

/** What looks like a cycle is a bound that mentions its own parameter, or else is javac's to report. */
export function completer<S>(complete: () => unknown): Completer<S> {
  return { complete, cycle: ignoreCycle };
}

export function enumConstants({ declarations }: ClassSymbol): TermSymbol[] {
  return declarations.symbols.filter(
    (symbol): symbol is TermSymbol =>
      symbol.kind === SymbolKind.Term && symbol.moduleClass === null && symbol.is(Flag.Enum),
  );
}

/** What Java deprecates has Scala's `@deprecated` as well. */
export function deprecation(cx: Context, span: Span): Annotation {
  const cls = cx.defs.requiredClass('scala.deprecated');
  const empty = literal(cx, stringConstant(''), span);
  return new Annotation(cls, () => newInstance(cx, cls.ref, [empty, empty], span));
}

/** A `throws` clause is Scala's `@throws`, which forwarders to the method repeat. */
export function throwsAnnotation(cx: Context, exception: () => Type, span: Span): Annotation {
  const cls = cx.defs.requiredClass('scala.throws');
  const cause = literal(cx, stringConstant(''), span);
  return new Annotation(cls, () => newInstance(cx, new AppliedType(cls.ref, [exception()]), [cause], span));
}

/** Java's `T[]` is an array of references, which `Array[T]` need not be. */
export function javaArrayType(cx: Context, element: Type): Type {
  const isParam =
    element.kind === TypeKind.TypeRef && element.symbol.kind === SymbolKind.Type && element.symbol.is(Flag.Param);
  const info = isParam ? element.symbol.infoSoFar : null;
  const isUnbounded = info?.kind === TypeKind.Bounds && info.high === cx.defs.fromJavaObjectType;
  return arrayType(cx, isUnbounded ? new AndType(element, cx.defs.objectType) : element);
}

/** Those of a type parameter or a wildcard that extends each of the types. */
export function upperBounds({ defs }: Context, types: readonly Type[]): TypeBounds {
  const high = types.length === 0 ? defs.fromJavaObjectType : types.reduce((left, right) => new AndType(left, right));
  return new TypeBounds(defs.nothingType, high);
}

/** A generic class without arguments has a wildcard for each. */
export function rawType(cx: Context, tycon: Type, { typeParams }: ClassSymbol): Type {
  const wildcards = typeParams.map(() => upperBounds(cx, []));
  return wildcards.length === 0 ? tycon : new AppliedType(tycon, wildcards);
}

/** As a parent or a lower bound, Object is just Object. Elsewhere it takes any value. */
export function exactType({ defs }: Context, type: Type): Type {
  return type === defs.fromJavaObjectType ? defs.objectType : type;
}
