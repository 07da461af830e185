import type { Diagnostic } from '@lexipo/utils';
import { refuseContradictedCharset } from '../contradicted-charset.js';
import { checkSingleDomain } from '../layout/arrange.js';
import { isFromLogReport } from '../layout/log-report.js';
import { activeEntries } from '../model/active-entries.js';
import type { Catalog } from '../model/catalog.js';
import { Entry } from '../model/entry.js';
import { withOwnContexts } from './contexts.js';
import { importerOf, isInOtherLanguage, languageOf } from './importer.js';
import { reshapePlural } from './plural-shape.js';
import { type Changes, reconcile } from './reconcile.js';
import { restoreFlags } from './refresh.js';
import { reviveEntry } from './retire.js';
import { updateWarnings } from './warnings.js';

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

/** Whether a translator has worked on the plural forms. They stay even if the source has none. */
function hasOwnPlural({ msgstr, fuzzy, translated }: Entry): boolean {
  return translated && (!fuzzy || msgstr.some((form) => form !== msgstr[0]));
}

/** The source's messages, with the target's own context variants in place of the source's. */
function messagesToSync(target: Catalog, source: Catalog, options: SyncOptions): Entry[] {
  const offered = activeEntries(source);
  const adapted = withOwnContexts(target, offered, options.included ?? []);
  if (adapted === offered) return offered;
  const isOffered = new Set(offered);
  // A message that `withOwnContexts` copied from another variant must not bring that one's text.
  const messages = adapted.map((message) =>
    isOffered.has(message) ? message : message.clone({ msgstr: message.msgstr.map(() => '') }),
  );
  if (isInOtherLanguage(target, source, options)) return messages;
  // In the same language, a variant that somebody has translated is one of the language's own.
  const byKey = new Map(messages.map((message) => [message.key, message]));
  for (const message of offered) if (message.translated) byKey.set(message.key, message);
  return [...byKey.values()];
}

/**
 * Whether a message's flags can be trusted. One from an MO file has lost its flags and references.
 */
function hasKnownFlags({ translated, references, flags }: Entry): boolean {
  return !translated || references.length + flags.length > 0;
}

interface MergeRules {
  /** Asked of a plural that the source lacks. Its first form serves the singular. */
  keepsPlural(entry: Entry): boolean;
  retires(entry: Entry): boolean;
}

/** The target's entries take translations and plurals, and keep their references and flags. */
function takeMessages(
  target: Catalog,
  source: Catalog,
  messages: readonly Entry[],
  options: SyncOptions,
  { keepsPlural, retires }: MergeRules,
): Changes {
  checkSingleDomain(target);
  refuseContradictedCharset(source);
  const importTranslation = importerOf(target, source, options);
  // Forms in the target's language stand in the order of the source's rule, which may not be ours.
  const bringsForms =
    !isInOtherLanguage(target, source, options) &&
    messages.some(({ msgidPlural, translated }) => msgidPlural !== undefined && translated);
  return reconcile(target, messages, {
    create(message) {
      const copy = new Entry(message.toJSON());
      importTranslation(copy, message.view());
      if (copy.msgidPlural !== undefined && isFromLogReport(copy)) copy.unfoldPlural();
      return copy;
    },
    refresh(entry, original, { formCount }) {
      const message = original.view();
      const { msgidPlural } = message;
      if (msgidPlural !== undefined || !keepsPlural(entry)) {
        reshapePlural(entry, msgidPlural, formCount);
      }
      if (message.translated && !entry.translated) importTranslation(entry, message);
      if (entry.fuzzy && hasKnownFlags(message)) restoreFlags(entry, message.flags);
      reviveEntry(entry, message);
    },
    isCurrent: (entry, message) =>
      entry.msgidPlural === message.msgidPlural &&
      (entry.translated || !message.translated) &&
      !entry.fuzzy &&
      !entry.obsolete,
    retires,
    placement: 'obsoleteLast',
    included: options.included,
    language: bringsForms ? undefined : (options.targetLanguage ?? languageOf(target)),
    msgidCharset: source.charset,
  });
}

function reportOf({ added, retired, edited, warnings }: Changes, options: SyncOptions): SyncReport {
  for (const warning of warnings) options.onDiagnostic?.(warning);
  return { added, removed: retired, updated: edited };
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
  const rules = { keepsPlural: () => true, retires: () => false };
  return reportOf(takeMessages(target, source, activeEntries(source), options, rules), options);
}

/**
 * Merges the source into the target as `mergeCatalog` does, and retires the target's messages that
 * the source lacks. Of a message with context tags, the target keeps its own variants. If the
 * source is a template, use `updateCatalog`, which also updates references and suggests
 * translations.
 *
 * @throws LexipoError `catalog-many-domains` if `domain` lines divide the target.
 */
export function syncCatalog(
  target: Catalog,
  source: Catalog,
  options: SyncOptions = {},
): SyncReport {
  const messages = messagesToSync(target, source, options);
  const wanted = new Set(messages.map(({ key }) => key));
  const rules = { keepsPlural: hasOwnPlural, retires: ({ key }: Entry) => !wanted.has(key) };
  const changes = takeMessages(target, source, messages, options, rules);
  const hint = `is ${source.filename ?? 'this'} the right source, and is it complete?`;
  const outcome = { ...changes, revived: changes.added, messages: source.statistics().total };
  changes.warnings.push(...updateWarnings({ ...outcome, file: target.filename, hint }));
  return reportOf(changes, options);
}
