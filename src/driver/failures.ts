import { placeOf } from '../diagnostics/render';
import type { Span } from '../source/span';

/** A wrong call, or a file or JDK that is missing or cannot be used. It is told in one line. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

/** A bug in inlay, with the source that it was working on. */
export class CompilerFault extends Error {
  override readonly name = 'CompilerFault';

  constructor(phase: string, span: Span, cause: unknown) {
    const place = span.exists ? ` at ${placeOf(span)}` : '';
    super(`internal fault in ${phase}${place}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
  }
}

const SYSTEM_REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'a file is larger than the system allows',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a file is in the way',
  ELOOP: 'its links form a loop',
  ENAMETOOLONG: 'a name is too long for the file system',
};

/** The system's refusal as one line, "cannot `what`: reason". Any other failure stays as it is. */
export function explained(what: string, failure: unknown): unknown {
  if (!(failure instanceof Error && 'code' in failure && typeof failure.code === 'string')) return failure;
  return new UsageError(`cannot ${what}: ${SYSTEM_REASONS[failure.code] ?? failure.message}`);
}

/** Does file work, and explains its failure. */
export function withFiles<T>(what: string, work: () => T): T {
  try {
    return work();
  } catch (failure) {
    throw explained(what, failure);
  }
}
