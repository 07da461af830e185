import { describe, expect, test } from 'vitest';
import {
  compileMo,
  encodePo,
  IncludeDirective,
  parsePo,
  RawText,
  stringifyPo,
} from '../src/index.js';
import { errorsOf, header, latin1, stringsOf, utf8 } from './support/catalogs.js';

describe('syntax', () => {
  test('reads every part of an entry', () => {
    const [entry] = parsePo(
      [
        '# by Ada',
        '#  indented',
        '#. a hint',
        '#: a.js:1 \u2068my dir/b c.js\u2069:2',
        '#: d.js',
        '#, fuzzy c-format, range: 1..5, regex:"a, b"',
        '#| msgctxt "old"',
        '#| msgid ""',
        '#| "one "',
        '#| "pear"',
        '#| msgid_plural "pears"',
        'msgctxt "fruit"',
        'msgid "one " "apple"',
        'msgid_plural "apples"',
        'msgstr[0] "appel"',
        'msgstr [ 1 ] "appels"',
      ].join('\n'),
    ).entries;
    expect(entry.toJSON()).toEqual({
      comments: ['by Ada', ' indented'],
      extractedComments: ['a hint'],
      references: ['a.js:1', 'my dir/b c.js:2', 'd.js'],
      flags: ['fuzzy', 'c-format', 'range: 1..5', 'regex:"a, b"'],
      previous: { msgctxt: 'old', msgid: 'one pear', msgidPlural: 'pears' },
      msgctxt: 'fruit',
      msgid: 'one apple',
      msgidPlural: 'apples',
      msgstr: ['appel', 'appels'],
      obsolete: false,
    });
    expect(entry.location).toMatchObject({ line: 13, column: 1 });
    expect(entry.msgstrLocation(1).line).toBe(16);
  });

  test('an obsolete entry keeps its flags and previous msgid, and is not looked up', () => {
    const catalog = parsePo('#, fuzzy\n#~| msgid "a"\n#~ msgid "b"\n#~ msgstr ""\n#~ "c"\n');
    expect(catalog.get('b')).toBeUndefined();
    expect(catalog.getObsolete('b')).toMatchObject({
      fuzzy: true,
      previous: { msgid: 'a' },
      msgstr: ['c'],
    });
  });

  test('a flag that only contains "fuzzy" is not that flag', () => {
    expect(parsePo('#, not-fuzzy\nmsgid "a"\nmsgstr "b"').entries[0].fuzzy).toBe(false);
  });

  test('an empty context differs from none, and Object’s names are ordinary', () => {
    const catalog = parsePo(
      'msgid "__proto__"\nmsgstr "1"\nmsgctxt ""\nmsgid "__proto__"\nmsgstr "2"\n',
    );
    expect(catalog.get('__proto__').msgstr).toEqual(['1']);
    expect(catalog.get('__proto__', '').msgstr).toEqual(['2']);
    expect(catalog.get('constructor')).toBeUndefined();
  });

  test.each([
    ['\\a\\b\\f\\v\\r\\n\\t', '\x07\b\f\v\r\n\t'],
    ['D:\\\\new\\\\', 'D:\\new\\'],
    ['\\"\\\'\\?', '"\'?'],
    ['\\113\\x4c caf\\303\\251', 'KL café'],
    ['\\303" "\\251', 'é'],
    ['one \\\ntwo', 'one two'],
    ['\\{id:x}', '\\{id:x}'],
  ])('escapes in "%s"', (written, value) => {
    expect(parsePo(`msgid "a"\nmsgstr "${written}"`).get('a').msgstr).toEqual([value]);
  });

  test('directives are items of their own, and flags before one still reach their entry', () => {
    const catalog = parsePo(
      '$include "a.po"\n#, fuzzy\n#.$include "b\\c.po"\nmsgid "a"\nmsgstr "b"\n# $include "d.po"\n',
    );
    const directives = catalog.items.filter((item) => item instanceof IncludeDirective);
    expect(directives.map(({ path }) => path)).toEqual(['a.po', 'b\\c.po', 'd.po']);
    expect(catalog.get('a')).toMatchObject({ fuzzy: true, extractedComments: [] });
  });
});

