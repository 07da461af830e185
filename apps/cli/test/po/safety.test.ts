import { linkSync, readdirSync, symlinkSync, utimesSync } from 'node:fs';
import { memoryIo } from '@lexipo/command-kit';
import { expect, test } from 'vitest';
import { run as popp } from '../../src/popp/run.js';
import { entry, header, messages, ok, po, read, useScratchDirectory, write } from './support.js';

useScratchDirectory();

const INCLUDING = `${header('pl')}\n# $include "common.po"\n`;

test.each([
  ['an empty entry', entry('Save'), entry('Save', 'Zapisz')],
  ['another text', entry('Save', 'Speichern'), entry('Save', 'Zapisz')],
  ['a fuzzy twin', `#, fuzzy${entry('Save', 'Zapisz')}`, entry('Save', 'Zapisz')],
  ['a twin without the comment', entry('Save', 'Zapisz'), `\n# checked${entry('Save', 'Zapisz')}`],
  ['an entry over an obsolete one', entry('Save'), '\n#~ msgid "Save"\n#~ msgstr "Zapisz"\n'],
])('flattening in place refuses to let %s win', (_, included, own) => {
  write({ 'common.po': included, 'pl.po': INCLUDING + own });
  for (const how of ['--pp', '--dump -o ./pl.po', '--pp --output-dir .']) {
    const result = po(`${how} -q --overwrite pl.po`);
    expect(result).toMatchObject({ status: 1, codes: ['output-loses-translation'] });
    expect(read('pl.po')).toBe(INCLUDING + own);
  }
  expect(po('--pp -o flat.po pl.po').status).toBe(0);
});

test.each(['', 'Zapisz'])('flattening in place drops the harmless twin "%s"', (text) => {
  write({ 'common.po': entry('Save', 'Zapisz'), 'pl.po': INCLUDING + entry('Save', text) });
  ok('--pp -q --overwrite pl.po');
  expect(read('pl.po')).toBe(header('pl') + entry('Save', 'Zapisz'));
});

test.each([symlinkSync, linkSync])('a file is itself under another name (%#)', (link) => {
  write({ source: header() + entry('Tea', 'Thé') });
  link('source', 'alias');
  expect(po('--compile -o alias source').codes).toEqual(['output-exists']);
  ok('--add --msgid Milk -o alias source');
  expect(messages('alias')).toEqual({ Tea: 'Thé', Milk: '' });
});

const GERMAN = entry('Yes', 'Ja');
const POLISH = entry('Yes', 'Tak');

test.each([
  ['a.po', header('de') + GERMAN, 'b.po', header('pl') + POLISH],
  ['a.popp', header('de') + GERMAN, 'b.po', header('pl') + POLISH],
  ['a.po', header('pt') + GERMAN, 'b.po', header('pt_BR') + POLISH],
  ['de.po', GERMAN, 'pl.po', POLISH],
  ['de/LC_MESSAGES/a.po', GERMAN, 'pl/LC_MESSAGES/a.po', POLISH],
  ['a.po', GERMAN, 'b.po', header('pl') + POLISH],
  ['a.pot', entry('Yes'), 'b.po', POLISH],
  ['mail.po', header('pl') + entry('No', 'Nie'), 'shop.po', header('pl') + POLISH],
])('popp keeps another catalog (%#)', (source, text, destination, old) => {
  write({ [source]: text, [destination]: old });
  const io = memoryIo();
  expect(popp([source, destination], io)).toBe(1);
  expect(io.stderr).toContain('[output-other-catalog]');
  expect(read(destination)).toBe(old);
  expect(popp(['--overwrite', source, destination], io)).toBe(0);
  expect(read(destination)).toBe(text);
});

test.each([
  ['in.po', 'out.po', ''],
  ['pl.po', 'out/pl.po', header('pl')],
  ['pl.popp', 'pl.po', header('pl')],
])('popp replaces its own earlier output of %s', (source, destination, top) => {
  for (const text of ['Tak', 'Owszem']) {
    write({ [source]: top + entry('Yes', text) });
    expect(popp([source, destination], memoryIo())).toBe(0);
    expect(messages(destination)).toEqual({ Yes: text });
  }
});

test('text that contradicts its charset gets into no JSON and no including file', () => {
  write({ 'common.po': header('pl', 'ISO-8859-1') + entry('Tea', 'Thé'), 'pl.po': INCLUDING });
  for (const line of ['--as-json common.po', '--dump pl.po']) {
    expect(po(line)).toMatchObject({ status: 1, stdout: '' });
  }
  expect(popp(['common.po', 'out.po'], memoryIo())).toBe(2);
  expect(readdirSync('.')).not.toContain('out.po');
  expect(ok('--as-json --input-charset UTF-8 common.po')).toContain('"Thé"');
});

test.each(['', '--output-dir .'])('an edit in place takes the lock (%s)', (how) => {
  // Only a command that wants the lock clears an abandoned one.
  write({ 'pl.po': header('pl') + POLISH, '.pl.po.lock/elsewhere.1': '' });
  utimesSync('.pl.po.lock/elsewhere.1', 0, 0);
  ok(`--team Polish --overwrite ${how} pl.po`);
  expect(readdirSync('.')).toEqual(['pl.po']);
});
