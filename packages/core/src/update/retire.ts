// Making entries obsolete and active again, so that every update can be undone.
import { holdsWork } from '../layout/tidy.js';
import type { Catalog } from '../model/catalog.js';
import type { Entry } from '../model/entry.js';
import { formCountOf, reshapePlural } from './plural-shape.js';
import { addComments } from './translation.js';

/** How `retireEntry` treats what an extractor wrote. */
export interface RetireOptions {
  /** Leaves the `#.` lines, for a caller that cannot write all of them again. */
  keepExtractedComments?: boolean;
}

/**
 * Makes an entry obsolete, and drops its references and `#.` comments. Returns false, and changes
 * nothing, if it has neither a translation nor a comment: the caller then removes it.
 *
 * @example
 * if (!retireEntry(entry)) catalog.remove(entry);
 */
export function retireEntry(entry: Entry, options: RetireOptions = {}): boolean {
  if (!holdsWork(entry)) return false;
  entry.obsolete = true;
  entry.references = [];
  if (!options.keepExtractedComments) entry.extractedComments = [];
  return true;
}

/**
 * Makes an obsolete entry active, and tells whether it was obsolete. Its old references are stale:
 * it gets those of `message`, with that message's `#.` lines, or else none.
 */
export function reviveEntry(entry: Entry, message?: Entry): boolean {
  if (!entry.obsolete) return false;
  entry.obsolete = false;
  entry.references = message?.references.slice() ?? [];
  if (message) entry.extractedComments = message.extractedComments.slice();
  return true;
}

/** A reviewed translation is worth more than a fuzzy one, and that more than none. */
function rankOf(entry: Entry): number {
  if (!entry.translated) return 0;
  return entry.fuzzy ? 1 : 2;
}

function join(entry: Entry, duplicate: Entry, formCount: number): void {
  const { msgidPlural } = entry;
  const takesOver = rankOf(duplicate) > rankOf(entry);
  const otherForms = takesOver ? entry.msgstr : duplicate.msgstr;
  addComments(entry, duplicate.comments);
  if (takesOver) {
    entry.msgidPlural = duplicate.msgidPlural;
    entry.msgstr = duplicate.msgstr.slice();
    entry.fuzzy = duplicate.fuzzy;
    entry.previous = duplicate.previous;
  }
  const lost = new Set(otherForms.filter((form) => form !== '' && !entry.msgstr.includes(form)));
  const notes = [...lost].map((form) => `also translated as ${JSON.stringify(form)}`);
  addComments(entry, notes);
  reshapePlural(entry, msgidPlural, formCount);
}

/**
 * Makes one entry of a message that is both active and obsolete, or obsolete twice, which GNU's
 * tools refuse. It gets the better translation, the other one in a comment, and the comments of
 * both. Returns the entries that took in another.
 */
export function joinObsoleteDuplicates(catalog: Catalog): Entry[] {
  const duplicates = new Set<unknown>();
  const joined = new Set<Entry>();
  for (const duplicate of catalog.entries) {
    if (!duplicate.obsolete) continue;
    const { msgid, msgctxt } = duplicate;
    const entry = catalog.get(msgid, msgctxt) ?? catalog.getObsolete(msgid, msgctxt);
    if (!entry || entry === duplicate) continue;
    join(entry, duplicate, formCountOf(catalog));
    duplicates.add(duplicate);
    joined.add(entry);
  }
  if (duplicates.size > 0) catalog.setItems(catalog.items.filter((item) => !duplicates.has(item)));
  return [...joined];
}
