import { OUTPUT_FORMATS, type OutputFormatName } from '@lexipo/formats';
import { type Schema, TEXT, TEXT_OR_TEXTS } from './json-schema.js';

/** An output whose format its extension does not say, or that needs more than a path. */
export interface OutputConfig {
  format: OutputFormatName;
  /** With `{locale}`, unless one file holds all languages; with `{script}` for a script's md5. */
  path: string;
  /** For `wordpress-script`: each built script's path in the plugin, and its sources. */
  scripts?: Record<string, string | string[]>;
}

/** The keys of a domain that steer `lexipo compile`. */
export interface OutputKeys {
  /** What `compile` writes. The extension of a plain path picks the format. By default, MO beside the PO. */
  output?: string | OutputConfig | (string | OutputConfig)[];
}

const OUTPUT: Schema = {
  type: 'object',
  required: ['format', 'path'],
  additionalProperties: false,
  properties: {
    format: {
      description: 'What the program loads.',
      type: 'string',
      enum: Object.keys(OUTPUT_FORMATS),
    },
    path: { description: 'Where it is written, such as public/{locale}.json.', ...TEXT },
    scripts: {
      description: "Each built script's path in the plugin, and the sources that it is built from.",
      type: 'object',
      minProperties: 1,
      additionalProperties: TEXT_OR_TEXTS,
    },
  },
};

export const OUTPUT_KEYS: Record<string, Schema> = {
  output: {
    description: 'What `lexipo compile` writes: paths, or objects with a format and a path.',
    anyOf: [TEXT, OUTPUT, { type: 'array', items: { anyOf: [TEXT, OUTPUT] } }],
  },
};
