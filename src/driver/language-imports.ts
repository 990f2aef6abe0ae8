import * as S from '../syntax/trees';
import { SOURCE_VERSION } from './options';

/** The version that a source chooses for itself, as in import scala.language.`3.6`. */
export function importedVersion(stats: readonly S.Stat[]): string | null {
  for (const stat of stats) {
    const version =
      stat.kind === S.Kind.PackageDef
        ? importedVersion(stat.stats)
        : stat.kind === S.Kind.Import
          ? versionIn(stat)
          : null;
    if (version !== null) return version;
  }
  return null;
}

function versionIn({ qualifier, selectors }: S.Import): string | null {
  if ((qualifier?.kind !== S.Kind.Ident && qualifier?.kind !== S.Kind.Select) || qualifier.name !== 'language')
    return null;
  const names = selectors.flatMap((selector) => (selector.kind === S.Kind.NamedSelector ? [selector.name] : []));
  return names.find((name) => SOURCE_VERSION.test(name)) ?? null;
}
