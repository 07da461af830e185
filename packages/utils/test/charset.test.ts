import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromCodeUnits, fromUtf16 } from '../src/charset/codec.js';
import { canonicalCharset, createCodec, decodeText } from '../src/index.js';
import { enableLegacyCharsets } from '../src/node/index.js';

enableLegacyCharsets();

test.each([
  ['utf8', 'UTF-8'],
  ['"UTF-8"', 'UTF-8'],
  ['CP-1251', 'CP1251'],
  ['windows-1251', 'CP1251'],
  ['iso_8859-15', 'ISO-8859-15'],
  ['latin1', 'ISO-8859-1'],
  ['sjis', 'SHIFT_JIS'],
  ['eucJP', 'EUC-JP'],
])('%s is %s', (name, canonical) => {
  expect(canonicalCharset(name)).toBe(canonical);
});

test.each([
  ['ISO-8859-1', '80e9', '\x80é'],
  ['CP1252', '80', '€'],
  ['ISO-8859-16', 'aa', 'Ș'],
  ['CP850', '82', 'é'],
  ['Shift_JIS', '955cb18160', '表ｱ〜'],
  ['CP932', '8160', '～'],
  ['EUC-JP', 'c6fc8eb1', '日ｱ'],
  ['CP949', '8141', '갂'],
  ['EUC-KR', 'a2e6', '€'],
  ['BIG5-HKSCS', '8862', 'Ê\u0304'],
  ['VISCII', '02', 'Ẳ'],
  ['CP1258', '61f2e1', 'ạá'],
  ['CP1255', 'f9ccd1', '\ufb2c'],
  ['GB18030', '813081309439fc36', '\x80😀'],
])('%s both ways', (charset, hex, text) => {
  expect(createCodec(charset).decode(Buffer.from(hex, 'hex'))).toBe(text);
  expect(Buffer.from(createCodec(charset).encode(text)).toString('hex')).toBe(hex);
});

test.each([
  'UTF-8',
  'ASCII',
  'ISO-8859-3',
  'CP932',
  'BIG5',
  'EUC-JP',
  'GB18030',
  'CP1255',
  'CP1258',
  'TCVN',
])('any bytes survive %s', (charset) => {
  const survives = fc.property(fc.uint8Array({ maxLength: 40 }), (bytes) => {
    const codec = createCodec(charset);
    expect(codec.encode(codec.decode(bytes))).toEqual(bytes);
  });
  fc.assert(survives, { seed: 1 });
});

test.each([
  ['TIS-620', '85', '…'],
  ['GB2312', 'a843', '–'],
  ['EUC-JP', 'ada1', '①'],
  ['Shift_JIS', '8740', '①'],
  ['CP1252', '81', '\x81'],
])('%s reads %s of its superset, and writes it only back', (charset, hex, text) => {
  expect(() => createCodec(charset).encode(text)).toThrow(`U+`);
  const codec = createCodec(charset);
  expect([codec.decode(Buffer.from(hex, 'hex')), codec.supersetCharacter]).toEqual([text, text]);
  expect(Buffer.from(codec.encode(text)).toString('hex')).toBe(hex);
});

test('CP1258 joins a letter and its mark, and keeps both spellings of a letter', () => {
  const bytes = Uint8Array.from(Buffer.from('e10a61ec0a', 'hex'));
  const codec = createCodec('CP1258');
  expect(codec.decode(bytes)).toBe('á\ná\n');
  expect(codec.encode('á\ná\n')).toEqual(bytes);
  expect(() => codec.encode('a\u0301')).toThrow('U+0301');
});

test.each(['TSCII', 'base64', 'ISO-2022-JP', 'UTF-32'])('%s is refused by name', (name) => {
  expect(() => createCodec(name)).toThrow(`"${name}"`);
});

test('decodeText follows a BOM, and locates a bad byte', () => {
  expect(decodeText(Buffer.from('\ufeffé', 'utf16le'), { charset: 'KOI8-R' })).toBe('é');
  expect(() => decodeText(Buffer.from('a\nb\xe9', 'latin1'), { filename: 'f' })).toThrow(
    'f:2:2: byte 0xE9 is not valid in the charset UTF-8',
  );
});

test.each(['', '\ufeffé😀', 'a\udce9b', '\ud800'])(
  'fromUtf16 equals the plain way on %j',
  (text) => {
    const units = Uint16Array.from(text.split(''), (unit) => unit.charCodeAt(0));
    expect([fromUtf16(units), fromCodeUnits(units)]).toEqual([text, text]);
  },
);
