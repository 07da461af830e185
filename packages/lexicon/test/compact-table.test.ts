import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { compileMo, parseMo, parsePo, toJson } from '@lexipo/core';
import { expect, it } from 'vitest';
import { CompactTable } from '../src/index.js';

const TEXT = `msgid ""
msgstr "Content-Type: text/plain; charset=UTF-8\\nPlural-Forms: nplurals=3; plural=n%3;\\n"

msgid "Open"
msgstr "Otwarte, a long enough text to be a slice"

msgctxt ""
msgid "Open"
msgstr "empty context"

msgid "file"
msgid_plural "files"
msgstr[0] "zero"
msgstr[1] "one"
msgstr[2] ""

msgid "no first form"
msgid_plural "x"
msgstr[0] ""
msgstr[1] "one"

#, fuzzy
msgid "guess"
msgstr "guessed"

#~ msgid "old"
#~ msgstr "stary"
`;

it.each([
  ['PO', parsePo(TEXT)],
  ['MO', parseMo(compileMo(parsePo(TEXT)))],
  ['JSON', toJson(parsePo(TEXT))],
])('holds the usable translations of %s', (_, source) => {
  const table = new CompactTable(source);
  expect(Object.keys(table.translations().get(undefined)).sort()).toEqual(['Open', 'file']);
  expect([table.msgstr('Open', 1, ''), table.msgstr('Open', 1, 'x')]).toEqual([
    'empty context',
    undefined,
  ]);
  expect(table.msgid('file')).toEqual(['zero', 'one', '']);
  expect([3, undefined, 2].map((n) => table.msgstr('file', n))).toEqual(['zero', 'one', undefined]);
  expect([table.msgid(''), table.msgid('constructor')]).toEqual([undefined, undefined]);
  expect(table.header.get('plural-forms')).toBe('nplurals=3; plural=n%3;');
  expect(table.pluralRule.nplurals).toBe(3);
});

it("reads Text::PO's JSON, where a string may be its lines", () => {
  const table = new CompactTable({
    meta: { plural_forms: 'nplurals=1; plural=0;' },
    elements: [
      { msgid: ['', 'a', 'b'], context: ['c'], msgstr: ['', 'x', 'y'] },
      { msgid: 'one', msgid_plural: 'many', msgstr: [['p', 'q']] },
    ],
  });
  expect([table.msgstr('ab', 1, 'c'), table.msgstr('one', 5)]).toEqual(['xy', 'pq']);
});

it("does not keep the file's text alive", () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const used = () => {
    // The engine remembers the subject of the last match.
    /./.test('x');
    collect();
    return process.memoryUsage().heapUsed;
  };
  const build = () => new CompactTable(parsePo(`# ${'x'.repeat(2e7)}\n${TEXT}`));
  const before = used();
  const table = build();
  expect(used() - before).toBeLessThan(5e6);
  expect(table.msgstr('Open')).toMatch(/^Otwarte/);
});
