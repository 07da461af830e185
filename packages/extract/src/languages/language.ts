import type { FormatFlagOptions } from '@lexipo/core';
import type { ScanOptions, ScanResult } from '../scanners/scanner.js';
import type { TemplateScanOptions } from '../scanners/template/index.js';

/** All that merging needs to know of a source language: its files, and how its entries are written. */
export interface LanguageTraits {
  /** One lower-case word. It is the `kind` of its messages, and `--language` takes it. */
  name: string;
  /** What messages to the user call it. The default is the name. */
  title?: string;
  /** Other names that `--language` takes. */
  aliases?: readonly string[];
  /** How the names of its files end, in lower case and with the dot: `.php`, `.ui.in`. */
  extensions: readonly string[];
  /** The whole names of files that it takes in any folder, in lower case: `block.json`. */
  fileNames?: readonly string[];
  /** Whether it takes a file for the folders in its path, which has `/` between them. */
  takesPath?(path: string): boolean;
  /** Extensions that other languages use too, such as `.html`. They count only if `scanners` names it. */
  sharedExtensions?: readonly string[];
  /**
   * Whether its scanner decides all the format flags of a message, and its references and comments
   * keep the order of the source, as with GNU xgettext.
   */
  followsGnu?: boolean;
  /** Whether a new entry is flagged `fuzzy`, as Log::Report does. GNU's tools do not flag it. */
  marksNewFuzzy?: boolean;
  /** Whether its run time needs `msgid_plural` and each `msgstr[n]` on one line. */
  needsUnfoldedPlurals?: boolean;
  /** The flag for a new entry with printf directives, such as `javascript-format`. */
  formatFlag?: FormatFlagOptions['printfFlag'];
}

/**
 * A source language: the files that it takes, how to scan one, and how its entries are written.
 *
 * @example
 * const mail: Language = { name: 'mail', extensions: ['.mail'], scan: scanMail };
 * new Extractor({ lexicon: 'locale', domain: 'shop', languages: [mail] }).process('order.mail');
 */
export interface Language extends LanguageTraits {
  /** Finds the messages in a text. A fault in the text is a diagnostic, not an exception. */
  scan(source: string, options: TemplateScanOptions): ScanResult;
  /** A quick guess, without scanning, at whether a text has messages. */
  hasMarkers?(source: string, options: ScanOptions): boolean;
  /** The languages whose files it scans too, if `scanners` names it: a plugin's header is in PHP. */
  alsoScans?: readonly string[];
  /** The charset that a file names in its first lines, as Python's coding line does. */
  declaredCharset?(start: string): string | undefined;
  /** Whether a file that starts with this text is a script of this language, whatever its name. */
  isScript?(start: string): boolean;
  /** The charset that the language itself gives a source that is not UTF-8, read as Latin-1. */
  fallbackCharset?(source: string): string | undefined;
}

/** Whether a file's name ends in one of these extensions, in either case. */
export function hasExtension(file: string, extensions: readonly string[] = []): boolean {
  const name = file.toLowerCase();
  return extensions.some((extension) => name.endsWith(extension));
}

/** The first language that takes a file by its extension, its whole name or its path. */
export function languageByExtension<Traits extends LanguageTraits>(
  file: string,
  languages: readonly Traits[],
): Traits | undefined {
  const path = file.replaceAll('\\', '/');
  const name = path.slice(path.lastIndexOf('/') + 1).toLowerCase();
  return languages.find(
    ({ extensions, fileNames, takesPath }) =>
      hasExtension(name, extensions) || fileNames?.includes(name) || takesPath?.(path),
  );
}
