import type { RawText } from './model/items.js';
import { parsePo } from './po/parse.js';

/**
 * Whether comments that belong to no entry would change one put after them, as `#, fuzzy` does.
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export function holdsFlags(comments: RawText): boolean {
  const probe = parsePo(`${comments.text}\nmsgid "x"\nmsgstr ""\n`, { tolerant: true });
  return probe.entries.some((entry) => entry.flags.length > 0);
}
