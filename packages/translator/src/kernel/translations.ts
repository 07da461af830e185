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

export const showText = (reader: Reader, message: MessageParts): string =>
  render(reader, message, message.interpolate ? reader.steps.fillText : undefined);

/** The functions of a reader. They ask for the reader each time, since catalogs may arrive later. */
export function bindTranslations(current: () => Reader): BaseTranslations {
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
    get locale() {
      return current().locale;
    },
    get direction() {
      return current().direction;
    },
  };
}
