import { enableLegacyCharsets } from '@lexipo/utils/node';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { encodePo, parsePo, stringifyPo, updateCatalog } from '../src/index.js';
import { errorsOf, header, latin1 } from './support/catalogs.js';
import {
  anyTemplate,
  anyTranslation,
  catalogOf,
  msgidsOf,
  PLURAL_RULES,
  workIn,
} from './support/revisions.js';

function update(old, messages, options?) {
  const catalog = catalogOf(old, { 'Plural-Forms': PLURAL_RULES[3] });
  const report = updateCatalog(catalog, catalogOf(messages), options);
  return { report, entries: catalog.entries.map((entry) => entry.toJSON()) };
}

const SOW = { msgid: 'Sow the seed', msgstr: 'Zaai het zaad' };
const SEEDS = { msgid: 'one seed', msgidPlural: 'seeds', msgstr: ['een', 'paar', 'veel'] };

test("the source's side comes from the template, and the translator's side stays", () => {
  const side = (name) => ({
    comments: [name],
    extractedComments: [name],
    references: [`${name}.c:1`],
  });
  const { entries, report } = update(
    [{ ...SOW, ...side('old'), flags: ['php-format', 'x-approved'] }],
    [{ msgid: SOW.msgid, ...side('new'), flags: ['c-format'] }],
  );
  expect(entries).toMatchObject([
    { ...side('new'), comments: ['old'], msgstr: [SOW.msgstr], flags: ['c-format', 'x-approved'] },
  ]);
  expect(report).toMatchObject({ added: [], removed: [], changed: true });
});

test('messages are added, revived, made obsolete and dropped, in the order of the template', () => {
  const { entries, report } = update(
    [
      { msgid: 'Gone', msgstr: 'Weg', references: ['a.c:1'] },
      { msgid: 'Idle' },
      { msgid: 'Noted', comments: ['ask the author'] },
      SOW,
      { msgid: 'Back', msgstr: 'Terug', obsolete: true },
    ],
    [{ msgid: 'Back' }, { msgid: 'x', msgidPlural: 'y' }, { msgid: SOW.msgid }],
  );
  expect(entries).toMatchObject([
    { msgid: 'Back', msgstr: ['Terug'], obsolete: false, flags: [] },
    { msgid: 'x', msgstr: ['', '', ''] },
    { msgid: SOW.msgid },
    { msgid: 'Gone', obsolete: true, references: [] },
    { msgid: 'Noted', obsolete: true },
  ]);
  const { added, revived, obsoleted, removed } = report;
  expect([added, revived, obsoleted, removed].map(msgidsOf)).toEqual([
    ['x'],
    ['Back'],
    ['Gone', 'Noted'],
    ['Idle'],
  ]);
});

test.each([
  ['retires the last message', [SOW, { msgid: 'Gone', msgstr: 'Weg' }]],
  ['drops an obsolete twin', [SOW, { ...SOW, obsolete: true }]],
])('an update that only %s reports a change', (_, old) => {
  expect(update(old, [{ msgid: SOW.msgid }]).report.changed).toBe(true);
});

test.each([
  ['%d zaden', false],
  ['%s zaden', true],
])("a compendium's %j for a message that has become a format is fuzzy: %s", (msgstr, fuzzy) => {
  const msgid = '%d seeds';
  const compendia = [catalogOf([{ msgid, msgstr }])];
  const { report } = update([], [{ msgid, flags: ['c-format'] }], { compendia });
  expect(report.added).toMatchObject([{ msgstr: [msgstr], fuzzy }]);
});

describe('suggestions', () => {
  const SIMILAR = [{ msgid: 'Sow the seeds' }, { msgid: 'Sow the seed!' }];

  test('are fuzzy, name their msgid, and leave the old entry as an obsolete one', () => {
    const { entries, report } = update([SOW], SIMILAR);
    const suggestion = { msgstr: [SOW.msgstr], flags: ['fuzzy'], previous: { msgid: SOW.msgid } };
    expect(entries).toMatchObject([
      suggestion,
      suggestion,
      { ...SOW, msgstr: [SOW.msgstr], obsolete: true },
    ]);
    expect(msgidsOf(report.suggested)).toEqual(msgidsOf(SIMILAR));
  });

  test('made from a suggestion name the msgid that was really translated', () => {
    const old = { ...SOW, fuzzy: true, previous: { msgid: 'Sow it' } };
    expect(update([old], SIMILAR).entries[0].previous).toEqual({ msgid: 'Sow it' });
  });

  test('that cannot hold every form leave the old entry as an obsolete one', () => {
    expect(update([SEEDS], [{ msgid: 'one seed!' }]).entries).toMatchObject([
      { msgstr: ['een'], flags: ['fuzzy'] },
      { ...SEEDS, obsolete: true },
    ]);
  });

  test('can be turned off', () => {
    expect(update([SOW], [SIMILAR[0]], { fuzzyMatching: false }).entries).toMatchObject([
      { msgstr: [''], flags: [] },
      { msgstr: [SOW.msgstr], obsolete: true },
    ]);
  });
});

