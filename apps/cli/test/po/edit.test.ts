import { readFileSync, statSync } from 'node:fs';
import { readCatalog } from '@lexipo/core/node';
import { beforeEach, describe, expect, test } from 'vitest';
import {
  entry,
  FRENCH,
  header,
  messages,
  ok,
  po,
  read,
  useScratchDirectory,
  write,
} from './support.js';

useScratchDirectory();
const FILES = ['fr.po', 'fr.json', 'fr.mo'];

beforeEach(() => {
  write({ 'fr.po': FRENCH });
  ok('--as-json --output fr.json fr.po');
  ok('--compile fr.po');
});

describe('--add', () => {
  test.each(FILES)('adds to %s', (file) => {
    ok(`--add --msgid "Hello world!" --msgstr "Salut tout le monde !" ${file}`);
    expect(messages(file)).toEqual({
      Open: 'Ouvrir',
      Tea: 'Thé',
      'Hello world!': 'Salut tout le monde !',
    });
  });

  test('changes no other byte, and may be repeated', () => {
    ok('--add --msgid a --msgstr b fr.po');
    ok('--add --msgid a --msgstr b --output fr.po');
    ok('--add --msgid a fr.po');
    expect(read('fr.po')).toBe(FRENCH + entry('a', 'b'));
    expect(ok('--add --msgid a --msgstr b -', { stdin: FRENCH })).toBe(read('fr.po'));
  });

  test('creates a file that --output names, but not a mistyped operand', () => {
    ok('--add --msgid Hello! --msgstr "Salut !" --output fr_FR/LC_MESSAGES/api.po');
    expect(messages('fr_FR/LC_MESSAGES/api.po')).toEqual({ 'Hello!': 'Salut !' });
    expect(po('--add --msgid a rf.po')).toMatchObject({ status: 1, codes: ['file-not-found'] });
  });

  test('with an input and an --output, leaves the input alone', () => {
    ok('--add --msgid a --msgstr b --output copy.po fr.po');
    expect([read('fr.po'), messages('copy.po').a]).toEqual([FRENCH, 'b']);
    expect(po('--add --msgid c --output copy.po fr.po').codes).toEqual(['output-exists']);
  });

  test.each(['fr.po', 'fr.json'])('takes a place in %s', (file) => {
    ok(`--add --msgid a --before Open ${file}`);
    ok(`--add --msgid b --after Open ${file}`);
    expect(Object.keys(messages(file))).toEqual(['a', 'Open', 'b', 'Tea']);
    expect(po(`--add --msgid c --after Opne ${file}`).stderr).toContain('did you mean "Open"?');
  });

  test('takes a context and plural forms', () => {
    ok('--add --msgctxt "" --msgid Tea --msgid-plural Teas --msgstr a --msgstr b fr.po');
    expect(readCatalog('fr.po').get('Tea', '').msgstr).toEqual(['a', 'b']);
    expect(po('--add --msgid x --msgid-plural y --msgstr a fr.po').codes).toEqual([
      'add-form-count',
    ]);
  });

  test('fills an empty translation, and replaces another only with --overwrite', () => {
    ok('--add --msgid a fr.po');
    ok('--add --msgid a --msgstr b fr.po');
    expect(po('--add --msgid a --msgstr c fr.po')).toMatchObject({
      status: 1,
      codes: ['add-exists'],
    });
    expect(messages('fr.po').a).toBe('b');
    ok('--add --overwrite --msgid a --msgstr c fr.po');
    expect(read('fr.po')).toBe(FRENCH + entry('a', 'c'));
  });

  test('revives an obsolete entry without losing its text', () => {
    write({ 'o.po': `${header()}\n#~ msgid "a"\n#~ msgstr "b"\n\n#~ msgid "c"\n#~ msgstr "d"\n` });
    ok('--add --msgid a o.po');
    ok('--add --msgid c --msgstr e o.po');
    expect(read('o.po')).toBe(`${header()}${entry('a', 'b')}\n# Was: "d"${entry('c', 'e')}`);
  });

  test.each([
    ['--add --msgid a fr.mo', 'mo-unsupported'],
    ['--add-include --file a.po fr.mo', 'mo-unsupported'],
    ['--update --pot fr.po fr.mo', 'mo-unsupported'],
    ['--add --msgid a\x04b fr.po', 'mo-separator'],
  ])('%j is refused', (line, code) => {
    const before = FILES.map((file) => readFileSync(file));
    expect(po(line)).toMatchObject({ status: 1, codes: [code] });
    expect(FILES.map((file) => readFileSync(file))).toEqual(before);
  });

  test("keeps what other programs put in a JSON file, and the file's layout", () => {
    const json = {
      generator: 'other',
      domain: 'shop',
      meta: { content_type: 'text/plain; charset=UTF-8' },
      elements: [
        { id: 7, msgid: ['two ', 'lines'], msgstr: 'x', flags: [] },
        { id: 8, msgid: 'empty', msgstr: '' },
      ],
    };
    write({ 'x.json': JSON.stringify(json, undefined, '\t') });
    ok('--add --msgid a --msgstr b x.json');
    ok('--add --msgid empty --msgstr full x.json');
    json.elements[1].msgstr = 'full';
    json.elements.push({ msgid: 'a', msgstr: 'b' });
    expect(read('x.json')).toBe(`${JSON.stringify(json, undefined, '\t')}\n`);
  });
});

