/** A folder, or a part of a file's name, that may be a locale. */
const LOCALE_IN_PATH = /(?<=[/.])[a-z]{2,3}(?:[-_@][\w@-]+)?(?=[/.])/g;

const candidatesIn = (path: string): string[] => path.match(LOCALE_IN_PATH) ?? [];

/**
 * The catalogs by locale. A key may be a path from `import.meta.glob`, such as `./po/nl.po` or
 * `./nl/app.po`: its locale is the last part that could be one, and that not all paths share.
 */
export function byLocale(catalogs: object): Map<string, unknown> {
  const keys = Object.keys(catalogs);
  const differs = (part: string): boolean => keys.some((key) => !candidatesIn(key).includes(part));
  const result = new Map<string, unknown>();
  for (const [key, source] of Object.entries(catalogs)) {
    const candidates = candidatesIn(key).reverse();
    const locale = key.includes('/') && (candidates.find(differs) ?? candidates[0]);
    // An eager glob gives whole modules.
    if (locale) result.set(locale, source?.default ?? source);
    else result.set(key, source);
  }
  return result;
}
