import { type Diagnostic, LexipoError } from '@lexipo/utils';
import { refuseContradictedCharset } from '../contradicted-charset.js';
import { checkSingleDomain, placeEntries } from '../layout/arrange.js';
import type { Catalog } from '../model/catalog.js';
import type { Entry } from '../model/entry.js';
import { widenCharset } from './charset.js';
import { withOwnContexts } from './contexts.js';
import { withoutIncluded } from './included.js';
import { TranslationMemory } from './memory.js';
import { formCountOf } from './plural-shape.js';
import { refreshEntry } from './refresh.js';
import { joinTwins, retireEntry, reviveEntry } from './retire.js';
import { countTranslations, updateWarnings } from './warnings.js';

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

/** Retires the active entries that are not wanted, unless `keep` saves them. */
function retireOthers(
  catalog: Catalog,
  wanted: ReadonlySet<Entry>,
  keep: UpdateOptions['keep'],
): { obsoleted: Entry[]; removed: Entry[] } {
  const obsoleted: Entry[] = [];
  const removed: Entry[] = [];
  for (const entry of catalog.entries) {
    if (entry.obsolete || wanted.has(entry) || keep?.(entry)) continue;
    (retireEntry(entry) ? obsoleted : removed).push(entry);
  }
  return { obsoleted, removed };
}

/** `order`, and each entry that only `others` has, behind the one that it follows there. */
function interleave(order: ReadonlySet<Entry>, others: readonly Entry[]): Entry[] {
  const followers = new Map<Entry | undefined, Entry[]>();
  let leader: Entry | undefined;
  for (const entry of others) {
    if (order.has(entry)) leader = entry;
    else if (followers.has(leader)) followers.get(leader)!.push(entry);
    else followers.set(leader, [entry]);
  }
  const entries = followers.get(undefined) ?? [];
  for (const entry of order) {
    entries.push(entry);
    for (const follower of followers.get(entry) ?? []) entries.push(follower);
  }
  return entries;
}

/** Gives the catalog the wanted entries and those of its own that stay. Tells if anything moved. */
function arrange(
  catalog: Catalog,
  wanted: Set<Entry>,
  removed: Entry[],
  keepOrder: boolean,
): boolean {
  const gone = new Set(removed);
  const own = catalog.entries.filter((entry) => !gone.has(entry));
  if (keepOrder) return placeEntries(catalog, interleave(new Set(own), [...wanted]));
  const active = interleave(
    wanted,
    own.filter((entry) => !entry.obsolete),
  );
  return placeEntries(catalog, active.concat(own.filter((entry) => entry.obsolete)));
}

/**
 * Brings a catalog up to date with a template, in place, as `msgmerge --previous` does. Unlike
 * `msgmerge` it deletes nothing that a translator wrote, so the right template undoes a wrong one.
 * Fields that do not change keep their bytes.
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
  {
    fuzzyMatching = true,
    compendia = [],
    included = [],
    keep,
    keepOrder = false,
  }: UpdateOptions = {},
): UpdateReport {
  checkInputs(catalog, template, compendia);
  let isEdited = joinTwins(catalog).length > 0;
  const translations = countTranslations(catalog);
  const formCount = formCountOf(catalog);
  const memory = new TranslationMemory(catalog, template, compendia);
  const offered = template.entries.filter((message) => !message.obsolete);
  const adapted = withOwnContexts(catalog, offered, included);
  const messages = withoutIncluded(catalog, adapted, included);

  // New entries come first, so that suggestions are made from the catalog as it was.
  const added: Entry[] = [];
  const wanted = messages.map((message) => {
    const { msgid, msgctxt } = message;
    const own = catalog.get(msgid, msgctxt) ?? catalog.getObsolete(msgid, msgctxt);
    if (!own) added.push(memory.create(message.view(), fuzzyMatching));
    return own ?? added.at(-1)!;
  });
  memory.endSuggesting();
  const isNew = new Set(added);
  const revived = wanted.filter((entry) => entry.obsolete);
  for (const [index, entry] of wanted.entries()) {
    if (isNew.has(entry)) continue;
    const message = messages[index]!.view();
    const hasChanged = entry.edit((draft) => {
      reviveEntry(draft, message);
      refreshEntry(draft, message, formCount);
      if (!draft.translated) memory.fill(draft);
    });
    isEdited ||= hasChanged;
  }

  const inTemplate = new Set(wanted);
  const { obsoleted, removed } = retireOthers(catalog, inTemplate, keep);
  const hasMoved = arrange(catalog, inTemplate, removed, keepOrder);
  const hasChanged = hasMoved || isEdited || obsoleted.length > 0;
  const changed = updateHeader(catalog, template, hasChanged) || hasChanged;
  const isLeftOut = ({ msgid, msgctxt }: Entry): boolean => !catalog.has(msgid, msgctxt);
  return {
    added,
    suggested: memory.suggested,
    revived,
    obsoleted,
    removed,
    skipped:
      adapted === offered ? [] : withoutIncluded(catalog, offered, included).filter(isLeftOut),
    warnings: updateWarnings({
      file: catalog.filename,
      messages: offered.length,
      translations,
      retired: obsoleted,
      revived,
      hint: `is ${template.filename ?? 'this'} the right template, and is it complete?`,
    }),
    convertedToUtf8: changed && widenCharset(catalog),
    changed,
  };
}
