import { type Diagnostic, quoted } from '@lexipo/utils';
import { Entry } from './entry.js';
import type { Item } from './items.js';

/** Each repeated active entry, with the first definition of its message. */
export function findDuplicates(items: readonly Item[]): Map<Entry, Entry> {
  const firstByKey = new Map<string, Entry>();
  const duplicates = new Map<Entry, Entry>();
  for (const item of items) {
    if (!(item instanceof Entry) || item.obsolete) continue;
    const { key } = item;
    const first = firstByKey.get(key);
    if (first) duplicates.set(item, first);
    else firstByKey.set(key, item);
  }
  return duplicates;
}

export function describeDuplicate(
  entry: Entry,
  first: Entry,
  file: string | undefined,
): Diagnostic {
  const subject = entry.isHeader ? 'the header' : `the message ${quoted(entry.msgid)}`;
  return {
    code: 'po-duplicate',
    severity: 'error',
    message: `duplicate definition of ${subject}`,
    file,
    ...entry.location,
    notes: [{ message: 'the first definition is here', file, ...first.location }],
  };
}
