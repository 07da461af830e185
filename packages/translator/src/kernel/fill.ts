// From a text with placeholders and the values of a call, to the finished text.
import { type Placeholder, type PlaceholderModifier, parsePlaceholders } from '@lexipo/core';
import type { Modifier } from '../format/options.js';
import { MAX_CACHED_TEMPLATES, memoize } from '../memoize.js';
import type { MessageParts } from '../message-parts.js';
import { own, ownOrGetter } from '../own.js';
import { warn, warnOfFeature } from '../warn.js';
import { BaseMessage } from './message.js';
import type { Call } from './steps.js';

export const splitNamed = /* @__PURE__ */ memoize(MAX_CACHED_TEMPLATES, parsePlaceholders);

export const countOf = ({ count }: MessageParts): unknown =>
  Array.isArray(count) ? count.length : count;

export function valueNamed(name: string, { message }: Call): unknown {
  const given = ownOrGetter(message.values, name);
  return given === undefined && name === '_count' ? countOf(message) : given;
}

/** What a key such as `user.name` stands for. */
export function valueAt(key: string, call: Call): unknown {
  const path = key.includes('.') ? key.split('.') : undefined;
  const given = call.reader.steps.valueNamed(path?.shift() ?? key, call);
  // Only a function that is itself a value is called: a translation must not run objects' methods.
  const start = typeof given === 'function' ? given() : given;
  const value = path ? path.reduce(ownOrGetter, start) : start;
  return value instanceof Set ? [...value] : value;
}

function featureFor({ source }: PlaceholderModifier): 'printf' | 'isoDates' | 'intlFormats' | '' {
  if (/^(%|BYTES$)/.test(source)) return 'printf';
  if (/^(YEAR|DATE|TIME|DT)\b/.test(source)) return 'isoDates';
  return /^(NUMBER|PERCENT|CURRENCY|LOCAL(DATE|TIME)|AND|OR)\b/.test(source) ? 'intlFormats' : '';
}

export function warnOfModifier({ source }: PlaceholderModifier, key: string, call: Call): void {
  warn(call.report, 'format-bad-modifier', `cannot apply ${source} to ${key}`);
}

function applyModifier(
  value: unknown,
  modifier: PlaceholderModifier,
  key: string,
  call: Call,
): unknown {
  const { options, steps } = call.reader;
  const isBlank = value == null || value === '';
  if (modifier.kind === 'default') return isBlank ? modifier.text : value;
  if (modifier.kind === 'named') {
    const custom = own(options.modifiers, modifier.name) as Modifier | undefined;
    const { locale, formatLocale = locale } = options;
    if (custom) return custom(value, modifier.argument, locale, formatLocale);
  }
  const feature = featureFor(modifier);
  const apply = feature && steps[feature];
  if (apply) return apply(value, modifier, key, call);
  if (feature) warnOfFeature(call.report, modifier.source, feature);
  else if (!isBlank) warnOfModifier(modifier, key, call);
  return value;
}

/** A value after the modifiers of its placeholder. */
export function modify({ key, modifiers }: Placeholder, given: unknown, call: Call): unknown {
  let value = given;
  for (const modifier of modifiers) value = applyModifier(value, modifier, key, call);
  if (value === undefined) warn(call.report, 'format-missing-value', `no value for ${key}`);
  return value;
}

export const joinerOf = (call: Call): string =>
  String(call.reader.steps.valueNamed('_join', call) ?? ', ');

/** The text of any value. */
export function serialize(value: unknown, call: Call): string {
  const { options, steps } = call.reader;
  const custom = steps.serialize?.(value, call);
  if (custom !== undefined) return custom;
  if (value == null || typeof value === 'function') return 'undef';
  if (value instanceof BaseMessage) return value.toString(options.request ?? options.locale);
  if (!Array.isArray(value)) return String(value);
  return value.map((member) => serialize(member, call)).join(joinerOf(call));
}

/** The text of a modified value, escaped where it goes into HTML. */
export function toText(key: string, value: unknown, call: Call): string {
  const text = serialize(value, call);
  return call.reader.steps.escape?.(text, key, value) ?? text;
}

export function fillText(template: string, call: Call): string {
  let text = '';
  for (const part of call.reader.steps.split(template, call)) {
    if (typeof part === 'string') text += part;
    else text += toText(part.key, modify(part, valueAt(part.key, call), call), call);
  }
  return text;
}

/** Stands in until `richText` is used: the tags stay text. */
export function fillRich(template: string, call: Call): unknown[] {
  warnOfFeature(call.report, '__r', 'richText');
  return [fillText(template, call)];
}
