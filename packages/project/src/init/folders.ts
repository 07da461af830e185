// Arithmetic on paths that start at the project's root, which is `.`.
import { posix } from 'node:path';

export const isInside = (path: string, folder: string): boolean =>
  folder === '.' || path === folder || path.startsWith(`${folder}/`);

/** The folder itself, its parent and so on, up to `.`. */
export function foldersAbove(folder: string): string[] {
  const parent = posix.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersAbove(parent)];
}

/** The deepest folder, from this one upwards, that holds all these paths. */
export function folderHolding(paths: readonly string[], from: string): string {
  return foldersAbove(from).find((folder) => paths.every((path) => isInside(path, folder))) ?? '.';
}

/** Sorted, and without the paths that lie in another. */
export function outermost(paths: Iterable<string>): string[] {
  const all = new Set(paths);
  const isCovered = (path: string): boolean =>
    foldersAbove(path).some((folder) => folder !== path && all.has(folder));
  return [...all].filter((path) => !isCovered(path)).sort();
}

/** The values, the most frequent first. */
export function byFrequency<Value>(values: Iterable<Value>): Value[] {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a).map(([value]) => value);
}
