// The one description of the configuration: the reader checks against it, and a test keeps the
// published schema.json equal to it.
import { GNU_VERSIONS } from '@lexipo/core';

/** The part of JSON Schema that the configuration needs. */
export interface Schema {
  $schema?: string;
  title?: string;
  description?: string;
  type?: 'object' | 'array' | 'string' | 'boolean' | 'number' | 'integer';
  /** Alternatives that differ in their type. */
  anyOf?: Schema[];
  enum?: readonly string[];
  minimum?: number;
  maximum?: number;
  minLength?: number;
  items?: Schema;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | false;
  required?: string[];
  minProperties?: number;
}

const TEXT: Schema = { type: 'string', minLength: 1 };
const TEXTS: Schema = { type: 'array', items: TEXT };
const TEXT_OR_TEXTS: Schema = { anyOf: [TEXT, TEXTS] };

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

const SOURCE_GROUP: Schema = {
  type: 'object',
  required: ['files'],
  additionalProperties: false,
  properties: {
    files: { description: 'Paths and globs.', ...TEXT_OR_TEXTS },
    language: { description: 'The language to read them as, whatever their extension.', ...TEXT },
    pattern: { description: 'The marker of Template Toolkit files, such as TT2-loc.', ...TEXT },
    keepBlanks: {
      description: "Keeps the white space in a template's filter blocks.",
      type: 'boolean',
    },
    charset: { description: 'Their charset, if it is not UTF-8.', ...TEXT },
  },
};

const DOMAIN: Schema = {
  type: 'object',
  required: ['catalogs'],
  additionalProperties: false,
  properties: {
    sources: {
      description: 'Paths and globs to scan. Without any, the domain follows its template.',
      type: 'array',
      items: { anyOf: [TEXT, SOURCE_GROUP] },
    },
    exclude: { description: 'Paths and globs that are not scanned.', ...TEXTS },
    keywords: { description: 'More marker functions, such as "_x:1,2c".', ...TEXTS },
    defaultKeywords: { description: 'false leaves only the markers in keywords.', type: 'boolean' },
    commentTags: {
      description: 'Comments that start with one of these are kept for translators; "" keeps all.',
      type: 'array',
      items: { type: 'string' },
    },
    referenceRoot: {
      description: "The folder at which references start, if it is not this file's.",
      ...TEXT,
    },
    contextRules: { description: 'The values of each context tag.', type: 'object' },
    pot: { description: 'The template, such as po/{domain}.pot.', ...TEXT },
    catalogs: { description: 'Where the PO files are, such as po/{locale}.po.', ...TEXT },
    output: {
      description: 'Where `lexipo compile` writes. The extension picks MO, JSON or PO.',
      ...TEXT_OR_TEXTS,
    },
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
