// Which of the files that fit a layout are languages: beside nl.po there may be a shared brand.po,
// a backup nl.old.po, or a Slovak.po that is named in words.
import { basename } from 'node:path';
import { type Catalog, parsePo, pluralFormsFor } from '@lexipo/core';
import { type DiagnosticHandler, isBackup, LexipoError, parseLocale } from '@lexipo/utils';
import { readBytes } from '@lexipo/utils/node';
import { realPathOf } from './paths.js';

const CHARSET = /^(?:utf|iso|cp\d|euc|koi|sjis|shift|big5|gb|windows|latin|tis)/;
const LANGUAGE_FIELDS = ['Language', 'X-Poedit-Language', 'Language-Team'];

/** `pt-br` and `pt_BR` are one language. */
export const foldLocale = (locale: string): string => locale.toLowerCase().replaceAll('-', '_');

/** Work in one of two spellings of a language may never be seen. A link is only a second name. */
export function warnOfSecondSpellings(
  files: readonly { locale: string; path: string }[],
  onDiagnostic: DiagnosticHandler,
): void {
  const firstPaths = new Map<string, string>();
  for (const { locale, path } of files) {
    const first = firstPaths.get(foldLocale(locale));
    if (first === undefined) firstPaths.set(foldLocale(locale), path);
    else if (realPathOf(first) !== realPathOf(path)) {
      const message = `${first} is for the same language, and a reader may get only one of them; join them with \`po --cat\``;
      onDiagnostic({ code: 'project-language-twice', severity: 'warning', message, file: path });
    }
  }
}

/** Whether a name is a locale, going by the name alone. */
export function isLocaleName(name: string): boolean {
  const { language, codeset } = parseLocale(name) ?? {};
  if (language === undefined || isBackup(name)) return false;
  if (codeset !== undefined && !CHARSET.test(codeset)) return false;
  // Many words have three letters, such as `app`.
  return language.length === 2 || pluralFormsFor(language) !== undefined;
}

function readLeniently(path: string): Catalog | undefined {
  try {
    return parsePo(readBytes(path), { tolerant: true });
  } catch (error) {
    if (error instanceof LexipoError) return undefined;
    throw error;
  }
}

/** Whether a PO file says that it is in some language. A template's placeholders do not count. */
export function declaresLanguage(path: string): boolean {
  const header = readLeniently(path)?.header;
  return LANGUAGE_FIELDS.some((field) => /^(?!LANGUAGE|none$)./.test(header?.get(field) ?? ''));
}

/** Whether a PO file has translations, and is not a shared part that one of `others` includes. */
export function hasUnusedTranslations(path: string, others: () => readonly string[]): boolean {
  if (!readLeniently(path)?.entries.some((entry) => entry.translated)) return false;
  const name = basename(path);
  const includesIt = (other: string): boolean =>
    readLeniently(other)?.directives.some((directive) => directive.path.endsWith(name)) ?? false;
  return !others().some(includesIt);
}

/** Whether a name that is no known locale could still be a language's, and not a copy's. */
export function couldNameLanguage(name: string): boolean {
  return /^(?:[a-z]{3}(?:[-_][A-Z]\w+)?|\p{L}{4,})$/u.test(name) && !isBackup(name);
}

/**
 * Whether a path is a copy's, such as `nl.old.po` or `po.bak/nl.po`. A domain may well be called
 * `site-backup`, so the name counts only after a language, or beside the file that was copied.
 */
export function isCopy(path: string, paths: ReadonlySet<string>): boolean {
  const stem = path.slice(0, path.lastIndexOf('.'));
  return [...stem.matchAll(/(?<=([^/]+))(?=([-_. (][^/]*))/g)].some((match) => {
    const [, name = '', mark = ''] = match;
    if (!isBackup(mark)) return false;
    const original = path.slice(0, match.index) + path.slice(match.index + mark.length);
    return paths.has(original) || (isLocaleName(name) && !/.[-_. ]/.test(mark));
  });
}
