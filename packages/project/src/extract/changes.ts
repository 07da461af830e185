import type { Entry } from '@lexipo/core';
import type { FileUpdate } from '@lexipo/extract/internal';

/** What an extraction does to one message, in all languages together. */
export interface MessageChange {
  domain: string;
  msgid: string;
  msgctxt: string | undefined;
  /**
   * `added` if it is new to a file, or active again. `retired` if it becomes obsolete or is removed.
   * `fuzzy` if a new plural or flag means that its translation needs a review.
   */
  change: 'added' | 'retired' | 'fuzzy';
  /** The languages in which it gets the translation of a similar message, as a suggestion. */
  suggestedIn: string[];
  /** The languages that showed a translation of it, and no longer do. */
  lostIn: string[];
}

/** Gathers the changes of a run file by file, and keeps no entry. */
export class ChangeList {
  readonly #changes = new Map<string, MessageChange>();

  add(domain: string, { locale, changes }: FileUpdate): void {
    if (!changes) return;
    const of = ({ msgid, msgctxt, key }: Entry, change: MessageChange['change']): MessageChange => {
      const id = `${change} ${domain}\0${key}`;
      const known = this.#changes.get(id);
      const record = known ?? { domain, msgid, msgctxt, change, suggestedIn: [], lostIn: [] };
      this.#changes.set(id, record);
      return record;
    };
    for (const entry of changes.added) of(entry, 'added');
    for (const entry of changes.retired) {
      const { lostIn } = of(entry, 'retired');
      if (locale !== undefined && entry.msgstr[0] && !entry.fuzzy) lostIn.push(locale);
    }
    if (locale === undefined) return;
    for (const entry of changes.suggested) of(entry, 'added').suggestedIn.push(locale);
    for (const entry of changes.madeFuzzy) of(entry, 'fuzzy').lostIn.push(locale);
  }

  all(): MessageChange[] {
    return [...this.#changes.values()];
  }
}
