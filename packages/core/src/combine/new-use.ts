// A message that one side of a merge stopped using, while the other side used it in a new place.
import type { Entry } from '../model/entry.js';
import { fileOfReference } from './filter.js';

/**
 * An entry's references to the files that use its message more often than they did. A line number
 * alone proves nothing, since it changes with every edit above it.
 */
export function referencesOfNewUses(entry: Entry, old: Entry): string[] {
  const gains = new Map<string, number>();
  const count = ({ references }: Entry, step: number): void => {
    for (const file of references.map(fileOfReference)) {
      gains.set(file, (gains.get(file) ?? 0) + step);
    }
  };
  count(entry, 1);
  count(old, -1);
  return entry.references.filter((reference) => (gains.get(fileOfReference(reference)) ?? 0) > 0);
}

/**
 * The references with which a message stays active although the other side retired or removed it,
 * or none. If the old entry had no references, the new ones may be its old uses.
 */
export function referencesThatRemain(entry: Entry, old: Entry | undefined): string[] {
  if (!old || old.obsolete || entry.obsolete || old.references.length === 0) return [];
  return referencesOfNewUses(entry, old);
}
