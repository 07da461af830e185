import { Entry, type Item } from '@lexipo/core';
import { type DiagnosticHandler, quoted } from '@lexipo/utils';

function firstDefinitions(items: readonly Item[]): Map<string, Entry> {
  const firstByKey = new Map<string, Entry>();
  for (const item of items) {
    if (!(item instanceof Entry)) continue;
    const first = firstByKey.get(item.key);
    if (!first || (first.obsolete && !item.obsolete)) firstByKey.set(item.key, item);
  }
  return firstByKey;
}

/**
 * Where an included file defines a message again, keeps the first definition and warns. A repeated
 * obsolete entry goes without a warning. Duplicates within the including file itself stay, so that
 * `Catalog.duplicates` can report them.
 */
export function keepFirstDefinitions(
  items: readonly Item[],
  sourceItems: ReadonlySet<Item>,
  warn: DiagnosticHandler,
): Item[] {
  const firstByKey = firstDefinitions(items);
  return items.filter((item) => {
    if (!(item instanceof Entry)) return true;
    const first = firstByKey.get(item.key) ?? item;
    if (first === item || (sourceItems.has(first) && sourceItems.has(item))) return true;
    if (item.obsolete) return false;
    warn({
      code: 'include-duplicate',
      severity: 'warning',
      message: `the message ${quoted(item.msgid)} is defined again; the first definition wins`,
      ...item.location,
      notes: [{ message: 'the first definition is here', ...first.location }],
    });
    return false;
  });
}
