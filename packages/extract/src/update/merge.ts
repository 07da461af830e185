import { type Catalog, Entry, FuzzyIndex, pluralRuleOf } from '@lexipo/core';
import type { LanguageTraits } from '../languages/language.js';
import { type ExpandOptions, expandMessages, type WantedMessage } from './expand.js';
import { changePlural, fitForms } from './forms.js';
import { Habits } from './habits.js';
import { referenceTargets } from './id-references.js';
import { mergeNotes } from './notes.js';
import { type EntryOrder, insertEntries } from './placement.js';
import type { SourceMessage } from './source-message.js';
import {
  isUsed,
  joinUses,
  type LocationStyle,
  NO_USES,
  type Scope,
  setUses,
  usesBy,
  usesOf,
  usesOutside,
} from './uses.js';

export interface MergeOptions extends ExpandOptions {
  /** By default the messages are all that there are. */
  scope?: Scope;
  /** How references are written; `full` by default. */
  locations?: LocationStyle;
  /**
   * Says that the messages are all that a catalog without references needs. Then `never` writes no
   * `from-…` flags, and an entry that nothing claims is retired, not kept as a person's.
   */
  ownsUnreferenced?: boolean;
  /** Where new entries go; `sorted` by default. No entry that is already there moves. */
  order?: EntryOrder;
  /** The languages that the messages' `kind` names, beside `perl`, `template` and `js`. */
  languages?: readonly LanguageTraits[];
  /** Pre-fills a new entry from the most similar translation, as fuzzy. */
  suggest?: boolean;
  /** Those that the scanner was given: they tell its notes from other `#.` lines. */
  commentTags?: readonly string[];
  /** What this catalog includes. A message that one of them defines is not added. */
  included?: readonly Catalog[];
  /** Other catalogs whose `{id:…}` references may stand for entries of this one. */
  referrers?: readonly Catalog[];
  /** What left the template: it goes here too, even if this file records no references. */
  vanished?: readonly Entry[];
}

export interface MergeReport {
  /** New entries, and obsolete ones that came back. */
  added: Entry[];
  /** Entries that were made obsolete or, being empty, removed. */
  vanished: Entry[];
}

const BRACE_FORMAT = 'perl-brace-format';
const PLACEHOLDER = /\{[A-Za-z_][^{}]*\}/;

function flagPlaceholders(entry: Entry): void {
  if (entry.hasFlag(BRACE_FORMAT) || entry.hasFlag(`no-${BRACE_FORMAT}`)) return;
  if (!PLACEHOLDER.test(entry.msgid) && !PLACEHOLDER.test(entry.msgidPlural ?? '')) return;
  entry.flags = entry.flags.toSpliced(entry.flags.indexOf('fuzzy') + 1, 0, BRACE_FORMAT);
}

/**
 * Translations that still serve a tagged message, though no rule asks for them: the one from before
 * it had tags, and those whose msgctxt a translator widened, as in `age=baby,age=child`.
 */
function fallbacksOfTagged(
  catalog: Catalog,
  wanted: readonly WantedMessage[],
): [Entry, WantedMessage][] {
  const tagged = new Map(wanted.filter(({ isTagged }) => isTagged).map((one) => [one.msgid, one]));
  return catalog.entries.flatMap((entry): [Entry, WantedMessage][] => {
    const message = tagged.get(entry.msgid);
    if (!message || entry.obsolete || !entry.translated) return [];
    return entry.msgctxt === undefined || /^\w+=.*,/.test(entry.msgctxt) ? [[entry, message]] : [];
  });
}

class Merger {
  readonly #catalog: Catalog;
  readonly #options: MergeOptions;
  readonly #scope: Scope | undefined;
  readonly #habits: Habits;
  readonly #nplurals: number;
  readonly #report: MergeReport = { added: [], vanished: [] };
  #suggestions: FuzzyIndex | undefined;

  constructor(catalog: Catalog, options: MergeOptions) {
    this.#catalog = catalog;
    this.#options = options;
    this.#scope = options.scope;
    this.#habits = new Habits(options.languages);
    this.#nplurals = pluralRuleOf(catalog.header.pluralForms).nplurals;
  }

