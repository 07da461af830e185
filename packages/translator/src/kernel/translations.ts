import type { TextCache } from '../catalogs/text-cache.js';
import type { MessageParts } from '../message-parts.js';
import {
  createFunctions,
  createRichFunctions,
  type RichFunctions,
  type RichParts,
  type TextFunctions,
} from './functions.js';
import { render } from './render.js';
import type { Reader } from './steps.js';

/** A domain for one reader: its functions return plain strings. */
export interface BaseTranslations<Value = unknown>
  extends TextFunctions<string, Value>,
    RichFunctions<RichParts, Value> {
  /** The BCP 47 tag of the catalog that was chosen, or else of the msgids. */
  readonly locale: string;
  /** Which way that locale's script runs, for `<html dir>`. */
  readonly direction: 'ltr' | 'rtl';
  /** Shows a message of this domain. */
  translate: (message: MessageParts) => string;
  /** Shows a message of this domain as rich text. */
  translateRich: (message: MessageParts) => RichParts;
}

const showText = (reader: Reader, message: MessageParts): string =>
  render(reader, message, message.interpolate ? reader.steps.fillText : undefined);

/** The functions of a reader, who is chosen when first needed and again when the domain changes. */
export function bindTranslations(
  domain: { readonly revision: number },
  choose: () => Reader,
  textCache: TextCache,
): BaseTranslations {
  let chosen: Reader | undefined;
  const current = (): Reader => {
    chosen?.watch?.();
    if (chosen?.revision !== domain.revision) chosen = choose();
    return chosen;
  };
  const translate = (message: MessageParts): string => showText(current(), message);
  const translateRich = (message: MessageParts): RichParts => {
    const reader = current();
    const result = render(reader, message, reader.steps.fillRich);
    return typeof result === 'string' ? [result] : result;
  };

  return {
    ...createFunctions(translate),
    ...createRichFunctions(translateRich),
    translate,
    translateRich,
    __(msgid) {
      const reader = current();
      const isText = typeof msgid === 'string';
      const known = isText ? reader.texts[msgid] : undefined;
      if (known !== undefined) return known;
      const text = showText(reader, { msgid });
      const mayChange = !isText || (reader.options.contextRules && msgid.includes('<'));
      if (!mayChange) textCache.remember(reader, msgid, text);
      return text;
    },
    /** Most plurals stand in the best table exactly as they are asked for. */
    __n(msgid, plural, count, values) {
      const reader = current();
      const isPlain =
        typeof msgid === 'string' && typeof count === 'number' && !reader.options.contextRules;
      const found = isPlain ? reader.tables[0]?.[1].msgstr(msgid, count) : undefined;
      return found ?? showText(reader, { msgid, plural, count, values });
    },
    get locale() {
      return current().locale;
    },
    get direction() {
      return current().direction;
    },
  };
}
