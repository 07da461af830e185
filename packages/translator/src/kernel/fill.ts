// `{name}` with a string, a number or a message. The feature `placeholders` does the rest.
import { placeholderPattern } from '@lexipo/core/internal';
import { MAX_CACHED_TEMPLATES, memoize } from '../memoize.js';
import type { MessageParts } from '../message-parts.js';
import { ownOrGetter } from '../own.js';
import { warn, warnOfFeature } from '../warn.js';
import { BaseMessage } from './message.js';
import type { Call } from './steps.js';

/** A text, and then for each placeholder its key, its modifiers and the text behind it. */
const piecesOf = /* @__PURE__ */ memoize(MAX_CACHED_TEMPLATES, (template) =>
  template.split(placeholderPattern()),
);

export const countOf = ({ count }: MessageParts): unknown =>
  Array.isArray(count) ? count.length : count;

/** The feature that has a modifier. */
export function featureFor(
  modifier: string,
): 'printf' | 'intlFormats' | 'isoDates' | 'placeholders' {
  if (/%|BYTES/.test(modifier)) return 'printf';
  if (/NUMBER|PERCENT|CURRENCY|LOCAL|AND|OR/.test(modifier)) return 'intlFormats';
  return /YEAR|DATE|TIME|DT/.test(modifier) ? 'isoDates' : 'placeholders';
}

export function warnOfMissingValue(key: string, { report }: Call): void {
  warn(report, 'format-missing-value', `no value for ${key}`);
}

function insert(key: string, modifiers: string, call: Call): string {
  const { reader, message, report } = call;
  const value =
    key === '_count' ? countOf(message) : key.split('.').reduce(ownOrGetter, message.values);
  const isMessage = value instanceof BaseMessage;
  if (modifiers.trim() || (value instanceof Object && !isMessage)) {
    warnOfFeature(report, key + modifiers, featureFor(modifiers));
  } else if (value === undefined) warnOfMissingValue(key, call);
  return isMessage ? value.toString(reader.options.request) : String(value ?? 'undef');
}

export function fillText(template: string, call: Call): string {
  const pieces = piecesOf(template);
  let text = pieces[0] ?? '';
  for (let index = 1; index < pieces.length; index += 3) {
    text += insert(pieces[index] ?? '', pieces[index + 1] ?? '', call) + pieces[index + 2];
  }
  return text;
}

/** Stands in until `richText` is used: the tags stay text. */
export function fillRich(template: string, call: Call): unknown[] {
  warnOfFeature(call.report, '__r', 'richText');
  return [call.reader.steps.fillText(template, call)];
}
