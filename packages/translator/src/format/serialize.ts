import { Message } from '../message.js';
import { own } from '../own.js';
import type { FormatOptions, NamedValues } from './options.js';

/** Makes the function that gives the text of any value. */
export function createSerializer(
  values: NamedValues,
  { serializers = [], locale }: FormatOptions,
): (value: unknown) => string {
  const serialize = (value: unknown): string => {
    for (const serializer of serializers) {
      const text = serializer(value);
      if (text != null) return text;
    }
    if (value == null || typeof value === 'function') return 'undef';
    if (value instanceof Message) return value.toString(locale);
    if (Array.isArray(value)) return value.map(serialize).join((values._join as string) ?? ', ');
    if (value.toString && value.toString !== {}.toString) return `${value}`;
    const keys = Object.keys(value).sort();
    return keys.map((key) => `${key} => ${serialize(own(value, key))}`).join(', ');
  };
  return serialize;
}
