import type { Diagnostic } from '@lexipo/utils';
import { refuseContradictedCharset } from '../contradicted-charset.js';
import { arrangeEntries, checkSingleDomain } from '../layout/arrange.js';
import { isFromLogReport } from '../layout/house-style.js';
import { activeEntries } from '../model/active-entries.js';
import type { Catalog } from '../model/catalog.js';
import { Entry } from '../model/entry.js';
import { widenCharset } from './charset.js';
import { withOwnContexts } from './contexts.js';
import { importerOf, isInOtherLanguage } from './foreign.js';
import { withoutIncluded } from './included.js';
import { formCountOf, reshapePlural } from './plural-shape.js';
import { restoreFlags } from './refresh.js';
import { joinTwins, retireEntry, reviveEntry } from './retire.js';
import { countTranslations, updateWarnings } from './warnings.js';

/** The options of `mergeCatalog` and `syncCatalog`. */
export interface SyncOptions {
  /** The source's language, where its header should not decide. */
  sourceLanguage?: string;
  /** The target's language, where its header should not decide. */
  targetLanguage?: string;
  /** What the target gets from its `$include` lines. A message that is there is not added. */
  included?: readonly Catalog[];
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

/** The source's messages, with the target's own context variants in place of the source's. */
function messagesToSync(target: Catalog, source: Catalog, options: SyncOptions): Entry[] {
  const offered = activeEntries(source);
  const adapted = withOwnContexts(target, offered, options.included ?? []);
  if (adapted === offered) return offered;
  const isOffered = new Set(offered);
  // A stand-in is a copy of another variant, whose translation is not its own.
  const messages = adapted.map((message) =>
    isOffered.has(message) ? message : message.clone({ msgstr: message.msgstr.map(() => '') }),
  );
  if (isInOtherLanguage(target, source, options)) return messages;
  // In the same language, a variant that somebody has translated is one of the language's own.
  const byKey = new Map(messages.map((message) => [message.key, message]));
  for (const message of offered) if (message.translated) byKey.set(message.key, message);
  return [...byKey.values()];
}

/** An MO file has translations without references or flags, and so no word on the flags. */
function tellsFlags({ translated, references, flags }: Entry): boolean {
  return !translated || references.length + flags.length > 0;
}

/** `keepsPlural` is asked of a plural that the source lacks. Its first form serves the singular. */
function addMessages(
  target: Catalog,
  source: Catalog,
  messages: readonly Entry[],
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
  for (const message of withoutIncluded(target, messages, options.included ?? [])) {
    const { msgid, msgctxt, msgidPlural } = message;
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
    const isRestored =
      entry.fuzzy && !isReshaped && tellsFlags(message) && restoreFlags(entry, message.flags);
    const isUpdated = isReshaped || gainsTranslation || isRestored || joined.has(entry);
    if (reviveEntry(entry, message)) report.added.push(entry);
    else if (isUpdated) report.updated.push(entry);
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
  const report = addMessages(target, source, activeEntries(source), options, () => true);
  widenCharset(target);
  return report;
}

/**
 * Merges the source into the target as `mergeCatalog` does, and retires the target's messages that
 * the source lacks. Of a message with context tags, the target keeps its own variants.
 *
 * @throws LexipoError `catalog-many-domains` if `domain` lines divide the target.
 */
export function syncCatalog(
  target: Catalog,
  source: Catalog,
  options: SyncOptions = {},
): SyncReport {
  const translations = countTranslations(target);
  const messages = messagesToSync(target, source, options);
  const report = addMessages(target, source, messages, options, hasOwnPlural);
  const wanted = new Set(messages.map(({ key }) => key));
  const removed = target.entries.filter(({ key, obsolete }) => !obsolete && !wanted.has(key));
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
    revived: report.added,
    hint: `is ${source.filename ?? 'this'} the right source, and is it complete?`,
  });
  for (const warning of warnings) options.onDiagnostic?.(warning);
  return { ...report, removed };
}
