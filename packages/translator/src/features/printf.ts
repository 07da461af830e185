import {
  type Placeholder,
  type PositionalPlaceholder,
  parsePositionalPlaceholders,
} from '@lexipo/core';
import { formatBytes } from '../format/bytes.js';
import { toEachMember } from '../format/each-member.js';
import { printf as applyDirective } from '../format/printf.js';
import { serialize, valueNamed } from '../format/values.js';
import type { Call, Feature } from '../kernel/steps.js';
import { MAX_CACHED_TEMPLATES, memoize } from '../memoize.js';
import { fillText } from './placeholders.js';

const apply = /* @__PURE__ */ toEachMember((value, { source }, call) =>
  source === 'BYTES'
    ? formatBytes(value)
    : applyDirective(source, value, (shown) => serialize(shown, call)),
);

/** printf's directives as modifiers, as in `{price %.2f}`, and the modifier `BYTES`. */
export const printf: Feature = { name: 'printf', steps: { printf: apply, fillText } };

const positionalParts = /* @__PURE__ */ memoize(MAX_CACHED_TEMPLATES, parsePositionalPlaceholders);

/** The named placeholder that does the same: `%2$*d` may become `{1%5d}`. */
function asNamed(positional: PositionalPlaceholder, call: Call): Placeholder {
  const { source, index, modifiers, starIndexes } = positional;
  const has = (name: string): boolean => valueNamed(name, call) !== undefined;
  // A plural message that is given no values prints its count.
  const keyOf = (position: number): string =>
    position === 0 && !has('0') && has('_count') ? '_count' : `${position}`;
  const stars = starIndexes.map((star) => Number(valueNamed(keyOf(star), call)));
  const directive = positional.directive.replace(/\*/g, () => `${stars.shift()}`);
  return {
    kind: 'placeholder',
    source,
    key: keyOf(index),
    modifiers: [...modifiers, { kind: 'printf', source: directive }],
  };
}

/** Messages have printf's placeholders, such as `%s` and `%2$d`, and their values are an array. */
export const positionalPlaceholders: Feature = {
  name: 'positionalPlaceholders',
  steps: {
    printf: apply,
    fillText,
    split: (template, call) =>
      positionalParts(template).map((part) =>
        typeof part === 'string' ? part : asNamed(part, call),
      ),
  },
};
