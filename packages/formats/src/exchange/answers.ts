// Turns the rows or XLIFF units that a translator returns into catalog entries.
import { Catalog, Entry } from '@lexipo/core';
import { type Diagnostic, fail, type Location, quoted } from '@lexipo/utils';
import type { SentDomain, SentMessage } from './record.js';
import type { ReturnedFile } from './types.js';
import { type Unit, unitsOf } from './units.js';

/** One unit as it came back. */
export interface Answer {
  /** The unit's `target` itself, if the translator left it alone. */
  text: string;
  /** What the translator's mark says: that the text needs a review, or has had one. */
  mark?: 'review' | 'done' | undefined;
  comment?: string | undefined;
  /** Why the text may not be what the translator meant. */
  doubt?: string | undefined;
  location: Location;
}

export const commentOf = ({ message, form }: Unit): string =>
  form === 0 ? (message.comments ?? []).join('\n') : '';

/** Collects the answers of one file. */
export class Answers {
  readonly units: readonly Unit[];
  readonly diagnostics: Diagnostic[] = [];
  readonly #record: readonly SentDomain[];
  readonly #unitsByMessage: Map<SentMessage, Unit[]>;
  readonly #unitsById: Map<string, Unit>;
  readonly #answers = new Map<Unit, Answer>();

  constructor(record: readonly SentDomain[]) {
    this.#record = record;
    this.#unitsByMessage = unitsOf(record);
    this.units = [...this.#unitsByMessage.values()].flat();
    this.#unitsById = new Map(this.units.map((unit) => [unit.id, unit]));
  }

  unitWithId(id: string): Unit | undefined {
    return this.#unitsById.get(id);
  }

  /** The units whose text differs from what was sent. */
  edits(): [Unit, Answer][] {
    return [...this.#answers].filter(([unit, { text }]) => text !== unit.target);
  }

  /** A unit may come twice, as when a row was copied. Two different new texts are refused. */
  add(unit: Unit, answer: Answer): void {
    const isEdit = ({ text }: Answer): boolean => text !== unit.target && text !== '';
    const earlier = this.#answers.get(unit);
    if (earlier && isEdit(earlier) && isEdit(answer) && earlier.text !== answer.text) {
      const texts = `${quoted(earlier.text)} (line ${earlier.location.line}) and ${quoted(answer.text)}`;
      const message = `${quoted(unit.source)} has two translations, ${texts}; delete one of them`;
      fail('exchange-ambiguous', message, answer.location);
    }
    if (!earlier || isEdit(answer)) this.#answers.set(unit, answer);
  }

  leaveOut(message: string, location: Location): void {
    this.diagnostics.push({ code: 'import-left-out', severity: 'warning', message, ...location });
  }

  toFile(): ReturnedFile {
    if (this.#answers.size === 0 && this.units.length > 0) {
      this.leaveOut('none of the messages that were sent is in this file any more', {});
    }
    const catalogs = this.#record.map(({ domain, locale, pluralForms, messages }) => {
      const catalogOf = (entries: Entry[]): Catalog => {
        const catalog = new Catalog({ charset: 'UTF-8' });
        catalog.header.pluralForms = pluralForms;
        catalog.setItems([...catalog.items, ...entries]);
        return catalog;
      };
      const sent = catalogOf(messages.map(entryOf));
      const returned = catalogOf(messages.map((message) => this.#returnedEntry(message)));
      return { domain, locale, sent, returned };
    });
    return { catalogs, diagnostics: this.diagnostics };
  }

  #returnedEntry(message: SentMessage): Entry {
    const units = this.#unitsByMessage.get(message) ?? [];
    const entry = entryOf(message);
    const forms = units.map((unit) => this.#answers.get(unit)?.text ?? unit.target);
    const isEdited = units.some((unit, form) => forms[form] !== unit.target);
    if (isEdited) entry.msgstr = forms;
    for (const unit of units) {
      const { comment = '' } = this.#answers.get(unit) ?? {};
      const lines = comment === commentOf(unit) ? [] : comment.split(/\r\n?|\n/);
      const known = new Set(entry.comments.map((line) => line.trim()));
      entry.comments.push(...lines.filter((line) => line.trim() && !known.has(line.trim())));
    }
    if (!entry.translated) return entry;

    const [doubt] = units.flatMap((unit) => this.#doubtOf(unit) ?? []);
    entry.fuzzy = doubt !== undefined;
    const answer = units.map((unit) => this.#answers.get(unit)).find(Boolean);
    if (doubt && (isEdited || !message.fuzzy)) {
      const text = `the translation of ${quoted(message.msgid)} is fuzzy, because ${doubt}`;
      const found = { code: 'import-doubted', severity: 'warning', message: text } as const;
      this.diagnostics.push({ ...found, ...answer?.location });
    }
    return entry;
  }

  /**
   * Why a unit's message must be fuzzy, if it must. Editing a suggestion accepts it, as in an
   * editor.
   */
  #doubtOf(unit: Unit): string | undefined {
    const { text = unit.target, mark, doubt } = this.#answers.get(unit) ?? {};
    if (mark === 'review' && text !== '') return 'it is marked for review';
    if (text !== unit.target && text !== '') return doubt;
    const isAccepted = mark === 'done' && text !== '';
    return unit.isSuggestion && !isAccepted ? 'one of its forms is still a suggestion' : undefined;
  }
}

/** Named one by one, because the record comes from outside and may hold other keys. */
export function entryOf(message: SentMessage): Entry {
  const { msgctxt, msgid, msgidPlural, msgstr, fuzzy, comments } = message;
  return new Entry({ msgctxt, msgid, msgidPlural, msgstr, fuzzy, comments });
}
