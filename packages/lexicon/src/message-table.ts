/** One text, or one for each plural form. */
export type Translation = string | readonly string[];

/** What translating needs of an entry. A bundled catalog has its entries in this shape. */
export interface Row {
  msgid: string;
  context?: string | undefined;
  msgstr: Translation;
}

type Messages = Record<string, Translation>;

/** The look-up of a `CompactTable`, without the parser of plural rules that a page need not carry. */
export class MessageTable {
  /** The messages without a msgctxt. An object interns its keys, so it is faster than a Map. */
  readonly #plain: Messages = Object.create(null);
  readonly #byContext = new Map<string | undefined, Messages>([[undefined, this.#plain]]);
  readonly #formOf: (count: number, forms: readonly string[]) => number;

  constructor(rows: readonly Row[], formOf: (count: number, forms: readonly string[]) => number) {
    this.#formOf = formOf;
    for (const { msgid, context, msgstr } of rows) {
      // As in an MO file, a plural whose first form is empty counts as untranslated.
      if (!msgstr?.[0]) continue;
      const messages = this.#byContext.get(context) ?? Object.create(null);
      this.#byContext.set(context, messages);
      if (msgid || context) messages[msgid] ??= msgstr;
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
