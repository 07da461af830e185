// What wins where two catalogs disagree.
import { describe, expect, test } from 'vitest';
import { applyTranslations, concatenateCatalogs, mergePo } from '../src/index.js';
import { header, utf8 } from './support/catalogs.js';
import { catalogOf } from './support/revisions.js';

const entry = (msgid, msgstr, above = '') => `${above}msgid "${msgid}"\nmsgstr "${msgstr}"\n`;

describe.each(['ours', 'theirs'])('a three-way merge with the first side as %s', (role) => {
  function merged(base, first, second) {
    const [ours, theirs] = (role === 'ours' ? [first, second] : [second, first]).map(utf8);
    const { bytes, conflicts } = mergePo({ base: utf8(base), ours, theirs });
    expect(conflicts).toEqual([]);
    return Buffer.from(bytes).toString();
  }
  const EMPTY = header() + entry('a', '');
  const TRANSLATED = header() + entry('a', 'A');

  test('keeps a header field that one side removed and the other changed', () => {
    const without = header().slice(0, -1);
    const team = (name) => `${without}"Language-Team: ${name}\\n"\n`;
    expect(merged(team('old'), without, team('new'))).toBe(team('new'));
  });

  test('keeps the doubt of one side about a text that both wrote', () => {
    const doubted = header() + entry('a', 'A', '#, fuzzy\n');
    expect(merged(EMPTY, doubted, TRANSLATED)).toBe(doubted);
  });

  test('follows the side that added or removed a byte order mark', () => {
    expect(merged(EMPTY, `\ufeff${EMPTY}`, TRANSLATED)).toBe(`\ufeff${TRANSLATED}`);
    expect(merged(`\ufeff${EMPTY}`, EMPTY, `\ufeff${TRANSLATED}`)).toBe(TRANSLATED);
  });
});

test.each([
  ['fills its empty form', ['zaad', 'zaden'], ['zaad', 'zaden']],
  ['leaves it alone if a written form would change', ['pit', 'pitten'], ['zaad', '']],
])('applying an extract to a reviewed plural %s', (_, offered, expected) => {
  const withForms = (msgstr) => catalogOf([{ msgid: 'seed', msgidPlural: 'seeds', msgstr }]);
  const catalog = withForms(['zaad', '']);
  applyTranslations(catalog, withForms(offered));
  expect(catalog.get('seed').msgstr).toEqual(expected);
});

test.each([
  [[true, false], false],
  [[false, true], false],
  [[true, true], true],
])('definitions that are obsolete or not, %j, are concatenated as obsolete: %s', (states, all) => {
  const catalogs = states.map((obsolete) =>
    catalogOf([{ msgid: 'a', msgstr: 'A', flags: ['fuzzy'], obsolete }]),
  );
  expect(concatenateCatalogs(catalogs).entries.map(({ obsolete }) => obsolete)).toEqual([all]);
});
