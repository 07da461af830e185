import { describe, expect, test } from 'vitest';
import { Catalog, compileMo, parseMo, parsePo } from '../src/index.js';
import { putByteString, toByteString } from '../src/mo/byte-strings.js';
import { compilePoToMo } from '../src/node/index.js';
import { errorsOf, header, latin1, stringsOf, utf8 } from './support/catalogs.js';

const compile = (entries, options) => compileMo(parsePo(header() + entries), options);
const wordsOf = (mo) => new Uint32Array(mo.buffer, 0, mo.length >> 2);
const BULBS =
  'msgid "bulb"\nmsgid_plural "bulbs"\nmsgstr[0] "bol"\nmsgstr[1] "bollen"\nmsgid "Café"\nmsgstr "Kroeg"\n';

describe('writing', () => {
  test('the tables are those of msgfmt', () => {
    const words = wordsOf(compile(BULBS));
    expect([...words.subarray(0, 7)]).toEqual([0x950412de, 0, 3, 28, 52, 5, 76]);
    expect([...words.subarray(19, 24)]).toEqual([1, 2, 0, 3, 0]);
  });

  // The sizes are those of msgfmt. The first candidates, 9, 25 and 49, are squares of primes.
  test.each([
    [7, 11],
    [19, 29],
    [37, 53],
  ])('%i strings get a hash table of %i slots', (count, slots) => {
    const entries = Array.from({ length: count }, (_, at) => `msgid "m${at}"\nmsgstr "x"\n`);
    expect(wordsOf(compileMo(parsePo(entries.join(''))))[5]).toBe(slots);
  });

  test('keys are sorted by their bytes, not by UTF-16', () => {
    const mo = compile('msgid "😀"\nmsgstr "1"\nmsgid "～"\nmsgstr "2"\n');
    expect(stringsOf(parseMo(mo))).toEqual([
      ['～', '2'],
      ['😀', '1'],
    ]);
  });

  test('fuzzy, empty and obsolete entries stay out; a fuzzy header stays in, without its date', () => {
    const catalog = parsePo(
      '#, fuzzy\nmsgid ""\nmsgstr "POT-Creation-Date: x\\nLanguage: nl\\n"\n' +
        '#, fuzzy\nmsgid "a"\nmsgstr "1"\nmsgid "b"\nmsgstr ""\n#~ msgid "c"\n#~ msgstr "3"\n',
    );
    expect(parseMo(compileMo(catalog)).items).toMatchObject([{ msgstr: ['Language: nl\n'] }]);
    expect(stringsOf(parseMo(compileMo(catalog, { useFuzzy: true })))).toEqual([['a', '1']]);
  });

  test('an entry is fuzzy if any of its flag lines says so', () => {
    const text = `${header()}#, fuzzy\n#, c-format\nmsgid "a"\nmsgstr "1"\nmsgid "b"\nmsgstr "2"\n`;
    expect(stringsOf(parseMo(compileMo(parsePo(text))))).toEqual([['b', '2']]);
    expect(stringsOf(parseMo(compilePoToMo(utf8(text))))).toEqual([['b', '2']]);
  });

  test.each([
    ['%<PRIuMAX> files', '%<PRIuMAX> stuks', 1],
    ['%d files', '%Id stuks', 0x10001],
    ['%d files', '%%<PRIu64> %d', 0],
    ['%d files', '%<PRIu64> %y', 0],
  ])('system-dependent strings: %s, %s', (msgid, msgstr, revision) => {
    const options = { redundancy: false };
    const mo = compile(`#, c-format\nmsgctxt "c"\nmsgid "${msgid}"\nmsgstr "${msgstr}"\n`, options);
    expect(wordsOf(mo)[1]).toBe(revision);
    expect(parseMo(mo).get(msgid, 'c').msgstr).toEqual([msgstr]);
    expect(compileMo(parseMo(mo), options)).toEqual(mo);
  });

  test.each([
    [{ msgid: 'a\0b', msgstr: 'x' }, 'NUL'],
    [{ msgid: 'a', msgstr: 'x\0y' }, 'NUL'],
    [{ msgid: 'a', msgidPlural: 'b', msgstr: ['x', 'y\0'] }, 'NUL'],
    [{ msgid: 'a', msgstr: '%Id\0', flags: ['c-format'] }, 'NUL'],
    [{ msgid: 'a\x04b', msgstr: 'x' }, 'U+0004'],
    [{ msgctxt: 'a\x04b', msgid: 'c', msgstr: 'x' }, 'U+0004'],
  ])('%j is refused by name', (init, name) => {
    const catalog = new Catalog();
    catalog.add(init);
    expect(() => compileMo(catalog)).toThrow(name);
  });

  test.each(['"2"', '""'])('a second definition with msgstr %s is refused', (second) => {
    const errors = errorsOf(() =>
      compile(`msgid "a"\nmsgstr "1"\n\nmsgid "a"\nmsgstr ${second}\n`),
    );
    expect(errors).toMatchObject([{ code: 'po-duplicate', line: 8 }]);
  });
});

