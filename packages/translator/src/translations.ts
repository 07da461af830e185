import type { CompactTable } from '@lexipo/lexicon';
import type { Choice, Shelf } from './catalogs/shelf.js';
import type { Context } from './context/settings.js';
import {
  createFunctions,
  createRichFunctions,
  type RichFunctions,
  type RichParts,
  type TranslationFunctions,
} from './functions.js';
import { findExactly, hasOneSpelling } from './look-up.js';
import type { MessageParts } from './message-parts.js';
import { type Reader, renderRich, renderText, sourceFor } from './render.js';

/** A domain for one reader: its functions return plain strings. */
export interface Translations extends TranslationFunctions<string>, RichFunctions {
  /** The BCP 47 tag of the catalog that was chosen, or else of the msgids. */
  readonly locale: string;
  /** Which way that locale's script runs, for `<html dir>`. */
  readonly direction: 'ltr' | 'rtl';
  /** Shows a message of this domain. */
  translate: (message: MessageParts) => string;
  /** Shows a message of this domain as rich text. */
  translateRich: (message: MessageParts) => RichParts;
}

/** The choice for one request, made when it is first needed and again when the domain has changed. */
class Binding {
  readonly #shelf: Shelf;
  readonly #request: string;
  readonly #defaultContext: () => Context;
  #reader: Reader | undefined;
  #choice: Choice | undefined;

  constructor(shelf: Shelf, request: string, defaultContext: () => Context) {
    this.#shelf = shelf;
    this.#request = request;
    this.#defaultContext = defaultContext;
  }

  /** The table whose translations no late catalog is likely to better. */
  get bestTable(): CompactTable | undefined {
    const choice = this.#choice;
    const holds = choice?.revision === this.#shelf.revision && choice.fit !== 'none';
    return holds ? choice.tables[0]?.[1] : undefined;
  }

  get choice(): Choice {
    if (this.#choice?.fit !== 'region') this.#shelf.poll();
    if (this.#choice?.revision !== this.#shelf.revision || this.#choice.hasFailed) {
      this.#choice = this.#shelf.choose(this.#request);
      this.#reader = undefined;
    }
    return this.#choice;
  }

  get reader(): Reader {
    const { tables, formatLocale } = this.choice;
    this.#reader ??= {
      tables,
      options: { ...this.#shelf.settings, locale: formatLocale, request: this.#request },
      defaultContext: this.#defaultContext,
    };
    return this.#reader;
  }
}

export function bindTranslations(
  shelf: Shelf,
  request: string,
  defaultContext: () => Context,
): Translations {
  const binding = new Binding(shelf, request, defaultContext);
  const translate = (parts: MessageParts): string => renderText(binding.reader, parts);
  const translateRich = (parts: MessageParts): RichParts => renderRich(binding.reader, parts);

  /** Most messages have no values, and stand in the best table exactly as asked for, or nowhere. */
  const plain = (msgid: string, plural: string, count: number): string => {
    if (typeof msgid !== 'string') return translate({ msgid, plural, count });
    const best = binding.bestTable;
    const translation = best?.msgstr(msgid, count);
    if (translation !== undefined) return translation;
    if (!hasOneSpelling(msgid, shelf.settings)) return translate({ msgid, plural, count });
    return (
      findExactly(binding.choice.tables, msgid, count, best) ?? sourceFor(msgid, plural, count)
    );
  };

  return {
    ...createFunctions(translate),
    ...createRichFunctions(translateRich),
    translate,
    translateRich,
    __: (msgid) => plain(msgid, msgid, 1),
    __n: (msgid, plural, count, values) =>
      typeof count === 'number' &&
      typeof plural === 'string' &&
      !values &&
      !shelf.settings.contextRules
        ? plain(msgid, plural, count)
        : translate({ msgid, plural, count, values }),
    get locale() {
      return binding.choice.locale;
    },
    get direction() {
      return binding.choice.direction;
    },
  };
}