describe('files as people save them', () => {
  const clean = `${header()}# note\n#: a.js:4\n#, fuzzy\nmsgid "Green"\nmsgstr ""\n"Gr"\n"ün"\n`;
  let turn = 0;
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  test.each([
    ['UTF-8 BOM', utf8(`\ufeff${clean}`)],
    ['UTF-16LE', utf16(`\ufeff${clean}`)],
    ['UTF-16BE', utf16(`\ufeff${clean}`).swap16()],
    ['UTF-16 without a BOM', utf16(clean)],
    ['CRLF', utf8(clean.replaceAll('\n', '\r\n'))],
    ['CR', utf8(clean.replaceAll('\n', '\r'))],
    ['mixed line ends', utf8(clean.replaceAll('\n', () => ['\n', '\r\n', '\r'][turn++ % 3]))],
    ['no final newline', utf8(clean.trimEnd())],
    ['indentation and tabs', utf8(clean.replace(/^/gm, '  ').replace(/(msg\w+) /g, '$1\t'))],
    ['trailing spaces', utf8(clean.replace(/(["y4])\n/g, '$1 \t\n'))],
    ['charset=CHARSET', utf8(clean.replace('UTF-8', 'CHARSET'))],
    ['charset=utf8', utf8(clean.replace('UTF-8', 'utf8'))],
    ['a quoted charset', latin1(clean.replace('UTF-8', '\\"CP-1252\\"'))],
    [
      'a lower-case header',
      latin1(clean.replace('Content-Type', 'content-type').replace('UTF-8', 'latin1')),
    ],
    ['a header that is last', latin1(`${clean.replace(header(), '')}\n${header('ISO-8859-1')}`)],
    [
      'a header with an odd layout',
      latin1(clean.replace('""', '""\n""').replace('UTF-8', 'CP1252')),
    ],
    [
      'a header after long comments',
      latin1(`${'# c\n'.repeat(2000)}${clean.replace('UTF-8', 'ISO-8859-15')}`),
    ],
  ])('%s', (_, bytes) => {
    const catalog = parsePo(bytes);
    expect(catalog.entries).toMatchObject([
      {
        msgid: 'Green',
        msgstr: ['Grün'],
        comments: ['note'],
        references: ['a.js:4'],
        flags: ['fuzzy'],
      },
    ]);
    expect(catalog.diagnostics).toEqual([]);
    expect([...encodePo(catalog)]).toEqual([...bytes]);
  });
});

describe('charsets', () => {
  const file = (charset, bytes) => latin1(`${header(charset)}msgid "a"\nmsgstr "${bytes}"\n`);

  test.each([
    ['Shift_JIS', '\x95\x5c', '表'],
    ['BIG5', '\xa5\x5c', '功'],
    ['GBK', '\x81\x5c', '乗'],
    ['ISO-8859-15', '\xa4 \\244', '€ €'],
    ['windows-1252', '\x80', '€'],
  ])('%s', (charset, bytes, text) => {
    const catalog = parsePo(file(charset, bytes));
    expect(stringsOf(catalog)).toEqual([['a', text]]);
    expect(encodePo(catalog)).toEqual(file(charset, bytes));
  });

  test('an override beats the header, and the MO header then tells the truth', () => {
    const catalog = parsePo(file('UTF-8', '\xe9'), { charset: 'ISO-8859-1' });
    expect(stringsOf(catalog)).toEqual([['a', 'é']]);
    expect(Buffer.from(compileMo(catalog)).toString()).toContain('charset=UTF-8\n\0é');
  });

  test.each([
    ['ISO-8859-1', '\xc3\xa9', 'charset-contradicted'],
    ['CHARSET', '\xe9', 'charset-undeclared'],
  ])('doubtful bytes under %s get a warning with their line', (charset, bytes, code) => {
    expect(parsePo(file(charset, bytes)).diagnostics).toMatchObject([
      { code, line: 6, severity: 'warning' },
    ]);
  });

  test('invalid bytes are an error in a string, and kept in a comment', () => {
    expect(errorsOf(() => parsePo(file('UTF-8', 'caf\xe9')))).toMatchObject([
      { code: 'charset-invalid-bytes', line: 6, column: 12 },
    ]);
    const bytes = latin1(`${header()}# Andr\xe9\nmsgid "a"\nmsgstr "\xc3\xa9"\n`);
    expect(stringsOf(parsePo(bytes))).toEqual([['a', 'é']]);
    expect(encodePo(parsePo(bytes))).toEqual(bytes);
  });

  test('an unknown charset is refused by name', () => {
    expect(() => parsePo(file('TSCII', 'a'), { filename: 'ta.po' })).toThrow(
      /ta\.po:3:\d+: .*"TSCII"/,
    );
  });
});

describe('errors', () => {
  test.each([
    ['msgid "a"\nmsgstr "one\ntwo"\n', 'po-unterminated-string', 2],
    ['msgid "a"\rmsgstr "one\rtwo"\r', 'po-unterminated-string', 2],
    ['msgid "a"\nmsgstr "say "hi" now"\n', 'po-unescaped-quote', 2],
    ['msgid "say "hi""\nmsgstr ""\n', 'po-unescaped-quote', 1],
    ['msgid "a"\nmsgstr "5""\n\n', 'po-unescaped-quote', 2],
    ['msgid "a"\nmsgstr “b”\n', 'po-curly-quote', 2],
    ['msgid "a"\nmsgstr "b”\n', 'po-curly-quote', 2],
    ['msgid "a"\n<<<<<<< HEAD\nmsgstr "b"\n', 'po-conflict-marker', 2],
    ['msgid "a"\nmsgstr "cut', 'po-truncated', 2],
    ['msgid "a"\nmsgs', 'po-truncated', 2],
    ['msgid "a"\nmsgstr', 'po-truncated', 2],
    ['msgid "a"\n', 'po-truncated', 1],
    ['msgid "a"\nmsgid_plural "b"\nmsgstr[', 'po-truncated', 3],
    ['msgid "a"\nmsgstr "C:\\dir"\n', 'po-bad-escape', 2],
    ['#~ msgid "a"\nmsgstr "b"\n', 'po-mixed-obsolete', 2],
    ['msgid "a"\nmsgstr[0] "b"\n', 'po-plural-forms', 2],
    ['msgid "a"\nmsgid_plural "b"\nmsgstr[1] "c"\n', 'po-plural-forms', 3],
    ['msgid "a"\nmsgid_plural "b"\nmsgstr[4000000000] "c"\n', 'po-too-many-forms', 3],
    ['\n\nhello there\n', 'po-syntax', 3],
    ['<!DOCTYPE html>\n<p>Not found</p>\n', 'po-wrong-format', 1],
    ['{\n"elements": []}', 'po-wrong-format', 1],
    [latin1('\xde\x12\x04\x95'), 'po-wrong-format', 1],
  ])('%j', (input, code, line) => {
    expect(errorsOf(() => parsePo(input, { filename: 'x.po' }))[0]).toMatchObject({
      code,
      line,
      file: 'x.po',
    });
  });

  const damaged = [
    'msgid "a"\nmsgstr "1"\n',
    '# mine\nmsgid "b"\nmsgstr "2\n"more"\n',
    'msgid "c"',
    'msgid "d"\nmsgstr "4"\n; stray',
    'msgctxt "x\nmsgid "e"\nmsgstr "5"',
    'msgid "f"\nmsgstr "6"\n',
  ].join('\n');

  test('one run reports them all', () => {
    expect(errorsOf(() => parsePo(damaged)).map(({ line }) => line)).toEqual([6, 10, 12, 13]);
  });

  test('tolerant mode gives the good entries and keeps the rest', () => {
    const catalog = parsePo(damaged, { tolerant: true });
    expect(stringsOf(catalog)).toEqual([
      ['a', '1'],
      ['d', '4'],
      ['f', '6'],
    ]);
    expect(
      catalog.items.filter((item) => item instanceof RawText && item.kind === 'broken'),
    ).toHaveLength(4);
    expect(stringifyPo(catalog)).toBe(damaged);
  });
});
