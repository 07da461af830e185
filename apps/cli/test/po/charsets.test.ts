import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { entry, header, messages, ok, po, read, useScratchDirectory, write } from './support.js';

useScratchDirectory();

const latin1 = (text) => Buffer.from(text, 'latin1');

describe('UTF-8 under a header that names a legacy charset', () => {
  const doubtful = header('fr_FR', 'ISO-8859-1') + entry('Tea', 'Thé');

  test.each([
    '--charset UTF-8 --overwrite fr.po',
    '--charset CP1252 --overwrite fr.po',
    '--compile fr.po',
    '--as-json fr.po',
    '--update --pot wide.pot fr.po',
    '--add --msgid Coffee --msgstr Café fr.po',
  ])('is not converted by po %s', (line) => {
    write({ 'fr.po': doubtful, 'wide.pot': header() + entry('Tea') + entry('More…') });
    const { status, stderr, stdout } = po(line);
    expect([status, stdout, read('fr.po'), existsSync('fr.mo')]).toEqual([1, '', doubtful, false]);
    expect(stderr).toMatch(/fr\.po:\d+:\d+: error: .*--input-charset.*\[charset-contradicted\]/);
  });

  test.each(['--cat real.po fr.po', '--cat fr.po real.po', '--apply fr.po real.po'])(
    'is not mixed with text that is in that charset by %s',
    async (line) => {
      const real = latin1(header('fr_FR', 'ISO-8859-1') + entry('Tea') + entry('Coffee', 'Café'));
      write({ 'fr.po': doubtful, 'real.po': real });
      const { status, stdout, codes } = await po(line);
      expect([status, stdout, codes.at(-1)]).toEqual([1, '', 'charset-contradicted']);
      expect(readFileSync('real.po')).toEqual(real);
    },
  );

  test('is joined as it stands with ASCII', async () => {
    write({ 'fr.po': doubtful, 'plain.po': header('fr_FR', 'ISO-8859-1') + entry('Yes', 'Oui') });
    expect(await po('--cat -o all.po fr.po plain.po')).toMatchObject({ status: 0 });
    expect(read('all.po')).toBe(doubtful + entry('Yes', 'Oui'));
  });

  test('is compiled as it stands by --no-convert', () => {
    write({ 'fr.po': doubtful });
    expect(po('--compile --no-convert fr.po')).toMatchObject({ status: 0 });
    expect(readFileSync('fr.mo').includes('Thé')).toBe(true);
  });

  test('is noticed in an MO file too, and repaired there', () => {
    write({ 'fr.po': doubtful });
    po('--compile --no-convert fr.po');
    for (const line of ['--as-json', '--as-po --charset UTF-8', '--compile -o -']) {
      const { status, stdout, codes } = po(`${line} fr.mo`);
      expect([status, stdout, codes.at(-1)]).toEqual([1, '', 'charset-contradicted']);
    }
    expect(po('--as-po fr.mo').stdout).toContain('Thé');
    ok('--input-charset UTF-8 --charset UTF-8 --overwrite fr.mo');
    expect(ok('--as-json fr.mo')).toContain('Thé');
  });

  test('is compiled if only a comment is in doubt', () => {
    write({ 'fr.po': `${header('fr_FR', 'ISO-8859-1')}\n# André${entry('Open', 'Ouvrir')}` });
    expect(po('--compile fr.po')).toMatchObject({ status: 0, codes: ['charset-contradicted'] });
    expect(messages('fr.mo')).toEqual({ Open: 'Ouvrir' });
  });

  test('is repaired by the flags that the error names, also twice', () => {
    write({ 'fr.po': doubtful });
    for (const _ of [1, 2]) {
      ok('--input-charset UTF-8 --charset UTF-8 --overwrite fr.po');
      expect(read('fr.po')).toBe(doubtful.replace('ISO-8859-1', 'UTF-8'));
    }
  });
});

test.each([
  ['ISO-8859-1', 'Th\xe9', 'Thé'],
  ['KOI8-R', '\xde\xc1\xca', 'чай'],
  ['EUC-JP', '\xc3\xe3', '茶'],
])('repeating the repair of %s under a UTF-8 header does no harm', (charset, bytes, text) => {
  write({ 'x.po': latin1(header() + entry('Tea', bytes)) });
  const repair = `--input-charset ${charset} --charset UTF-8 --overwrite x.po`;
  ok(repair);
  po(repair);
  expect(read('x.po')).toBe(header() + entry('Tea', text));
});

describe.each([
  ['TIS-620', '…', '\x85'],
  ['GB2312', '–', '\xa8\x43'],
  ['EUC-JP', '①', '\xad\xa1'],
])('%s lacks "%s", which its superset has', (charset, character, bytes) => {
  test('an update makes the file UTF-8', () => {
    write({ 'x.po': header('fr_FR', charset), 'x.pot': header() + entry(character) });
    expect(po('--update --pot x.pot x.po').status).toBe(0);
    expect(read('x.po')).toBe(header() + entry(character));
  });

  test('--charset refuses it', () => {
    write({ 'x.po': header() + entry('a', character) });
    expect(po(`--charset ${charset} x.po`).codes).toEqual(['charset-cannot-encode']);
  });

  test('a file that holds it opens with a warning, keeps its bytes, and converts', () => {
    const file = latin1(header('fr_FR', charset) + entry('a', bytes));
    write({ 'x.po': file });
    const dump = po('--dump x.po');
    expect([dump.codes, Buffer.from(dump.bytes)]).toEqual([['charset-superset'], file]);
    expect(po('--compile --no-convert x.po').codes).toEqual(['charset-superset']);
    expect(po('--charset UTF-8 x.po').stdout).toBe(header() + entry('a', character));
  });
});
