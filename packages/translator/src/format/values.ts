// The values of a call, and their texts.
import { type Context, parseContext } from '../context/settings.js';
import { countOf } from '../kernel/fill.js';
import { BaseMessage } from '../kernel/message.js';
import type { Call, Formatting } from '../kernel/steps.js';
import type { MessageParts } from '../message-parts.js';
import { own, ownOrGetter } from '../own.js';
import { customText, hasOwnText } from './elements.js';

export function contextOf(reader: Formatting, { values }: MessageParts): Context {
  const context = reader.defaultContext?.() ?? {};
  return values?._context ? { ...context, ...parseContext(values._context) } : context;
}

/** The context is the value `_context`, and its keys stand in for values that a call leaves out. */
export function valueNamed(name: string, { reader, message }: Call): unknown {
  // `sprinti` and `sprintp` have no domain, and so no context.
  if (!('tables' in reader)) return ownOrGetter(message.values, name);
  if (name === '_context') return contextOf(reader, message);
  const given = ownOrGetter(message.values, name);
  if (given !== undefined || Object.hasOwn(message.values ?? {}, name)) return given;
  return name === '_count' ? countOf(message) : own(contextOf(reader, message), name);
}

export function valueAt(key: string, call: Call): unknown {
  const path = key.includes('.') ? key.split('.') : undefined;
  const given = valueNamed(path?.shift() ?? key, call);
  // Only a function that is itself a value is called: a translation must not run objects' methods.
  const start = typeof given === 'function' ? given() : given;
  const value = path ? path.reduce(ownOrGetter, start) : start;
  return value instanceof Set ? [...value] : value;
}

export const joinerOf = (call: Call): string => String(valueNamed('_join', call) ?? ', ');

export const formatLocaleOf = ({ reader }: Call): string | undefined =>
  reader.options.formatLocale ?? reader.options.locale;

/** The text of any value. Throws for an element of React, which has none. */
export function serialize(value: unknown, call: Call): string {
  const { options } = call.reader;
  const custom = options.serializers && customText(value, options);
  if (custom !== undefined) return custom;
  if (value == null || typeof value === 'function') return 'undef';
  if (typeof value !== 'object') return String(value);
  if (value instanceof BaseMessage) return value.toString(options.request ?? options.locale);
  const textOf = (member: unknown): string => serialize(member, call);
  if (Array.isArray(value)) return value.map(textOf).join(joinerOf(call));
  if (hasOwnText(value)) return `${value}`;
  if ('$$typeof' in value) throw new TypeError('an element is no text: use __r');
  const keys = Object.keys(value).sort();
  return keys.map((key) => `${key} => ${textOf(own(value, key))}`).join(', ');
}
