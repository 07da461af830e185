// Which version of a catalog a translator worked on, if the returned file does not say.
import { activeEntries } from '../model/active-entries.js';
import { Catalog } from '../model/catalog.js';
import { sameStrings } from '../model/comments.js';
import type { Entry } from '../model/entry.js';
import { sameTranslation } from './merge-translation.js';

interface Fit {
  /** The returned entries whose translation is the same in this version. */
  same: Entry[];
  /** How many of the returned messages it has at all. */
  known: number;
  /** How many of their references and header dates agree, which decides a tie. */
  matchingDetails: number;
  /** Whether it has replaced a text that the returned file still has. */
  isTooNew: boolean;
}

function fitOf(version: Catalog, returned: Catalog, inOlderVersion: ReadonlySet<Entry>): Fit {
  const fit: Fit = { same: [], known: 0, matchingDetails: 0, isTooNew: false };
  for (const entry of activeEntries(returned)) {
    const old = version.get(entry.msgid, entry.msgctxt);
    if (!old) continue;
    fit.known++;
    if (sameStrings(old.view().references, entry.references)) fit.matchingDetails++;
    if (old.msgidPlural === entry.msgidPlural && sameTranslation(old, entry)) fit.same.push(entry);
    else if (inOlderVersion.has(entry)) fit.isTooNew = true;
  }
  for (const name of ['POT-Creation-Date', 'PO-Revision-Date']) {
    if (version.header.get(name) === returned.header.get(name)) fit.matchingDetails++;
  }
  return fit;
}

function isCloser(fit: Fit, other: Fit): boolean {
  const lead = fit.same.length + fit.known - (other.same.length + other.known);
  return (lead || fit.matchingDetails - other.matchingDetails) > 0;
}

/**
 * The version that a returned file is closest to, and the base to merge it with. Undefined if no
 * version has half of its messages.
 *
 * A base that is too new would undo a colleague's work, while one that is too old only gives a
 * conflict. So a tie goes to the older version, and a text that any version had counts as unedited.
 *
 * @param versions The oldest first. Only the best so far is held in memory.
 */
export function findSentAmong<Version extends { catalog: Catalog }>(
  versions: Iterable<Version>,
  returned: Catalog,
): { version: Version; sent: Catalog } | undefined {
  const inOlderVersion = new Set<Entry>();
  let best: { version: Version; fit: Fit } | undefined;
  for (const version of versions) {
    const fit = fitOf(version.catalog, returned, inOlderVersion);
    if (!fit.isTooNew && (!best || isCloser(fit, best.fit))) best = { version, fit };
    for (const entry of fit.same) inOlderVersion.add(entry);
  }
  if (!best || best.fit.known * 2 < activeEntries(returned).length) return undefined;

  const { catalog } = best.version;
  const inBest = new Set(best.fit.same);
  const sent = new Catalog();
  sent.headerEntry = catalog.headerEntry;
  const unedited = [...inOlderVersion].filter((entry) => !inBest.has(entry));
  const replaced = new Set(unedited.map(({ key }) => key));
  sent.setItems([
    ...sent.items,
    ...catalog.entries.filter(({ key }) => !replaced.has(key)),
    ...unedited.map((entry) => {
      const comments = catalog.get(entry.msgid, entry.msgctxt)?.comments ?? [];
      return entry.clone({ comments });
    }),
  ]);
  return { version: best.version, sent };
}
