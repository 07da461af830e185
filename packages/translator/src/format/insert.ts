import type { Placeholder, PlaceholderModifier } from '@lexipo/core';
import { escapeHtml } from '@lexipo/utils';
import { firstTagOf } from '../locales/identify.js';
import { own } from '../own.js';
import { attempt, warn } from '../warn.js';
import { formatBytes } from './bytes.js';
import { formatDate } from './dates.js';
import { formatForLocale, listFormatOf } from './intl.js';
import type { FormatOptions, Modifier, NamedValues } from './options.js';
import { printf } from './printf.js';
import { serialize, Translatable } from './serialize.js';

export const tagOf = ({ locale }: FormatOptions): string | undefined =>
  locale === undefined ? undefined : firstTagOf(String(locale));

/** What a key such as `user.name` stands for. */
export function valueAt(key: string, values: NamedValues): unknown {
  const [head, ...path] = key.includes('.') ? key.split('.') : [key];
  const given = own(values, head!);
  // Only a function that is itself a value is called: a translation must not run objects' methods.
  const value = path.reduce(own, typeof given === 'function' ? given() : given);
  return value instanceof Set ? [...value] : value;
}

/** The text that a built-in modifier makes of one value. Undefined if it does not fit. */
function applyBuiltIn(
  modifier: PlaceholderModifier,
  value: unknown,
  values: NamedValues,
  options: FormatOptions,
): string | undefined {
  const { source } = modifier;
  if (modifier.kind !== 'named') {
    return printf(source, value, (shown) => serialize(shown, values, options));
  }
  if (source === 'BYTES') return formatBytes(value);
  const timeZone = (values._timeZone as string | undefined) ?? options.timeZone;
  if (/^(YEAR|DATE|TIME|DT)$/.test(modifier.name)) return formatDate(source, value, timeZone);
  return formatForLocale(modifier.name, modifier.argument, value, tagOf(options), timeZone);
}

function applyModifier(
  modifier: PlaceholderModifier,
  value: unknown,
  key: string,
  values: NamedValues,
  options: FormatOptions,
): unknown {
  if (modifier.kind === 'default') return value == null || value === '' ? modifier.text : value;
  if (modifier.kind === 'named') {
    const custom = own(options.modifiers, modifier.name) as Modifier | undefined;
    if (custom) return custom(value, modifier.argument, tagOf(options));
    const list = value == null ? undefined : listFormatOf(modifier.source, tagOf(options));
    if (list) return list.format([value].flat().map((item) => serialize(item, values, options)));
  }
  // A format goes to each member of a list, and leaves a blank for a later default.
  const format = (member: unknown): unknown => {
    if (Array.isArray(member)) return member.map(format);
    const padsText = modifier.kind === 'printf' && /s$/i.test(modifier.source);
    if (member == null || (member === '' && !padsText)) return member;
    const text = attempt(() => applyBuiltIn(modifier, member, values, options));
    if (text !== undefined) return text;
    warn(options.onDiagnostic, 'format-bad-modifier', `cannot apply ${modifier.source} to ${key}`);
    return member;
  };
  return format(value);
}

/** A value after the modifiers of its placeholder. */
export function modify(
  { key, modifiers }: Pick<Placeholder, 'key' | 'modifiers'>,
  given: unknown,
  values: NamedValues,
  options: FormatOptions,
): unknown {
  let value = given;
  for (const modifier of modifiers) value = applyModifier(modifier, value, key, values, options);
  if (value === undefined) {
    warn(options.onDiagnostic, 'format-missing-value', `no value for ${key}`);
  }
  return value;
}

/** The text of a modified value, escaped where it goes into HTML. */
export function toText(
  key: string,
  value: unknown,
  values: NamedValues,
  options: FormatOptions,
): string {
  const text = serialize(value, values, options);
  if (!options.html) return text;
  const isMarkup =
    /html$/i.test(key) || (value instanceof Translatable && value.domain.settings.html);
  return isMarkup ? text : escapeHtml(text);
}

/** The finished text of one placeholder. */
export function insert(
  placeholder: Placeholder,
  values: NamedValues,
  options: FormatOptions,
): string {
  const value = modify(placeholder, valueAt(placeholder.key, values), values, options);
  return toText(placeholder.key, value, values, options);
}
