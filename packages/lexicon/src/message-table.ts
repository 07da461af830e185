import type { ElementJson } from '@lexipo/core';

/** One text, or one for each plural form. */
export type Translation = string | readonly string[];

/** What translating needs of an entry. */
export interface Row {
  msgid: string;
  msgctxt: string | undefined;
  translation: Translation;
  fuzzy: boolean;
}

type Messages = Record<string, Translation>;

/** JSON has a string as it is, as its lines, or as a number. */
export function textOf(json: unknown): string {
  return typeof json === 'string' ? json : [json].flat().join('');
}

export function rowOfElement(element: Partial<ElementJson>): Row {
  const { msgid, msgid_plural, msgstr, context, flags } = element;
  return {
    msgid: textOf(msgid),
    msgctxt: context == null ? undefined : textOf(context),
    translation: msgid_plural == null ? textOf(msgstr) : [msgstr].flat().map(textOf),
    fuzzy: /\bfuzzy/.test(String(flags)),
  };
}

/** The look-up of a `CompactTable`, without the parser of plural rules that a page need not carry. */
export class MessageTable {
  /** The messages without a msgctxt. An object interns its keys, so it is faster than a Map. */
  readonly #plain: Messages = Object.create(null);
  readonly #byContext = new Map<string | undefined, Messages>([[undefined, this.#plain]]);
  readonly #formOf: (count: number, forms: readonly string[]) => number;

  constructor(
    rows: readonly Row[],
    formOf: (count: number, forms: readonly string[]) => number,
    useFuzzy?: boolean,
  ) {
    this.#formOf = formOf;
    for (const { msgid, msgctxt, translation, fuzzy } of rows) {
      // As in an MO file, a plural whose first form is empty counts as untranslated.
      if (!translation[0] || (fuzzy && !useFuzzy)) continue;
      const messages = this.#byContext.get(msgctxt) ?? Object.create(null);
      this.#byContext.set(msgctxt, messages);
      if (msgid || msgctxt) messages[msgid] ??= translation;
    }
  }

  /** The translation of a message: its text, or all its plural forms. */
  msgid(msgid: string, msgctxt?: string): Translation | undefined {
    return (msgctxt === undefined ? this.#plain : this.#byContext.get(msgctxt))?.[msgid];
  }

  /** The text for a count. Undefined if that form is empty. */
  msgstr(msgid: string, count = 1, msgctxt?: string): string | undefined {
    const translation = this.msgid(msgid, msgctxt);
    if (typeof translation !== 'object') return translation;
    return translation[this.#formOf(count, translation)] || undefined;
  }

  /** All translations, by msgctxt and then by msgid. */
  translations(): ReadonlyMap<string | undefined, Readonly<Messages>> {
    return this.#byContext;
  }
}