  run(wanted: readonly WantedMessage[]): MergeReport {
    const catalog = this.#catalog;
    const created: Entry[] = [];
    const found = new Set<Entry>();
    for (const message of wanted) {
      const { msgid, msgctxt } = message;
      let entry = catalog.get(msgid, msgctxt);
      if (!entry) {
        // The first definition wins, so a copy here would hide the included translation.
        if (this.#options.included?.some((other) => other.has(msgid, msgctxt))) continue;
        entry = catalog.getObsolete(msgid, msgctxt);
        if (!entry) {
          entry = this.#create(message);
          created.push(entry);
        }
        this.#report.added.push(entry);
      }
      this.#refresh(entry, message);
      found.add(entry);
    }
    for (const [entry, message] of fallbacksOfTagged(catalog, wanted)) {
      if (found.has(entry)) continue;
      this.#refresh(entry, message);
      found.add(entry);
    }
    const removed = this.#retire(catalog.entries.filter((entry) => !found.has(entry)));
    const items = insertEntries(catalog.items, created, [...found], this.#options.order);
    catalog.setItems(items.filter((item) => !(item instanceof Entry && removed.has(item))));
    return this.#report;
  }

  #create({ msgid, msgctxt, msgidPlural, sources }: WantedMessage): Entry {
    const fuzzy = sources.some(({ kind }) => this.#habits.of(kind)?.marksNewFuzzy);
    const entry = new Entry({ msgid, msgctxt, msgidPlural, fuzzy });
    flagPlaceholders(entry);
    if (!this.#options.suggest) return entry;
    this.#suggestions ??= new FuzzyIndex(this.#catalog.entries.filter((old) => old.translated));
    const similar = this.#suggestions.find(msgid, msgctxt);
    if (!similar) return entry;
    entry.msgstr = similar.msgstr;
    fitForms(entry, this.#nplurals);
    entry.fuzzy = true;
    entry.previous = {
      msgctxt: similar.msgctxt,
      msgid: similar.msgid,
      msgidPlural: similar.msgidPlural,
    };
    return entry;
  }

  #refresh(entry: Entry, { msgidPlural, sources }: WantedMessage): void {
    const { locations = 'full', commentTags = [] } = this.#options;
    // The references of an obsolete entry, which some tools leave, are stale.
    const before = entry.obsolete ? NO_USES : usesOf(entry);
    const others = usesOutside(before, this.#scope);
    const isShared = isUsed(others);
    const isUnmarked = locations === 'never' && this.#options.ownsUnreferenced;
    setUses(entry, joinUses(others, isUnmarked ? NO_USES : usesBy(sources, locations)));
    entry.obsolete = false;

    // A source outside this run may be the one that needs the plural.
    if (msgidPlural !== entry.msgidPlural && (msgidPlural !== undefined || !isShared)) {
      changePlural(entry, msgidPlural, this.#nplurals);
    }
    if (!entry.translated) {
      fitForms(entry, this.#nplurals);
      // As if the Perl or template run had come first.
      const isFromLogReport = sources.some(({ kind }) => this.#habits.of(kind)?.marksNewFuzzy);
      if (isFromLogReport && isUsed(before) && !this.#habits.marksNewFuzzy(before))
        entry.fuzzy = true;
    }
    const notes = sources.flatMap(({ comments }) => (comments ? [comments] : []));
    entry.extractedComments = mergeNotes(entry.extractedComments, notes, commentTags, isShared);
  }

  /** Takes this run's uses off entries that it did not find. Returns those to be removed. */
  #retire(unfound: readonly Entry[]): Set<Entry> {
    const { included = [], referrers = [], vanished = [] } = this.#options;
    const isTarget = referenceTargets([this.#catalog, ...included, ...referrers]);
    const vanishedKeys = new Set(vanished.map(({ key }) => key));
    const removed = new Set<Entry>();
    for (const entry of unfound) {
      if (entry.obsolete) continue;
      const before = usesOf(entry);
      // No source ever claimed this entry, so a person added it.
      if (!isUsed(before) && !this.#options.ownsUnreferenced && !vanishedKeys.has(entry.key))
        continue;
      const after = usesOutside(before, this.#scope);
      setUses(entry, after);
      if (isUsed(after)) {
        const isLeftToJavaScript =
          this.#habits.marksNewFuzzy(before) && !this.#habits.marksNewFuzzy(after);
        if (isLeftToJavaScript && !entry.translated) entry.fuzzy = false;
      } else if (!isTarget(entry)) {
        this.#report.vanished.push(entry);
        if (entry.translated || entry.comments.length > 0) entry.obsolete = true;
        else removed.add(entry);
      }
    }
    return removed;
  }
}

/**
 * Brings one PO file of a domain in line with the messages of its sources, in place. It loses no
 * translation, moves no entry, and changes nothing when it is repeated.
 */
export function mergeMessages(
  catalog: Catalog,
  messages: readonly SourceMessage[],
  options: MergeOptions = {},
): MergeReport {
  return new Merger(catalog, options).run(expandMessages(messages, options));
}
