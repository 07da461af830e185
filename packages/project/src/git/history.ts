import { type Catalog, parsePo } from '@lexipo/core';
import { findSentAmong } from '@lexipo/core/internal';
import { LexipoError } from '@lexipo/utils';
import { type RepositoryPath, RepositoryPaths } from './places.js';

/** Each version is read and parsed, so a long history is searched only this far back. */
const MAX_COMMITS = 100;

interface Committed {
  /** Abbreviated. */
  commit: string;
  /** As `2025-01-31`. */
  date: string;
}

/** The base for a returned file, and the commit that it comes from. */
export interface SentVersion extends Committed {
  catalog: Catalog;
}

type Stored = Committed & { blob: string };

/** A commit's line, and then the modes and blobs before and after it. */
const LOG_RECORD = /^(\w+) ([\d-]+)\n+:\d+ 100\d+ \w+ (\w+) /gm;

/** The oldest first. A merge is listed once for each parent. */
function storedVersionsOf({ repository, path }: RepositoryPath): Stored[] {
  const format = ['--format=%h %cs', '--raw', '--no-abbrev', '--no-show-signature', '--root'];
  const range = ['--follow', '-m', '--date-order', `--max-count=${MAX_COMMITS}`];
  const log = String(repository.attempt('log', ...format, ...range, '--', path) ?? '');
  return Array.from(log.matchAll(LOG_RECORD), ([, commit = '', date = '', blob = '']) => {
    return { commit: commit.slice(0, 9), date, blob };
  }).reverse();
}

function* readVersions(
  { repository, path }: RepositoryPath,
  stored: readonly Stored[],
): Generator<SentVersion & { isOldest: boolean }> {
  const seen = new Set<string>();
  let isOldest = true;
  for (const { commit, date, blob } of stored) {
    if (seen.has(blob)) continue;
    seen.add(blob);
    const bytes = repository.read(blob, path);
    let catalog: Catalog;
    try {
      catalog = parsePo(bytes);
    } catch (error) {
      // Nobody can have translated a version that does not open.
      if (error instanceof LexipoError) continue;
      throw error;
    }
    yield { commit, date, catalog, isOldest };
    isOldest = false;
  }
}

function search(place: RepositoryPath, returned: Catalog): SentVersion | { reason: string } {
  const stored = storedVersionsOf(place);
  if (stored.length === 0) return { reason: 'git has no history of the catalog' };
  const found = findSentAmong(readVersions(place, stored), returned);
  if (!found) return { reason: 'no committed version of the catalog is like it' };
  const { commit, date, catalog, isOldest } = found.version;
  if (isOldest) {
    // The file may be older still, and would then undo all that has changed in between.
    if (place.repository.isShallow) return { reason: 'this clone is shallow' };
    const [ours, theirs] = [catalog.header.creationDate, returned.header.creationDate];
    if (stored.length >= MAX_COMMITS || (ours && theirs && theirs < ours)) {
      return { reason: `it may be older than ${commit}, where the search of the history ends` };
    }
  }
  return { catalog: found.sent, commit, date };
}

/**
 * Searches git's history of a catalog for the version that a returned PO file grew from. Without
 * one, `reason` is a clause that says why. It does not throw.
 */
export function findSentVersion(path: string, returned: Catalog): SentVersion | { reason: string } {
  try {
    return search(new RepositoryPaths().of(path), returned);
  } catch (error) {
    if (!(error instanceof LexipoError)) throw error;
    if (error.code === 'git-no-repository') return { reason: 'the catalog is not in git' };
    return { reason: error.diagnostics[0]?.message ?? error.message };
  }
}
