// Reads the domain and the locale from the path of a file in a lexicon directory.
import { createCodec, isBackup, parseLocale } from '@lexipo/utils';
import { enableLegacyCharsets } from '@lexipo/utils/node';

export interface IndexedFile {
  path: string;
  directories: string[];
  /** The file's name without its extension. */
  stem: string;
  extension: string;
}

/** The C libraries' own names for charsets, which need not be any that we can decode by. */
const SYSTEM_CODESET = /^(?:utf|iso|euc|koi|cp\d|gb|big5|[su]jis|pck|tis)/;

function isCharset(name: string): boolean {
  enableLegacyCharsets();
  try {
    createCodec(name);
    return true;
  } catch {
    return false;
  }
}

/** Whether a name is a locale's. In `ru.old`, what follows the dot is no charset. */
export function isLocaleName(name: string): boolean {
  const locale = parseLocale(name);
  if (!locale || isBackup(name)) return false;
  const { codeset } = locale;
  return codeset === undefined || SYSTEM_CODESET.test(codeset) || isCharset(codeset);
}

/** Whether CLDR knows a locale's language. Short names such as `app` only have the shape of one. */
export function isKnownLanguage(name: string): boolean {
  const language = parseLocale(name)?.language ?? '';
  const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  return /^[a-z]+$/.test(language) && names.of(language) !== undefined;
}

/** The names that a file's domain could have, by any layout. */
export function possibleDomains({ directories, stem }: IndexedFile): string[] {
  const beforeEachDot = Array.from(stem.matchAll(/\./g), ({ index }) => stem.slice(0, index));
  return [...directories.slice(0, 1), stem, ...beforeEachDot];
}

/** `shop.pot` or Log::Report's `shop.utf-8.po`, at the top or in the domain's directory. */
export function isTemplate({ directories, stem, extension }: IndexedFile, domain: string): boolean {
  if (!extension.startsWith('po') || (directories.length > 0 && directories.join('/') !== domain)) {
    return false;
  }
  if (stem === domain || (extension === 'pot' && directories.length > 0)) return true;
  return stem.startsWith(`${domain}.`) && isCharset(stem.slice(domain.length + 1));
}

/** The part of a path that should be a locale, with the rank of that layout. */
export function placeOf(
  file: IndexedFile,
  domain: string,
): { locale: string; rank: number } | undefined {
  const [first, second] = file.directories;
  if (first === undefined || file.extension === 'pot' || isTemplate(file, domain)) return undefined;
  if (second !== undefined) {
    const isGettext = second.toUpperCase() === 'LC_MESSAGES' && file.stem === domain;
    return isGettext ? { locale: first, rank: 0 } : undefined;
  }
  if (file.stem === domain) return { locale: first, rank: 1 };
  return first === domain ? { locale: file.stem, rank: 2 } : undefined;
}

/** Whether a file at the top, which is in no layout, is named as a language: `nl`, `shop-nl`. */
export function looseLanguageOf(file: IndexedFile): { domain: string | undefined } | undefined {
  if (file.directories.length > 0 || file.extension !== 'po') return undefined;
  const [, domain] = /^(.+?)[-_.][a-z]{2}(?:[-_][A-Z]{2})?$/.exec(file.stem) ?? [];
  // WordPress's `app-nl_NL` has the shape of a locale too, but `app` is no language.
  if (domain !== undefined && !isKnownLanguage(file.stem)) return { domain };
  return isLocaleName(file.stem) ? { domain: undefined } : undefined;
}
