import type { Name } from '../../model/names';
import type { Type } from '../../model/types';
import type { Span } from '../../source/span';
import * as S from '../../syntax/trees';

/** One `import qualifier.{selectors}`. Its qualifier is typed when a name is first looked up through it. */
export class ImportClause {
  readonly hasWildcard: boolean;
  readonly hasGivenSelector: boolean;
  readonly named: readonly S.NamedSelector[];
  private knownSite: Type | null = null;
  private isResolving = false;

  constructor(
    private readonly typeQualifier: () => Type,
    /** The union of the types in `given T` selectors, or null where one has no type. */
    readonly givenBound: () => Type | null,
    readonly selectors: readonly S.Selector[],
    readonly span: Span,
    /** One of `java.lang.*`, `scala.*` and `Predef.*`, which stand around every source. */
    readonly isRoot: boolean,
    /** It hides a name of something that is called like one of those. */
    readonly mayReplaceRoot: boolean,
  ) {
    this.named = selectors.filter((selector) => selector.kind === S.Kind.NamedSelector);
    this.hasWildcard = selectors.some((selector) => selector.kind === S.Kind.WildcardSelector);
    this.hasGivenSelector = selectors.some((selector) => selector.kind === S.Kind.GivenSelector);
  }

  /** The type of the qualifier. While that is being typed, the import offers nothing. */
  get site(): Type | null {
    if (this.knownSite !== null || this.isResolving) return this.knownSite;
    this.isResolving = true;
    try {
      return (this.knownSite = this.typeQualifier());
    } finally {
      this.isResolving = false;
    }
  }

  /** The member that a named selector makes visible as `name`. */
  originalOf(name: Name): Name | null {
    for (const selector of this.named) if ((selector.rename ?? selector.name) === name) return selector.name;
    return null;
  }

  /** Whether a named selector takes the member away from the wildcards. */
  excludes(name: Name): boolean {
    for (const selector of this.named) if (selector.name === name) return true;
    return false;
  }
}
