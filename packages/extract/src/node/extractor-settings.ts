// The names of the `Extractor`'s options, so that one which it does not have gets a warning.
import { type DiagnosticHandler, readSettings } from '@lexipo/utils';
import type { CleanupOptions } from './collection.js';
import type { ProcessOptions } from './scan-file.js';

/** A record and not a list, so that the compiler finds a name that is missing. */
type Names<Options> = Record<keyof Options, true>;

export const PROCESS_NAMES: Names<ProcessOptions> = {
  domain: true,
  omittedDomain: true,
  kind: true,
  pattern: true,
  sourceCharset: true,
  relativeTo: true,
  keywords: true,
  defaultKeywords: true,
  keywordsByLanguage: true,
  formatArguments: true,
  commentTags: true,
  keepBlanks: true,
  jinja: true,
  languages: true,
  scanners: true,
  unmarked: true,
};

/** Those that only the constructor takes. */
export const LEXICON_NAMES = {
  lexicon: true,
  charset: true,
  locations: true,
  suggest: true,
  contextRules: true,
  width: true,
  wrap: true,
  gnuVersion: true,
  includeDirectories: true,
  root: true,
  cwd: true,
  onDiagnostic: true,
} as const;

const CLEANUP_NAMES: Names<CleanupOptions> = {
  keep: true,
  covers: true,
  kinds: true,
  hasFile: true,
};

export const namesIn = <Options>(names: Names<Options>): (keyof Options)[] =>
  Object.keys(names) as (keyof Options)[];

/** For one file, Log::Report's `charset` is that of the source, and not that of the PO files. */
export function readProcessOptions(
  given: ProcessOptions,
  warn?: DiagnosticHandler,
): ProcessOptions {
  const aliases = new Map([['charset', 'sourceCharset' as const]]);
  return readSettings(given, namesIn<ProcessOptions>(PROCESS_NAMES), warn, aliases);
}

export function readCleanupOptions(
  given: CleanupOptions,
  warn?: DiagnosticHandler,
): CleanupOptions {
  return readSettings(given, namesIn<CleanupOptions>(CLEANUP_NAMES), warn);
}
