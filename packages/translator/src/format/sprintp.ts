import { insert } from './insert.js';
import type { FormatOptions, NamedValues } from './options.js';

/** Position, flags and size, modifiers, conversion. */
const DIRECTIVE = /%%|%(?:(\d+)\$)?([-+ #0]{0,5}[\d.*]*)(?:\{([^{}]*)\})?([hl]*[a-z])/gi;

/** Fills in printf's placeholders from a list: `%s`, `%2$s`, `%*d`, `%10{BYTES}s`. */
export function sprintp(
  template: string,
  list: readonly unknown[] | NamedValues = [],
  options: FormatOptions = {},
): string {
  // A plural message that is given no values prints its count.
  const values: NamedValues = { 0: (list as NamedValues)._count, ...list };
  let next = 0;
  return template.replace(DIRECTIVE, (_, position, size, modifiers = '', conversion) => {
    if (!conversion) return '%';
    const directive = `%${size.replace(/\*/g, () => Number(values[next++]))}${conversion}`;
    return insert(
      `${position ? position - 1 : next++}`,
      `${modifiers} ${directive}`,
      values,
      options,
    );
  });
}
