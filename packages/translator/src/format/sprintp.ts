import { positionalPlaceholders } from '../features/printf.js';
import type { FormatOptions, NamedValues } from './options.js';
import { formatterWith } from './steps.js';

const format = /* @__PURE__ */ formatterWith(positionalPlaceholders);

/**
 * Fills in printf's placeholders from a list: `%s`, `%2$s`, `%*d`, `%10{BYTES}s`. A missing value or
 * an unfit directive goes to `onDiagnostic`.
 * @throws Whatever a value, a modifier or a serializer throws.
 * @example
 * sprintp('%2$s: %1$05.1f', [2.5, 'load']); // 'load: 002.5'
 */
export function sprintp(
  template: string,
  list: readonly unknown[] | NamedValues = [],
  options: FormatOptions = {},
): string {
  return format(template, list, options);
}
