import { parseLocale } from '@lexipo/utils';
import { arrangeEntries, checkSingleDomain } from '../layout/arrange.js';
import { holdsWork } from '../layout/tidy.js';
import type { Catalog } from '../model/catalog.js';
import { Entry } from '../model/entry.js';
import { originalOf, retire } from './merge-entry.js';
import { formCountOf, formsFor, resizeForms } from './plural-shape.js';

export interface SyncOptions {
  /** The languages of the two catalogs, where their headers should not decide. */
  sourceLanguage?: string;
  targetLanguage?: string;
}

export interface SyncReport {
  /** Entries that the target lacked, or held only as obsolete. */
  added: Entry[];
  /** Entries that the source lacks. Those that hold a translator's work stay, as obsolete. */
  removed: Entry[];
  /** Entries that the target had, and that gained a translation or a plural. */
  updated: Entry[];
}

/** `de` and `de_DE` agree, `pt_PT` and `pt_BR` do not. An unknown language agrees with any. */
function languagesDiffer(a: string | undefined, b: string | undefined): boolean {
  if (!a || !b) return false;
  const [first, second] = [parseLocale(a), parseLocale(b)];
  if (!first || !second) return a.toLowerCase() !== b.toLowerCase();
  const partsDiffer = (['language', 'script', 'territory'] as const).some(
    (part) => first[part] && second[part] && first[part] !== second[part],
  );
  return partsDiffer || first.modifier !== second.modifier;
}

/** Takes over a new or changed plural. A lost one stays: its first form serves the singular. */
function adoptPlural(entry: Entry, message: Entry, formCount: number): boolean {
  if (message.msgidPlural === undefined || message.msgidPlural === entry.msgidPlural) return false;
  if (entry.translated) {
    entry.previous = originalOf(entry);
    entry.fuzzy = true;
  }
  entry.msgstr = formsFor(message, entry, formCount);
  entry.msgidPlural = message.msgidPlural;
  return true;
}

/** Adds to the target, in place, the messages and translations that only the source has. */
export function mergeCatalog(
  target: Catalog,
  source: Catalog,
  options: SyncOptions = {},
): SyncReport {
  checkSingleDomain(target);
  const { sourceLanguage = source.header.language, targetLanguage = target.header.language } =
    options;
  const isForeign = languagesDiffer(sourceLanguage, targetLanguage);
  const formCount = formCountOf(target);
  const hasPluralRule = target.header.pluralForms !== undefined;

  const copyTranslation = (entry: Entry, message: Entry): void => {
    const forms = formsFor(entry, message, formCount);
    const resizes = entry.msgidPlural !== undefined && hasPluralRule && forms.length !== formCount;
    const needsReview = isForeign || resizes || entry.msgidPlural !== message.msgidPlural;
    entry.msgstr = resizes ? resizeForms(forms, formCount) : forms.slice();
    entry.fuzzy = message.translated && (message.fuzzy || needsReview);
  };

  const report: SyncReport = { added: [], removed: [], updated: [] };
  const entries = target.entries.slice();
  for (const message of source.entries) {
    const { msgid, msgctxt } = message;
    if (source.get(msgid, msgctxt) !== message) continue;
    const entry = target.get(msgid, msgctxt) ?? target.getObsolete(msgid, msgctxt);
    if (!entry) {
      const copy = new Entry(message.toJSON());
      copyTranslation(copy, message);
      entries.push(copy);
      report.added.push(copy);
      continue;
    }
    const gainsPlural = adoptPlural(entry, message, formCount);
    const gainsTranslation = message.translated && !entry.translated;
    if (gainsTranslation) copyTranslation(entry, message);
    if (entry.obsolete) {
      entry.obsolete = false;
      entry.references = message.references.slice();
      entry.extractedComments = message.extractedComments.slice();
      report.added.push(entry);
    } else if (gainsPlural || gainsTranslation) report.updated.push(entry);
  }
  if (report.added.length > 0) arrangeEntries(target, entries);
  return report;
}

/** Merges the source into the target, and retires the target's messages that the source lacks. */
export function syncCatalog(target: Catalog, source: Catalog, options?: SyncOptions): SyncReport {
  const report = mergeCatalog(target, source, options);
  const removed = target.entries.filter(
    ({ msgid, msgctxt, obsolete }) => !obsolete && !source.has(msgid, msgctxt),
  );
  for (const entry of removed.filter(holdsWork)) retire(entry);
  const deleted = new Set(removed.filter((entry) => !entry.obsolete));
  const entries = target.entries.filter((entry) => !deleted.has(entry));
  if (removed.length > 0) arrangeEntries(target, entries);
  return { ...report, removed };
}
