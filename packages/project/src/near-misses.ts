import { readdirSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { isLocaleName } from './languages.js';
import { Layout } from './layout.js';
import { isFile } from './paths.js';

/** A folder that cannot be read has its error where the catalogs are listed. */
function namesIn(directory: string): string[] {
  try {
    return readdirSync(directory).sort();
  } catch {
    return [];
  }
}

/** The files under `root` that would fit a layout if case did not matter. */
function filesInAnyCase(root: string, { pattern }: Layout): string[] {
  let paths = [pattern.startsWith('/') ? '/' : ''];
  for (const segment of pattern.toLowerCase().split('/').filter(Boolean)) {
    const layout = new Layout(segment, '');
    const fits = (name: string): boolean =>
      name.toLowerCase() === segment || layout.localeIn(name.toLowerCase()) !== undefined;
    paths = paths.flatMap((parent) => {
      const names = segment === '..' ? [segment] : namesIn(resolve(root, parent)).filter(fits);
      return names.map((name) => posix.join(parent, name));
    });
  }
  return paths;
}

/**
 * The paths, from `root`, of the files that look like a language's catalog and just miss a layout:
 * `po/cs.PO` for `po/{locale}.po`, and `po/cs.po` for `po/app-{locale}.po`.
 */
export function nearMisses(root: string, layout: Layout): string[] {
  const inLowerCase = new Layout(layout.pattern.toLowerCase(), '');
  const inOtherCase = filesInAnyCase(root, layout).filter((path) => {
    const locale = inLowerCase.localeIn(path.toLowerCase());
    return locale !== undefined && isLocaleName(locale);
  });
  const isFlat = posix.dirname(layout.pattern) === layout.directory;
  const withOtherName = (isFlat ? namesIn(resolve(root, layout.directory)) : [])
    .filter((name) => /\.po$/i.test(name) && isLocaleName(name.slice(0, -3)))
    .map((name) => posix.join(layout.directory, name));
  return [...new Set([...inOtherCase, ...withOtherName])].filter(
    (path) => layout.localeIn(path) === undefined && isFile(resolve(root, path)),
  );
}
