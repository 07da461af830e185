import type { Catalog } from '../model/catalog.js';
import type { Entry } from '../model/entry.js';
import { pluralRuleOf } from '../plural/rule.js';

export function formCountOf(catalog: Catalog): number {
  return pluralRuleOf(catalog.header.pluralForms).nplurals;
}

/** Exactly `count` forms: the last one is repeated, or the surplus is cut. */
export function resizeForms(forms: readonly string[], count: number): string[] {
  return Array.from({ length: count }, (_, index) => forms[index] ?? forms.at(-1) ?? '');
}

/** The forms of `translation`, for a message that may have gained or lost its plural. */
export function formsFor(message: Entry, translation: Entry, formCount: number): string[] {
  if (message.msgidPlural === undefined) return [translation.msgstr[0] ?? ''];
  if (translation.msgidPlural === undefined) return resizeForms(translation.msgstr, formCount);
  return translation.msgstr;
}
