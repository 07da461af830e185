import type { Catalog } from '@lexipo/core';

/** A catalog's active strings in a form that can be compared, whatever their order. */
export function messagesOf(catalog: Catalog): string {
  return catalog.entries
    .filter((entry) => !entry.obsolete)
    .map(({ msgctxt, msgid, msgidPlural, msgstr }) =>
      JSON.stringify([msgctxt, msgid, msgidPlural, msgstr]),
    )
    .sort()
    .join('\n');
}
