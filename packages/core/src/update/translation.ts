// The ways in which an entry gets a translation from another one.
import type { Entry } from '../model/entry.js';
import { formInComment, originalOf, resizeForms } from './plural-shape.js';

/** The forms of `from`, for a message that may differ from it in having a plural. */
function formsFor(entry: Entry, from: Entry, formCount: number): string[] {
  if (entry.msgidPlural === undefined) return [from.msgstr[0] ?? ''];
  return from.msgidPlural === undefined ? resizeForms(from.msgstr, formCount) : from.msgstr.slice();
}

/** Copies a translation. It is fuzzy if it was, or if it was made for other source text. */
export function takeTranslation(entry: Entry, from: Entry, formCount: number): void {
  const isSameMessage = entry.key === from.key && entry.msgidPlural === from.msgidPlural;
  entry.msgstr = formsFor(entry, from, formCount);
  entry.fuzzy = entry.translated && (from.fuzzy || !isSameMessage);
  entry.previous = entry.fuzzy ? originalOf(from) : undefined;
}

/** Adds those of the translator's comments that the entry does not have yet. */
export function addComments(entry: Entry, comments: readonly string[]): void {
  const present = new Set(entry.comments);
  entry.comments = entry.comments.concat(comments.filter((comment) => !present.has(comment)));
}

/**
 * Fills a new entry with the translation and comments of a similar one, as `msgmerge` does. It is
 * fuzzy, and `previous` names the text that was really translated. `similar` does not change.
 *
 * @example
 * const similar = new FuzzyIndex(catalog.entries).find(entry.msgid, entry.msgctxt);
 * const { nplurals } = pluralRuleOf(catalog.header.pluralForms);
 * if (similar) suggestTranslation(entry, similar, nplurals);
 */
export function suggestTranslation(entry: Entry, similar: Entry, formCount: number): void {
  const from = similar.view();
  takeTranslation(entry, from, formCount);
  const notes = from.comments.filter((comment) => !formInComment(comment));
  addComments(entry, notes);
}
