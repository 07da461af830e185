import type { GnuVersion } from '@lexipo/core';
import type { LocationStyle } from '@lexipo/extract';
import type { CheckKeys } from './check-keys.js';
import type { OutputKeys } from './output-keys.js';
import type { SourceKeys } from './source-keys.js';

export type { SourceGroup } from './source-keys.js';

/** The settings that hold for the whole project, and that each domain may override. */
export interface SharedSettings extends CheckKeys {
  /** What a reference records: file and line (the default), the file, or nothing. */
  locations?: LocationStyle;
  /** The same for the template, if it differs from the languages. */
  potLocations?: LocationStyle;
  /** Where new entries go: by msgid, or by their place in the sources (the default). */
  order?: 'sorted' | 'source';
  /** Whether a reworded message gets its old translation as a suggestion. On by default. */
  suggest?: boolean;
  /** The width of new text; 0 never wraps. By default each file keeps its own. */
  width?: number;
  /** The release of GNU gettext whose bytes are written. */
  gnuVersion?: GnuVersion;
  /** More folders in which `$include` looks. */
  includeDirectories?: string[];
}

/** One text domain in `lexipo.config.json`. Paths start at that file's folder. */
export interface DomainConfig extends SharedSettings, SourceKeys, OutputKeys {
  /** Where the PO files are, such as `po/{locale}.po`. */
  catalogs: string;
  /** The template. */
  pot?: string;
  /** The folder at which references start, if it is not the configuration's. */
  referenceRoot?: string;
  /** The rules for context tags, as the translator takes them. */
  contextRules?: Record<string, unknown>;
}

/** The contents of `lexipo.config.json`. */
export interface ProjectConfig extends SharedSettings {
  $schema?: string;
  /** The language of the msgids. Its catalog need not be translated. */
  sourceLanguage?: string;
  domains: Record<string, DomainConfig>;
}
