import { Message } from '../message.js';
import { own } from '../own.js';
import type { FormatOptions, NamedValues } from './options.js';

/** The text of any value. */
export function serialize(value: unknown, values: NamedValues, options: FormatOptions): string {
  for (const serializer of options.serializers ?? []) {
    const text = serializer(value, values);
    if (text !== undefined) return text;
  }
  const inner = (member: unknown): string => serialize(member, values, options);
  if (value == null || typeof value === 'function') return 'undef';
  if (value instanceof Message) return value.toString(options.locale);
  if (Array.isArray(value)) return value.map(inner).join((values._join as string) ?? ', ');
  if (typeof value.toString === 'function' && value.toString !== {}.toString) return `${value}`;
  const keys = Object.keys(value).sort();
  return keys.map((key) => `${key} => ${inner(own(value, key))}`).join(', ');
}
