import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { compileMo, parseMo, parsePo } from '@lexipo/core';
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
const MESSAGES = { Open: 'Ouvrir', Tea: 'Thé' };

beforeEach(() => {
  write({ 'fr.po': FRENCH, 'fr.mo': compileMo(parsePo(FRENCH)) });
  ok('--as-json --output fr.json fr.po');
});

describe.each(['fr.po', 'fr.mo', 'fr.json'])('from %s', (file) => {
  test.each(['--dump', '--as-po', '--from-json', '--pp', '--pre-process', '--format'])(
    '%s prints PO',
    (mode) => {
      const text = ok(`${mode} ${file}`);
      expect(Object.fromEntries(parsePo(text).toMap())).toEqual(MESSAGES);
      expect(ok(`${mode} -`, { stdin: readFileSync(file) })).toBe(text);
      ok(`${mode} --output new/dir/out.po ${file}`);
      expect(read('new/dir/out.po')).toBe(text);
    },
  );

  test('--as-json prints JSON', () => {
    expect(JSON.parse(ok(`--as-json ${file}`))).toMatchObject({
      meta: { Language: 'fr_FR' },
      elements: [{ msgid: 'Open' }, { msgid: 'Tea', msgstr: 'Thé' }],
    });
  });

  test('--compile writes beside the input, to --output, or to standard output', () => {
    const expected = readFileSync('fr.mo');
    const copy = `a b/é.x.${file.slice(3).toUpperCase()}`;
    write({ [copy]: readFileSync(file), 'out.mo': 'old' });
    ok(`--compile "${copy}"`);
    ok(`--compile --output out.mo ${file}`);
    expect(readFileSync('a b/é.x.mo')).toEqual(expected);
    expect(readFileSync('out.mo')).toEqual(expected);
    expect(po(`--compile --output - ${file}`).bytes).toEqual(expected);
    expect(po('--compile -', { stdin: readFileSync(file) }).bytes).toEqual(expected);
  });
});

test('--dump returns the very bytes', () => {
  const bytes = Buffer.from(
    (header('fr', 'ISO-8859-1') + entry('Tea', 'Thé')).replaceAll('\n', '\r\n'),
    'latin1',
  );
  write({ 'old.po': bytes });
  expect(po('--dump old.po').bytes).toEqual(bytes);
});

test('--domain goes into JSON, and leaves a dump alone', () => {
  expect(JSON.parse(ok('--as-json --domain shop fr.po')).domain).toBe('shop');
  expect(ok('--dump --domain shop fr.po')).toBe(FRENCH);
});

test.each(['--as-json', '--as-po', '--dump', '--pp', '--format', '--compile'])(
  '%s needs --overwrite to replace a PO file',
  (mode) => {
    write({ 'out.po': 'precious' });
    expect(po(`${mode} --output out.po fr.po`)).toMatchObject({
      status: 1,
      codes: ['output-exists'],
    });
    expect(read('out.po')).toBe('precious');
    expect(po(`${mode} --overwrite --output out.po fr.po`).status).toBe(0);
    expect(read('out.po')).not.toBe('precious');
  },
);

test('--use-fuzzy compiles the fuzzy messages too', () => {
  write({ 'f.po': `${header()}\n#, fuzzy${entry('a', 'b')}${entry('empty')}` });
  expect(parseMo(po('--compile -o - f.po').bytes).entries).toEqual([]);
  ok('--compile --use-fuzzy f.po');
  expect(messages('f.mo')).toEqual({ a: 'b' });
});

test('a duplicate stops compiling, and elsewhere is a warning', () => {
  write({ 'd.po': FRENCH + entry('Tea', 'Tisane') });
  expect(po('--compile d.po')).toMatchObject({ status: 1, codes: ['po-duplicate'] });
  expect(existsSync('d.mo')).toBe(false);
  expect(po('--as-json d.po')).toMatchObject({ status: 0, codes: ['po-duplicate'] });
});

