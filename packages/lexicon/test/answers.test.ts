import { expect, it, onTestFinished, vi } from 'vitest';
import { CompactTable, EditableTable, TableEntry } from '../src/index.js';
import { LexiconIndex } from '../src/node/index.js';

function indexOf(names) {
  const index = new LexiconIndex('no-such-directory');
  for (const name of names) index.addFile(name, name);
  return index;
}
const paths = (files) => files.map(({ path }) => path);

it("finds a domain's files in another letter case when it has none in its own", () => {
  const index = indexOf(['my-app/nl.po', 'MY-APP.pot', 'Shop/nl.po', 'shop/de.po']);
  expect([paths(index.list('My-App')), index.templates('My-App')]).toEqual([
    ['my-app/nl.po'],
    ['MY-APP.pot'],
  ]);
  expect(['My-App', 'shop', 'New'].map((name) => index.spellingOf(name))).toEqual([
    'my-app',
    'shop',
    'New',
  ]);
  expect([paths(index.list('shop')), index.leftOut('shop')]).toEqual([
    ['shop/de.po'],
    ['Shop/nl.po'],
  ]);
});

it('takes no backup for a language, and tells what else is left out', () => {
  const languages = ['shop/ru.po', 'shop/ja_JP.eucJP.po', 'shop/sr@latin.po'];
  const backups = ['ru.old', 'ru_backup', 'ru (2)', 'ru.2024-05-01', 'ru-copy'];
  const leftOut = ['shop/dutch.po', 'shop/ru.mine.po', 'shop/nl_NL/x.po', 'shop-fr.po', 'nl.po'];
  const others = ['shop.po', 'brand.po', 'web.po', 'man.po', 'man/nl.po', 'de/other.po'];
  const index = indexOf([
    ...languages,
    ...backups.map((name) => `shop/${name}.po`),
    ...leftOut,
    ...others,
  ]);
  expect([paths(index.list('shop')), index.leftOut('shop')]).toEqual([languages, leftOut]);
});

it('lets the first of two definitions win in a compact table', () => {
  const elements = ['first', 'second'].map((msgstr) => ({ msgid: 'a', msgstr }));
  expect(new CompactTable({ elements }).msgstr('a')).toBe('first');
});

it('selects entries in either case, and refuses an unknown selection', () => {
  const table = EditableTable.parse('#: a:1\nmsgid "a"\nmsgstr "A"\n\nmsgid "b"\nmsgstr "B"\n');
  expect(table.translations('ACTIVE').map(({ msgid }) => msgid)).toEqual(['a']);
  expect(() => table.translations('fuzzy')).toThrow('"all" or "active"');
});

it('gives a comment without the blanks before it', () => {
  expect(TableEntry.fromText('#  note\nmsgid "a"\nmsgstr ""').comment).toBe('note');
});

it('takes options in snake case, and warns of unknown ones', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const table = new EditableTable({ domain: 'd', plural_forms: 'nplurals=1; plural=0;' });
  const entry = new TableEntry({ msgid: 'a', msgid_plural: 'b', formatt: {} });
  expect([table.pluralRule.nplurals, entry.msgidPlural]).toEqual([1, 'b']);
  expect(warn.mock.calls.map((call) => call.at(-1))).toEqual([expect.stringContaining('formatt')]);
});
