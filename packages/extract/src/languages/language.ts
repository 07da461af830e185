import type { FormatFlagOptions } from '@lexipo/core';
import type { ScanResult } from '../scanners/scanner.js';
import type { TemplateScanOptions } from '../scanners/template/index.js';

/** All that merging needs to know of a source language: its files and its habits. */
export interface LanguageTraits {
  /** One lower-case word. It is the `kind` of its messages, and `--language` takes it. */
  name: string;
  /** What messages to the user call it. The default is the name. */
  title?: string;
  /** Other names that `--language` takes. */
  aliases?: readonly string[];
  /** The extensions of its files, in lower case and with the dot. */
  extensions: readonly string[];
  /** Whether a new entry is flagged `fuzzy`, as Log::Report does. GNU's tools do not flag it. */
  marksNewFuzzy?: boolean;
  /** Whether its run time needs `msgid_plural` and each `msgstr[n]` on one line. */
  needsUnfoldedPlurals?: boolean;
  /** The flag for a new entry with printf directives, such as `javascript-format`. */
  formatFlag?: FormatFlagOptions['printfFlag'];
}

/**
 * A source language: the files that it takes, how to scan one, and its habits.
 *
 * @example
 * const mail: Language = { name: 'mail', extensions: ['.mail'], scan: scanMail };
 * new Extractor({ lexicon: 'locale', domain: 'shop', languages: [mail] }).process('order.mail');
 */
export interface Language extends LanguageTraits {
  /** Finds the messages in a text. A fault in the text is a diagnostic, not an exception. */
  scan(source: string, options: TemplateScanOptions): ScanResult;
  /** Whether a file that starts with this text is a script of this language, whatever its name. */
  isScript?(start: string): boolean;
  /** The charset that the language itself gives a source that is not UTF-8, read as Latin-1. */
  fallbackCharset?(source: string): string | undefined;
}

/** The first language that takes this file's extension. */
export function languageByExtension<Traits extends LanguageTraits>(
  file: string,
  languages: readonly Traits[],
): Traits | undefined {
  const name = file.toLowerCase();
  return languages.find(({ extensions }) => extensions.some((ending) => name.endsWith(ending)));
}
