import type { FormatOptions, NamedValues } from './options.js';
import { formatterWith } from './steps.js';

const format = /* @__PURE__ */ formatterWith();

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
  return format(template, values, options);
}
