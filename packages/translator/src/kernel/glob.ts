/** The folders, and the parts of a file's name, that may be a locale; the last first. */
const candidatesIn = (path: string): string[] =>
  (path.match(/(?<=[/.])[a-z]{2,3}([-_@][\w@-]+)?(?=[/.])/g) ?? []).reverse();

/**
 * The catalogs with their locales. A key may be a path from `import.meta.glob`, such as `./po/nl.po`
 * or `./nl/app.po`: its locale is the last part that could be one, and that not all paths share.
 */
export function byLocale(catalogs: object): [locale: string, source: unknown][] {
  const entries = Object.entries(catalogs);
  const differs = (part: string): boolean =>
    entries.some(([key]) => !candidatesIn(key).includes(part));
  return entries.map(([key, source]) => {
    const candidates = candidatesIn(key);
    const locale = candidates.find(differs) ?? candidates[0];
    // An eager glob gives whole modules.
    return locale ? [locale, source?.default ?? source] : [key, source];
  });
}
