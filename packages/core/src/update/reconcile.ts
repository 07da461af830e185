// The one loop that brings a catalog up to a template. `updateCatalog`, `syncCatalog` and the
// extractors differ only in the policy that they pass to it.
import type { Diagnostic } from '@lexipo/utils';
import type { Catalog } from '../model/catalog.js';
import type { Entry } from '../model/entry.js';
import { widenCharset, widenForMsgids } from './charset.js';
import { startPluralRule } from './first-plural.js';
import { type MemoryOptions, TranslationMemory } from './memory.js';
import type { Message } from './message.js';
import { PLACEMENTS, type Placement } from './placement.js';
import { formCountOf } from './plural-shape.js';
import { joinObsoleteDuplicates, type RetireOptions, retireEntry } from './retire.js';
import { countTranslations } from './warnings.js';

/** What `create` and `refresh` of a policy get to know about the catalog. */
export interface UpdateContext {
  formCount: number;
  memory: TranslationMemory;
}

/** The steps and options in which one kind of update differs from another. */
export interface UpdatePolicy<M extends Message> extends MemoryOptions, RetireOptions {
  /** Makes the entry for a message that the catalog lacks. */
  create(message: M, context: UpdateContext): Entry;
  /** Revives an entry, and gives it the plural, references, comments and flags of its message. */
  refresh(entry: Entry, message: M, context: UpdateContext): void;
  /** A quick test for the many entries that `refresh` would not change. */
  isCurrent?(entry: Entry, message: M, context: UpdateContext): boolean;
  /** Whether to retire an active entry that the template lacks. One that stays may lose references. */
  retires(entry: Entry): boolean;
  /** Where new entries go, and whether the others move. */
  placement: Placement;
  /** Changes the header, after the entries. Tells whether it did. */
  updateHeader?(hasChanged: boolean): boolean;
  /** What the catalog gets from its `$include` lines. A copy of such a message would hide it. */
  included?: readonly Catalog[] | undefined;
  /** The language whose plural rule a catalog without one gets with its first plural. */
  language: string | undefined;
  /** The charset in which the program asks for the messages. */
  msgidCharset: string;
  /** Forbids the conversion to UTF-8, as a file's name may do. */
  keepsCharset?: boolean | undefined;
}

/** What one update did to one catalog. */
export interface Changes {
  /** The entries that are new or active again, in the template's order. */
  added: Entry[];
  /** Those of `added` that were obsolete. */
  revived: Entry[];
  /** Those of `added` that got the translation of a similar message. */
  suggested: Entry[];
  /** The other entries of the template's messages that changed. */
  edited: Entry[];
  /** Those of `edited` whose translation was in use, and now needs a review. */
  madeFuzzy: Entry[];
  /** The entries that became obsolete or, holding no work, were removed. */
  retired: Entry[];
  /** How many translations the catalog had before. */
  translations: number;
  warnings: Diagnostic[];
  convertedToUtf8: boolean;
  changed: boolean;
}

/** Each message that the catalog is to hold, with the active or obsolete entry that it has for it. */
function matchEntries<M extends Message>(
  catalog: Catalog,
  messages: readonly M[],
  included: readonly Catalog[] = [],
): { message: M; entry: Entry | undefined }[] {
  const matches = [];
  for (const message of messages) {
    const { msgid, msgctxt } = message;
    const active = catalog.get(msgid, msgctxt);
    if (!active && included.some((other) => other.has(msgid, msgctxt))) continue;
    matches.push({ message, entry: active ?? catalog.getObsolete(msgid, msgctxt) });
  }
  return matches;
}

/** Brings a catalog up to the messages of a template, in place. */
export function reconcile<M extends Message>(
  catalog: Catalog,
  messages: readonly M[],
  policy: UpdatePolicy<M>,
): Changes {
  const joined = new Set(joinObsoleteDuplicates(catalog));
  const translations = countTranslations(catalog);
  const matches = matchEntries(catalog, messages, policy.included);
  const gainsPlural = matches.some(
    ({ message, entry }) => message.msgidPlural !== undefined && entry?.msgidPlural === undefined,
  );
  const warnings = gainsPlural ? startPluralRule(catalog, policy.language) : [];
  const memory = new TranslationMemory(catalog, policy);
  const context = { formCount: formCountOf(catalog), memory };

  // New entries come first, so that suggestions are made from the catalog as it was.
  const wanted = matches.map(({ message, entry }) => entry ?? policy.create(message, context));
  const created = new Set(wanted.filter((_, index) => !matches[index]?.entry));
  const revived = new Set(wanted.filter((entry) => entry.obsolete));
  const edited: Entry[] = [];
  const madeFuzzy: Entry[] = [];
  for (const { message, entry } of matches) {
    if (!entry) continue;
    const isCurrent = policy.isCurrent?.(entry, message, context);
    if (isCurrent && joined.size === 0) continue;
    const wasFuzzy = entry.fuzzy;
    const hasChanged = !isCurrent && entry.edit((draft) => policy.refresh(draft, message, context));
    if (!(hasChanged || joined.has(entry)) || revived.has(entry)) continue;
    edited.push(entry);
    if (!wasFuzzy && entry.fuzzy && entry.translated) madeFuzzy.push(entry);
  }

  const inTemplate = new Set(wanted);
  const retired: Entry[] = [];
  const removed = new Set<Entry>();
  for (const entry of catalog.entries) {
    if (entry.obsolete || inTemplate.has(entry) || !policy.retires(entry)) continue;
    retired.push(entry);
    if (!retireEntry(entry, policy)) removed.add(entry);
  }

  const added = wanted.filter((entry) => created.has(entry) || revived.has(entry));
  const comesOrGoes = added.length + retired.length > 0;
  const place = PLACEMENTS[policy.placement];
  const hasMoved = place(catalog, { wanted: inTemplate, created, removed, comesOrGoes });
  const hasChanged = hasMoved || comesOrGoes || edited.length + joined.size > 0;
  const hasNewHeader = policy.updateHeader?.(hasChanged) ?? false;
  const convertedToUtf8 =
    !policy.keepsCharset &&
    (widenForMsgids(catalog, created, policy.msgidCharset) || widenCharset(catalog));
  return {
    added,
    revived: [...revived],
    suggested: memory.suggested,
    edited,
    madeFuzzy,
    retired,
    translations,
    warnings,
    convertedToUtf8,
    changed: hasChanged || hasNewHeader || convertedToUtf8,
  };
}
