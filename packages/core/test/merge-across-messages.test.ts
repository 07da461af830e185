// What a merge must carry from one message, or one plural rule, to another.
import { describe, expect, it } from 'vitest';
import { applyTranslations, encodePo, mergePo, parsePo, stringifyPo } from '../src/index.js';
import { findSentAmong, mergeReturned } from '../src/internal.js';
import { catalogOf } from './support/revisions.js';

const RULES = {
  two: 'nplurals=2; plural=n != 1;',
  swapped: 'nplurals=2; plural=n == 1;',
  millions: 'nplurals=3; plural=n == 1 ? 0 : n != 0 && n % 1000000 == 0 ? 1 : 2;',
  few: 'nplurals=3; plural=n == 1 ? 0 : n < 5 ? 1 : 2;',
};
const file = (entries, rule = 'two') => catalogOf(entries, { 'Plural-Forms': RULES[rule] });
const beds = (...msgstr) => ({ msgid: 'bed', msgidPlural: 'beds', msgstr });
const OLD = 'Water the rose';
const NEW = 'Water the roses';
const rose = (msgstr, more = {}) => ({ msgid: OLD, msgstr, ...more });
const roses = (msgstr, more = {}) => ({ msgid: NEW, msgstr, ...more });
const suggestion = (msgstr, msgid = OLD) => roses(msgstr, { fuzzy: true, previous: { msgid } });
const retired = { obsolete: true };
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);
const stateOf = (entry) => entry && [entry.fuzzy ? 'fuzzy' : 'live', ...entry.msgstr].join(' ');

