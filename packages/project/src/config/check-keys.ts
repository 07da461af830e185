import { isPlaceholderSyntax, syntaxNames } from '@lexipo/core/internal';
import { quoted } from '@lexipo/utils';
import { type Schema, TEXTS } from './json-schema.js';
import { badValue, didYouMean, type Fault, type KeyPath } from './validate.js';

/** The keys that steer `lexipo check`. */
export interface CheckKeys {
  /** The percentage of messages that each language must have translated. */
  minTranslated?: number;
  /** A severity, or `off`, by diagnostic code. */
  checks?: Record<string, 'off' | 'warning' | 'error'>;
  /** The syntaxes of placeholders: names such as `printf`, or delimiters such as `[[name]]`. */
  placeholders?: string[];
  /** The names of the modifiers that the program adds to the translator's. */
  modifiers?: string[];
  /** Reports text in markup that no marker covers. An object adds attributes, and words to pass over. */
  unmarked?: boolean | { attributes?: string[]; words?: string[] };
}

export const CHECK_KEYS: Record<string, Schema> = {
  minTranslated: {
    description: 'The percentage of messages that `lexipo check` wants translated in a language.',
    type: 'number',
    minimum: 0,
    maximum: 100,
  },
  checks: {
    description: 'A severity, or "off", by diagnostic code.',
    type: 'object',
    additionalProperties: { type: 'string', enum: ['off', 'warning', 'error'] },
  },
  placeholders: {
    description:
      'The syntaxes of placeholders: names such as "printf", or delimiters such as "[[name]]".',
    ...TEXTS,
  },
  modifiers: {
    description: "The names of the modifiers that the program adds to the translator's.",
    ...TEXTS,
  },
  unmarked: {
    description: 'Whether `lexipo check` reports text in markup that no marker covers.',
    anyOf: [
      { type: 'boolean' },
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          attributes: { description: 'More attributes whose text a reader sees.', ...TEXTS },
          words: { description: 'Words that need no translation, such as a brand.', ...TEXTS },
        },
      },
    ],
  },
};

export function* placeholderFaults(
  { placeholders = [] }: CheckKeys,
  parent: KeyPath,
): Generator<Fault> {
  for (const [index, syntax] of placeholders.entries()) {
    if (isPlaceholderSyntax(syntax)) continue;
    const names = syntaxNames();
    const hint =
      didYouMean(syntax, names) ||
      `; use ${names.join(', ')}, or delimiters around the word "name", as in "[[name]]"`;
    yield badValue([...parent, 'placeholders', index], `cannot be ${quoted(syntax)}${hint}`);
  }
}
