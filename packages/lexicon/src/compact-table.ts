import { type PluralRule, pluralRuleOf } from '@lexipo/core';
import type { DiagnosticHandler } from '@lexipo/utils';
import { type CompactSource, contentsOf, type Translation } from './compact-source.js';

export interface CompactOptions {
  /** Also keeps the translations that are marked fuzzy. */
  useFuzzy?: boolean;
  /** Told of a faulty plural rule. */
  onDiagnostic?: DiagnosticHandler;
}

type Messages = Record<string, Translation>;

/** The usable translations of one catalog and nothing else, arranged for look-up. */
export class CompactTable {
  readonly pluralRule: PluralRule;
  /** The header's fields, by their names in lower case: `plural-forms`. */
  readonly header: ReadonlyMap<string, string>;
  /** The messages without a msgctxt. An object interns its keys, so it is faster than a Map. */
  readonly #plain: Messages = Object.create(null);
  readonly #byContext = new Map<string | undefined, Messages>([[undefined, this.#plain]]);

  constructor(source: CompactSource, { useFuzzy, onDiagnostic }: CompactOptions = {}) {
    const [header, rows] = contentsOf(source, useFuzzy);
    this.header = new Map(
      header.map(([name, value]) => [name.toLowerCase().replace(/_/g, '-'), value]),
    );
    this.pluralRule = pluralRuleOf(this.header.get('plural-forms'), onDiagnostic);
    for (const [msgid, translation, msgctxt] of rows) {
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
    return typeof translation === 'object'
      ? translation[this.pluralRule.index(count)] || undefined
      : translation;
  }

  /** All translations, by msgctxt and then by msgid. */
  translations(): ReadonlyMap<string | undefined, Readonly<Messages>> {
    return this.#byContext;
  }
}
