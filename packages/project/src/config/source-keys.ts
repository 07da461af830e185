import { PRESETS, type PresetName } from '../presets.js';
import { type Schema, TEXT, TEXT_OR_TEXTS, TEXTS } from './json-schema.js';

/** Source files that need settings of their own. */
export interface SourceGroup {
  /** Paths and globs. */
  files: string | string[];
  /** The language to read them as, whatever their extension. */
  language?: string;
  /** Reads them as Template Toolkit files with this marker, such as `TT2-loc`. */
  pattern?: string;
  /** Keeps the white space in the text of a template's filter block. */
  keepBlanks?: boolean;
  /** Their charset, if it is not UTF-8. */
  charset?: string;
}

/** The keys of a domain that say which files are scanned, and for which markers. */
export interface SourceKeys {
  /** An ecosystem's scanners, markers and comment tags. */
  preset?: PresetName;
  /**
   * The languages that folders and globs yield. By default the preset's, or else JavaScript, Vue,
   * Svelte, Perl and Template Toolkit. A file that is named outright is always read.
   */
  scanners?: string[];
  /** Without any, the domain follows its template. A `.pot` file brings another tool's messages. */
  sources?: (string | SourceGroup)[];
  exclude?: string[];
  /** More marker functions, spelt as for GNU's `--keyword`. */
  keywords?: string[];
  /** `false` leaves only the markers in `keywords`. */
  defaultKeywords?: boolean;
  /** Comments that start with one of these are kept for translators; `''` keeps all. */
  commentTags?: string[];
  /** How the application sets Jinja up, which decides the msgids that it asks for. */
  jinja?: { newstyle?: boolean; trimmed?: boolean; trimBlocks?: boolean; lstripBlocks?: boolean };
  /** Texts that the program looks up through a variable. They count as messages of the sources. */
  keep?: (string | { msgid: string; msgctxt?: string; msgidPlural?: string })[];
}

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

const KEPT_MESSAGE: Schema = {
  type: 'object',
  required: ['msgid'],
  additionalProperties: false,
  properties: {
    msgid: { description: 'The text.', ...TEXT },
    msgctxt: { description: 'Its context.', type: 'string' },
    msgidPlural: { description: 'Its plural.', ...TEXT },
  },
};

export const SOURCE_KEYS: Record<string, Schema> = {
  preset: {
    description: "An ecosystem's scanners, markers and comment tags.",
    type: 'string',
    enum: Object.keys(PRESETS),
  },
  scanners: { description: 'The languages that folders and globs yield, such as php.', ...TEXTS },
  sources: {
    description:
      'Paths and globs to scan, or .pot files. Without any, the domain follows its template.',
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
  jinja: {
    description: 'How the application sets Jinja up, which decides the msgids that it asks for.',
    type: 'object',
    additionalProperties: false,
    properties: {
      newstyle: { description: 'New-style gettext, as in Flask-Babel.', type: 'boolean' },
      trimmed: { description: 'The policy ext.i18n.trimmed.', type: 'boolean' },
      trimBlocks: { description: 'The setting trim_blocks.', type: 'boolean' },
      lstripBlocks: { description: 'The setting lstrip_blocks.', type: 'boolean' },
    },
  },
  keep: {
    description: 'Texts that the program looks up through a variable. They count as messages.',
    type: 'array',
    items: { anyOf: [TEXT, KEPT_MESSAGE] },
  },
};
