// The entries that no marker accounts for.
import type { Entry } from '@lexipo/core';

import type { SourceKeys } from '../config/source-keys.js';
import { type ExaminedDomain, faultOf, filesOf, isForeign, messagesOf } from './examined.js';
import { finderOf } from './learn-settings.js';
import { STRING, textOf } from './markers.js';
import type { Survey } from './survey.js';

const LITERALS = new RegExp(STRING, 'g');
const FEWEST_IN_CATALOG = 10;
const COMMENT_LINE = /^\s*(?:\/\/|\/?\*|#(?!\s*define)).*/gm;

/** How the entries of a domain's baseline compare with its sources. */
export interface Comparison {
  found: number;
  /** From files in a language that lexipo cannot read. */
  foreign: number;
  /** Not found, although a file that they refer to is there and was read. */
  missed: number;
  /** Of those, the ones whose text still stands in the sources. */
  stillInSources: number;
  /** Translated texts that stand in the sources without a marker. */
  keep: NonNullable<SourceKeys['keep']>;
}

/** The whole strings of a source. A piece that is joined to another is never looked up. */
function literalsOf(source: string): string[] {
  // What a tool has written, such as a migration of Django's, only repeats texts that were marked.
  if (/\bgenerated\b/i.test(source.slice(0, 200))) return [];
  const text = source.replace(COMMENT_LINE, '');
  return [...text.matchAll(LITERALS)].flatMap(({ 0: literal, index }) => {
    const end = index + literal.length;
    const isJoined =
      /[+.'"]\s*$/.test(text.slice(Math.max(0, index - 80), index)) ||
      /^\s*[+.%'"]/.test(text.slice(end, end + 80));
    return isJoined ? [] : (textOf(literal) ?? []);
  });
}

/** A file that spells out most of the msgids without a marker is a compiled catalog. */
function literalsIn(survey: Survey, domain: ExaminedDomain, paths: readonly string[]): Set<string> {
  const msgids = new Set(domain.catalogs.entries.map(({ msgid }) => msgid));
  return new Set(
    paths.flatMap((path) => {
      const literals = literalsOf(survey.textOf(path));
      const known = new Set(literals.filter((text) => msgids.has(text))).size;
      const isCatalog =
        known > FEWEST_IN_CATALOG &&
        known * 2 > msgids.size &&
        messagesOf(domain, [path]).length === 0;
      return isCatalog ? [] : literals;
    }),
  );
}

export function compare(
  survey: Survey,
  domain: ExaminedDomain,
  files: readonly string[],
): Comparison {
  const { catalogs, reader, referenced } = domain;
  const messages = messagesOf(domain, files);
  const isFound = finderOf(messages);
  const unreadable = new Set(files.filter((path) => faultOf(domain, path)));
  // A file that could not be read keeps its messages.
  const isSafe = (entry: Entry): boolean =>
    isFound(entry) || filesOf(survey, catalogs, entry).some((path) => unreadable.has(path));
  const isLost = (entry: Entry): boolean => !isSafe(entry) && !isForeign(survey, domain, entry);
  const hasFile = (entry: Entry): boolean =>
    referenced.size === 0 || filesOf(survey, catalogs, entry).some((path) => survey.has(path));
  const lost = catalogs.entries.filter(isLost);
  const candidates = [...catalogs.translated.values()].filter(isLost);
  const shipped = [...referenced.keys()].filter(
    (path) => reader.kindOf(path) && reader.whyNotOwn(path)?.kind !== 'tests',
  );
  const literals = literalsIn(
    survey,
    domain,
    lost.length + candidates.length > 0 ? [...new Set([...files, ...shipped])] : [],
  );
  const marked = new Set(
    messages.flatMap(({ msgid, msgidPlural, msgctxt }) => [msgid, msgidPlural, msgctxt]),
  );
  const isUnmarkedInSources = ({ msgid }: Entry): boolean =>
    literals.has(msgid) && !marked.has(msgid);
  const found = catalogs.entries.filter(isSafe).length;
  return {
    found,
    foreign: catalogs.entries.length - found - lost.length,
    missed: lost.filter(hasFile).length,
    stillInSources: lost.filter(isUnmarkedInSources).length,
    keep: candidates
      .filter(isUnmarkedInSources)
      .map(({ msgid, msgctxt, msgidPlural }) =>
        msgctxt === undefined && msgidPlural === undefined
          ? msgid
          : { msgid, msgctxt, msgidPlural },
      ),
  };
}
