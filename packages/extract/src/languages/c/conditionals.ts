import { MAX_BRANCHES } from '../../scanners/matcher/branches.js';
import type { Token } from '../../scanners/matcher/syntax.js';

type Variants = Token[][];

/** An `#if` that is still open. */
interface Conditional {
  before: Variants;
  /** The variants that go through its earlier branches. */
  finished: Variants;
  hasElse: boolean;
}

/**
 * The values that an argument can have, one for each way through its `#if` lines. The program asks
 * for one of these, and never for all the strings joined, which is what GNU xgettext extracts.
 */
export function expandConditionals(terms: Token[]): Variants | undefined {
  const copy = (variants: Variants): Variants => variants.map((variant) => [...variant]);
  const open: Conditional[] = [];
  let variants: Variants = [[]];
  for (const term of terms) {
    const conditional = open.at(-1);
    if (term.text === '#if') open.push({ before: copy(variants), finished: [], hasElse: false });
    else if (!term.text.startsWith('#')) {
      for (const variant of variants) variant.push(term);
    } else if (!conditional) {
      // The `#if` stands before this argument, so the next branch starts the argument anew.
      if (term.text !== '#endif') {
        open.push({ before: [[]], finished: variants, hasElse: true });
        variants = [[]];
      }
    } else if (term.text === '#endif') {
      const untouched = conditional.hasElse ? [] : conditional.before;
      variants = [...conditional.finished, ...variants, ...untouched];
      open.pop();
    } else {
      conditional.finished.push(...variants);
      conditional.hasElse ||= term.text === '#else';
      variants = copy(conditional.before);
    }
    if (variants.length > MAX_BRANCHES || open.length > MAX_BRANCHES) return undefined;
    if ((conditional?.finished.length ?? 0) > MAX_BRANCHES) return undefined;
  }
  return [...open.flatMap(({ finished }) => finished), ...variants];
}
