// The language version at a place: an import such as language.`3.6` overrides `-source`.
import type { Env } from './env';

const MINORS = ['3.0', '3.1', '3.2', '3.3', '3.4', '3.5', '3.6', '3.7', '3.8', '3.9', '3.10', 'future'];
const VERSIONS = MINORS.flatMap((version) => [version, `${version}-migration`]);

export function sourceVersionAt(env: Env): string {
  return VERSIONS.find((version) => env.hasLanguage(version)) ?? env.cx.settings.sourceVersion;
}

/** The N of 3.N, with or without `-migration`. It is Infinity for `future`. */
export function minorVersionAt(env: Env): number {
  const version = sourceVersionAt(env);
  return version.startsWith('3.') ? parseInt(version.slice(2), 10) : Infinity;
}
