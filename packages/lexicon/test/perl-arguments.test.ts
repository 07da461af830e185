// The names and shapes of arguments that Log::Report's manuals give.
import { expect, it, vi } from 'vitest';
import { EditableTable, TableEntry } from '../src/index.js';

it('a table takes textdomain, nr_plurals, plural_alg and index without a warning', () => {
  const warn = vi.spyOn(console, 'warn');
  const index = { a: new TableEntry({ msgid: 'a', msgid_plural: 'as' }), b: { msgid: 'b' } };
  const table = new EditableTable({ textdomain: 'shop', nr_plurals: 3, plural_alg: 'n%3', index });
  expect(table.header.get('Project-Id-Version')).toBe('shop');
  expect([table.pluralRule.nplurals, table.pluralRule.index(5)]).toEqual([3, 2]);
  expect(table.translations().map(({ entry }) => entry.msgstr.length)).toEqual([3, 1]);
  expect(table.get('a')).toBe(index.a);
  expect(warn).not.toHaveBeenCalled();
});

it.each([
  [{ c: 1, perl: 0, java: undefined }],
  [['c', 1, 'perl', 0, 'java', null]],
  [
    [
      ['c', true],
      ['perl', false],
      ['java', undefined],
    ],
  ],
])('an entry takes the formats %j', (format) => {
  expect(new TableEntry({ msgid: 'a', format }).entry.flags).toEqual([
    'c-format',
    'no-perl-format',
  ]);
  const entry = new TableEntry({ msgid: 'a', formats: { java: true } });
  entry.format(format);
  entry.format('sh', 1, 'c', 0);
  expect(entry.entry.flags).toEqual(['no-perl-format', 'sh-format', 'no-c-format']);
});

it('an entry takes several lines and locations as several arguments', () => {
  const entry = new TableEntry({ msgid: 'a' });
  expect(entry.addComment()).toBe('');
  expect(entry.addComment('one', 'two\nthree', ['four'])).toBe('one\ntwo\nthree\nfour');
  expect(entry.addAutomatic('one', 'two')).toBe('one\ntwo');
  entry.addReferences('a.pm:1', 'my file.pm:2');
  expect([entry.keepReferencesTo({ 'my file.pm': 1 }), entry.references]).toEqual([
    1,
    ['my file.pm:2'],
  ]);
});

it('toString takes nr_plurals', () => {
  const entry = new TableEntry({ msgid: 'a', msgidPlural: 'as' });
  expect(entry.toString({ nr_plurals: 3 })).toContain('msgstr[2] ""');
});

it.each([
  [{ msgstr: 'A' }],
  [{ msgid: 'a', format: ['c'] }],
  [{ msgid: 'a', format: ['c', 'sh'] }],
])('the entry %j is refused', (init) => {
  expect(() => new TableEntry(init)).toThrow(
    expect.objectContaining({ code: 'lexicon-bad-argument' }),
  );
});
