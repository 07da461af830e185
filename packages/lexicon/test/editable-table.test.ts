import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { EditableTable } from '../src/index.js';
import { readEditableTable, writeEditableTable } from '../src/node/index.js';

const POLISH = 'nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 ? 1 : 2;';
const TEXT = `msgid ""
msgstr "Plural-Forms: ${POLISH}\\n"

#: a.pm:1   b.pm:2
msgid "file"
msgid_plural "files"
msgstr[0] "plik"
msgstr[1] "pliki"
msgstr[2] ""

#: a.pm:7
#, fuzzy
msgctxt "menu"
msgid "Open"
msgstr "Otwórz"

#: a.pm:9 a.pm.bak:1
msgid "new"
msgstr ""

#~ msgid "old"
#~ msgstr "stary"
`;
const msgids = (table: EditableTable, which?: 'active') =>
  table.translations(which).map((entry) => entry.msgid);
const withCode = (code: string) => expect.objectContaining({ code });

it('starts with a full header', () => {
  const date = '2024-05-01 12:30+0200';
  const table = new EditableTable({ domain: 'shop', version: '1.2', date, charset: 'ISO-8859-2' });
  expect(Object.fromEntries(table.header.fields())).toMatchObject({
    'Project-Id-Version': 'shop 1.2',
    'POT-Creation-Date': date,
    'PO-Revision-Date': date,
    'Content-Type': 'text/plain; charset=ISO-8859-2',
    'Plural-Forms': 'nplurals=2; plural=(n!=1);',
  });
  expect(table.get('')!.isActive).toBe(true);
});

it('refuses a missing domain or a bad plural rule', () => {
  expect(() => new EditableTable({ domain: '' })).toThrow(withCode('lexicon-no-domain'));
  expect(() => new EditableTable({ domain: 'shop', plural: 'n +' })).toThrow(/plural/i);
});

it('looks up by msgid, context and count', () => {
  const table = EditableTable.parse(TEXT);
  const forms = [undefined, 3, 5].map((count) => table.msgstr('file', count));
  expect(forms).toEqual(['plik', 'pliki', undefined]);
  expect([table.msgstr('Open', 5, 'menu'), table.msgstr('Open')]).toEqual(['Otwórz', undefined]);
  expect(table.get('constructor')).toBeUndefined();
  expect(table.get('file')).toBe(table.translations()[0]);
  expect(table.toString()).toBe(TEXT);
});

it('follows a change of the plural rule', () => {
  const table = EditableTable.parse(TEXT);
  expect(table.pluralRule.nplurals).toBe(3);
  table.header.set('plural-forms', 'nplurals=1; plural=0;');
  expect(table.msgstr('file', 3)).toBe('plik');
});

it('adds an entry with all its forms and touches nothing else', () => {
  const table = EditableTable.parse(TEXT);
  table.add({ msgid: 'day', msgidPlural: 'days' });
  const added = 'msgid "day"\nmsgid_plural "days"\nmsgstr[0] ""\nmsgstr[1] ""\nmsgstr[2] ""\n\n';
  expect(table.toString()).toBe(TEXT.replace('#~', `${added}#~`));
});

it.each(['file', 'old', ''])('refuses to add %j again', (msgid) => {
  expect(() => EditableTable.parse(TEXT).add({ msgid })).toThrow(withCode('lexicon-duplicate'));
});

it('counts the references that are left, and the entries that lost theirs', () => {
  const table = EditableTable.parse(TEXT);
  expect(table.stats()).toEqual({ msgids: 4, fuzzy: 1, inactive: 1 });
  expect(table.removeReferencesTo('a.pm')).toBe(2);
  expect(table.keepReferencesTo(['b.pm'])).toBe(1);
  expect(msgids(table, 'active')).toEqual(['file']);
  expect(table.stats().inactive).toBe(3);
});

it('retires inactive entries without losing a translation, and revives them', () => {
  const table = EditableTable.parse(TEXT);
  table.keepReferencesTo(['b.pm']);
  table.retireInactive();
  table.get('old')!.addReferences('c.pm:1');
  const { catalog } = EditableTable.parse(table.toString());
  const states = catalog.entries.map(({ msgid, obsolete }) => `${msgid} ${obsolete}`);
  expect(states).toEqual(['file false', 'Open true', 'old false']);
});

it('marks the time of an update', () => {
  const table = EditableTable.parse(TEXT);
  table.markUpdated(new Date(1_700_000_040_000));
  expect(table.header.revisionDate).toEqual(new Date(1_700_000_040_000));
});

it('reads and writes files in their charset', () => {
  const directory = mkdtempSync(join(tmpdir(), 'lexipo-'));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  const path = join(directory, 'pl.po');
  const table = new EditableTable({ domain: 'shop', charset: 'ISO-8859-2' });
  table.add({ msgid: 'boat', msgstr: 'łódź' });
  expect(() => writeEditableTable(table)).toThrow(withCode('lexicon-no-filename'));
  expect(writeEditableTable(table, path)).toBe(true);
  expect(readFileSync(path, 'latin1')).toContain('"\xb3\xf3d\xbc"');
  const read = readEditableTable(path);
  expect([read.msgstr('boat'), writeEditableTable(read)]).toEqual(['łódź', false]);
});
