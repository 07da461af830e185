import { readFileSync } from 'node:fs';
import { type Catalog, type Entry, parsePo } from '@lexipo/core';
import { LexipoError } from '@lexipo/utils';
import { filesUnder, shared } from '../environment.js';

/** The corpus's catalogs, but for the few that cannot be read. */
export function corpusCatalogs(): Catalog[] {
  return filesUnder(shared('corpus'), /\.po$/i).flatMap((filename) => {
    try {
      return parsePo(readFileSync(filename), { filename });
    } catch (error) {
      if (error instanceof LexipoError) return [];
      throw error;
    }
  });
}

export function isInService({ translated, fuzzy, obsolete }: Entry): boolean {
  return translated && !fuzzy && !obsolete;
}

/** The lines on which a diagnostic about this entry may stand. */
export function linesOf(entry: Entry): number[] {
  return [entry.location.line!, ...entry.msgstr.map((_, form) => entry.msgstrLocation(form).line!)];
}
