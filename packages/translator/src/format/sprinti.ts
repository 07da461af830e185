import { parsePlaceholders } from '@lexipo/core';
import { MAX_CACHED_TEMPLATES, memoize } from '../memoize.js';
import { insert } from './insert.js';
import type { FormatOptions, NamedValues } from './options.js';

export const namedTemplate = /* @__PURE__ */ memoize(MAX_CACHED_TEMPLATES, parsePlaceholders);

/**
 * Fills in named placeholders: `{name}`, `{user.name}`, `{price CURRENCY(EUR)}`. A missing value or
 * an unfit modifier goes to `onDiagnostic`.
 * @throws Whatever a value, a modifier or a serializer throws.
 * @example
 * sprinti('{size BYTES} left', { size: 1234 }); // '1.2 kB left'
 */
export function sprinti(
  template: string,
  values: NamedValues = {},
  options: FormatOptions = {},
): string {
  let text = '';
  for (const part of namedTemplate(template)) {
    text += typeof part === 'string' ? part : insert(part, values, options);
  }
  return text;
}

/** The commonest case, quickly: no modifiers, and only strings and numbers. Otherwise undefined. */
export function fillSimply(
  template: string,
  values: NamedValues | undefined,
  count: unknown,
): string | undefined {
  let text = '';
  for (const part of namedTemplate(template)) {
    if (typeof part === 'string') {
      text += part;
      continue;
    }
    const { key, modifiers } = part;
    if (modifiers.length > 0 || key === '_context' || key.includes('.')) return undefined;
    const isGiven = values != null && Object.hasOwn(values, key);
    if (!isGiven && key !== '_count') return undefined;
    const value = isGiven ? values[key] : count;
    if (typeof value !== 'string' && typeof value !== 'number') return undefined;
    text += value;
  }
  return text;
}
