import { quoted } from '@lexipo/utils';
import { usageError } from './parse-arguments.js';

/** The value of a flag that takes one of a few words. Any other word is a usage error. */
export function oneOf<const Word extends string>(
  flag: string,
  value: string | undefined,
  words: readonly Word[],
): Word | undefined {
  if (value === undefined || words.includes(value as Word)) return value as Word | undefined;
  const choices =
    words.length > 1 ? `${words.slice(0, -1).join(', ')} or ${words.at(-1)}` : words[0];
  return usageError(`--${flag} takes ${choices}, not ${quoted(value)}`);
}
