import {
  type Catalog,
  Entry,
  FuzzyIndex,
  fitEmptyForms,
  formCountOf,
  joinTwins,
  reshapePlural,
  restoreFlags,
  retireEntry,
  reviveEntry,
  suggestTranslation,
} from '@lexipo/core';
import type { Habits } from './habits.js';
import { referenceTargets } from './id-references.js';
import type { MergeOptions, MergeReport } from './merge.js';
import { mergeNotes } from './notes.js';
import { type OwnUses, type OwnUsesOf, ownUsesUnder } from './own-uses.js';
import { insertEntries } from './placement.js';
import {
  hasKindFlag,
  isUsed,
  joinUses,
  sameList,
  setUses,
  type Uses,
  usesOf,
  usesOutside,
} from './uses.js';
import type { WantedMessage } from './wanted.js';

/**
 * Translations that still serve a tagged message, though no rule asks for them: the one from before
 * it had tags, and those whose msgctxt a translator widened, as in `age=baby,age=child`.
 */
function fallbacksOfTagged(
  catalog: Catalog,
  wanted: readonly WantedMessage[],
): [Entry, WantedMessage][] {
  const tagged = new Map(wanted.filter(({ isTagged }) => isTagged).map((one) => [one.msgid, one]));
  if (tagged.size === 0) return [];
  return catalog.entries.flatMap((entry): [Entry, WantedMessage][] => {
    const message = tagged.get(entry.msgid);
    if (!message || entry.obsolete || !entry.translated) return [];
    return entry.msgctxt === undefined || /^\w+=.*,/.test(entry.msgctxt) ? [[entry, message]] : [];
  });
}

/** One merge into one catalog. It decides what happens to an entry; core's functions do it. */
export class Merger {
  readonly #catalog: Catalog;
  readonly #options: MergeOptions;
  readonly #habits: Habits;
  readonly #ownUsesOf: OwnUsesOf;
  readonly #formCount: number;
  readonly #report: MergeReport = { added: [], vanished: [] };
  #suggestions: FuzzyIndex | undefined;

  constructor(
    catalog: Catalog,
    habits: Habits,
    options: MergeOptions,
    ownUsesOf: OwnUsesOf = ownUsesUnder(options),
  ) {
    this.#catalog = catalog;
    this.#options = options;
    this.#habits = habits;
    this.#ownUsesOf = ownUsesOf;
    this.#formCount = formCountOf(catalog);
  }

