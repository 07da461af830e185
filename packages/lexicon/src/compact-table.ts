import { type PluralRule, pluralRuleOf } from '@lexipo/core';
import type { DiagnosticHandler } from '@lexipo/utils';
import { type CompactSource, contentsOf, type Translation } from './compact-source.js';

/** What a `CompactTable` keeps, and whom it tells of faults. */
export interface CompactOptions {
  /** Also keeps the translations that are marked fuzzy. */
  useFuzzy?: boolean;
  /** Told of a faulty or missing plural rule. */
  onDiagnostic?: DiagnosticHandler;
}

type Messages = Record<string, Translation>;

/**
 * The usable translations of one catalog and nothing else, arranged for look-up. Of two entries for
 * one message, the first counts.
 * @throws A `TypeError` if the source is no catalog.
 * @example
 * new CompactTable(parsePo(text)).msgstr('{_count} file', 5);
 */
export class CompactTable {
  /** The header's rule, or English's where that is missing or faulty. */
  readonly pluralRule: PluralRule;
  /** The header's fields, by their names in lower case: `plural-forms`. */
  readonly header: ReadonlyMap<string, string>;
  /** The messages without a msgctxt. An object interns its keys, so it is faster than a Map. */
  readonly #plain: Messages = Object.create(null);
  readonly #byContext = new Map<string | undefined, Messages>([[undefined, this.#plain]]);
  readonly #hasRule: boolean;
  /** Waits for the first plural that is served. */
  #tellOfMissingRule: DiagnosticHandler | undefined;

  constructor(source: CompactSource, { useFuzzy, onDiagnostic }: CompactOptions = {}) {
    const { header, rows } = contentsOf(source, useFuzzy);
    this.header = new Map(
      header.map(([name, value]) => [name.toLowerCase().replace(/_/g, '-'), value]),
    );
    const pluralForms = this.header.get('plural-forms');
    this.pluralRule = pluralRuleOf(pluralForms, onDiagnostic);
    this.#hasRule = Boolean(pluralForms) && !pluralForms!.includes('EXPRESSION');
    if (!pluralForms) this.#tellOfMissingRule = onDiagnostic;
    for (const { msgid, msgctxt, translation } of rows) {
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
    const form = translation[this.pluralRule.index(count)];
    if (this.#hasRule) return form || undefined;
    this.#warnOfMissingRule();
    // A guessed rule may ask for a form that the language lacks. GNU gettext then takes the first.
    return (form ?? translation[0]) || undefined;
  }

  #warnOfMissingRule(): void {
    const tell = this.#tellOfMissingRule;
    this.#tellOfMissingRule = undefined;
    const message = 'the catalog has plurals but no Plural-Forms, so the rule of English is used';
    tell?.({ code: 'plural-missing', severity: 'warning', message });
  }

  /** All translations, by msgctxt and then by msgid. */
  translations(): ReadonlyMap<string | undefined, Readonly<Messages>> {
    return this.#byContext;
  }
}
