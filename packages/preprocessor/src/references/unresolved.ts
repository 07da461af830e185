import { type Diagnostic, type DiagnosticCode, type Location, quoted } from '@lexipo/utils';
import type { Form, Link } from './link.js';
import type { Targets } from './targets.js';

function causeOf(
  { reference, target }: Link,
  targets: Targets,
): [code: DiagnosticCode, cause: string] {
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

/** Locates a form's references, in order. It only moves forward, so a long line is read once. */
function locatorFor({ entry, index }: Form): (start: number, written: string) => Location {
  const strings = entry.msgstrStrings(index);
  let current = 0;
  let searchFrom = 0;
  return (start, written) => {
    for (; (strings[current + 1]?.offset ?? Infinity) <= start; current++) searchFrom = 0;
    const string = strings[current];
    if (!string) return entry.location;
    const { offset, text, location } = string;
    const { column = 1 } = location;
    // Escapes only lengthen the text, so the reference stands no earlier than in the value.
    const found = text.indexOf(written, Math.max(searchFrom, start - offset));
    searchFrom = found < 0 ? Infinity : found + written.length;
    return { ...location, column: column + Math.max(found, 0) };
  };
}

/** A warning for each of a form's links that stays as written. */
export function describeUnresolved(form: Form, links: Link[], targets: Targets): Diagnostic[] {
  const locate = locatorFor(form);
  return links.map((link) => {
    const written = `{id:${link.reference.name}}`;
    const [code, cause] = causeOf(link, targets);
    return {
      code,
      severity: 'warning',
      message: `the reference ${quoted(written)} ${cause}`,
      ...locate(link.reference.start, written),
    };
  });
}
