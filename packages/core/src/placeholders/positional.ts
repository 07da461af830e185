import { type PlaceholderModifier, parseModifiers, splitAt } from './named.js';
import { positionOf, toDirective } from './printf.js';
import { positionalPattern } from './translator-printf.js';

/** A place for a value from a list, such as `%2$s` or `%10{BYTES}s`. */
export interface PositionalPlaceholder {
  kind: 'positional';
  /** As it was written. */
  source: string;
  /** Which value it shows, counted from 0. */
  index: number;
  /** For each `*` in `directive`, which value gives that number. */
  starIndexes: number[];
  /** The ones between braces, which apply before `directive`. */
  modifiers: PlaceholderModifier[];
  /** The printf directive without position and braces: `%10s`, `%*d`. */
  directive: string;
}

/**
 * Splits a message into its text and its printf placeholders, as the translator's `PRINTP`
 * formatter reads it. `%%` becomes the text `%`. It never throws.
 *
 * @example
 * parsePositionalPlaceholders('%2$s!'); // [{ kind: 'positional', index: 1, directive: '%s', … }, '!']
 */
export function parsePositionalPlaceholders(text: string): (string | PositionalPlaceholder)[] {
  let next = 0;
  return splitAt(text, positionalPattern(), (match): string | PositionalPlaceholder => {
    const { source, argument, flags, width, size: braces, conversion } = toDirective(match);
    if (conversion === '') return '%';
    const starIndexes = [...width].filter((sign) => sign === '*').map(() => next++);
    const position = positionOf(argument);
    return {
      kind: 'positional',
      source,
      index: position === undefined ? next++ : position - 1,
      starIndexes,
      modifiers: parseModifiers(braces.slice(1, -1)),
      directive: `%${flags}${width}${conversion}`,
    };
  });
}