test('--add-include puts a directive at the end or beside a message, once', () => {
  ok('--add-include --file some/a.po fr.po');
  ok('--add-include --file b.po --before Open fr.po');
  ok('--add-include --file c.po --after Open fr.po');
  expect(po('--add-include --file b.po fr.po')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('already'),
  });
  const order = readCatalog('fr.po').items.map((item) => item.path ?? item.msgid);
  expect(order).toEqual(['', 'b.po', 'Open', 'c.po', 'Tea', 'some/a.po']);
});

describe('--sync', () => {
  const TARGET = header() + entry('Open', 'Ouvre') + entry('Gone', 'Parti') + entry('Blank');

  test.each(FILES)('from %s adds what is missing, and retires what left', (source) => {
    write({ 't.po': TARGET });
    ok(`--sync --output t.po ${source}`);
    expect(messages('t.po')).toEqual({ Open: 'Ouvre', Tea: 'Thé' });
    expect(readCatalog('t.po').statistics()).toMatchObject({ fuzzy: 0, obsolete: 1 });
  });

  test('marks text from another language fuzzy', () => {
    write({ 'ja.json': ok('--as-json -', { stdin: header('ja_JP') }) });
    ok('--sync --output ja.json fr.json');
    expect(readCatalog('ja.json').statistics()).toMatchObject({ total: 2, fuzzy: 2 });
  });

  test('creates a missing target, in the language of the source unless --lang is given', () => {
    ok('--sync --output new/fr.po fr.po');
    ok('--sync --lang ja --output new/ja.po fr.po');
    expect(readCatalog('new/fr.po').statistics().translated).toBe(2);
    expect(readCatalog('new/ja.po').statistics().fuzzy).toBe(2);
  });

  test('into an MO file deletes nothing, and says what it cannot add', () => {
    write({ 's.po': header() + entry('New', 'Neuf') + entry('Blank') });
    expect(po('--sync --output fr.mo s.po')).toMatchObject({
      status: 0,
      codes: ['mo-kept', 'mo-left-out'],
    });
    expect(messages('fr.mo')).toEqual({ New: 'Neuf', Open: 'Ouvrir', Tea: 'Thé' });
  });
});

describe('--update', () => {
  const OLD = header() + entry('Open the file', 'Ouvrir le fichier');
  beforeEach(() =>
    write({ 't.pot': header('') + entry('Open the files'), 'a.po': OLD, 'b.po': OLD }),
  );

  test('suggests a translation in each file, and goes on after a bad one', () => {
    expect(po('--update --pot t.pot a.po gone.po b.po')).toMatchObject({
      status: 1,
      codes: ['update-mostly-retired', 'file-not-found', 'update-mostly-retired'],
    });
    const updated = `${header()}\n#, fuzzy\n#| msgid "Open the file"${entry('Open the files', 'Ouvrir le fichier')}\n#~ msgid "Open the file"\n#~ msgstr "Ouvrir le fichier"\n`;
    expect([read('a.po'), read('b.po')]).toEqual([updated, updated]);
  });

  test('--no-fuzzy-matching makes the old entry obsolete', () => {
    const { stderr } = po('--update --verbose --no-fuzzy-matching --pot t.pot a.po');
    expect(stderr).toContain('a.po: 1 added, 0 suggested, 0 revived, 1 obsolete');
    expect(messages('a.po')).toEqual({ 'Open the files': '' });
  });

  test.each(['a.po', 'fr.json'])('does not rewrite %s when nothing changes', (file) => {
    expect(po(`--update --pot t.pot ${file}`).status).toBe(0);
    const { ino } = statSync(file);
    ok(`--update --pot t.pot ${file}`);
    expect(statSync(file).ino).toBe(ino);
  });
});
