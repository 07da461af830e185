import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, withFileErrors } from './system-error.js';

/**
 * What {@link walkFiles} leaves out.
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export interface WalkOptions {
  /** Returns true for a directory that is not to be entered. */
  skipDirectory?: (name: string, path: string) => boolean;
}

/**
 * The files under a directory, in a fixed order. Follows symbolic links, but not in a circle.
 *
 * @throws A `LexipoError`: `file-not-found` or `file-read-failed`.
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export function walkFiles(directory: string, { skipDirectory }: WalkOptions = {}): string[] {
  const files: string[] = [];
  const ancestors = new Set<string>();
  const visit = (current: string): void => {
    const real = withFileErrors('read', current, () => realpathSync.native(current));
    if (ancestors.has(real)) return;
    ancestors.add(real);
    const children = withFileErrors('read', current, () =>
      readdirSync(current, { withFileTypes: true }),
    );
    for (const child of children.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = join(current, child.name);
      const kind = child.isSymbolicLink() ? attempt(() => statSync(path)) : child;
      if (kind?.isFile()) files.push(path);
      else if (kind?.isDirectory() && !skipDirectory?.(child.name, path)) visit(path);
    }
    ancestors.delete(real);
  };
  visit(directory);
  return files;
}
