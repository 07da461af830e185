import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mergeCatalog, parsePo, stringifyPo, syncCatalog, updateCatalog } from '../src/index.js';
import { anyTranslation, catalogOf, msgidsOf, PLURAL_RULES, workIn } from './support/revisions.js';

const listsOf = ({ added, removed, updated }) => [added, removed, updated].map(msgidsOf);
const plain = (catalog) => catalog.entries.map((entry) => entry.toJSON());

const target = () =>
  catalogOf([
    { msgid: 'Own', msgstr: 'Eigen' },
    { msgid: 'Both', msgstr: 'Beide' },
    { msgid: 'Idle' },
    { msgid: 'Empty' },
    { msgid: 'Back', msgstr: 'Terug', obsolete: true },
  ]);
const source = () =>
  catalogOf([
    { msgid: 'New', msgstr: 'Nieuw' },
    { msgid: 'Both', msgstr: 'Allebei' },
    { msgid: 'Empty', msgstr: 'Leeg' },
    { msgid: 'Back', msgstr: 'Achter' },
    { msgid: 'Past', msgstr: 'Voorbij', obsolete: true },
  ]);

test('merge adds and fills in, and replaces no translation', () => {
  const catalog = target();
  expect(listsOf(mergeCatalog(catalog, source()))).toEqual([['New', 'Back'], [], ['Empty']]);
  expect([...catalog.toMap()].join(' ')).toBe(
    'Own,Eigen Both,Beide Idle, Empty,Leeg Back,Terug New,Nieuw',
  );
});

test('sync also retires what the source lacks, and deletes only what is empty', () => {
  const catalog = target();
  expect(msgidsOf(syncCatalog(catalog, source()).removed)).toEqual(['Own', 'Idle']);
  expect(msgidsOf(catalog.entries)).toEqual(['Both', 'Empty', 'Back', 'New', 'Own']);
  expect(catalog.getObsolete('Own')?.msgstr).toEqual(['Eigen']);
});

test.each([
  ['en_GB', 'ja_JP', true],
  ['pt_PT', 'pt_BR', true],
  ['sr', 'sr@latin', true],
  ['de', 'de_DE', false],
  ['nl-NL', 'nl_NL', false],
  ['', 'nl', false],
])('text from "%s" in "%s": fuzzy is %s', (from, to, fuzzy) => {
  const catalog = catalogOf([], { Language: to });
  mergeCatalog(
    catalog,
    catalogOf([{ msgid: 'a', msgstr: 'b' }, { msgid: 'c' }], { Language: from }),
  );
  expect(catalog.entries.map((entry) => entry.fuzzy)).toEqual([fuzzy, false]);
});

test('the options overrule the languages in the headers', () => {
  const catalog = target();
  mergeCatalog(catalog, source(), { sourceLanguage: 'af', targetLanguage: 'nl' });
  expect(catalog.get('New')?.fuzzy).toBe(true);
});

describe('plurals', () => {
  const SEEDS = { msgid: 'seed', msgidPlural: 'seeds', msgstr: ['one', 'more'] };

  test.each([
    [1, ['one'], ['fuzzy']],
    [2, ['one', 'more'], []],
    [3, ['one', 'more', 'more'], ['fuzzy']],
  ])('two forms are fitted to a rule of %d', (count, msgstr, flags) => {
    const catalog = catalogOf([], { 'Plural-Forms': PLURAL_RULES[count] });
    mergeCatalog(catalog, catalogOf([SEEDS]));
    expect(plain(catalog)).toMatchObject([{ msgstr, flags }]);
  });

  test('a singular that gains one keeps its text, as fuzzy', () => {
    const catalog = catalogOf([{ msgid: 'seed', msgstr: 'zaad' }]);
    expect(listsOf(syncCatalog(catalog, catalogOf([SEEDS])))).toEqual([[], [], ['seed']]);
    expect(plain(catalog)).toMatchObject([
      { ...SEEDS, msgstr: ['zaad', 'zaad'], flags: ['fuzzy'], previous: { msgid: 'seed' } },
    ]);
  });

  test('one that the source has lost stays', () => {
    const catalog = catalogOf([SEEDS]);
    syncCatalog(catalog, catalogOf([{ msgid: 'seed', msgstr: 'zaad' }]));
    expect(plain(catalog)).toMatchObject([SEEDS]);
  });
});

