// A unit is one text to translate: a message, or one form of a plural. It is a row of the sheet,
// and a unit of XLIFF.
import { type Entry, type PluralRule, pluralRuleOf } from '@lexipo/core';
import { type SentDomain, type SentMessage, sentMessageOf } from './record.js';
import type { DomainCatalog } from './types.js';

export interface Unit {
  /** `m12` for the twelfth message of the file, and `m12-0` for its first plural form. */
  id: string;
  domain: string;
  message: SentMessage;
  form: number;
  source: string;
  /** The translation that was sent. */
  target: string;
  /** For a plural form, the first counts that take it. */
  counts: string;
  isSuggestion: boolean;
}

/** A message with its units, and what only the writers need. */
export interface Outgoing {
  id: string;
  units: Unit[];
  /** The developer's comments, and the text that a suggestion was made for. */
  note: string;
  references: readonly string[];
}

const COUNTS_SHOWN = 6;
const SAMPLE_COUNTS = [...Array(1001).keys(), 1_000_000];

function describeCounts(rule: PluralRule, form: number): string {
  const counts = SAMPLE_COUNTS.filter((count) => rule.index(count) === form);
  if (counts.length === 0) return 'no whole number';
  return counts.slice(0, COUNTS_SHOWN).join(', ') + (counts.length > COUNTS_SHOWN ? ', …' : '');
}

/** The units of each message. The writer and the reader both number them from the record. */
export function unitsOf(domains: readonly SentDomain[]): Map<SentMessage, Unit[]> {
  const byMessage = new Map<SentMessage, Unit[]>();
  for (const { domain, pluralForms, messages } of domains) {
    const rule = pluralRuleOf(pluralForms);
    const counts = Array.from({ length: rule.nplurals }, (_, form) => describeCounts(rule, form));
    for (const message of messages) {
      const { msgid, msgidPlural, msgstr, fuzzy = false } = message;
      const id = `m${byMessage.size + 1}`;
      const unitOf = (form: number): Unit => {
        const target = msgstr[form] ?? '';
        const isSuggestion = fuzzy && target !== '';
        const unit = { id, domain, message, form, source: msgid, target, counts: '', isSuggestion };
        if (msgidPlural === undefined) return unit;
        const source = rule.nplurals > 1 && form === rule.index(1) ? msgid : msgidPlural;
        return { ...unit, id: `${id}-${form}`, source, counts: counts[form] ?? 'not used' };
      };
      const lastFilled = msgstr.findLastIndex((text) => text !== '');
      const length = msgidPlural === undefined ? 1 : Math.max(rule.nplurals, lastFilled + 1);
      byMessage.set(message, [...Array(length).keys()].map(unitOf));
    }
  }
  return byMessage;
}

function noteOf({ extractedComments, fuzzy, previous }: Entry): string {
  const origin = fuzzy && previous ? [`The suggestion was made for: ${previous.msgid}`] : [];
  return [...extractedComments, ...origin].join('\n');
}

/** The record of a file, and its messages by domain. `fits` may leave an entry out. */
export function prepareExport(
  catalogs: readonly DomainCatalog[],
  locale: string,
  fits: (entry: Entry) => boolean = () => true,
): { record: SentDomain[]; messages: Outgoing[][] } {
  const parts = catalogs.map(({ domain, catalog }) => {
    const entries = catalog.entries.filter((entry) => !entry.obsolete && fits(entry));
    const pairs = entries.map((entry) => ({ entry, message: sentMessageOf(entry) }));
    const messages = pairs.map(({ message }) => message);
    return { pairs, sent: { domain, locale, pluralForms: catalog.header.pluralForms, messages } };
  });
  const record = parts.map(({ sent }) => sent);
  const unitsByMessage = unitsOf(record);
  let count = 0;
  const messages = parts.map(({ pairs }) =>
    pairs.map(({ entry, message }) => ({
      id: `m${++count}`,
      units: unitsByMessage.get(message) ?? [],
      note: noteOf(entry),
      references: entry.references,
    })),
  );
  return { record, messages };
}