describe('reading', () => {
  test('the other byte order', () => {
    const mo = compile(BULBS);
    Buffer.from(mo.buffer, 0, 24 * 4).swap32();
    expect(stringsOf(parseMo(mo))).toEqual([
      ['Café', 'Kroeg'],
      ['bulb', 'bol', 'bollen'],
    ]);
  });

  test('a legacy charset, and strings that hold the separator of the batch', () => {
    const po = latin1(
      `${header('KOI8-R')}msgid "a"\nmsgstr "\xc4\x1e\xc1"\nmsgid "b"\nmsgstr "\xc1"\n`,
    );
    expect(stringsOf(parseMo(compileMo(parsePo(po), { convert: false })))).toEqual([
      ['a', 'д\x1eа'],
      ['b', 'а'],
    ]);
  });

  test.each([
    ['a huge count', 2, 0xffffffff, 'mo-truncated'],
    ['an offset past the end', 8, 0xfffffff0, 'mo-truncated'],
    ['a wrong length', 9, 2, 'mo-corrupt'],
    ['a later revision', 1, 0x20000, 'mo-revision'],
    ['another magic number', 0, 0, 'mo-wrong-format'],
  ])('%s', (_, word, value, code) => {
    const mo = compile(BULBS);
    wordsOf(mo)[word] = value;
    expect(errorsOf(() => parseMo(mo, { filename: 'x.mo' }))).toMatchObject([
      { code, file: 'x.mo' },
    ]);
  });

  test('a file that is cut off anywhere is refused', () => {
    const mo = compile(BULBS);
    for (let size = 4; size < mo.length; size++) {
      expect(() => parseMo(mo.subarray(0, size))).toThrow('cut off');
    }
  });
});

describe('quick paths equal the plain ones', () => {
  test.each([
    ['UTF-8', utf8(`${header()}${BULBS}msgid "\\303\\251à"\nmsgstr "\\351"\n`)],
    ['a BOM', utf8(`\ufeff${header()}${BULBS}`)],
    ['a BOM against the header', utf8(`\ufeff${header('CP1252')}${BULBS}`)],
    ['a legacy charset', latin1(header('ISO-8859-1') + BULBS)],
    [
      'a trail byte that is a backslash',
      latin1(`${header('Shift_JIS')}msgid "a"\nmsgstr "\x95\x5cn"\n`),
    ],
    ['no header', utf8(BULBS)],
    ['a flag beside a byte that is a space in Latin-1', utf8('#, àfuzzy\nmsgid "a"\nmsgstr "b"\n')],
  ])('compilePoToMo with %s', (_, bytes) => {
    for (const options of [{}, { convert: false }]) {
      expect(compilePoToMo(bytes, options)).toEqual(compileMo(parsePo(bytes), options));
    }
  });

  test('compilePoToMo quotes errors as text, and leaves includes to the preprocessor', () => {
    expect(() => compilePoToMo(utf8(BULBS + BULBS.slice(BULBS.indexOf('msgid "C'))))).toThrow(
      '"Café"',
    );
    expect(compilePoToMo(utf8(`# $include "x"\n${BULBS}`))).toBeUndefined();
  });

  test.each(['ISO-8859-1', 'ISO-8859-7', 'CP1251', 'CP1255', 'KOI8-R', 'ASCII', 'EUC-KR'])(
    'compilePoToMo with each high byte of %s',
    (charset) => {
      const outcome = (compile) => {
        try {
          return compile();
        } catch (error) {
          return error.diagnostics;
        }
      };
      for (let byte = 0x80; byte <= 0xff; byte++) {
        const char = String.fromCharCode(byte);
        const entry = `#,${char}fuzzy\nmsgid "${char}"\nmsgstr "\\${byte.toString(8)}${char}"\n`;
        const bytes = latin1(`${header(charset)}${entry}msgid "z"\nmsgstr "z"\n`);
        expect(outcome(() => compilePoToMo(bytes, { convert: false }))).toEqual(
          outcome(() => compileMo(parsePo(bytes), { convert: false })),
        );
      }
    },
  );

  test('compilePoToMo warns of a mistyped directive', () => {
    const codes = [];
    compilePoToMo(utf8(`# $include “x.po”\n${BULBS}`), { onDiagnostic: (d) => codes.push(d.code) });
    expect(codes).toEqual(['po-bad-include']);
  });

  test('byte strings with and without Buffer', () => {
    const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
    const copy = new Uint8Array(256);
    putByteString(toByteString(bytes), copy, 0, null);
    expect(copy).toEqual(bytes);
    expect(toByteString(bytes, null)).toBe(toByteString(bytes));
  });
});