test.each([
  ['merge', mergeCatalog],
  ['sync', syncCatalog],
])('%s loses no work, leaves the source alone, and has nothing to do a second time', (_, apply) => {
  fc.assert(
    fc.property(anyTranslation('nl'), anyTranslation('de'), (catalog, other) => {
      const work = workIn(catalog.entries);
      const otherText = stringifyPo(other);
      const ownKeys = apply === mergeCatalog ? [...catalog.toMap().keys()] : [];
      apply(catalog, other);
      const text = stringifyPo(catalog);
      const read = parsePo(text);
      expect(workIn(read.entries)).toEqual(expect.arrayContaining(work));
      expect(new Set(read.toMap().keys())).toEqual(new Set([...ownKeys, ...other.toMap().keys()]));
      expect(read.entries.filter((e) => e.msgstr[0].startsWith('de') && !e.fuzzy)).toEqual([]);
      expect(stringifyPo(other)).toBe(otherText);
      expect(listsOf(apply(read, other))).toEqual([[], [], []]);
      expect(stringifyPo(read)).toBe(text);
    }),
    { seed: 7, numRuns: 300 },
  );
});

describe('sync and context variants', () => {
  const variants = (language, contexts, text = '') =>
    catalogOf(
      contexts.map((msgctxt) => ({
        msgid: 'Welcome',
        msgctxt,
        msgstr: text && `${text} ${msgctxt}`,
        references: ['a.pm:1'],
      })),
      { Language: language },
    );
  const GENDERS = ['gender=male', 'gender=female'];

  test.each([[[undefined]], [['style=plain', 'style=polite']], [[...GENDERS, 'gender=none']]])(
    'a language keeps %j, also after a wrong source',
    (contexts) => {
      const catalog = variants('ja', contexts, 'ja');
      const before = stringifyPo(catalog);
      for (const from of [variants('', GENDERS), variants('nl', GENDERS, 'nl')]) {
        expect(listsOf(syncCatalog(catalog, from))).toEqual([[], [], []]);
        syncCatalog(catalog, catalogOf([]));
        syncCatalog(catalog, from);
        expect(stringifyPo(catalog)).toBe(before);
      }
    },
  );

  test("a variant takes no other's translation, and those of the same language arrive", () => {
    const catalog = variants('nl', ['gender=male', 'gender=none']);
    const from = variants('nl', GENDERS, 'nl');
    syncCatalog(catalog, from);
    expect(catalog.entries.map(({ msgctxt, msgstr }) => `${msgctxt}: ${msgstr}`)).toEqual([
      'gender=male: nl gender=male',
      'gender=none: ',
      'gender=female: nl gender=female',
    ]);
    expect(listsOf(syncCatalog(catalog, from))).toEqual([[], [], []]);
  });
});

describe.each([
  [[], ['c-format']],
  [['range: 1..5'], ['range: 0..9']],
  [['range: 1..5'], []],
])('after an update from the flags %j to %j', (right, wrong) => {
  const withFlags = (flags, msgstr = '') => catalogOf([{ msgid: '5% off', flags, msgstr }]);
  const updated = () => {
    const catalog = withFlags(right, '5%s korting');
    updateCatalog(catalog, withFlags(wrong));
    return catalog;
  };

  test('a sync with the right source undoes it', () => {
    const catalog = updated();
    expect(msgidsOf(syncCatalog(catalog, withFlags(right)).updated)).toEqual(['5% off']);
    expect(stringifyPo(catalog)).toBe(stringifyPo(withFlags(right, '5%s korting')));
  });

  test('the same flags, or a source that has none to tell, leave it fuzzy', () => {
    const catalog = updated();
    syncCatalog(catalog, withFlags(wrong));
    syncCatalog(catalog, withFlags([], 'from an MO file'));
    expect(catalog.get('5% off').fuzzy).toBe(true);
  });
});
