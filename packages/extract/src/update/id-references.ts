import type { Catalog, Entry } from '@lexipo/core';

const OPENER = '{id:';

/** A name up to its first brace or bracket. A false match is harmless: it keeps an entry active. */
function stem(name: string): string {
  return name
    .replace(/[{}[].*/s, '')
    .toLowerCase()
    .toUpperCase()
    .normalize();
}

/** A test for entries that a `{id:…}` in these catalogs may stand for. */
export function referenceTargets(catalogs: Iterable<Catalog>): (entry: Entry) => boolean {
  const stems = new Set<string>();
  for (const { entries } of catalogs) {
    for (const { msgstr, obsolete } of entries) {
      if (obsolete) continue;
      for (const form of msgstr) {
        if (!form.includes(OPENER)) continue;
        for (const rest of form.split(OPENER).slice(1)) stems.add(stem(rest));
      }
    }
  }
  return ({ msgid, msgctxt }) =>
    stems.size > 0 && stems.has(stem(msgctxt === undefined ? msgid : `${msgid}-${msgctxt}`));
}
