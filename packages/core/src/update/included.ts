import type { Catalog } from '../model/catalog.js';
import type { Entry } from '../model/entry.js';

/** Leaves out the messages that a catalog gets from its includes: a copy could hide them. */
export function withoutIncluded(
  catalog: Catalog,
  messages: readonly Entry[],
  included: readonly Catalog[],
): readonly Entry[] {
  if (included.length === 0) return messages;
  return messages.filter(
    ({ msgid, msgctxt }) =>
      catalog.has(msgid, msgctxt) || !included.some((other) => other.has(msgid, msgctxt)),
  );
}
