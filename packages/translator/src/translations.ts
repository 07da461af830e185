import type { Choice, Shelf } from './catalogs/shelf.js';
import type { Context } from './context/settings.js';
import {
  createFunctions,
  createRichFunctions,
  type RichFunctions,
  type RichParts,
  type TranslationFunctions,
} from './functions.js';
import type { MessageParts } from './message-parts.js';
import { type Reader, renderRich, renderText } from './render.js';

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

  get choice(): Choice {
    if (!this.#choice?.isFirstWish) this.#shelf.poll();
    if (this.#choice?.revision !== this.#shelf.revision || this.#choice.hasFailed) {
      this.#choice = this.#shelf.choose(this.#request);
      this.#reader = undefined;
    }
    return this.#choice;
  }

  /** Takes the current `choice`, since each look at that may ask a failing translator again. */
  readerFor({ tables, formatLocale }: Choice): Reader {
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
  const translate = (parts: MessageParts, choice: Choice): string =>
    renderText(binding.readerFor(choice), parts);
  const text = (parts: MessageParts): string => translate(parts, binding.choice);
  const rich = (parts: MessageParts): RichParts =>
    renderRich(binding.readerFor(binding.choice), parts);

  const singular = (msgid: string): string => {
    if (typeof msgid !== 'string') return text({ msgid });
    const { choice } = binding;
    const known = choice.shown.texts[msgid];
    if (known !== undefined) return known;
    const result = translate({ msgid }, choice);
    const mayFollowContext = shelf.settings.contextRules && msgid.includes('<');
    if (!mayFollowContext) shelf.textCache.remember(choice.shown, msgid, result);
    return result;
  };

  /** Most plurals stand in the best table exactly as they are asked for. */
  const counted: Translations['__n'] = (msgid, plural, count, values) => {
    const { choice } = binding;
    const isPlain =
      typeof msgid === 'string' && typeof count === 'number' && !shelf.settings.contextRules;
    const found = isPlain ? choice.tables[0]?.[1].msgstr(msgid, count) : undefined;
    return found ?? translate({ msgid, plural, count, values }, choice);
  };

  return {
    ...createFunctions(text),
    ...createRichFunctions(rich),
    translate: text,
    translateRich: rich,
    __: singular,
    __n: counted,
    get locale() {
      return binding.choice.locale;
    },
    get direction() {
      return binding.choice.direction;
    },
  };
}
