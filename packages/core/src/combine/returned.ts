// Translations that come back from a translator, in a file that may hold only some of the messages.
import { type Diagnostic, fail, quoted } from '@lexipo/utils';
import { refuseContradictedCharset, refuseMixedCharsets } from '../contradicted-charset.js';
import { activeEntries } from '../model/active-entries.js';
import { Catalog } from '../model/catalog.js';
import type { Entry } from '../model/entry.js';
import { widenCharset } from '../update/charset.js';
import { type Importer, importerOf, isInOtherLanguage } from '../update/importer.js';
import { formCountOf, reshapePlural } from '../update/plural-shape.js';
import { retireEntry } from '../update/retire.js';
import { addComments } from '../update/translation.js';
import { conflictBetween, describeConflict, noteConflict } from './conflicts.js';
import { isWritten, mergeTranslation, sameTranslation } from './merge-translation.js';
import { PluralRuleChange } from './plural-rule-change.js';
import type { ReturnedOutcome, ReturnedReport, ReturnedResult } from './returned-report.js';
import {
  entryIn,
  findSources,
  isCopyOf,
  isFuzzyInPlace,
  suggestForRewording,
} from './rewording.js';
import { Side, type Sides } from './side.js';

/** Decides in place of a three-way merge whether an entry may become `result`. */
export type MayReplace = (entry: Entry, result: Entry) => boolean;

/** A returned entry, with the text that was sent in each form that is empty or missing. */
function withoutDeletions(returned: Entry, sent: Entry | undefined): Entry {
  if (!sent || sent.msgidPlural !== returned.msgidPlural) return returned.clone();
  const length = Math.max(returned.msgstr.length, sent.msgstr.length);
  const msgstr = Array.from({ length }, (_, at) => returned.msgstr[at] || sent.msgstr[at] || '');
  const offer = returned.clone({ msgstr });
  // A form that the translator took out is not one that they approved.
  if (hasDeletion(returned, sent)) offer.fuzzy = sent.fuzzy || (returned.translated && offer.fuzzy);
  return offer;
}

function hasDeletion(returned: Entry, sent: Entry | undefined): boolean {
  return sent?.msgstr.some((form, index) => form !== '' && !returned.msgstr[index]) ?? false;
}

class ReturnedMerge {
  readonly #results: ReturnedResult[] = [];
  readonly #diagnostics: Diagnostic[] = [];
  readonly #newEntries: Entry[] = [];
  readonly #catalog: Catalog;
  readonly #sides: Sides;
  readonly #mayReplace: MayReplace | undefined;
  readonly #take: Importer;
  readonly #formCount: number;
  readonly #ruleChange: PluralRuleChange | undefined;

  constructor(catalog: Catalog, returned: Catalog, sent: Catalog, mayReplace?: MayReplace) {
    this.#catalog = catalog;
    this.#sides = { base: new Side(sent), ours: new Side(catalog), theirs: new Side(returned) };
    this.#mayReplace = mayReplace;
    this.#take = importerOf(catalog, returned);
    this.#formCount = formCountOf(catalog);
    const pluralForms = returned.header.pluralForms ?? sent.header.pluralForms;
    this.#ruleChange = PluralRuleChange.between(pluralForms, catalog.header.pluralForms);
  }

