// `LINGUAS` lists the languages that autotools and meson build. A catalog that it lacks is ignored.
import { posix } from 'node:path';
import { readBytes, redoIfChanged, withFileLock, writeFileAtomic } from '@lexipo/utils/node';
import type { ProjectDomain } from './domain.js';
import { isFile } from './paths.js';
import type { Project } from './project.js';

/** A name, or else a comment, which is matched only so that its words are passed over. */
const NAME_OR_COMMENT = /#.*|([^\s#]+)/g;

/** A sorted list stays sorted, and one with several names on a line gets no new line. */
export function withLanguage(text: string, locale: string): string {
  const names = [...text.matchAll(NAME_OR_COMMENT)].filter((match) => match[1] !== undefined);
  if (names.some(([name]) => name === locale)) return text;
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const last = names.at(-1);
  if (!last) return text + (/(?:^|\n)$/.test(text) ? '' : lineEnd) + locale + lineEnd;
  const insert = (at: number, more: string): string => text.slice(0, at) + more + text.slice(at);
  const sharesLines = /^[ \t]*[^\s#]+[ \t]+[^\s#]/m.test(text);
  const isSorted = names.every(([name], at) => (names[at - 1]?.[0] ?? '') <= name);
  const next = isSorted ? names.find(([name]) => name > locale) : undefined;
  if (next) return insert(next.index, locale + (sharesLines ? ' ' : lineEnd));
  if (sharesLines) return insert(last.index + last[0].length, ` ${locale}`);
  return insert(last.index + text.slice(last.index).search(/\r?\n|$/), lineEnd + locale);
}

/** Lists a language in the `LINGUAS` beside the catalogs. Returns that file's path if it changed. */
export function addToLinguas(
  project: Project,
  domain: ProjectDomain,
  locale: string,
): string | undefined {
  const path = project.path(posix.join(domain.catalogs.directory, 'LINGUAS'));
  if (!isFile(path)) return undefined;
  const edit = (): boolean => {
    // Latin-1 gives back every byte of a comment, whatever its charset is.
    const text = Buffer.from(readBytes(path)).toString('latin1');
    const name = Buffer.from(locale).toString('latin1');
    return writeFileAtomic(path, Buffer.from(withLanguage(text, name), 'latin1'));
  };
  return redoIfChanged(() => withFileLock(path, edit)) ? path : undefined;
}
