import { closeSync, openSync, readSync } from 'node:fs';
import { extname, relative, sep } from 'node:path';
import { fail, LexipoError, quoted } from '@lexipo/utils';
import { readBytes, readText } from '@lexipo/utils/node';
import { type Language, languageByExtension } from '../languages/language.js';
import { perlLanguage } from '../languages/perl.js';
import { templateLanguage } from '../languages/template.js';
import type { ScanResult } from '../scanners/scanner.js';
import type { TemplateScanOptions } from '../scanners/template/index.js';
import type { LanguageName, SourceKind } from '../update/source-message.js';
import { BUILT_IN_LANGUAGES } from './languages.js';
import { scanAroundStrayBytes } from './scan-stray-bytes.js';

/** How one file is read and scanned. */
export interface ProcessOptions extends Omit<TemplateScanOptions, 'filename'> {
  /** A language's name. By default `template` if there is a pattern, else as the file tells. */
  kind?: LanguageName;
  /** Languages of your own. They go before the built-in ones. */
  languages?: readonly Language[];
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

export function withBuiltIn(languages: readonly Language[] = []): readonly Language[] {
  return languages.length === 0 ? BUILT_IN_LANGUAGES : [...languages, ...BUILT_IN_LANGUAGES];
}

function firstBytes(path: string): string | undefined {
  try {
    const descriptor = openSync(path, 'r');
    try {
      const buffer = Buffer.alloc(256);
      return buffer.toString('utf8', 0, readSync(descriptor, buffer));
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return undefined;
  }
}

/**
 * The name of a source's language, by its extension or, without one, by its `#!` line. Such a file that is
 * gone or unreadable counts as a script of the first language that has scripts.
 */
export function detectLanguage(
  path: string,
  languages?: readonly Language[],
): LanguageName | undefined {
  const all = withBuiltIn(languages);
  const byName = languageByExtension(path, all);
  if (byName || extname(path) !== '') return byName?.name;
  const start = firstBytes(path);
  return all.find(({ isScript }) => isScript && (start === undefined || isScript(start)))?.name;
}

/** As `detectLanguage`, but only for Perl, templates and JavaScript. */
export function detectSourceKind(path: string): SourceKind | undefined {
  const name = detectLanguage(path);
  return name === 'perl' || name === 'template' || name === 'js' ? name : undefined;
}

/** Whether a file's `#!` line makes it a script of this language, whatever its name. */
export function isScriptOf(language: Language, path: string): boolean {
  return language.isScript?.(firstBytes(path) ?? '') ?? false;
}

export function languageToScan(path: string, options: ProcessOptions): Language {
  const all = withBuiltIn(options.languages);
  const byPattern = options.pattern === undefined ? undefined : templateLanguage.name;
  const kind =
    options.kind ?? byPattern ?? detectLanguage(path, options.languages) ?? perlLanguage.name;
  const known = (): string => all.map(({ name }) => name).join(', ');
  return (
    all.find(({ name }) => name === kind) ??
    fail('extract-unknown-language', `unknown language ${quoted(kind)}: use one of ${known()}`)
  );
}

function readAndScan(path: string, language: Language, options: ProcessOptions): ScanResult {
  const scan = (text: string): ScanResult => language.scan(text, { ...options, filename: path });
  let source: string;
  try {
    source = readText(path, { charset: options.sourceCharset });
  } catch (error) {
    if (!(error instanceof LexipoError)) throw error;
    const fault = error.diagnostics[0]!;
    return fault.code === 'charset-invalid-bytes' && options.sourceCharset === undefined
      ? scanAroundStrayBytes(readBytes(path), fault, language, scan)
      : { messages: [], diagnostics: [...error.diagnostics] };
  }
  return scan(source);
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
  const { messages, diagnostics, domains = [] } = readAndScan(path, language, options);
  return {
    file: referenceTo(path, options.relativeTo),
    kind: language.name,
    messages,
    diagnostics,
    domains: options.domain === undefined ? domains : [...domains, options.domain],
  };
}

export function referenceTo(path: string, relativeTo: string | undefined): string {
  return relativeTo === undefined ? path : relative(relativeTo, path).replaceAll(sep, '/');
}
