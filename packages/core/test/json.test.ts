import { expect, test } from 'vitest';
import { parseCatalog, parseJsonCatalog, parsePo, stringifyPo, toJson } from '../src/index.js';
import { errorsOf, stringsOf, utf8 } from './support/catalogs.js';

const PO = `# domain "shop"
msgid ""
msgstr ""
"Language: nl\\n"
"X-Odd:no space\\n"

# $include "brand.po"

# mine
#. theirs
#: a.js:1 b.js:2
#, fuzzy
#| msgid "was"
msgctxt "c"
msgid "one"
msgid_plural "many"
msgstr[0] "een"
msgstr[1] "veel"

#~ msgid "old"
#~ msgstr "oud"

# the end
`;

test('Text::PO’s shape, with the rest in extra keys', () => {
  expect(toJson(parsePo(PO))).toEqual({
    domain: 'shop',
    meta: { Language: 'nl', 'X-Odd': 'no space' },
    meta_keys: ['Language', 'X-Odd'],
    header: { comment: ['domain "shop"'], msgstr: 'Language: nl\nX-Odd:no space\n' },
    elements: [
      {
        msgid: 'one',
        msgid_plural: 'many',
        msgstr: ['een', 'veel'],
        context: 'c',
        comment: ['mine'],
        flags: ['fuzzy'],
        reference: 'a.js:1 b.js:2',
        extracted_comment: ['theirs'],
        previous: { msgid: 'was' },
      },
    ],
    extras: [
      { position: 0, include: 'brand.po' },
      { position: 1, obsolete: { msgid: 'old', msgstr: 'oud' } },
      { position: 1, text: '# the end\n' },
    ],
  });
});

test('PO to JSON and back loses nothing', () => {
  expect(stringifyPo(parseJsonCatalog(toJson(parsePo(PO))))).toBe(PO);
});

test('an edit of `meta` beats the header’s exact text', () => {
  const json = toJson(parsePo(PO));
  json.meta.Language = 'de';
  expect(parseJsonCatalog(json).header.language).toBe('de');
});

test('reads strings as arrays of lines, numbers, nulls and loose header names', () => {
  const catalog = parseJsonCatalog({
    meta: { plural_forms: 'nplurals=1; plural=0;', Language: 'ja' },
    meta_keys: ['language', 'Plural-Forms'],
    elements: [
      { msgid: ['a', 'b'], msgstr: ['c\n', 'd'], context: null },
      { msgid: 5, msgid_plural: 'p', msgstr: [['x', 'y'], 'z'] },
    ],
  });
  expect(stringsOf(catalog)).toEqual([
    ['ab', 'c\nd'],
    ['5', 'xy', 'z'],
  ]);
  expect(catalog.header.fields().map(([name]) => name)).toEqual(['Language', 'Plural-Forms']);
});

test.each([
  ['[]', 'the top level must be an object'],
  ['{"Hello": "Hallo"}', 'elements must be an array'],
  ['{"elements": [{"msgstr": "x"}]}', 'elements[0].msgid must be a string'],
  ['{"elements": [], "extras": [{"text": "msgid \\"a\\" msgstr \\"b\\""}]}', 'holds no entry'],
])('%s is refused', (text, cause) => {
  expect(errorsOf(() => parseJsonCatalog(text, { filename: 'x.json' }))).toMatchObject([
    { code: 'json-shape', file: 'x.json', message: expect.stringContaining(cause) },
  ]);
});

test('without a known extension, the contents tell the format', () => {
  const json = utf8('\ufeff {"elements": [{"msgid": "a", "msgstr": "b"}]}');
  expect(stringsOf(parseCatalog(json))).toEqual([['a', 'b']]);
  expect(() => parseCatalog(json, { filename: 'NL.PO' })).toThrow('a JSON file, not a PO file');
});

test("Log::Report's plurals come back on one line each, and others are folded", () => {
  const long = 'many '.repeat(30);
  const through = (file) => {
    const text = `#: ${file}:1\nmsgid "a"\nmsgid_plural "${long}"\nmsgstr[0] "b"\nmsgstr[1] "${long}"\n`;
    return [text, stringifyPo(parseJsonCatalog(toJson(parsePo(text))))];
  };
  const [perl, perlAgain] = through('lib/Shop.pm');
  expect(perlAgain).toBe(perl);
  expect(through('shop.c')[1]).toContain('msgstr[1] ""\n"many');
});
