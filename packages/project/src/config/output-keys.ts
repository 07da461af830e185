import { type Schema, TEXT_OR_TEXTS } from './json-schema.js';

/** The keys of a domain that steer `lexipo compile`. */
export interface OutputKeys {
  /** Where `compile` writes. Each extension picks MO, JSON or PO. By default, MO beside the PO. */
  output?: string | string[];
}

export const OUTPUT_KEYS: Record<string, Schema> = {
  output: {
    description: 'Where `lexipo compile` writes. The extension picks MO, JSON or PO.',
    ...TEXT_OR_TEXTS,
  },
};
