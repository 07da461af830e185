import { LexipoError } from '../diagnostic.js';

const FAILURES = { read: 'file-read-failed', write: 'file-write-failed' } as const;

const CAUSES: Record<string, string> = {
  EACCES: 'permission denied',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be too large',
  EISDIR: 'it is a directory',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'no such file or directory',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of the path is not a directory',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ERR_INVALID_ARG_VALUE: 'the name holds a NUL character',
};

export function errnoOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Runs file operations, and turns the system's errors into ours. */
export function withFileErrors<Result>(
  verb: 'read' | 'write',
  file: string,
  action: () => Result,
): Result {
  try {
    return action();
  } catch (cause) {
    const errno = errnoOf(cause);
    if (cause instanceof LexipoError || errno === undefined) throw cause;
    const code = verb === 'read' && errno === 'ENOENT' ? 'file-not-found' : FAILURES[verb];
    const message = `cannot ${verb}: ${CAUSES[errno] ?? (cause as Error).message}`;
    throw new LexipoError([{ code, severity: 'error', message, file }], { cause });
  }
}

/** For clean-up and other steps whose failure must not hide the outcome that matters. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
