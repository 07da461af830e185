import { closeSync, openSync, readSync } from 'node:fs';
import { extname } from 'node:path';
import { hasExtension, type Language, languageByExtension } from '../languages/language.js';
import type { LanguageName, SourceKind } from '../update/source-message.js';
import { LANGUAGES, withBuiltIn } from './languages.js';

/** Enough of a file for a `#!` line and a coding line. Undefined if it cannot be read. */
export function startOfFile(path: string): string | undefined {
  try {
    const descriptor = openSync(path, 'r');
    try {
      const buffer = Buffer.alloc(512);
      return buffer.toString('utf8', 0, readSync(descriptor, buffer));
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return undefined;
  }
}

/**
 * A file's language among the `known` ones. `chosen` only decides who gets an extension that
 * several languages share, such as `.html`: the first of them wins.
 *
 * A file without an extension is told by its `#!` line. If it is gone or unreadable, it counts as a
 * script of the first language that has scripts.
 */
export function languageOfFile(
  path: string,
  chosen: readonly Language[] = [],
  known: readonly Language[] = LANGUAGES,
): Language | undefined {
  const byName = languageByExtension(path, known);
  if (byName && chosen.includes(byName)) return byName;
  const language = chosen.find((each) => hasExtension(path, each.sharedExtensions)) ?? byName;
  if (language || extname(path) !== '') return language;
  const start = startOfFile(path);
  return known.find(({ isScript }) => isScript && (start === undefined || isScript(start)));
}

/**
 * The name of a source's language among yours and `BUILT_IN_LANGUAGES`, by its extension or, without
 * one, by its `#!` line. Such a file that is gone or unreadable counts as a script of the first
 * language that has scripts.
 */
export function detectLanguage(
  path: string,
  languages?: readonly Language[],
): LanguageName | undefined {
  return languageOfFile(path, [], withBuiltIn(languages))?.name;
}

/** Use {@link detectLanguage}, unless you want only Perl, templates and plain JavaScript. */
export function detectSourceKind(path: string): SourceKind | undefined {
  const name = detectLanguage(path);
  return name === 'perl' || name === 'template' || name === 'js' ? name : undefined;
}

/**
 * Whether a file's `#!` line makes it a script of this language, whatever its name.
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export function isScriptOf(language: Language, path: string): boolean {
  return language.isScript?.(startOfFile(path) ?? '') ?? false;
}