describe('--output-dir', () => {
  const named = (domain) => `# domain "${domain}"\n${FRENCH}`;

  test('names an output after --domain, else the domain, else the input', () => {
    const utf16 = Buffer.from(`\ufeff${named('wide')}`, 'utf16le');
    write({ 'en_GB.a.po': named('com.example.a'), 'b.po': named('__proto__'), 'c.po': utf16 });
    ok('--compile --output-dir en_GB/LC_MESSAGES en_GB.a.po b.po c.po fr.po');
    expect(readdirSync('en_GB/LC_MESSAGES')).toEqual([
      '__proto__.mo',
      'com.example.a.mo',
      'fr.mo',
      'wide.mo',
    ]);
    ok('--as-json --output-dir out --domain shop en_GB.a.po');
    expect(messages('out/shop.json')).toEqual(MESSAGES);
  });

  test.each([
    ['after the header', `${header()}domain "x"\n${entry('a', 'b')}`],
    ['on a header that is last', `${entry('a', 'b')}${entry('c', 'd')}\n${named('x')}`],
    ['after long comments', `${'# note\n'.repeat(2000)}${named('x')}`],
  ])('finds a domain %s', (_, text) => {
    write({ 'a.po': text });
    ok('--compile --output-dir out a.po');
    expect(readdirSync('out')).toEqual(['x.mo']);
  });

  test('refuses both of two inputs that would write one file', () => {
    write({ 'a.po': named('x'), 'x.po': FRENCH });
    expect(po('--compile --output-dir out a.po fr.po x.po')).toMatchObject({
      status: 1,
      codes: ['output-collision'],
    });
    expect(readdirSync('out')).toEqual(['fr.mo']);
  });

  test('goes on after a bad input, and reports all errors of each', () => {
    write({ 'bad.po': `${header()}\nmsgid "a\nmsgstr ""\n\nmsgid "b"\nmsgstr “c”\n` });
    const { status, stderr } = po('--compile --output-dir out bad.po gone.po fr.po');
    expect(status).toBe(1);
    expect(stderr.match(/^\w+\.po(:\d+)?/gm)).toEqual(['bad.po:7', 'bad.po:11', 'gone.po']);
    expect(readdirSync('out')).toEqual(['fr.mo']);
  });

  test.each(['../escaped', 'a/b', '..\\escaped', 'C:x', '..'])(
    'the domain %s leads nowhere',
    (domain) => {
      write({
        'in/a.json': JSON.stringify({ domain, meta: {}, elements: [] }),
        'in/b.po': named(domain),
      });
      const { status, codes } = po('--compile --output-dir in/out in/a.json in/b.po');
      expect([status, codes]).toEqual([1, ['domain-bad-name', 'domain-bad-name']]);
      expect(readdirSync('in')).toEqual(['a.json', 'b.po']);
    },
  );
});

describe('--format', () => {
  const LONG = `${header()}${entry('b', 'word '.repeat(20).trim())}\nmsgid   "a"\nmsgstr ""\n`;

  test('takes a width, no wrapping and sorting', () => {
    write({ 'l.po': LONG });
    expect(ok('--format --width 30 l.po')).toContain('\n"word word word word word "\n');
    expect(ok('--format --no-wrap --sort-output l.po')).toBe(
      header() + entry('a') + entry('b', 'word '.repeat(20).trim()),
    );
    expect(read('l.po')).toBe(LONG);
  });

  test('with --overwrite, rewrites each file in its own format', () => {
    ok('--format --overwrite fr.po fr.json fr.mo');
    expect(read('fr.po')).toContain('msgid "Open"\nmsgstr "Ouvrir"');
    expect([messages('fr.json'), messages('fr.mo')]).toEqual([MESSAGES, MESSAGES]);
  });
});

describe('--charset', () => {
  const LATIN = Buffer.from(FRENCH.replace('UTF-8', 'ISO-8859-1'), 'latin1');

  test('converts a file, with a mode or without', () => {
    expect(po('--dump --charset ISO-8859-1 fr.po').bytes).toEqual(LATIN);
    write({ 'l.po': LATIN });
    ok('--charset UTF-8 --overwrite l.po');
    expect(read('l.po')).toBe(FRENCH);
    ok('--compile --charset ISO-8859-1 l.po');
    expect(readFileSync('l.mo', 'latin1')).toContain('Thé');
  });

  test('leaves the file alone if the text does not fit', () => {
    const { status, stderr } = po('--charset KOI8-R --overwrite fr.po');
    expect([status, read('fr.po')]).toEqual([1, FRENCH]);
    expect(stderr).toContain('é');
  });

  test('--input-charset mends a header that lies', () => {
    write({ 'l.po': Buffer.from(FRENCH, 'latin1') });
    expect(po('--dump l.po').status).toBe(1);
    expect(ok('--dump --input-charset latin1 --charset UTF-8 l.po')).toBe(FRENCH);
  });
});

test('--format tidies as msgcat does', () => {
  const obsolete = '\n#~ msgid "Old"\n#~ msgstr "Vieux"\n';
  const idle = '\n#~ msgid "Idle"\n#~ msgstr ""\n';
  write({ 'untidy.po': `${header()}${obsolete}${idle}\n#, fuzzy${entry('New')}` });
  expect(ok('--format untidy.po')).toBe(header() + entry('New') + obsolete);
});

test('an extension that belies the output is pointed out', () => {
  write({ 'in.po': FRENCH });
  expect(po('--dump --output out.json in.po')).toMatchObject({
    status: 0,
    codes: ['output-extension'],
  });
  ok('--dump --output out.txt in.po');
});