  run(): ReturnedReport {
    const catalog = this.#catalog;
    for (const returned of this.#sides.theirs.catalog.entries) this.#merge(returned);
    const results = this.#followRewordings();
    if (this.#newEntries.length > 0) catalog.setItems([...catalog.items, ...this.#newEntries]);
    return { results, diagnostics: this.#diagnostics, convertedToUtf8: widenCharset(catalog) };
  }

  #warn(warning: Diagnostic | undefined, { location }: Entry): void {
    if (warning) this.#diagnostics.push({ ...warning, ...location });
  }

  #merge(returned: Entry): void {
    const entry = entryIn(this.#catalog, returned);
    if (returned.obsolete && !entry?.obsolete) return;
    const sent = entryIn(this.#sides.base.catalog, returned);
    const offer = withoutDeletions(returned, sent);
    offer.comments = offer.comments.filter((comment) => !sent?.comments.includes(comment));
    const isEdited = !sameTranslation(sent, offer);
    if (!entry) {
      if (!isEdited && offer.comments.length === 0) return;
      this.#warn(this.#ruleChange?.apply(offer), returned);
      if (!retireEntry(offer)) return;
      this.#newEntries.push(offer);
      this.#results.push({ outcome: 'obsolete', entry: offer, returned });
      return;
    }
    const before = entry.clone();
    addComments(entry, offer.comments);
    let outcome: ReturnedOutcome | undefined;
    if (isEdited) outcome = this.#mergeEdit(entry, offer, sent, returned);
    else if (hasDeletion(returned, sent)) outcome = 'emptied';
    else if (sent && !sameTranslation(sent, entry)) outcome = 'kept';
    if (entry.comments.length > before.comments.length) outcome ??= 'commented';
    if (outcome) this.#results.push({ outcome, entry, returned, before });
  }

  #mergeEdit(
    entry: Entry,
    offer: Entry,
    sent: Entry | undefined,
    returned: Entry,
  ): ReturnedOutcome | undefined {
    if (sameTranslation(entry, offer) && entry.msgidPlural === offer.msgidPlural) return undefined;
    const isDraft = offer.fuzzy;
    const ruleWarning = this.#ruleChange?.apply(offer);
    const reshaped = offer.clone();
    const isReshaped = reshapePlural(reshaped, entry.msgidPlural, this.#formCount);
    const result = entry.clone();
    this.#take(result, reshaped);
    if (sameTranslation(entry, result)) return undefined;

    const before = entry.clone();
    const winner = this.#choose(entry, offer, sent, result);
    if (winner === entry && sameTranslation(before, entry)) return 'kept';
    if (!winner) {
      const conflict = conflictBetween(entry, offer);
      noteConflict(entry, conflict);
      this.#warn(describeConflict(conflict, 'fuzzy', this.#catalog.filename), returned);
      return 'conflict';
    }
    if (winner === offer) {
      this.#take(entry, reshaped);
      addComments(entry, reshaped.comments);
    }
    this.#warn(ruleWarning, returned);
    if (entry.obsolete) return 'obsolete';
    if (!entry.fuzzy || isDraft) return 'taken';
    if (!ruleWarning) {
      const cause = isReshaped ? 'its plural has changed' : 'it has the wrong number of forms';
      const message = `the translation of ${quoted(entry.msgid)} is fuzzy, because ${cause}`;
      this.#warn({ code: 'merge-plural-changed', severity: 'warning', message }, returned);
    }
    return 'doubted';
  }

  /** Whose translation counts, or undefined for a conflict. Ours may get forms of both. */
  #choose(ours: Entry, theirs: Entry, sent: Entry | undefined, result: Entry): Entry | undefined {
    if (this.#mayReplace) return this.#mayReplace(ours, result) ? theirs : ours;
    const sides = this.#sides;
    if (!sent && ours.translated && !isWritten(theirs, sides.theirs, sides.base)) return ours;
    const base = sent && this.#ruleChange?.baseFor(sent, ours);
    return mergeTranslation({ base: base ?? sent, ours, theirs }, sides);
  }

  /** The results, in which a message that is gone has given its text to its new wording. */
  #followRewordings(): ReturnedResult[] {
    const { base, ours, theirs } = this.#sides;
    const obsolete = this.#results.filter(
      ({ outcome, entry }) => outcome === 'obsolete' || (outcome === 'conflict' && entry.obsolete),
    );
    if (obsolete.length === 0) return this.#results;
    const wasSent = (entry: Entry): boolean =>
      [base, theirs].some(({ catalog }) => catalog.has(entry.msgid, entry.msgctxt));
    const gone = activeEntries(theirs.catalog)
      .filter(({ msgid, msgctxt }) => !this.#catalog.has(msgid, msgctxt))
      .map((entry) => entryIn(base.catalog, entry) ?? entry.clone({ msgstr: '' }));
    const translated = obsolete.filter(({ entry }) => entry.translated);
    const sources = findSources(
      activeEntries(this.#catalog).filter((entry) => !wasSent(entry)),
      gone,
      new Map(translated.map((result) => [result.entry.key, result])),
    );
    const suggested: ReturnedResult[] = [];
    for (const [entry, { entry: source, returned, before: old }] of sources) {
      const isCopy = isCopyOf(entry, entryIn(base.catalog, source)) || isCopyOf(entry, old);
      if (isFuzzyInPlace(entry) || (!isCopy && isWritten(entry, ours, base))) continue;
      const before = entry.clone();
      const warning = suggestForRewording(entry, source, this.#formCount);
      this.#warn(warning, returned);
      if (warning) suggested.push({ outcome: 'suggested', entry, returned, before });
    }
    const followed = new Set(suggested.map(({ returned }) => returned));
    for (const { returned } of obsolete.filter((result) => !followed.has(result.returned))) {
      const message = `the catalog has no message ${quoted(returned.msgid)}; it is kept as an obsolete entry`;
      this.#warn({ code: 'apply-unknown-message', severity: 'warning', message }, returned);
    }
    return [...this.#results.filter(({ returned }) => !followed.has(returned)), ...suggested];
  }
}

/**
 * Merges a translator's file into its catalog, three ways. Only translations, fuzzy marks and the
 * translator's comments are taken, and nothing is deleted.
 *
 * @param sent The entries as they went out. One that is missing went out untranslated.
 * @throws A `LexipoError` with the code `apply-other-language` if the two languages differ.
 */
export function mergeReturned(
  catalog: Catalog,
  returned: Catalog,
  sent: Catalog = new Catalog(),
  mayReplace?: MayReplace,
): ReturnedReport {
  if (isInOtherLanguage(catalog, returned)) {
    const message = `${returned.filename ?? 'the extract'} is in another language than this catalog`;
    fail('apply-other-language', message, { file: catalog.filename });
  }
  if (returned.charset !== catalog.charset) refuseContradictedCharset(returned);
  else refuseMixedCharsets([catalog, returned], catalog.charset);
  return new ReturnedMerge(catalog, returned, sent, mayReplace).run();
}
