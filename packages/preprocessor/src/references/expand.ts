import type { Catalog } from '@lexipo/core';
import { type Diagnostic, fail } from '@lexipo/utils';
import { MAX_INSERTED_PER_CATALOG, MAX_INSERTED_PER_STRING } from '../limits.js';
import { dependencyOrder } from './dependency-order.js';
import { activeEntries } from './find.js';
import { type Form, type Link, linkForms } from './link.js';
import { Targets } from './targets.js';
import { describeUnresolved } from './unresolved.js';

/** How `{id:…}` references are expanded. */
export interface ReferenceOptions {
  /** Matches a reference only to a msgid in the same letter case. */
  caseSensitive?: boolean;
  /** Drops the backslash of `\{id:x}`, for output that is not preprocessed again. */
  unescape?: boolean;
}

/** The text that replaces a link, if it can be expanded. */
type ValueOf = (link: Link) => string | undefined;

function substitute({ text, links }: Form, valueOfLink: ValueOf, dropsEscapes: boolean): string {
  let result = '';
  let copied = 0;
  for (const link of links) {
    const { start, end, escaped } = link.reference;
    const value = valueOfLink(link);
    if (value !== undefined) {
      result += text.slice(copied, start) + value;
      copied = end;
    } else if (escaped && dropsEscapes) {
      result += text.slice(copied, start - 1);
      copied = start;
    }
  }
  return result + text.slice(copied);
}

function checkSize(form: Form, inserted: number, limit: number, place: string): void {
  if (inserted <= limit) return;
  const message = `references would insert more than ${limit} characters into ${place}`;
  fail('reference-too-large', message, form.entry.msgstrLocation(form.index));
}

/** Expands a catalog's references in place, and returns a warning for each that stays. */
export function expandReferences(catalog: Catalog, options: ReferenceOptions): Diagnostic[] {
  const entries = activeEntries(catalog);
  let targets: Targets | undefined;
  // Most catalogs hold no reference, and need no index.
  const getTargets = (): Targets => {
    targets ??= new Targets(entries, options.caseSensitive ?? false);
    return targets;
  };
  const forms = linkForms(entries, getTargets);
  const { order, cyclic } = dependencyOrder(forms, ({ links }) =>
    links.map((link) => link.target).filter((target) => target !== undefined),
  );
  const valueOfLink: ValueOf = ({ target }) =>
    target?.text && !cyclic.has(target) ? target.text : undefined;

  let total = 0;
  for (const form of order) {
    const inserted = form.links.reduce((sum, link) => sum + (valueOfLink(link)?.length ?? 0), 0);
    total += inserted;
    checkSize(form, inserted, MAX_INSERTED_PER_STRING, 'this translation');
    checkSize(form, total, MAX_INSERTED_PER_CATALOG, 'the catalog');
    form.text = substitute(form, valueOfLink, options.unescape ?? false);
  }

  // Only now is the catalog touched, so that a refusal leaves its translations as they were.
  return forms.flatMap((form) => {
    form.entry.patchMsgstr(form.index, form.text);
    const left = form.links.filter((link) => !link.reference.escaped && !valueOfLink(link));
    return left.length === 0 ? [] : describeUnresolved(form, left, getTargets());
  });
}
