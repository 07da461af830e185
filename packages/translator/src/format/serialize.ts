import { own } from '../own.js';
import type { FormatOptions, NamedValues } from './options.js';

/** A value that is itself a message, and is shown in the reader's locale. */
export abstract class Translatable {
  abstract readonly domain: { readonly settings: { readonly html?: boolean } };
  abstract toString(locale?: string): string;
}

export function hasOwnText(value: object): boolean {
  return value.toString !== undefined && value.toString !== Object.prototype.toString;
}

/** What the program's serializers make of a value, if any takes it. */
export function customText(value: unknown, options: FormatOptions): string | undefined {
  for (const serializer of options.serializers ?? []) {
    const text = serializer(value);
    if (text != null) return text;
  }
  return undefined;
}

export const joinerOf = (values: NamedValues): string => String(values._join ?? ', ');

/** The text of any value. Throws for an element of React, which has none. */
export function serialize(value: unknown, values: NamedValues, options: FormatOptions): string {
  const custom = customText(value, options);
  if (custom !== undefined) return custom;
  if (value == null || typeof value === 'function') return 'undef';
  if (typeof value !== 'object') return String(value);
  if (value instanceof Translatable) return value.toString(options.request ?? options.locale);
  const textOf = (member: unknown): string => serialize(member, values, options);
  if (Array.isArray(value)) return value.map(textOf).join(joinerOf(values));
  if (hasOwnText(value)) return `${value}`;
  if ('$$typeof' in value) throw new TypeError('an element is no text: use __r');
  const keys = Object.keys(value).sort();
  return keys.map((key) => `${key} => ${textOf(own(value, key))}`).join(', ');
}
