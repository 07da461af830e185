import { LexipoError } from '@lexipo/utils';
import { arrangeEntries, checkSingleDomain } from '../layout/arrange.js';
import { holdsWork } from '../layout/tidy.js';
import type { Catalog } from '../model/catalog.js';
import type { Entry } from '../model/entry.js';
import { widenCharsetFor } from './charset.js';
import { FuzzyIndex } from './fuzzy-index.js';
import { areWrittenAlike, assignEntry, mergeEntry, newEntry, retire } from './merge-entry.js';
import { formCountOf } from './plural-shape.js';

export interface UpdateOptions {
  /** Whether a new message gets the translation of a similar one, marked fuzzy. On by default. */
  fuzzyMatching?: boolean;
}

export interface UpdateReport {
  /** The messages that are new to the catalog. */
  added: Entry[];
  /** Those of `added` that got a fuzzy suggestion. */
  suggested: Entry[];
  /** Obsolete entries that are active again. */
  revived: Entry[];
  /** Entries that the template no longer has, and that are now obsolete. */
  obsoleted: Entry[];
  /** Entries that are gone: they held no work, or it lives on in a suggestion. */
  removed: Entry[];
  /** Whether the catalog became UTF-8, because its charset could not hold the template's text. */
  convertedToUtf8: boolean;
  /** If false, the catalog is exactly as it was. */
  changed: boolean;
}

/** Everything that could stop an update, checked before the first change. */
function checkInputs(catalog: Catalog, template: Catalog): void {
  const duplicates = [...catalog.duplicates(), ...template.duplicates()];
  if (duplicates.length > 0) throw new LexipoError(duplicates);
  checkSingleDomain(catalog);
}

/** A new creation date alone is no change, or each run of an extractor would touch every file. */
function updateHeader(catalog: Catalog, template: Catalog, hasChanged: boolean): boolean {
  if (!template.headerEntry || !catalog.headerEntry) return false;
  const copy = (name: string): boolean => {
    const value = template.header.get(name);
    const differs = value !== undefined && value !== (catalog.header.get(name) ?? '');
    if (differs) catalog.header.set(name, value);
    return differs;
  };
  const hasNewAddress = copy('Report-Msgid-Bugs-To');
  if (hasChanged || hasNewAddress) copy('POT-Creation-Date');
  return hasNewAddress;
}

/**
 * Brings a catalog up to date with a template, in place, as `msgmerge --previous` does. Entries
 * that do not change keep their bytes.
 */
export function updateCatalog(
  catalog: Catalog,
  template: Catalog,
  { fuzzyMatching = true }: UpdateOptions = {},
): UpdateReport {
  checkInputs(catalog, template);
  const formCount = formCountOf(catalog);
  /** Old entries whose every form lives on, so that they need not stay as obsolete ones. */
  const used = new Set<Entry>();
  const suggested: Entry[] = [];
  let index: FuzzyIndex | undefined;

  // All is worked out before anything changes, since an old entry may serve several messages.
  const plans = template.entries
    .filter((message) => !message.obsolete)
    .map((message) => {
      const { msgid, msgctxt } = message;
      const own = catalog.get(msgid, msgctxt) ?? catalog.getObsolete(msgid, msgctxt);
      if (!own && fuzzyMatching) index ??= new FuzzyIndex(catalog.entries);
      const old = own ?? index?.find(msgid, msgctxt);
      const [source, oldView] = [message.view(), old?.view()];
      const wanted = oldView ? mergeEntry(source, oldView, formCount) : newEntry(source, formCount);
      // Most entries stay as they are, and their plan need not be kept.
      if (own && areWrittenAlike(oldView!, wanted)) return { own, wanted: own };
      if (old?.msgstr.every((form) => form === '' || wanted.msgstr.includes(form))) used.add(old);
      if (old && !own) suggested.push(wanted);
      return { own, wanted };
    });

  const entries: Entry[] = [];
  const added: Entry[] = [];
  const revived: Entry[] = [];
  const edited: Entry[] = [];
  for (const { own, wanted } of plans) {
    if (!own) added.push(wanted);
    else if (own.obsolete) revived.push(own);
    if (own && own !== wanted) {
      assignEntry(own, wanted);
      edited.push(own);
    }
    entries.push(own ?? wanted);
  }

  const active = new Set(entries);
  const obsoleted: Entry[] = [];
  const removed: Entry[] = [];
  for (const entry of catalog.entries) {
    if (active.has(entry)) continue;
    if (used.has(entry) || !holdsWork(entry)) {
      removed.push(entry);
      continue;
    }
    if (!entry.obsolete) obsoleted.push(entry);
    if (retire(entry)) edited.push(entry);
    entries.push(entry);
  }

  const hasChanged = arrangeEntries(catalog, entries) || edited.length > 0;
  const changed = updateHeader(catalog, template, hasChanged) || hasChanged;
  const header = catalog.headerEntry ?? [];
  const convertedToUtf8 = changed && widenCharsetFor(catalog, added.concat(edited, header));
  return { added, suggested, revived, obsoleted, removed, convertedToUtf8, changed };
}
