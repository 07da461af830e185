import type { Catalog } from '../model/catalog.js';
import type { PreviousStrings } from '../model/comments.js';
import type { Entry } from '../model/entry.js';
import { MAX_NPLURALS } from '../plural/limits.js';
import { pluralRuleOf } from '../plural/rule.js';

/** A plural form that a singular entry has no room for: `was msgstr[1] "pliki"`. */
const SET_ASIDE = /^was msgstr\[([1-9]\d?)\] (".*")$/s;

/**
 * How many forms a plural message has in this catalog: 2 if the header has no usable rule.
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export function formCountOf(catalog: Catalog): number {
  return pluralRuleOf(catalog.header.pluralForms).nplurals;
}

/** Exactly `count` forms: the last one is repeated, or the surplus is cut. */
export function resizeForms(forms: readonly string[], count: number): string[] {
  return Array.from({ length: count }, (_, index) => forms[index] ?? forms.at(-1) ?? '');
}

/**
 * Gives an entry without a translation as many empty forms as its message needs.
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export function fitEmptyForms(entry: Entry, formCount: number): void {
  const count = entry.msgidPlural === undefined ? 1 : formCount;
  if (entry.msgstr.length !== count && !entry.translated) entry.msgstr = resizeForms([], count);
}

/** The source text that a translation was written for. Undefined for a fuzzy entry without `#|`. */
export function originalOf(entry: Entry): PreviousStrings | undefined {
  if (entry.fuzzy) return entry.previous && { ...entry.previous };
  const { msgctxt, msgid, msgidPlural } = entry;
  return {
    ...(msgctxt !== undefined && { msgctxt }),
    msgid,
    ...(msgidPlural !== undefined && { msgidPlural }),
  };
}

/** Reads a comment such as `was msgstr[1] "pliki"`, which keeps a form until the plural returns. */
export function formInComment(comment: string): { index: number; text: string } | undefined {
  const [, index, text] = SET_ASIDE.exec(comment) ?? [];
  if (text === undefined || Number(index) >= MAX_NPLURALS) return undefined;
  try {
    return { index: Number(index), text: JSON.parse(text) as string };
  } catch {
    // Somebody has edited it, and it is now a comment like any other.
    return undefined;
  }
}

function setFormsAside(entry: Entry): void {
  const [first = '', ...others] = entry.msgstr;
  const taken = new Set(entry.comments.map((comment) => formInComment(comment)?.index));
  const comments = others.flatMap((form, at) =>
    // A copy of the first form needs no comment, unless an older comment would be read for it.
    form === first && !taken.has(at + 1) ? [] : `was msgstr[${at + 1}] ${JSON.stringify(form)}`,
  );
  entry.comments = entry.comments.concat(comments);
  entry.msgstr = [first];
}

function takeFormsBack(entry: Entry, formCount: number): void {
  const found: string[] = [];
  const others: string[] = [];
  for (const comment of entry.comments.toReversed()) {
    const form = formInComment(comment);
    if (form && found[form.index] === undefined) found[form.index] = form.text;
    else others.push(comment);
  }
  const first = entry.msgstr[0] ?? '';
  const length = Math.max(formCount, found.length);
  entry.msgstr = Array.from({ length }, (_, index) => found[index] ?? first);
  entry.comments = others.reverse();
}

/**
 * Follows the source when a message gains, loses or rewords its plural, and tells whether it did.
 * A translation becomes fuzzy. Forms that a singular has no room for wait in comments, and return
 * with the plural.
 *
 * @example
 * reshapePlural(entry, undefined, 3);
 * entry.comments; // ['was msgstr[1] "pliki"', 'was msgstr[2] "plików"']
 */
export function reshapePlural(
  entry: Entry,
  msgidPlural: string | undefined,
  formCount: number,
): boolean {
  if (msgidPlural === entry.msgidPlural) return false;
  const original = originalOf(entry);
  if (msgidPlural === undefined) setFormsAside(entry);
  else if (entry.msgidPlural === undefined) takeFormsBack(entry, formCount);
  entry.msgidPlural = msgidPlural;
  if (entry.translated) {
    entry.fuzzy = true;
    entry.previous = original;
  }
  return true;
}
