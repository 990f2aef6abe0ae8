import type { SourceFile } from '../../source/source-file';
import { Span } from '../../source/span';
import type { JavaTokens } from './scanner';
import type * as J from './trees';

type Modifier = string | J.AnnotationUse;
type Unmodified<D> = Omit<D, 'modifiers'>;

/** What the grammar's actions call. An `at` is the index of a token. */
export class JavaBuilders {
  constructor(
    private readonly source: SourceFile,
    private readonly tokens: JavaTokens,
  ) {}

  spanAt(at: number): Span {
    const { length } = this.source.text;
    return new Span(this.source, this.tokens.starts.at(at) ?? length, this.tokens.ends.at(at) ?? length);
  }

  text(at: number): string {
    return this.source.text.slice(this.tokens.starts[at], this.tokens.ends[at]);
  }

  identifier(at: number): J.Identifier {
    const name = this.text(at).replace(/\\u+(.{4})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
    return { name, span: this.spanAt(at) };
  }

  unit(packagePath: J.Identifier[] | null, imports: J.Import[], classes: J.ClassDeclaration[][]): J.JavaUnit {
    return { source: this.source, packagePath: packagePath ?? [], imports, classes: classes.flat() };
  }

  modifiers(all: readonly Modifier[]): J.Modifiers {
    return {
      keywords: all.filter((each) => typeof each === 'string'),
      annotations: all.filter((each) => typeof each !== 'string'),
    };
  }

  /** One list of modifiers may stand before several fields. */
  modified<D extends J.Declaration>(modifiers: J.Modifiers, declarations: readonly Unmodified<D>[]): Unmodified<D>[] {
    return declarations.map((declaration) => ({ ...declaration, modifiers }));
  }

  classOf(
    kind: J.ClassDeclaration['kind'],
    name: J.Identifier,
    parts: Partial<J.ClassDeclaration>,
  ): Unmodified<J.ClassDeclaration> {
    const none = {
      typeParams: [],
      superclass: null,
      interfaces: [],
      permitted: null,
      components: [],
      constants: [],
      members: [],
    };
    return { kind, ...name, ...none, ...parts };
  }

  method(name: J.Identifier, parts: Partial<J.MethodDeclaration>): Unmodified<J.MethodDeclaration> {
    return {
      kind: 'method',
      ...name,
      typeParams: [],
      params: null,
      result: null,
      thrown: [],
      hasBody: true,
      hasDefault: false,
      ...parts,
    };
  }

  fields(
    type: J.TypeTree,
    declarators: readonly [J.Identifier, number, J.Expression | null][],
  ): Unmodified<J.FieldDeclaration>[] {
    return declarators.map(([name, dimensions, value]) => ({
      kind: 'field',
      ...name,
      type: this.array(type, dimensions),
      value,
    }));
  }

  array(element: J.TypeTree, dimensions: number): J.TypeTree {
    return dimensions === 0 ? element : this.array({ kind: 'array', element }, dimensions - 1);
  }

  infix(first: J.Expression, rest: readonly [string, J.Expression][]): J.Expression {
    return rest.length === 0 ? first : { kind: 'infix', first, rest };
  }
}