test.each([
  [
    'gains a plural',
    { ...SEEDS, msgidPlural: undefined, msgstr: 'een' },
    {},
    ['een', 'een', 'een'],
  ],
  ['loses its plural', SEEDS, { msgidPlural: undefined }, ['een']],
  ['has another plural', SEEDS, { msgidPlural: 'pips' }, SEEDS.msgstr],
  ['has a wider range', { ...SEEDS, flags: ['range: 1..5'] }, {}, SEEDS.msgstr],
  [
    'becomes a format string that its translation is not',
    { msgid: '%d seeds', msgstr: '%s zaden' },
    { msgid: '%d seeds', msgidPlural: undefined, flags: ['c-format'] },
    ['%s zaden'],
  ],
])('a message that %s is fuzzy', (_, old, change, msgstr) => {
  const { entries } = update([old], [{ ...SEEDS, msgstr: undefined, ...change }]);
  expect(entries).toMatchObject([{ msgstr, flags: expect.arrayContaining(['fuzzy']) }]);
});

test.each([
  [[['range: 1..9'], ['range: 1..5']], false],
  [[[], ['range: 1..9'], ['range: 2..5']], false],
  [[['range: 1..9'], ['range: 1..6']], true],
  [[['range: 1..9'], ['range: 0..5']], true],
  [[['range: 1..5', 'c-format'], ['range: 1..5']], false],
  [[['c-format'], ['range: 1..5', 'c-format']], true],
])('after the flags %j, a translation for 1..5 is fuzzy: %s', (history, fuzzy) => {
  const message = { msgid: '%d seed', msgidPlural: '%d seeds' };
  const catalog = catalogOf([{ ...message, msgstr: ['%s a', '%s b'], flags: ['range: 1..5'] }]);
  for (const flags of history) updateCatalog(catalog, catalogOf([{ ...message, flags }]));
  const comments = fuzzy ? ['was range: 1..5'] : [];
  expect(catalog.entries).toMatchObject([{ fuzzy, comments }]);
});

test('new flags do not clear a fuzzy mark that the old ones did not cause', () => {
  const old = { ...SOW, fuzzy: true, previous: { msgid: SOW.msgid } };
  const { entries } = update([old], [{ msgid: SOW.msgid, flags: ['c-format'] }]);
  expect(entries[0].flags).toEqual(['fuzzy', 'c-format']);
});

test.each([
  ['beyond nplurals', ['een', 'paar', 'veel', 'talloze'], []],
  ['that an older comment also names', ['een', 'een', 'veel'], ['was msgstr[1] "oud"']],
])('a plural that goes and comes back keeps a form %s', (_, msgstr, comments) => {
  const { msgid, msgidPlural } = SEEDS;
  const singular = update([{ ...SEEDS, msgstr, comments }], [{ msgid }]).entries;
  expect(update(singular, [{ msgid, msgidPlural }]).entries).toMatchObject([{ msgstr, comments }]);
});

test('moved references can be read, copied, moved back and edited', () => {
  const text = '#. hint\n#:  a.c:1\nmsgid "a"\nmsgstr "b"\n';
  const moved = text.replace(' a.c:1', 'a.c:2');
  const catalog = parsePo(text);
  updateCatalog(catalog, parsePo(moved));
  expect(stringifyPo(catalog)).toBe(moved);
  expect(catalog.entries[0].clone().references).toEqual(['a.c:2']);
  updateCatalog(catalog, parsePo(text));
  expect(stringifyPo(catalog)).toBe(text);
  updateCatalog(catalog, parsePo(moved));
  catalog.entries[0].references.push('b.c:3');
  expect(stringifyPo(catalog)).toBe(moved.replace('a.c:2', 'a.c:2 b.c:3'));
});

test('entries that do not change keep their bytes, and new ones get the line ends of the file', () => {
  const odd = '#, no-wrap,c-format\r\n#: ./a.c:1\r\nmsgid   "a"\r\nmsgstr "b" "c"\r\n';
  const catalog = parsePo(odd);
  const template = '#: a.c:1\n#, c-format, no-wrap\nmsgid "a"\nmsgstr ""\n';
  expect(updateCatalog(catalog, parsePo(template)).changed).toBe(false);
  updateCatalog(catalog, parsePo(`${template}msgid "new"\nmsgstr ""\n`));
  expect(stringifyPo(catalog)).toBe(`${odd}\r\nmsgid "new"\r\nmsgstr ""\r\n`);
});

