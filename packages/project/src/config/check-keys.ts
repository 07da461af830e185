import type { Schema } from './json-schema.js';

/** The keys that steer `lexipo check`. */
export interface CheckKeys {
  /** The percentage of messages that each language must have translated. */
  minTranslated?: number;
  /** A severity, or `off`, by diagnostic code. */
  checks?: Record<string, 'off' | 'warning' | 'error'>;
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
};
