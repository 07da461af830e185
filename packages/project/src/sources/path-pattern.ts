import { resolve } from 'node:path';
import picomatch from 'picomatch';
import { portablePath, statOf } from '../paths.js';

/** A path or a glob from the configuration. Paths start at the project's root. */
export interface PathPattern {
  /** The file or folder that holds all that it matches. */
  base: string;
  isGlob: boolean;
  matches(path: string): boolean;
}

/** A folder stands for all that is in it. A name such as `app/[id]` is a path if it exists. */
export function patternOf(root: string, text: string): PathPattern {
  const path = portablePath(root, resolve(root, text.replaceAll('\\', '/')));
  const { base, isGlob } = picomatch.scan(path);
  if (isGlob && !statOf(resolve(root, path))) {
    const matches = picomatch([path, `${path}/**`], { dot: true });
    return { base: base || '.', isGlob, matches };
  }
  const matches = (file: string): boolean =>
    path === '.' ? !file.startsWith('../') : file === path || file.startsWith(`${path}/`);
  return { base: path, isGlob: false, matches };
}

/** As in a .gitignore, `*.test.ts` holds in every folder. */
export function exclusionOf(root: string, text: string): PathPattern {
  return patternOf(root, /^\*[^/]*$/.test(text) ? `**/${text}` : text);
}