  run(wanted: readonly WantedMessage[]): MergeReport {
    const catalog = this.#catalog;
    joinTwins(catalog);
    const created: Entry[] = [];
    // All suggestions are made before any entry changes shape.
    const entries = wanted.map((message) => this.#entryFor(message, created));
    const found = new Set<Entry>();
    const take = (entry: Entry | undefined, message: WantedMessage): void => {
      if (!entry || found.has(entry)) return;
      found.add(entry);
      const own = this.#ownUsesOf(message);
      if (!this.#isCurrent(entry, own)) this.#refresh(entry, message, own);
    };
    for (let index = 0; index < wanted.length; index++) take(entries[index], wanted[index]!);
    for (const [entry, message] of fallbacksOfTagged(catalog, wanted)) take(entry, message);

    const removed = this.#retire(catalog.entries.filter((one) => !one.obsolete && !found.has(one)));
    if (created.length + removed.size > 0) {
      const items = insertEntries(catalog.items, created, found, this.#options.order);
      catalog.setItems(items.filter((item) => !(item instanceof Entry && removed.has(item))));
    }
    return this.#report;
  }

  #entryFor(message: WantedMessage, created: Entry[]): Entry | undefined {
    const { msgid, msgctxt } = message;
    const active = this.#catalog.get(msgid, msgctxt);
    if (active) return active;
    // The first definition wins, so a copy here would hide the included translation.
    if (this.#options.included?.some((other) => other.has(msgid, msgctxt))) return undefined;
    const obsolete = this.#catalog.getObsolete(msgid, msgctxt);
    const entry = obsolete ?? this.#create(message);
    if (!obsolete) created.push(entry);
    this.#report.added.push(entry);
    return entry;
  }

  #create(message: WantedMessage): Entry {
    const { msgid, msgctxt, msgidPlural } = message;
    const entry = new Entry({ msgid, msgctxt, msgidPlural, flags: this.#habits.flagsOf(message) });
    if (!this.#options.suggest) return entry;
    this.#suggestions ??= new FuzzyIndex(this.#catalog.entries);
    const similar = this.#suggestions.find(msgid, msgctxt);
    if (similar) suggestTranslation(entry, similar, this.#formCount);
    return entry;
  }

  /** Most entries are plain ones that need nothing. Reading a copy keeps their comments unparsed. */
  #isCurrent(entry: Entry, own: OwnUses): boolean {
    if (!own.isPlain || entry.obsolete) return false;
    if (entry.msgidPlural !== undefined || entry.msgstr.length > 1) return false;
    const { references = [], flags = [], extractedComments = [], previous } = entry.toJSON();
    if (previous) return false;
    return (
      sameList(references, own.references) && !hasKindFlag(flags) && extractedComments.length === 0
    );
  }

  #refresh(entry: Entry, message: WantedMessage, own: Uses): void {
    const { msgidPlural, sources } = message;
    const { scope, commentTags = [] } = this.#options;
    const habits = this.#habits;
    reviveEntry(entry);
    const before = usesOf(entry);
    const others = usesOutside(before, scope);
    const isShared = isUsed(others);
    setUses(entry, joinUses(others, own));

    // A source outside this run may be the one that needs the flags, or the plural.
    if (entry.previous && !isShared)
      restoreFlags(entry, habits.flagsOf(message), { ownRange: true });
    if (msgidPlural !== undefined || !isShared) reshapePlural(entry, msgidPlural, this.#formCount);
    fitEmptyForms(entry, this.#formCount);
    if (entry.msgidPlural !== undefined) {
      const unfolds =
        habits.ofSources(sources, 'needsUnfoldedPlurals') ||
        habits.ofUses(others, 'needsUnfoldedPlurals', false);
      if (unfolds) entry.unfoldPlural();
    }
    // As if the run of the language that flags new entries had come first.
    if (!entry.translated && isUsed(before) && habits.ofSources(sources, 'marksNewFuzzy')) {
      entry.fuzzy ||= !habits.ofUses(before, 'marksNewFuzzy', true);
    }
    const notes = sources.flatMap(({ comments }) => (comments ? [comments] : []));
    if (notes.length + entry.extractedComments.length === 0) return;
    entry.extractedComments = mergeNotes(entry.extractedComments, notes, commentTags, isShared);
  }

  /** Takes this run's uses off entries that it did not find. Returns those to be removed. */
  #retire(unfound: readonly Entry[]): Set<Entry> {
    const removed = new Set<Entry>();
    if (unfound.length === 0) return removed;
    const { scope, ownsUnreferenced, included = [], referrers = [], vanished = [] } = this.#options;
    const isTarget = referenceTargets([this.#catalog, ...included, ...referrers]);
    const vanishedKeys = new Set(vanished.map(({ key }) => key));
    for (const entry of unfound) {
      const before = usesOf(entry);
      // No source ever claimed this entry, so a person added it.
      if (!isUsed(before) && !ownsUnreferenced && !vanishedKeys.has(entry.key)) continue;
      const after = usesOutside(before, scope);
      setUses(entry, after);
      if (isUsed(after)) {
        if (entry.translated || this.#habits.ofUses(after, 'marksNewFuzzy', true)) continue;
        if (this.#habits.ofUses(before, 'marksNewFuzzy', true)) entry.fuzzy = false;
      } else if (!isTarget(entry)) {
        this.#report.vanished.push(entry);
        // Some `#.` lines may be another tool's, which no scan would bring back.
        if (!retireEntry(entry, { keepExtractedComments: true })) removed.add(entry);
      }
    }
    return removed;
  }
}
