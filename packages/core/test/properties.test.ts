import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  compileMo,
  encodeCatalog,
  encodePo,
  parseJsonCatalog,
  parseMo,
  parsePo,
  stringifyJson,
  stringifyPo,
  toJson,
} from '../src/index.js';
import { compilePoToMo } from '../src/node/index.js';
import { anyCatalog, utf8 } from './support/catalogs.js';

const check = (property) => fc.assert(property, { seed: 1, numRuns: 300 });
const contents = (catalog) => catalog.items.map((entry) => entry.toJSON());

test('any catalog survives PO and JSON', () =>
  check(
    fc.property(anyCatalog, (catalog) => {
      expect(contents(parsePo(encodePo(catalog)))).toEqual(contents(catalog));
      expect(contents(parseJsonCatalog(stringifyJson(catalog)))).toEqual(contents(catalog));
    }),
  ));

test('any translated message survives MO, by either path', () =>
  check(
    fc.property(anyCatalog, (catalog) => {
      const mo = compileMo(catalog, { useFuzzy: true });
      const served = catalog.entries.filter((entry) => !entry.obsolete && entry.msgstr[0]);
      const strings = (entries) => new Map(entries.map((e) => [e.key, [e.msgidPlural, e.msgstr]]));
      expect(strings(parseMo(mo).entries)).toEqual(strings(served));
      expect(compilePoToMo(encodePo(catalog), { useFuzzy: true })).toEqual(mo);
    }),
  ));

function expectPartsToEqualWhole(catalog) {
  const text = (bytes) => Buffer.from(bytes).toString();
  for (const pretty of [true, false]) {
    const whole = `${JSON.stringify(toJson(catalog), undefined, pretty ? 2 : 0)}\n`;
    expect(stringifyJson(catalog, { pretty })).toBe(whole);
    expect(text(encodeCatalog(catalog, 'json', { pretty }))).toBe(whole);
  }
  for (const reformat of [true, false]) {
    expect(text(encodePo(catalog, { reformat }))).toBe(stringifyPo(catalog, { reformat }));
  }
}

test('any catalog that is written in parts equals the whole', () =>
  check(fc.property(anyCatalog, expectPartsToEqualWhole)));

test.each([500, 501, 4000])('so does one of %i entries', (count) => {
  const entries = Array.from({ length: count }, (_, n) => `msgid "😀${n}"\nmsgstr "é]"\n`);
  const header = 'msgid ""\nmsgstr "elements: \\"elements\\":[\\n"\n';
  expectPartsToEqualWhole(parsePo(`\ufeff${header}${entries.join('')}#~ msgid "a" msgstr "b"`));
});

test.each([0, 1, 2, 3])('and one whose characters straddle the chunks, shifted by %i', (shift) => {
  const text = `msgid "${'a'.repeat(shift)}"\nmsgstr "${'😀é'.repeat(400_000)}"\n`;
  expect(Buffer.from(encodePo(parsePo(text))).equals(Buffer.from(text))).toBe(true);
});

const fragments = fc.constantFrom(
  ...['msgid "a"', 'msgstr "b"', 'msgid "c" msgstr "é"', '"more"', 'msgctxt "x"', '#~ ', '# note'],
  ...['#, fuzzy', '# $include "f"', '$include "g"', 'domain "d"', '"', '\\', 'junk'],
  ...['\n', '\n', '\n', '\n\n', '\r\n', '\r', ' ', '\t'],
);

test('any text that is read, however broken, is written back unchanged', () =>
  check(
    fc.property(fc.string({ unit: fragments, maxLength: 30, size: 'max' }), (text) => {
      expect(encodePo(parsePo(utf8(text), { tolerant: true }))).toEqual(utf8(text));
    }),
  ));

test('editing one entry changes only its bytes', () =>
  check(
    fc.property(anyCatalog, fc.nat(), (original, choice) => {
      fc.pre(original.entries.length > 0);
      // A narrow page and odd spacing make any new layout visible.
      const text = stringifyPo(original, { width: 24 }).replace(/^msgid /gm, 'msgid\t');
      const catalog = parsePo(text);
      const index = choice % catalog.entries.length;
      catalog.entries[index].msgstr[0] += '!';
      const [before, after] = [text, stringifyPo(catalog)].map((po) => po.split('\n\n'));
      expect(after[index + 1]).not.toBe(before[index + 1]);
      expect(after.toSpliced(index + 1, 1)).toEqual(before.toSpliced(index + 1, 1));
    }),
  ));
