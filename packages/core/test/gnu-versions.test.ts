// The expected values are what msgfmt and msgcat of each release write.
import { describe, expect, test } from 'vitest';
import { compileMo, parseGnuVersion, parseMo, parsePo, stringifyPo } from '../src/index.js';
import { compilePoToMo } from '../src/node/index.js';
import { header, latin1, stringsOf, utf8 } from './support/catalogs.js';

const textOf = (mo) => Buffer.from(mo).toString('latin1');
const wordOf = (mo, index) => Buffer.from(mo).readUInt32LE(4 * index);

test.each([
  ['0.21', '0.21'],
  ['0.23.1', '0.23'],
  ['1.0', '1.0'],
  ['0.19', undefined],
  ['latest', undefined],
])('the release %s writes as %s', (text, version) => {
  expect(parseGnuVersion(text)).toBe(version);
});

describe.each([
  ['compileMo', (bytes, options?) => compileMo(parsePo(bytes), options)],
  ['compilePoToMo', compilePoToMo],
])('%s', (_, compile) => {
  const legacy = latin1(`${header('ISO-8859-1')}msgid "tea"\nmsgstr "thé"\n`);
  const macro = utf8(`${header()}#, c-format\nmsgid "%<PRIu64> seeds"\nmsgstr "%<PRIu64> zaden"\n`);

  test('converts to UTF-8', () => {
    expect(textOf(compile(legacy))).toContain('charset=UTF-8\n\0th\xc3\xa9\0');
  });

  test.each([{ convert: false }, { gnuVersion: '0.21' }])(
    'keeps the charset with %j',
    (options) => {
      expect(textOf(compile(legacy, options))).toContain('charset=ISO-8859-1\n\0th\xe9\0');
    },
  );

  test('respells the name of UTF-8, unless it does not convert', () => {
    const bytes = utf8(`${header('utf-8')}msgid "a"\nmsgstr "b"\n`);
    expect(textOf(compile(bytes))).toContain('charset=UTF-8');
    expect(textOf(compile(bytes, { gnuVersion: '0.21' }))).toContain('charset=utf-8');
  });

  test('also stores a macro as 32-bit and 64-bit systems spell it', () => {
    expect(textOf(compile(macro))).toContain('%llu seeds\0%lu seeds\0');
    expect(textOf(compile(macro))).toContain('%llu zaden\0%lu zaden\0');
  });

  test.each([{ redundancy: false }, { gnuVersion: '0.21' }])(
    'stores it once with %j',
    (options) => {
      expect(stringsOf(parseMo(compile(macro, options)))).toEqual([
        ['%<PRIu64> seeds', '%<PRIu64> zaden'],
      ]);
    },
  );

  test('a message whose key has no macro is read back once, and compiles to the same', () => {
    const plural =
      '#, c-format\nmsgid "a seed"\nmsgid_plural "%<PRIu64> seeds"\nmsgstr[0] "een"\nmsgstr[1] "%<PRIu64>"\n';
    const mo = compile(utf8(header() + plural));
    expect(stringsOf(parseMo(mo))).toEqual([['a seed', 'een', '%<PRIu64>']]);
    expect(compileMo(parseMo(mo))).toEqual(mo);
  });

  test('an expansion gives way to a message of that spelling', () => {
    const own = utf8('msgid "%lu seeds"\nmsgstr "own"\n');
    expect(parseMo(compile(Buffer.concat([macro, own]))).get('%lu seeds').msgstr).toEqual(['own']);
  });

  test.each([
    ['0.21', 5],
    ['0.23', 5],
    ['1.0', 3],
    [undefined, 3],
  ])('in %s, a header and one message get %i hash slots', (gnuVersion, size) => {
    expect(wordOf(compile(legacy, { gnuVersion }), 5)).toBe(size);
  });
});

describe('layout', () => {
  const format = (text, options) => stringifyPo(parsePo(text), { reformat: true, ...options });

  test.each([
    ['sow a few seeds, e.g. beans', '"sow a few seeds, e."', '"sow a few seeds, "'],
    ['plant the files *.PPD now', '"plant the files *."', '"plant the files "'],
    ['link the seeds to -pie now', '"link the seeds to -"', '"link the seeds to "'],
  ])('where "%s" breaks', (msgid, old, current) => {
    const firstLine = (gnuVersion) =>
      format(`msgid "${msgid}"\nmsgstr ""\n`, { width: 21, gnuVersion }).split('\n')[1];
    expect(['0.21', '0.23', '1.0', undefined].map(firstLine)).toEqual([
      old,
      current,
      current,
      current,
    ]);
  });

  test.each([
    ['1.0', 'x', 'the seeds are up.<br/>Water', 'the seeds are up.'],
    ['1.0', 'x', 'water the plants –daily', 'water the plants '],
    ['0.23', 'x', 'water the plants –daily', 'water the plants –'],
    ['1.0', 'sh-format', `water the plants \${how}`, 'water the plants '],
    ['1.0', 'x', `water the plants \${how}`, 'water the plants $'],
  ])('%s with the flag %s breaks "%s" after "%s"', (gnuVersion, flag, msgid, line) => {
    const text = format(`#, ${flag}\nmsgid "${msgid}"\nmsgstr ""\n`, { width: 21, gnuVersion });
    expect(text.split('\n')[2]).toBe(`"${line}"`);
  });

  test.each([
    ['0.21', 'no-wrap, c++-format, rust-format'],
    ['0.23', 'c++-format, no-wrap, rust-format'],
    ['1.0', 'c++-format, rust-format, no-wrap'],
  ])('a format that %s does not know follows the flags that it does', (gnuVersion, flags) => {
    const text = '#, c++-format, no-wrap, rust-format\nmsgid "a"\nmsgstr "b"\n';
    expect(format(text, { gnuVersion }).split('\n')[0]).toBe(`#, ${flags}`);
  });
});
