import { Entry } from '../model/entry.js';

/** A message as the C library looks it up: its original and translation are as in an MO file. */
export function entryOfStrings(original: string, translation: string): Entry {
  const keyEnd = original.indexOf('\0');
  const key = keyEnd < 0 ? original : original.slice(0, keyEnd);
  const contextEnd = key.indexOf('\x04');
  return new Entry({
    msgctxt: contextEnd < 0 ? undefined : key.slice(0, contextEnd),
    msgid: key.slice(contextEnd + 1),
    msgidPlural: keyEnd < 0 ? undefined : original.slice(keyEnd + 1),
    msgstr: keyEnd < 0 ? translation : translation.split('\0'),
  });
}
