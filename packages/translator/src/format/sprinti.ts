import { insert } from './insert.js';
import type { FormatOptions, NamedValues } from './options.js';

/** A key and its modifiers. A sign that code has after a word, as in `{color: red}`, makes it text. */
const PLACEHOLDER = /\{\s*([\p{L}\d_][\p{L}\d_.]*)(?![\p{L}\d_.:,=-])([^{}]*)\}/gu;

/** Fills in named placeholders: `{name}`, `{user.name}`, `{price %.2f}`. */
export function sprinti(
  template: string,
  values: NamedValues = {},
  options: FormatOptions = {},
): string {
  return template.replace(PLACEHOLDER, (_, key, modifiers) =>
    insert(key, modifiers, values, options),
  );
}
