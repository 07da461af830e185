import type { GnuVersion } from '@lexipo/core';
import type { LocationStyle } from '@lexipo/extract';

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

/** The settings that hold for the whole project, and that each domain may override. */
export interface SharedSettings {
  /** What a reference records: file and line (the default), the file, or nothing. */
  locations?: LocationStyle;
  /** The same for the template, if it differs from the languages. */
  potLocations?: LocationStyle;
  /** Where new entries go: by msgid, or by their place in the sources (the default). */
  order?: 'sorted' | 'source';
  /** Whether a reworded message gets its old translation as a suggestion. On by default. */
  suggest?: boolean;
  /** The percentage of messages that each language must have translated. */
  minTranslated?: number;
  /** A severity, or `off`, by diagnostic code. */
  checks?: Record<string, 'off' | 'warning' | 'error'>;
  /** The width of new text; 0 never wraps. By default each file keeps its own. */
  width?: number;
  /** The release of GNU gettext whose bytes are written. */
  gnuVersion?: GnuVersion;
  /** More folders in which `$include` looks. */
  includeDirectories?: string[];
}

/** One text domain in `lexipo.config.json`. Paths start at that file's folder. */
export interface DomainConfig extends SharedSettings {
  /** Where the PO files are, such as `po/{locale}.po`. */
  catalogs: string;
  /** The template. */
  pot?: string;
  /** Where `compile` writes. Each extension picks MO, JSON or PO. By default, MO beside the PO. */
  output?: string | string[];
  /** Without any, the domain follows its template. */
  sources?: (string | SourceGroup)[];
  exclude?: string[];
  /** More marker functions, spelt as for GNU's `--keyword`. */
  keywords?: string[];
  /** `false` leaves only the markers in `keywords`. */
  defaultKeywords?: boolean;
  /** Comments that start with one of these are kept for translators; `''` keeps all. */
  commentTags?: string[];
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
