import type { Entry } from '../model/entry.js';
import { type Finding, formName } from './finding.js';

const EDGES = [
  { verb: 'begin', hasNewline: (text: string): boolean => text.startsWith('\n') },
  { verb: 'end', hasNewline: (text: string): boolean => text.endsWith('\n') },
];

/** A program relies on the newlines around a message, so all its strings must agree on them. */
export function* checkNewlines(entry: Entry): Generator<Finding> {
  for (const { verb, hasNewline } of EDGES) {
    const expected = hasNewline(entry.msgid);
    const differs = (name: string, form?: number): Finding => {
      const [has, lacks] = expected ? ['msgid', name] : [name, 'msgid'];
      const message = `${has} ${verb}s with a newline, but ${lacks} does not`;
      return { code: 'check-newline', severity: 'error', message, form };
    };
    const { msgidPlural, msgstr } = entry;
    if (msgidPlural !== undefined && hasNewline(msgidPlural) !== expected) {
      yield differs('msgid_plural');
    }
    for (const [form, text] of msgstr.entries()) {
      if (hasNewline(text) !== expected) yield differs(formName(entry, form), form);
    }
  }
}
