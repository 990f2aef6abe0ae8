/** The methods and constructors that Java declares for a class without their being written. */
import { Flag } from '../../model/flags';
import type { ClassSymbol } from '../../model/symbols';
import type { Span } from '../../source/span';
import type { MethodDeclaration, Parameter, TypeTree } from '../../syntax/java/trees';
import type { SourceClass } from './source-class';

function accessOf(cls: ClassSymbol): string[] {
  if (cls.is(Flag.Private | Flag.Protected)) return [cls.is(Flag.Private) ? 'private' : 'protected'];
  return cls.privateWithin === null ? ['public'] : [];
}

function named(path: string, span: Span): TypeTree {
  return { kind: 'named', parts: path.split('.').map((name) => ({ name, span, args: null })) };
}

export function implicitMethods({ declaration, cls }: SourceClass): MethodDeclaration[] {
  const { kind, span, components } = declaration;
  const written = declaration.members.filter((member) => member.kind === 'method');
  const access = accessOf(cls);
  const param = (name: string, type: TypeTree): Parameter => ({ name, span, type, isRepeated: false });
  const method = (
    name: string,
    params: readonly Parameter[],
    result: TypeTree | null,
    keywords = ['public'],
  ): MethodDeclaration => ({
    kind: 'method',
    name,
    span,
    modifiers: { keywords, annotations: [] },
    typeParams: [],
    params,
    result,
    thrown: [],
    hasBody: true,
    hasDefault: false,
  });
  const self = named(declaration.name, span);
  const string = named('java.lang.String', span);
  switch (kind) {
    case 'interface':
      return [];
    case 'class':
      return written.some(({ result }) => result === null) ? [] : [method(declaration.name, [], null, access)];
    case 'annotation':
      // Scala writes a Java annotation as a call, with a parameter for each element.
      return [
        method(
          declaration.name,
          written.map(({ name, result }) => param(name, result ?? self)),
          null,
        ),
      ];
    case 'enum':
      return [
        method('values', [], { kind: 'array', element: self }, ['public', 'static']),
        method('valueOf', [param('name', string)], self, ['public', 'static']),
      ];
    case 'record':
      return [
        method(declaration.name, components, null, access),
        ...components.map(({ name, type, isRepeated }) =>
          method(name, [], isRepeated ? { kind: 'array', element: type } : type),
        ),
        method('equals', [param('o', named('java.lang.Object', span))], named('boolean', span)),
        method('hashCode', [], named('int', span)),
        method('toString', [], string),
      ].filter(
        (implied) =>
          !written.some(
            (other) =>
              other.name === implied.name && paramsKey(other.params ?? components) === paramsKey(implied.params ?? []),
          ),
      );
  }
}

/** Equal for two lists whose types have the same simple names. */
function paramsKey(params: readonly Parameter[]): string {
  const key = (type: TypeTree): string =>
    type.kind === 'array'
      ? `${key(type.element)}[]`
      : type.kind === 'named'
        ? type.parts[type.parts.length - 1].name
        : '?';
  return params.map(({ type, isRepeated }) => key(type) + (isRepeated ? '[]' : '')).join();
}
