import { realpathSync, type Stats, statSync } from 'node:fs';
import { basename, relative, resolve, sep } from 'node:path';

/** Undefined if the path is missing or cannot be read. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const isFile = (path: string): boolean => statOf(path)?.isFile() ?? false;

/** A path with its symbolic links resolved. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

/** With forward slashes, so that it is the same on every machine. */
export function portablePath(from: string, to: string): string {
  return relative(from, to).split(sep).join('/') || '.';
}

/** Each file once, so that a link such as `nb.po -> no.po` is not edited twice. */
export function withoutLinks<File extends { path: string }>(files: readonly File[]): File[] {
  const byTarget = new Map<string, File>();
  for (const file of files) {
    const target = realPathOf(file.path);
    if (!byTarget.has(target) || basename(target) === basename(file.path)) {
      byTarget.set(target, file);
    }
  }
  return [...byTarget.values()];
}

/** Changes whenever the file does, without reading it. */
export function stampOf(path: string): string {
  const stats = statOf(path);
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : 'missing';
}
