import { escapeString } from '../layout/escape.js';
import type { Entry } from '../model/entry.js';
import type { EntryOrigin } from '../model/origin.js';
import { findFormSpans } from './field-spans.js';

const POPP_ESCAPE = /(?:^|[^\\])(?:\\\\)*\\\{/;

/** An entry's original text, with the forms that `patchMsgstr` has set. */
export function patchedText(entry: Entry, origin: EntryOrigin): string {
  const { text } = origin.source;
  let patched = '';
  let copied = origin.start;
  for (const [index, { start, end }] of findFormSpans(origin).entries()) {
    const form = entry.msgstr[index];
    if (form === undefined || !origin.patchedForms?.has(index)) continue;
    let string = `"${escapeString(form)}"`;
    if (POPP_ESCAPE.test(text.slice(start, end))) {
      // `\{` and `\\{` mean the same here; the translator's spelling stays.
      string = string.replace(/\\\\\{?/g, (pair) => (pair.endsWith('{') ? '\\{' : pair));
    }
    patched += text.slice(copied, start) + string;
    copied = end;
  }
  return patched + text.slice(copied, origin.end);
}
