import type { Entry } from '@lexipo/core';

function formCount(entry: Entry, nplurals: number): number {
  return entry.msgidPlural === undefined ? 1 : nplurals;
}

/** Gives an entry as many forms as its language has; a form that is missing copies the first. */
export function fitForms(entry: Entry, nplurals: number): void {
  const forms = entry.msgstr;
  entry.msgstr = Array.from(
    { length: formCount(entry, nplurals) },
    (_, index) => forms[index] ?? forms[0]!,
  );
}

/** Follows the source when a message gains, loses or rewords its plural, as msgmerge does. */
export function changePlural(entry: Entry, plural: string | undefined, nplurals: number): void {
  const { msgctxt, msgid, msgidPlural, msgstr } = entry;
  entry.msgidPlural = plural;
  if (!entry.translated) return;
  if (!entry.fuzzy || !entry.previous) entry.previous = { msgctxt, msgid, msgidPlural };
  entry.fuzzy = true;
  if (plural !== undefined && msgidPlural !== undefined) return;
  fitForms(entry, nplurals);
  // A singular has no room for the other forms, and they are somebody's work.
  msgstr.forEach((form, index) => {
    if (index === 0 || form === '' || form === msgstr[0]) return;
    entry.comments.push(`was msgstr[${index}] ${JSON.stringify(form)}`);
  });
}
