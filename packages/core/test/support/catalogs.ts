import { LexipoError } from '@lexipo/utils';
import fc from 'fast-check';
import { Catalog } from '../../src/index.js';

export const header = (charset = 'UTF-8') =>
  `msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=${charset}\\n"\n\n`;

/** Bytes from a string that holds one byte per character. */
export const latin1 = (text) => Uint8Array.from(Buffer.from(text, 'latin1'));
export const utf8 = (text) => new TextEncoder().encode(text);

export const stringsOf = (catalog) =>
  catalog.entries.map((entry) => [entry.msgid, ...entry.msgstr]);

export function errorsOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof LexipoError) return error.diagnostics;
    throw error;
  }
  throw new Error('expected a LexipoError');
}

const from = (units, minLength = 0) =>
  fc.string({ unit: fc.constantFrom(...units), minLength, maxLength: 14 });
const text = from([...'ab "\\\n\t\r%#{é日😀\x07', 'msgid ', '__proto__', 'a few more words ']);
const word = from([...'abé日.'], 1);
const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const line = fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join(' '));

const entryInit = fc
  .record({
    msgctxt: optional(text),
    msgid: text.filter(Boolean),
    msgidPlural: optional(text),
    msgstr: fc.array(text, { minLength: 1, maxLength: 3 }),
    comments: fc.array(line, { maxLength: 2 }),
    extractedComments: fc.array(line, { maxLength: 2 }),
    references: fc.uniqueArray(
      line.map((file) => `${file}:7`),
      { maxLength: 3 },
    ),
    flags: fc.subarray(['fuzzy', 'perl-brace-format', 'x-custom']),
    previous: optional(fc.record({ msgid: text })),
    obsolete: fc.boolean(),
  })
  .map((init) => ({
    ...init,
    msgstr: init.msgstr.slice(0, init.msgidPlural === undefined ? 1 : 3),
  }));

export const anyCatalog = fc.array(entryInit, { maxLength: 6 }).map((inits) => {
  const catalog = new Catalog({ header: { Language: 'nl' }, charset: 'UTF-8' });
  for (const init of inits) catalog.add(init);
  return catalog;
});
