import type { Diagnostic } from '@lexipo/utils';
import { refuseContradictedCharset } from '../contradicted-charset.js';
import { arrangeEntries, checkSingleDomain } from '../layout/arrange.js';
import { isFromLogReport } from '../layout/house-style.js';
import type { Catalog } from '../model/catalog.js';
import { Entry } from '../model/entry.js';
import { widenCharset } from './charset.js';
import { importerOf } from './foreign.js';
import { formCountOf, reshapePlural } from './plural-shape.js';
import { joinTwins, retireEntry, reviveEntry } from './retire.js';
import { countTranslations, updateWarnings } from './warnings.js';

/** The options of `mergeCatalog` and `syncCatalog`. */
export interface SyncOptions {
  /** The source's language, where its header should not decide. */
  sourceLanguage?: string;
  /** The target's language, where its header should not decide. */
  targetLanguage?: string;
  /** Called with a sign of a wrong source: it has no messages, or most translations are retired. */
  onDiagnostic?: (warning: Diagnostic) => void;
}

/** What `mergeCatalog` or `syncCatalog` did. */
export interface SyncReport {
  /** Entries that the target lacked, or held only as obsolete. */
  added: Entry[];
  /** Entries that the source lacks. Those that hold a translator's work stay, as obsolete. */
  removed: Entry[];
  /** Entries that the target had, and whose translation or plural changed. */
  updated: Entry[];
}

/** Whether a translator has worked on the plural, which then stays in service. */
function hasOwnPlural({ msgstr, fuzzy, translated }: Entry): boolean {
  return translated && (!fuzzy || msgstr.some((form) => form !== msgstr[0]));
}

/** `keepsPlural` is asked of a plural that the source lacks. Its first form serves the singular. */
function addMessages(
  target: Catalog,
  source: Catalog,
  options: SyncOptions,
  keepsPlural: (entry: Entry) => boolean,
): SyncReport {
  checkSingleDomain(target);
  refuseContradictedCharset(source);
  const joined = new Set(joinTwins(target));
  const importTranslation = importerOf(target, source, options);
  const formCount = formCountOf(target);
  const report: SyncReport = { added: [], removed: [], updated: [] };
  const entries = target.entries.slice();
  for (const message of source.entries) {
    const { msgid, msgctxt, msgidPlural } = message;
    if (source.get(msgid, msgctxt) !== message) continue;
    const entry = target.get(msgid, msgctxt) ?? target.getObsolete(msgid, msgctxt);
    if (!entry) {
      const copy = new Entry(message.toJSON());
      importTranslation(copy, message.view());
      if (msgidPlural !== undefined && isFromLogReport(copy)) copy.unfoldPlural();
      entries.push(copy);
      report.added.push(copy);
      continue;
    }
    const followsPlural = msgidPlural !== undefined || !keepsPlural(entry);
    const isReshaped = followsPlural && reshapePlural(entry, msgidPlural, formCount);
    const gainsTranslation = message.translated && !entry.translated;
    if (gainsTranslation) importTranslation(entry, message.view());
    if (reviveEntry(entry, message)) report.added.push(entry);
    else if (isReshaped || gainsTranslation || joined.has(entry)) report.updated.push(entry);
  }
  if (report.added.length > 0) arrangeEntries(target, entries);
  return report;
}

/**
 * Adds to the target, in place, the messages and translations that only the source has. Text in
 * another language is fuzzy. The target becomes UTF-8 if its charset cannot hold the new text.
 *
 * @throws LexipoError `catalog-many-domains` if `domain` lines divide the target.
 * @example
 * const { added, updated } = mergeCatalog(parsePo(ours), parsePo(theirs));
 */
export function mergeCatalog(
  target: Catalog,
  source: Catalog,
  options: SyncOptions = {},
): SyncReport {
  const report = addMessages(target, source, options, () => true);
  widenCharset(target);
  return report;
}

/**
 * Merges the source into the target as `mergeCatalog` does, and retires the target's messages that
 * the source lacks.
 *
 * @throws LexipoError `catalog-many-domains` if `domain` lines divide the target.
 */
export function syncCatalog(
  target: Catalog,
  source: Catalog,
  options: SyncOptions = {},
): SyncReport {
  const translations = countTranslations(target);
  const report = addMessages(target, source, options, hasOwnPlural);
  const removed = target.entries.filter(
    ({ msgid, msgctxt, obsolete }) => !obsolete && !source.has(msgid, msgctxt),
  );
  const deleted = new Set<Entry>();
  for (const entry of removed) if (!retireEntry(entry)) deleted.add(entry);
  const entries = target.entries.filter((entry) => !deleted.has(entry));
  if (removed.length > 0) arrangeEntries(target, entries);
  widenCharset(target);
  const warnings = updateWarnings({
    file: target.filename,
    messages: source.statistics().total,
    translations,
    retired: removed,
    hint: `is ${source.filename ?? 'this'} the right source, and is it complete?`,
  });
  for (const warning of warnings) options.onDiagnostic?.(warning);
  return { ...report, removed };
}
