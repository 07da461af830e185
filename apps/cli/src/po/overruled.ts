// When an included file defines a message first, the including file's own entry is dropped. That is
// harmless if the result goes to another file, but loses a translation if it replaces the input.
import type { Catalog, Entry } from '@lexipo/core';
import { type Diagnostic, quoted } from '@lexipo/utils';

function holdsWorkOf(winner: Entry | undefined, loser: Entry): boolean {
  const hasText = loser.msgstr.every((form, at) => form === '' || form === winner?.msgstr[at]);
  const staysReviewed = loser.obsolete || loser.fuzzy || !loser.translated || !winner?.fuzzy;
  const hasComments = loser.comments.every((line) => winner?.comments.includes(line));
  return hasText && staysReviewed && hasComments;
}

/** An error for each of a file's own entries whose text or comment its includes have displaced. */
export function overruledEntries(own: readonly Entry[], flattened: Catalog): Diagnostic[] {
  const kept = new Set(flattened.entries);
  return own.flatMap((entry): Diagnostic[] => {
    if (kept.has(entry)) return [];
    const { msgid, msgctxt } = entry;
    const winner = flattened.get(msgid, msgctxt) ?? flattened.getObsolete(msgid, msgctxt);
    if (holdsWorkOf(winner, entry)) return [];
    return [
      {
        code: 'output-loses-translation',
        severity: 'error',
        message: `not written in place, because an included entry would replace this one for ${quoted(msgid)}; remove one of them, or give another --output`,
        ...entry.location,
        notes: [{ message: 'the included entry is here', ...winner?.location }],
      },
    ];
  });
}
