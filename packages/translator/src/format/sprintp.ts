import {
  type Placeholder,
  type PositionalPlaceholder,
  parsePositionalPlaceholders,
} from '@lexipo/core';
import { MAX_CACHED_TEMPLATES, memoize } from '../memoize.js';
import { insert } from './insert.js';
import type { FormatOptions, NamedValues } from './options.js';

export const positionalTemplate = /* @__PURE__ */ memoize(
  MAX_CACHED_TEMPLATES,
  parsePositionalPlaceholders,
);

/** The values by position. A plural message that is given none prints its count. */
export function byPosition(list: readonly unknown[] | NamedValues): NamedValues {
  return { 0: (list as NamedValues)._count, ...list };
}

/** The named placeholder that does the same: `%2$*d` may become `{1%5d}`. */
export function asNamed(positional: PositionalPlaceholder, values: NamedValues): Placeholder {
  const { source, index, modifiers, starIndexes } = positional;
  const stars = starIndexes.map((star) => Number(values[star]));
  const directive = positional.directive.replace(/\*/g, () => `${stars.shift()}`);
  return {
    kind: 'placeholder',
    source,
    key: `${index}`,
    modifiers: [...modifiers, { kind: 'printf', source: directive }],
  };
}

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
  const values = byPosition(list);
  return positionalTemplate(template)
    .map((part) =>
      typeof part === 'string' ? part : insert(asNamed(part, values), values, options),
    )
    .join('');
}