describe('the header', () => {
  test('is not added to a file that has none', () => {
    const catalog = parsePo('msgid "a"\nmsgstr "b"\n');
    expect(updateCatalog(catalog, catalogOf([{ msgid: 'a' }])).changed).toBe(false);
    expect(catalog.headerEntry).toBeUndefined();
  });

  test('is added to an ASCII file that gains other text, which GNU would refuse without it', () => {
    const catalog = parsePo('msgid "a"\nmsgstr "b"\n');
    updateCatalog(catalog, catalogOf([{ msgid: 'a' }, { msgid: '茶' }]));
    expect(parsePo(encodePo(catalog)).header.charset).toBe('UTF-8');
  });

  test('takes the date of the template only along with another change', () => {
    const catalog = catalogOf([SOW], { 'POT-Creation-Date': 'old', Language: 'nl' });
    const fields = { 'POT-Creation-Date': 'new', Language: '' };
    expect(updateCatalog(catalog, catalogOf([SOW], fields)).changed).toBe(false);
    expect(catalog.header.get('POT-Creation-Date')).toBe('old');
    updateCatalog(catalog, catalogOf([SOW], { ...fields, 'Report-Msgid-Bugs-To': 'us' }));
    expect(Object.fromEntries(catalog.header.fields())).toMatchObject({
      'POT-Creation-Date': 'new',
      'Report-Msgid-Bugs-To': 'us',
      Language: 'nl',
    });
  });

  test.each([
    ['Coffee', 'ISO-8859-1'],
    ['Café', 'UTF-8'],
    ['茶', 'UTF-8'],
  ])('of a Latin-1 file that gains %s says %s', (msgid, charset) => {
    enableLegacyCharsets();
    const catalog = parsePo(latin1(`${header('ISO-8859-1')}msgid "Tea"\nmsgstr "Thé"\n`));
    const report = updateCatalog(catalog, catalogOf([{ msgid: 'Tea' }, { msgid }]));
    const read = parsePo(encodePo(catalog));
    expect([read.charset, report.convertedToUtf8]).toEqual([charset, charset === 'UTF-8']);
    expect(Object.fromEntries(read.toMap())).toEqual({ Tea: 'Thé', [msgid]: '' });
  });
});

test('a duplicate on either side stops the update before any change', () => {
  const twice = 'msgid "a"\nmsgstr "1"\n\nmsgid "a"\nmsgstr "2"\n';
  const once = 'msgid "b"\nmsgstr "3"\n';
  for (const [old, template] of [
    [twice, once],
    [once, twice],
  ]) {
    const catalog = parsePo(old);
    expect(errorsOf(() => updateCatalog(catalog, parsePo(template)))[0].code).toBe('po-duplicate');
    expect(stringifyPo(catalog)).toBe(old);
  }
});

describe('for any catalog and template', () => {
  const forAll = (check) =>
    fc.assert(fc.property(anyTranslation('nl'), anyTemplate, fc.boolean(), check), {
      seed: 5,
      numRuns: 300,
    });

  test("the active messages are the template's, and a second update changes nothing", () => {
    forAll((catalog, template, fuzzyMatching) => {
      updateCatalog(catalog, template, { fuzzyMatching });
      const text = stringifyPo(catalog);
      const read = parsePo(text);
      const sourceOf = ({ entries }) =>
        entries.filter((e) => !e.obsolete).map((e) => [e.key, e.msgidPlural, e.references]);
      expect(sourceOf(read)).toEqual(sourceOf(template));
      expect(updateCatalog(read, template, { fuzzyMatching }).changed).toBe(false);
      expect(stringifyPo(read)).toBe(text);
    });
  });

  test('no translation or comment is lost, but for the forms of a plural that is gone', () => {
    forAll((catalog, template, fuzzyMatching) => {
      const work = workIn(
        catalog.entries.map(({ msgid, msgctxt, msgstr, comments }) => {
          const message = template.get(msgid, msgctxt);
          const isSingularNow = message && message.msgidPlural === undefined;
          return { comments, msgstr: isSingularNow ? [msgstr[0]] : msgstr };
        }),
      );
      updateCatalog(catalog, template, { fuzzyMatching });
      expect(workIn(parsePo(stringifyPo(catalog)).entries)).toEqual(expect.arrayContaining(work));
    });
  });

  test('a translation that is not fuzzy was made for that very message', () => {
    forAll((catalog, template, fuzzyMatching) => {
      const approved = ({ entries }) =>
        entries
          .filter((entry) => entry.translated && !entry.fuzzy)
          .map(({ key, msgidPlural, msgstr }) => JSON.stringify([key, msgidPlural, msgstr]));
      const before = approved(catalog);
      updateCatalog(catalog, template, { fuzzyMatching });
      expect(before).toEqual(expect.arrayContaining(approved(catalog)));
    });
  });
});
