import { fill, insert } from './insert.js';
import type { FormatOptions, NamedValues } from './options.js';

const DIRECTIVE = /(%(?:\d+\$)?[-+ #0]{0,5}[\d*$.]{0,20}(?:\{[^{}]*\})?[hlLqz]{0,2}[%a-z])/i;

/** Fills in printf's placeholders from a list: `%s`, `%2$s`, `%*d`, `%10{BYTES}s`. */
export function sprintp(
  template: string,
  list: readonly unknown[] | NamedValues = [],
  options: FormatOptions = {},
): string {
  // A plural message that is given no values prints its count.
  const values: NamedValues = { 0: (list as NamedValues)._count, ...list };
  let next = 0;
  const keyOf = (position: string | undefined): string => `${position ? +position - 1 : next++}`;
  return fill(template, DIRECTIVE, values, options, (directive) => {
    if (directive === '%%') return '%';
    const [, position, size, modifiers = '', conversion] =
      /^%(?:(\d+)\$)?([^{]*)(?:\{(.*)\})?(.+)/s.exec(directive)!;
    const sized = size!.replace(/\*(?:(\d+)\$)?/g, (_, from) => `${Number(values[keyOf(from)])}`);
    return insert(keyOf(position), `${modifiers} %${sized}${conversion}`.trim(), values, options);
  });
}
