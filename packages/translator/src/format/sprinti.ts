import { fill, insert } from './insert.js';
import type { FormatOptions, NamedValues } from './options.js';

const KEY = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.]*/u;

/** Fills in named placeholders: `{name}`, `{user.name}`, `{price %.2f}`. */
export function sprinti(
  template: string,
  values: NamedValues = {},
  options: FormatOptions = {},
): string {
  return fill(template, /(\{[^{}]*\})/, values, options, (placeholder) => {
    const inner = placeholder.slice(1, -1).trim();
    const key = KEY.exec(inner)?.[0];
    return key && insert(key, inner.slice(key.length).trim(), values, options);
  });
}
