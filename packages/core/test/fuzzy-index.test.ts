import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Entry, FuzzyIndex } from '../src/index.js';
import { Similarity } from '../src/update/similarity.js';
import { utf8 } from './support/catalogs.js';

const translated = (msgid, msgctxt?) => new Entry({ msgid, msgctxt, msgstr: 'x' });
const find = (msgids, msgid) =>
  new FuzzyIndex(msgids.map((id) => translated(id))).find(msgid)?.msgid;

/** The textbook table, a cell at a time. */
function plainSimilarity(first, second) {
  const [a, b] = [utf8(first), utf8(second)];
  let row = new Array(b.length + 1).fill(0);
  for (const byte of a) {
    const next = [0];
    for (const [at, other] of b.entries()) {
      next.push(byte === other ? row[at] + 1 : Math.max(row[at + 1], next[at]));
    }
    row = next;
  }
  return a.length + b.length === 0 ? 1 : (2 * row[b.length]) / (a.length + b.length);
}

function gramsOf(text) {
  const characters = [...text];
  return characters.slice(3).map((_, at) => characters.slice(at, at + 4).join(''));
}

/** Compares every entry. Like msgmerge, it wants a common run of four characters if there can be one. */
function plainSearch(entries, msgid, msgctxt) {
  const grams = gramsOf(msgid);
  const scored = entries.map((entry) => ({
    entry,
    score:
      plainSimilarity(msgid, entry.msgid) +
      (entry.msgctxt === undefined || entry.msgctxt === msgctxt ? 0.00001 : 0),
    shared: grams.filter((gram) => entry.msgid.includes(gram)).length,
    length: grams.length === 0 ? utf8(entry.msgid).length : 0,
  }));
  return scored
    .filter(({ score, shared }) => score > 0.6 && (shared > 0 || grams.length === 0))
    .sort((a, b) => b.score - a.score || b.shared - a.shared || a.length - b.length)[0]?.entry;
}

test('the similarity on bits equals the plain one, across the edges of words', () => {
  const text = fc.string({ unit: fc.constantFrom(...'abcé😀'), maxLength: 70, size: 'max' });
  const similarity = new Similarity();
  fc.assert(
    fc.property(text, text, (a, b) => {
      const padded = utf8(`a${b}a`);
      similarity.setText(utf8(a));
      expect(similarity.to(padded, 1, padded.length - 1)).toBe(plainSimilarity(a, b));
      expect(similarity.bound(padded.length - 2)).toBeGreaterThanOrEqual(plainSimilarity(a, b));
    }),
    { seed: 11, numRuns: 300 },
  );
});

test('the indexed search equals the plain one', () => {
  const unit = fc.constantFrom('sow ', 'seed', 's', ' the ', 'weed', 'é', '花', '😀', 'ab', '%d');
  const message = fc.tuple(
    fc.string({ unit, minLength: 1, maxLength: 9 }),
    fc.constantFrom(undefined, 'menu', 'help'),
  );
  const messages = (maxLength) => fc.array(message, { maxLength, size: 'max' });
  let found = 0;
  fc.assert(
    fc.property(messages(50), messages(10), (known, wanted) => {
      const entries = known.map(([msgid, msgctxt]) => translated(msgid, msgctxt));
      const index = new FuzzyIndex(entries);
      for (const [msgid, msgctxt] of wanted) {
        const expected = plainSearch(entries, msgid, msgctxt);
        expect(entries.indexOf(index.find(msgid, msgctxt))).toBe(entries.indexOf(expected));
        if (expected) found++;
      }
    }),
    { seed: 13, numRuns: 150 },
  );
  expect(found).toBeGreaterThan(200);
});

test('the nearest msgid wins, if it is near enough', () => {
  const msgids = ['Water the roses', 'Water the rose bed', 'Ok'];
  expect(find(msgids, 'Water the rose beds')).toBe('Water the rose bed');
  expect(find(msgids, 'Ok!')).toBe('Ok');
  expect(find(msgids, 'Water is wet and cold')).toBeUndefined();
});

test('a fitting context settles a tie', () => {
  const index = new FuzzyIndex([translated('Open', 'door'), translated('Open', 'menu')]);
  expect(index.find('Open…', 'menu')?.msgctxt).toBe('menu');
});

test('the header and entries without a translation are never suggested', () => {
  const index = new FuzzyIndex([translated(''), new Entry({ msgid: 'Open' })]);
  expect([index.find('Open!'), index.find('', 'menu')]).toEqual([undefined, undefined]);
});

test('one rare word finds its message among more lookalikes than a search compares', () => {
  const msgids = Array.from({ length: 15_000 }, (_, n) => `cannot open the file number ${n}`);
  msgids.splice(7000, 0, 'cannot open the file of quinces');
  expect(find(msgids, 'cannot open the file of quince')).toBe(msgids[7000]);
});

test('a text beyond the length limit gets no suggestion', () => {
  expect(find(['a'.repeat(19_999)], 'a'.repeat(20_000))).toHaveLength(19_999);
  expect(find(['a'.repeat(19_999)], 'a'.repeat(20_001))).toBeUndefined();
});

test('catalogs with the same msgids each answer with their own entry, by their own contexts', () => {
  for (const contexts of [
    ['menu', 'door'],
    ['menu', 'door'],
    ['door', 'menu'],
  ]) {
    const entries = contexts.map((context) => translated('Open the file', context));
    const index = new FuzzyIndex(entries);
    for (const [at, context] of contexts.entries()) {
      expect(index.find('Open the files', context)).toBe(entries[at]);
    }
  }
});
