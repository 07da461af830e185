// What scripts and files that were written for Text::PO rely on.
import { memoryIo } from '@lexipo/command-kit';
import { expect, test } from 'vitest';
import { run as popp } from '../../src/popp/run.js';
import { entry, FRENCH, messages, ok, po, read, useScratchDirectory, write } from './support.js';

useScratchDirectory();

test('several files are converted beside themselves, and replaced only on request', () => {
  write({ 'a.po': FRENCH, 'sub/b.po': entry('Yes', 'Oui') });
  expect(ok('--as-json a.po sub/b.po')).toBe('');
  expect([messages('a.json'), messages('sub/b.json')]).toEqual([messages('a.po'), { Yes: 'Oui' }]);
  expect(po('--as-po a.json sub/b.json').codes).toEqual(['output-exists', 'output-exists']);
  expect(read('a.po')).toBe(FRENCH);
});

test('--debug and --verbose take a level', () => {
  write({ 'a.po': FRENCH });
  expect(po('--debug 3 --dump a.po')).toMatchObject({
    stdout: FRENCH,
    stderr: expect.stringContaining('read a.po'),
  });
  expect(po('--verbose 1 --dump -o b.po a.po').stderr).toBe('po: wrote b.po\n');
  expect(ok('--verbose 0 --debug 0 --dump a.po')).toBe(FRENCH);
});

test('--language-team is --team', () => {
  expect(ok('--init --language-team X')).toContain('"Language-Team: X\\n"');
});

test('a directive is a place to add at', () => {
  write({ 'a.po': `#. $include "c.po"\n${entry('Last')}` });
  ok('--add --msgid After --after c.po a.po');
  ok('--add --msgid Before --before c.po a.po');
  expect(read('a.po')).toMatch(/Before.*\$include.*After.*Last/s);
});

test.each(['# $INCLUDE "c.po"', "#. $include 'c.po'", "$Include 'c.po';"])(
  '%s includes',
  (line) => {
    for (const text of [`${line}\n`, `${line}${entry('Own', 'x')}`]) {
      write({ 'a.po': text, 'c.po': entry('Key', 'v') });
      expect(ok('--dump a.po')).toContain('msgid "Key"');
      ok('--compile a.po');
      expect(messages('a.mo').Key).toBe('v');
      expect(ok('--as-po a.po')).toBe(text);
    }
  },
);

test('passing over a file beside the including one is a warning, and no failure', () => {
  write({
    'a.po': '# $include "sub/b.po"\n',
    'sub/b.po': '# $include "c.po"\n',
    'c.po': entry('Key', 'top'),
  });
  const flat = ok('--dump a.po');
  write({ 'sub/c.po': entry('Key', 'beside') });
  const result = po('--dump --strict a.po');
  expect(result).toMatchObject({ status: 0, codes: ['include-shadowed'], stdout: flat });
  expect(popp(['a.po', '-'], memoryIo())).toBe(0);
});

test('a header value without a name is kept, with a warning', () => {
  const meta = { '': 'Poedit 3.4', Language: 'fr' };
  write({ 'a.json': JSON.stringify({ meta, elements: [{ msgid: 'Yes', msgstr: 'Oui' }] }) });
  const { status, codes, stdout } = po('--as-po a.json');
  expect({ status, codes }).toEqual({ status: 0, codes: ['json-unnamed-field'] });
  expect(stdout).toContain('X-Unnamed: Poedit 3.4');
  ok('--add -q --msgid No a.json');
  expect(JSON.parse(read('a.json')).meta).toEqual(meta);
});