describe.each(['ours', 'theirs'])('with the first side as %s', (role) => {
  function merge(base, first, second, options = {}) {
    const [ours, theirs] = (role === 'ours' ? [first, second] : [second, first]).map((side) =>
      encodePo(side),
    );
    const result = mergePo({ base: encodePo(base), ours, theirs }, options);
    return { ...result, catalog: parsePo(result.bytes) };
  }

  describe('a message that one side stops using', () => {
    const used = (...references) => file([rose('A', { references })]);
    const stopped = [file([]), file([rose('A', retired)])];

    it.each([
      ['in a new file', ['a.js:1', 'b.js:2'], ['b.js:2']],
      ['once more in the same file', ['a.js:1', 'a.js:9'], ['a.js:1', 'a.js:9']],
    ])('stays in service if the other uses it %s', (_, references, expected) => {
      for (const side of stopped) {
        const entry = merge(used('a.js:1'), side, used(...references)).catalog.get(OLD);
        expect([stateOf(entry), entry.references]).toEqual(['live A', expected]);
      }
    });

    it('is kept as obsolete if the other gives it a plural', () => {
      const plural = { msgidPlural: 'many', fuzzy: true, previous: { msgid: OLD } };
      const { catalog } = merge(used('a.js:1'), file([]), file([rose(['A', 'A'], plural)]));
      expect(stateOf(catalog.getObsolete(OLD))).toBe('fuzzy A A');
    });
  });

  describe('a message that one side rewords and the other translates', () => {
    it.each([
      ['had a translation', rose('old'), [suggestion('old'), rose('old', retired)]],
      ['was pruned too', rose('old'), [suggestion('old')]],
      ['has no previous line', rose('old'), [roses('old', { fuzzy: true })]],
      ['was untranslated', rose(''), [roses('')]],
      [
        'was a suggestion itself',
        rose('old', { fuzzy: true, previous: { msgid: 'Water' } }),
        [suggestion('old', 'Water')],
      ],
    ])('gives the new one a suggestion, if it %s', (_, base, reworded) => {
      const result = merge(file([base]), file(reworded), file([rose('new')]));
      const entry = result.catalog.get(NEW);
      expect([stateOf(entry), entry.previous]).toEqual(['fuzzy new', { msgid: OLD }]);
      expect(codesOf(result)).toEqual(['merge-reworded']);
    });

    it('keeps in a comment the text that `reword` left in service', () => {
      const renamed = file([{ msgid: 'Other words', msgstr: 'old' }]);
      const entry = merge(file([rose('old')]), renamed, file([rose('new')])).catalog.entries[0];
      expect([stateOf(entry), entry.comments]).toEqual(['fuzzy new', ['also translated as "old"']]);
    });

    it('keeps in a comment the text of an open conflict', () => {
      const open = { fuzzy: true, comments: ['merge conflict: theirs has msgstr "other"'] };
      const sides = [file([roses('old', open)]), file([rose('new')])];
      const { catalog } = merge(file([rose('old', open)]), ...sides);
      expect(catalog.get(NEW).comments).toContain('also translated as "old"');
    });

    it('leaves a translation that was written for the new one, and warns', () => {
      const result = merge(file([rose('old')]), file([roses('own')]), file([rose('new')]));
      expect(result.catalog.entries.map(stateOf)).toEqual(['live own', 'live new']);
      expect(codesOf(result)).toEqual(['merge-reworded']);
    });

    it('leaves the fuzzy translation that a revived message had', () => {
      const own = roses('own', { fuzzy: true, previous: { msgid: NEW, msgidPlural: 'many' } });
      const before = (text) => file([rose(text), { ...own, ...retired }]);
      const { catalog } = merge(before('old'), file([own]), before('new'));
      expect(stateOf(catalog.get(NEW))).toBe('fuzzy own');
    });

    it('leaves a suggestion from a message that is more alike, and an unrelated message', () => {
      const near = { msgid: `${NEW}!`, msgstr: 'near' };
      const reworded = [near, suggestion('near', near.msgid), { msgid: 'Quit' }];
      const { catalog } = merge(file([near, rose('')]), file(reworded), file([near, rose('new')]));
      expect([NEW, 'Quit'].map((id) => stateOf(catalog.get(id)))).toEqual(['fuzzy near', 'live ']);
    });
  });

  describe('a plural that was translated under the old rule', () => {
    it.each([
      ['two', 'swapped', ['one', 'many'], 'live many one'],
      ['two', 'millions', ['one', 'many'], 'live one many many'],
      ['few', 'two', ['one', 'few', 'many'], 'fuzzy one many'],
    ])('goes from %s to %s', (from, to, forms, expected) => {
      for (const before of [[], [beds(...forms.map(() => ''))]]) {
        const result = merge(file(before, from), file(before, to), file([beds(...forms)], from));
        expect(stateOf(result.catalog.get('bed'))).toBe(expected);
        expect(forms.filter((form) => !stringifyPo(result.catalog).includes(form))).toEqual([]);
        expect(codesOf(result)).toEqual(['merge-plural-changed']);
      }
    });

    it('joins the form that the side with the new rule wrote', () => {
      const sides = [file([beds('a', 'M', 'b')], 'millions'), file([beds('A', 'b')])];
      expect(stateOf(merge(file([beds('a', 'b')]), ...sides).catalog.get('bed'))).toBe(
        'live A M b',
      );
    });

    it('is left to the side with the new rule if that has seen it', () => {
      const sides = [file([beds('a', 'b')], 'swapped'), file([beds('a', 'b'), rose('A')])];
      const result = merge(file([beds('a', 'b')]), ...sides);
      expect([stateOf(result.catalog.get('bed')), codesOf(result)]).toEqual(['live a b', []]);
    });

    it('gets the new number of empty forms', () => {
      const { catalog } = merge(file([]), file([], 'few'), file([beds('', '')]));
      expect(catalog.get('bed').msgstr).toEqual(['', '', '']);
    });
  });

  it('keeps every form in a fuzzy conflict about a message that lost its plural', () => {
    const sides = [file([{ msgid: 'bed', msgstr: 'single' }]), file([beds('one', 'several')])];
    const { catalog, diagnostics } = merge(file([beds('', '')]), ...sides, { conflicts: 'fuzzy' });
    for (const text of ['single', 'one', 'several']) {
      expect(stringifyPo(catalog)).toContain(`"${text}"`);
      expect(diagnostics[0].message).toContain(`"${text}"`);
    }
  });

  it('takes an edited suggestion for work, also when its source is pruned', () => {
    const sides = [file([suggestion('edited')]), file([roses('other')])];
    const { conflicts } = merge(file([suggestion('old')]), ...sides, { conflicts: 'fuzzy' });
    expect(conflicts).toHaveLength(1);
  });
});

describe('conflict markers', () => {
  const text = (msgstr, more = '') => `msgid "a"\nmsgstr "${msgstr}"\n${more}`;
  const merge = (base, ours, theirs, options?) => {
    const [b, o, t] = [base, ours, theirs].map((side) => Buffer.from(side));
    return String(Buffer.from(mergePo({ base: b, ours: o, theirs: t }, options).bytes));
  };
  const MARKED = `msgid "a"\n<<<<<<<<< one\nmsgstr "1"\n=========\nmsgstr "2"\n>>>>>>>>> two\n`;
  const B = '\nmsgid "b"\nmsgstr "B"\n';

  it('show the base, and have the size that is asked for', () => {
    expect(merge(text('0'), text('1'), text('2'), { showBase: true, markerSize: 3 })).toBe(
      `<<< ours\n${text('1')}||| base\n${text('0')}===\n${text('2')}>>> theirs\n`,
    );
  });

  it('in the base are no conflict if both sides settled them alike', () => {
    expect(merge(MARKED, text('3'), text('3', B))).toBe(text('3', B));
  });

  it('in the base are a conflict again if each side kept its own text', () => {
    expect(merge(MARKED, text('1'), text('2'))).toMatch(/^<{7} ours/);
  });
});

