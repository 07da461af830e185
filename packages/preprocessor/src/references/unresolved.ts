import { type Diagnostic, type Location, quoted } from '@lexipo/utils';
import type { Form, Link } from './link.js';
import type { Targets } from './targets.js';

function causeOf({ reference, target }: Link, targets: Targets): [code: string, cause: string] {
  if (!target) {
    const hint = targets.suggest(reference.name);
    const question = hint === undefined ? '' : `; did you mean ${quoted(hint)}?`;
    return ['reference-unknown', `names no message${question}`];
  }
  const { entry, index, text } = target;
  const subject = quoted(entry.msgid);
  if (text !== '') return ['reference-cycle', `leads to ${subject}, which refers back to itself`];
  const isPlain = index === 0 && entry.msgidPlural === undefined;
  const lack = isPlain ? 'no translation' : `no text for form ${index}`;
  return ['reference-empty', `leads to ${subject}, which has ${lack}`];
}

/** A warning for each of a form's links that stays as written. */
export function describeUnresolved(form: Form, links: Link[], targets: Targets): Diagnostic[] {
  const location: Location = form.entry.msgstrLocation(form.index);
  // The search only moves forward, so a line full of references is read once.
  let searchFrom = 0;
  return links.map((link) => {
    const written = `{id:${link.reference.name}}`;
    const offset = location.sourceLine?.indexOf(written, searchFrom) ?? -1;
    searchFrom = offset < 0 ? Infinity : offset + written.length;
    const [code, cause] = causeOf(link, targets);
    return {
      code,
      severity: 'warning',
      message: `the reference ${quoted(written)} ${cause}`,
      ...location,
      ...(offset >= 0 && { column: offset + 1 }),
    };
  });
}
