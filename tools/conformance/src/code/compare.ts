import { type Catalog, type Entry, messageKey } from '@lexipo/core';
import { type Row, Tally } from '../row.js';

export const REQUIRED = 0.995;

function describe(entry: Entry | undefined): string {
  if (!entry) return 'none';
  const { msgidPlural, flags, references } = entry;
  return JSON.stringify([msgidPlural, flags, [...new Set(references)].sort()]);
}

/** Each message that either has counts once: its plural, flags and references must all be equal. */
export function compareMessages(name: string, ours: Catalog, gnu: Catalog): Row {
  const tally = new Tally(name, REQUIRED);
  const all = [...gnu.entries, ...ours.entries];
  const messages = new Map(all.map((entry) => [messageKey(entry.msgid, entry.msgctxt), entry]));
  for (const { msgid, msgctxt } of messages.values()) {
    const [found, wanted] = [ours, gnu].map((catalog) => describe(catalog.get(msgid, msgctxt)));
    tally.record(
      found === wanted,
      `${JSON.stringify(msgid)}: ours ${found}, the judge's ${wanted}`,
    );
  }
  return tally;
}
