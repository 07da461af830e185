import { relative, sep } from 'node:path';
import { isError, LexipoError } from '@lexipo/utils';
import { readBytes, readText } from '@lexipo/utils/node';
import type { Language } from '../languages/language.js';
import { perlLanguage } from '../languages/perl/index.js';
import { templateLanguage } from '../languages/template.js';
import { incompleteScan } from '../scanners/findings.js';
import type { Keyword } from '../scanners/keywords.js';
import type { ScanResult } from '../scanners/scanner.js';
import type { TemplateScanOptions } from '../scanners/template/index.js';
import type { LanguageName } from '../update/source-message.js';
import { languageOfFile, startOfFile } from './language-of-file.js';
import { LANGUAGES, languageNamed, withBuiltIn } from './languages.js';
import { scanAroundStrayBytes } from './scan-stray-bytes.js';

/** How one file is read and scanned. */
export interface ProcessOptions extends Omit<TemplateScanOptions, 'filename'> {
  /** A language's name. By default `template` if there is a pattern, else as the file tells. */
  kind?: LanguageName;
  /** Languages of your own. They go before the built-in ones. */
  languages?: readonly Language[];
  /** The names of the languages in use. Without it, a file tells only those of `BUILT_IN_LANGUAGES`. */
  scanners?: readonly LanguageName[];
  /** More markers for one language, by its name. `keywords` replace those of the same name. */
  keywordsByLanguage?: Readonly<Record<LanguageName, readonly Keyword[]>>;
  /** The charset of the source; UTF-8 by default. */
  sourceCharset?: string;
  /** References name the file relative to this directory. By default they spell it as given. */
  relativeTo?: string;
}

/** What one file holds. It is plain data, and depends only on the file and the options. */
export interface ScannedFile extends ScanResult {
  /** The file's name in references. */
  file: string;
  kind: LanguageName;
}

export function languageToScan(path: string, options: ProcessOptions): Language {
  const { languages = [], scanners } = options;
  const all = [...languages, ...LANGUAGES];
  if (options.kind !== undefined) return languageNamed(options.kind, all);
  if (options.pattern !== undefined) return languageNamed(templateLanguage.name, all);
  const chosen = scanners?.map((name) => languageNamed(name, all));
  const language = chosen
    ? languageOfFile(path, chosen, all)
    : languageOfFile(path, [], withBuiltIn(languages));
  return language ?? languageNamed(perlLanguage.name, all);
}

function optionsFor(
  language: Language,
  path: string,
  options: ProcessOptions,
): TemplateScanOptions {
  const { keywords: general = [], keywordsByLanguage } = options;
  const isReplaced = ({ name, argumentCount }: Keyword): boolean =>
    general.some((keyword) => keyword.name === name && keyword.argumentCount === argumentCount);
  const special = keywordsByLanguage?.[language.name]?.filter((keyword) => !isReplaced(keyword));
  const keywords = special ? [...special, ...general] : options.keywords;
  return { ...options, keywords, filename: path };
}

/** Scans a text in its language, and in those of `scanners` that also scan files of that language. */
function scanText(
  text: string,
  path: string,
  language: Language,
  options: ProcessOptions,
): ScanResult {
  const scan = (each: Language): ScanResult => each.scan(text, optionsFor(each, path, options));
  const others = [...(options.languages ?? []), ...LANGUAGES].filter(
    ({ name, alsoScans }) => alsoScans?.includes(language.name) && options.scanners?.includes(name),
  );
  if (others.length === 0) return scan(language);
  const results = [...others, language].map(scan);
  return {
    messages: results.flatMap(({ messages }) => messages),
    diagnostics: results.flatMap(({ diagnostics }) => diagnostics),
    domains: results.flatMap(({ domains = [] }) => domains),
    isIncomplete: results.some(({ isIncomplete }) => isIncomplete),
  };
}

function readAndScan(path: string, language: Language, options: ProcessOptions): ScanResult {
  const scan = (text: string): ScanResult => scanText(text, path, language, options);
  const charset = language.declaredCharset?.(startOfFile(path) ?? '') ?? options.sourceCharset;
  let source: string;
  try {
    source = readText(path, { charset });
  } catch (error) {
    if (!(error instanceof LexipoError)) throw error;
    const [fault] = error.diagnostics;
    const result =
      fault?.code === 'charset-invalid-bytes' && charset === undefined
        ? scanAroundStrayBytes(readBytes(path), fault, language, scan)
        : { messages: [], diagnostics: [...error.diagnostics] };
    // Bad contents are a warning in these languages. A file that cannot be opened stays an error.
    const isBadInput = result.diagnostics.some(isError) && !error.code.startsWith('file-');
    return language.followsGnu && isBadInput ? incompleteScan(result.diagnostics) : result;
  }
  return scan(source);
}

/** Whether a file seems to have messages in this language. One that cannot be read has none. */
export function fileHasMarkers(
  path: string,
  language: Language,
  options: ProcessOptions = {},
): boolean {
  try {
    const source = new TextDecoder().decode(readBytes(path));
    return language.hasMarkers?.(source, optionsFor(language, path, options)) ?? false;
  } catch (error) {
    if (error instanceof LexipoError) return false;
    throw error;
  }
}

/**
 * Reads and scans one file. One that cannot be read gives an error diagnostic, as one that cannot
 * be parsed does. Throws a `LexipoError` for an unknown `kind` or `pattern`.
 *
 * @example
 * const { messages, diagnostics } = scanFile('src/cart.ts', { domain: 'shop' });
 */
export function scanFile(path: string, options: ProcessOptions = {}): ScannedFile {
  const language = languageToScan(path, options);
  const result = readAndScan(path, language, options);
  const { messages, diagnostics, domains = [], isIncomplete } = result;
  return {
    file: referenceTo(path, options.relativeTo),
    kind: language.name,
    messages,
    diagnostics,
    domains: options.domain === undefined ? domains : [...domains, options.domain],
    ...(isIncomplete && { isIncomplete }),
  };
}

export function referenceTo(path: string, relativeTo: string | undefined): string {
  return relativeTo === undefined ? path : relative(relativeTo, path).replaceAll(sep, '/');
}
