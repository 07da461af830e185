// The one description of the configuration: the reader checks against it, and a test keeps the
// published schema.json equal to it.
import { GNU_VERSIONS } from '@lexipo/core';
import { CHECK_KEYS } from './check-keys.js';
import { type Schema, TEXT, TEXTS } from './json-schema.js';
import { OUTPUT_KEYS } from './output-keys.js';
import { SOURCE_KEYS } from './source-keys.js';

const SHARED: Record<string, Schema> = {
  locations: {
    description: 'What a reference records: file and line (the default), the file, or nothing.',
    type: 'string',
    enum: ['full', 'file', 'never'],
  },
  potLocations: {
    description: 'What a reference records in the template, if that differs from the languages.',
    type: 'string',
    enum: ['full', 'file', 'never'],
  },
  order: {
    description: 'Where new entries go: by their place in the sources (the default), or by msgid.',
    type: 'string',
    enum: ['source', 'sorted'],
  },
  suggest: {
    description: 'Whether a reworded message gets its old translation as a fuzzy suggestion.',
    type: 'boolean',
  },
  ...CHECK_KEYS,
  width: {
    description: 'The width of new text; 0 never wraps. By default each file keeps its own.',
    type: 'integer',
    minimum: 0,
  },
  gnuVersion: {
    description: 'The release of GNU gettext whose bytes are written.',
    type: 'string',
    enum: GNU_VERSIONS,
  },
  includeDirectories: { description: 'More folders in which $include looks.', ...TEXTS },
};

const DOMAIN: Schema = {
  type: 'object',
  required: ['catalogs'],
  additionalProperties: false,
  properties: {
    ...SOURCE_KEYS,
    referenceRoot: {
      description: "The folder at which references start, if it is not this file's.",
      ...TEXT,
    },
    contextRules: { description: 'The values of each context tag.', type: 'object' },
    pot: { description: 'The template, such as po/{domain}.pot.', ...TEXT },
    catalogs: { description: 'Where the PO files are, such as po/{locale}.po.', ...TEXT },
    ...OUTPUT_KEYS,
    ...SHARED,
  },
};

export const CONFIG_SCHEMA: Schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'lexipo.config.json',
  type: 'object',
  required: ['domains'],
  additionalProperties: false,
  properties: {
    $schema: { description: 'Where an editor finds this schema.', type: 'string' },
    sourceLanguage: { description: 'The language of the msgids, such as en.', ...TEXT },
    domains: {
      description: 'The text domains, by name.',
      type: 'object',
      minProperties: 1,
      additionalProperties: DOMAIN,
    },
    ...SHARED,
  },
};
