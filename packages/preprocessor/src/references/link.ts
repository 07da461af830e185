// The graph of translations that refer to each other.
import type { Entry } from '@lexipo/core';
import { findReferences, type Reference } from './find.js';
import type { Targets } from './targets.js';

/** One msgstr. `text` is as written, until it is expanded. */
export interface Form {
  entry: Entry;
  index: number;
  text: string;
  links: Link[];
}

export interface Link {
  reference: Reference;
  /** Undefined if the reference is escaped, or names no entry. */
  target: Form | undefined;
}

/** Links the forms that hold references to their targets, and returns them in file order. */
export function linkForms(entries: readonly Entry[], getTargets: () => Targets): Form[] {
  const formsByEntry = new Map<Entry, Form[]>();
  const formOf = (entry: Entry, index: number): Form => {
    const forms = formsByEntry.get(entry) ?? [];
    formsByEntry.set(entry, forms);
    forms[index] ??= { entry, index, text: entry.msgstr[index] ?? '', links: [] };
    return forms[index];
  };
  const targetOf = (reference: Reference, index: number): Form | undefined => {
    const target = reference.escaped ? undefined : getTargets().find(reference.name);
    if (!target) return undefined;
    const impliedForm = target.entry.msgidPlural === undefined ? 0 : index;
    return formOf(target.entry, target.form ?? impliedForm);
  };

  const linked: Form[] = [];
  for (const entry of entries) {
    entry.msgstr.forEach((text, index) => {
      const references = findReferences(text);
      if (references.length === 0) return;
      const form = formOf(entry, index);
      form.links = references.map((reference) => ({
        reference,
        target: targetOf(reference, index),
      }));
      linked.push(form);
    });
  }
  return linked;
}