describe('a returned file', () => {
  const other = { msgid: 'Quit', msgstr: 'Stop' };
  const draft = { fuzzy: true };

  it.each([
    ['taken', [rose('a')], [rose('a')], [rose('b')], 'live b'],
    ['taken', [rose('a', draft)], [rose('a', draft)], [rose('a')], 'live a'],
    ['taken', [beds('a', 'b')], [beds('A', 'b')], [beds('a', 'B')], 'live A B'],
    ['kept', [rose('a')], [rose('b')], [rose('a')], 'live b'],
    ['emptied', [rose('a')], [rose('a')], [rose('')], 'live a'],
    ['emptied', [beds('a', 'b')], [beds('a', 'b')], [beds('a', '')], 'live a b'],
    ['commented', [rose('a')], [rose('a')], [rose('a', { comments: ['why?'] })], 'live a'],
    ['conflict', [rose('a')], [rose('Stop')], [rose('c')], 'fuzzy Stop'],
    ['conflict', [], [rose('b')], [rose('c')], 'fuzzy b'],
    ['doubted', [beds('', '')], [{ msgid: 'bed' }], [beds('a', 'b')], 'fuzzy a'],
    ['suggested', [rose('')], [roses('')], [rose('b')], 'fuzzy b'],
    ['suggested', [rose('a')], [suggestion('a'), rose('a', retired)], [rose('b')], 'fuzzy b'],
    ['suggested', [rose('a')], [roses('a')], [rose('b')], 'fuzzy b'],
    ['suggested', [rose('a')], [suggestion('b'), rose('b', retired)], [rose('c')], 'fuzzy b'],
    ['obsolete', [rose('a')], [roses('own')], [rose('b')], 'live b'],
  ])('has an entry %s, and changes nothing the second time', (outcome, ...rest) => {
    const [sent, catalog, returned] = rest.slice(0, 3).map((each) => file([other, ...each]));
    const { results } = mergeReturned(catalog, returned, sent);
    expect(results.map((each) => [each.outcome, stateOf(each.entry)])).toEqual([
      [outcome, rest[3]],
    ]);
    const once = stringifyPo(catalog);
    for (const form of returned.entries.flatMap(({ msgstr }) => msgstr)) {
      if (outcome !== 'kept' && form !== 'a') expect(once).toContain(`"${form}"`);
    }
    const again = parsePo(once);
    mergeReturned(again, returned, sent);
    expect(stringifyPo(again)).toBe(once);
  });

  it('leaves alone the messages that it does not hold', () => {
    const catalog = file([other, rose('')]);
    mergeReturned(catalog, file([rose('a')]), file([rose('')]));
    expect(catalog.entries.map(stateOf)).toEqual(['live Stop', 'live a']);
  });

  it('has its forms moved to the rule that the catalog has now, also by --apply', () => {
    const catalog = file([beds('', '')], 'swapped');
    expect(codesOf(applyTranslations(catalog, file([beds('one', 'many')])))).toEqual([
      'merge-plural-changed',
    ]);
    expect(stateOf(catalog.get('bed'))).toBe('live many one');
  });

  it('gives a reworded message its suggestion by --apply', () => {
    const { suggested } = applyTranslations(file([roses('')]), file([rose('a')]));
    expect(suggested.map(stateOf)).toEqual(['fuzzy a']);
  });
});

describe('the version that a plain file grew from', () => {
  const version = (texts) => file([...texts].map((msgstr, at) => ({ msgid: `m${at}`, msgstr })));

  it.each([
    ['has one correction', ['abc', 'Abc'], 'abX', 'AbX'],
    ['corrects a newer text', ['abc', 'ABc'], 'AXc', 'AXc'],
    ['has the same edits as a colleague', ['abc', 'ABC'], 'ABc', 'ABC'],
    ['comes a second time, after a colleague’s fix', ['abc', 'XYc', 'ZYc'], 'XYc', 'ZYc'],
  ])('undoes nothing if the file %s', (_, history, edited, expected) => {
    const returned = version(edited);
    const { sent } = findSentAmong(
      history.map((texts) => ({ catalog: version(texts) })),
      returned,
    );
    const catalog = version(history.at(-1));
    mergeReturned(catalog, returned, sent);
    expect(catalog.entries.map(({ msgstr }) => msgstr).join('')).toBe(expected);
  });

  it('is none if the messages are others', () => {
    expect(findSentAmong([{ catalog: version('abc') }], file([rose('a')]))).toBeUndefined();
  });
});
