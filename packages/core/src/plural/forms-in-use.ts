import { LexipoError } from '@lexipo/utils';
import { type PluralRule, parsePluralForms } from './rule.js';

/** Like msgfmt, we try a plural rule on each count from 0 to this one. */
export const LAST_SURVEYED = 1000;
export const LARGE_COUNTS: readonly number[] = [
  1001, 10_000, 100_000, 1_000_000, 1_000_001, 0x7fff_ffff,
];

/**
 * The forms that some whole number selects. Translation platforms export rules with one more form,
 * for fractions. Undefined if `pluralForms` is no valid rule.
 */
export function formsInUse(pluralForms: string | undefined = ''): Set<number> | undefined {
  let rule: PluralRule;
  try {
    rule = parsePluralForms(pluralForms);
  } catch (error) {
    if (error instanceof LexipoError) return undefined;
    throw error;
  }
  // Beyond the small counts, a rule changes its answer only near the numbers that it mentions.
  const mentioned = (pluralForms.match(/\d+/g) ?? []).map(Number);
  const counts = [
    ...Array(LAST_SURVEYED + 1).keys(),
    ...LARGE_COUNTS,
    ...mentioned.flatMap((n) => [n - 1, n, n + 1, n * 2]),
  ];
  return new Set(counts.map((n) => rule.index(n)));
}
