import { type Diagnostic, LexipoError } from '@lexipo/utils';
import { refuseContradictedCharset } from '../contradicted-charset.js';
import { checkSingleDomain } from '../layout/arrange.js';
import { isFromLogReport } from '../layout/log-report.js';
import type { Catalog } from '../model/catalog.js';
import { Entry } from '../model/entry.js';
import { withOwnContexts } from './contexts.js';
import { importerOf, languageOf } from './importer.js';
import { fitEmptyForms } from './plural-shape.js';
import { type Changes, reconcile, type UpdatePolicy } from './reconcile.js';
import { dropStrayFuzzy, refreshEntry } from './refresh.js';
import { reviveEntry } from './retire.js';
import { updateWarnings } from './warnings.js';

/** The options of `updateCatalog`. */
export interface UpdateOptions {
  /** Whether a new message gets the translation of a similar one, marked fuzzy. On by default. */
  fuzzyMatching?: boolean;
  /** Other catalogs, from which new and untranslated messages take their translations. */
  compendia?: readonly Catalog[];
  /** What the catalog gets from its `$include` lines. A message that is there is not added. */
  included?: readonly Catalog[];
  /** Asked of each active entry that the template lacks. If true, the entry stays as it is. */
  keep?: (entry: Entry) => boolean;
  /**
   * Moves no entry, not even one that is retired or revived, and puts a new one behind its
   * predecessor in the template. By default the order is the template's, then the obsolete entries.
   */
  keepOrder?: boolean;
}

/** What `updateCatalog` did. */
export interface UpdateReport {
  /** The messages that are new to the catalog. */
  added: Entry[];
  /** Those of `added` that got a fuzzy suggestion. */
  suggested: Entry[];
  /** Obsolete entries that are active again. */
  revived: Entry[];
  /** Entries that the template no longer has, and that are now obsolete. */
  obsoleted: Entry[];
  /** Entries that the template no longer has, and that are gone because they held no work. */
  removed: Entry[];
  /** The template's context entries that were not added, as the language has a set of its own. */
  skipped: Entry[];
  /** Signs of a wrong template: it has no messages, or most translations became obsolete. */
  warnings: Diagnostic[];
  /** Whether the catalog became UTF-8, because its charset could not hold the template's text. */
  convertedToUtf8: boolean;
  /** If false, the catalog is exactly as it was. */
  changed: boolean;
}

/** Everything that could stop an update, checked before the first change. */
function checkInputs(catalog: Catalog, template: Catalog, compendia: readonly Catalog[]): void {
  for (const other of [template, ...compendia]) refuseContradictedCharset(other);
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

/** What `msgmerge` does: the template decides on references, comments and flags, and on what goes. */
export function templatePolicy(
  catalog: Catalog,
  template: Catalog,
  { fuzzyMatching = true, compendia, included, keep, keepOrder }: UpdateOptions,
): UpdatePolicy<Entry> {
  const takeFromTemplate = importerOf(catalog, template);
  return {
    create(original, { memory, formCount }) {
      const message = original.view();
      const { msgctxt, msgid, msgidPlural, extractedComments, references, flags } = message;
      const entry = new Entry({
        msgctxt,
        msgid,
        msgidPlural,
        extractedComments,
        references,
        flags,
      });
      if (msgidPlural !== undefined && isFromLogReport(message)) entry.unfoldPlural();
      if (memory.fill(entry) || memory.suggest(entry)) return entry;
      entry.comments = message.comments.slice();
      if (message.translated) takeFromTemplate(entry, message);
      fitEmptyForms(entry, formCount);
      dropStrayFuzzy(entry, message);
      return entry;
    },
    refresh(entry, original, { memory, formCount }) {
      const message = original.view();
      reviveEntry(entry, message);
      refreshEntry(entry, message, formCount);
      if (!entry.translated) memory.fill(entry);
    },
    retires: (entry) => !keep?.(entry),
    placement: keepOrder ? 'source' : 'template',
    updateHeader: (hasChanged) => updateHeader(catalog, template, hasChanged),
    suggestsFor: fuzzyMatching ? template.entries : undefined,
    compendia,
    included,
    language: languageOf(catalog),
    msgidCharset: template.charset,
  };
}

/** `updateCatalog`, for a caller that knows more of the file than its header says. */
export function followTemplate(
  catalog: Catalog,
  template: Catalog,
  options: UpdateOptions,
  overrides: Partial<UpdatePolicy<Entry>> = {},
): Changes {
  checkInputs(catalog, template, options.compendia ?? []);
  const offered = template.entries.filter((message) => !message.obsolete);
  const messages = withOwnContexts(catalog, offered, options.included ?? []);
  const policy = { ...templatePolicy(catalog, template, options), ...overrides };
  const changes = reconcile(catalog, messages, policy);
  const hint = `is ${template.filename ?? 'this'} the right template, and is it complete?`;
  const outcome = { ...changes, file: catalog.filename, messages: offered.length, hint };
  return { ...changes, warnings: [...changes.warnings, ...updateWarnings(outcome)] };
}

/**
 * Brings a catalog up to date with a template, in place, as `msgmerge --previous` does. Unlike
 * `msgmerge` it deletes nothing that a translator wrote, so the right template undoes a wrong one.
 * Fields that do not change keep their bytes. To take translations from another catalog instead,
 * use `mergeCatalog`.
 *
 * @throws LexipoError before any change, if either side defines a message twice (`po-duplicate`),
 * `domain` lines divide the catalog (`catalog-many-domains`), or the bytes of a file that gives
 * text are not in the charset that it declares (`charset-contradicted`).
 * @example
 * const { added, obsoleted, warnings } = updateCatalog(parsePo(dutch), parsePo(template));
 */
export function updateCatalog(
  catalog: Catalog,
  template: Catalog,
  options: UpdateOptions = {},
): UpdateReport {
  const changes = followTemplate(catalog, template, options);
  const { suggested, revived, retired, warnings, convertedToUtf8, changed } = changes;
  const wasObsolete = new Set(revived);
  const holders = [catalog, ...(options.included ?? [])];
  const isLeftOut = ({ msgid, msgctxt, obsolete }: Entry): boolean =>
    !obsolete && !holders.some((holder) => holder.has(msgid, msgctxt));
  return {
    added: changes.added.filter((entry) => !wasObsolete.has(entry)),
    suggested,
    revived,
    obsoleted: retired.filter((entry) => entry.obsolete),
    removed: retired.filter((entry) => !entry.obsolete),
    skipped: template.entries.filter(isLeftOut),
    warnings,
    convertedToUtf8,
    changed,
  };
}
