// Unless a test says otherwise, the expected text is what msgcat writes, in 0.21 and in 1.0.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Entry, parsePo, sortCatalog, stringifyPo, tidyCatalog } from '../src/index.js';
import { layoutEntry } from '../src/layout/entry.js';
import { anyCatalog, errorsOf } from './support/catalogs.js';

const seeded = { seed: 3, numRuns: 200 };

/** The strings on the lines of a msgstr, without their quotes. */
function linesOf(msgstr, options = {}, flags = []) {
  const text = layoutEntry(new Entry({ msgid: 'a', msgstr, flags }), options);
  return text.slice(text.indexOf('\nmsgstr')).match(/(?<=").*(?="$)/gm);
}

function commentsOf(init, options?) {
  const lines = layoutEntry(new Entry({ msgid: 'a', ...init }), options).split('\n');
  return lines.slice(0, lines.indexOf('msgid "a"'));
}

describe('strings', () => {
  test('stay beside the keyword up to column 79', () => {
    const fits = `${'x'.repeat(68)} y`;
    expect(linesOf(fits)).toEqual([fits]);
    expect(linesOf(`${fits}y`)).toEqual(['', `${fits}y`]);
  });

  test.each([
    ['after each newline', 'one\ntwo\n', ['', 'one\\n', 'two\\n']],
    ['not after a last newline', 'one\n', ['one\\n']],
    ['not after a backslash and an n', 'C:\\new', ['C:\\\\new']],
    ['after spaces', 'water the roses  every day', ['', 'water the roses  ', 'every day']],
    ['after a hyphen', 'a forget-me-not-garden', ['', 'a forget-me-not-', 'garden']],
    ['after a slash', 'see seeds/autumn/bulbs', ['', 'see seeds/autumn/', 'bulbs']],
    ['not before a French "!"', 'arrosez les roses !', ['', 'arrosez les ', 'roses !']],
    [
      'not at a no-break space',
      'a path of about 10\u00a0km',
      ['', 'a path of about ', '10\u00a0km'],
    ],
    ['not inside a long word', 'x'.repeat(30), ['x'.repeat(30)]],
    ['between ideographs, at two columns each', '花'.repeat(11), ['', '花'.repeat(9), '花花']],
    ['not before an ideographic stop', `${'花'.repeat(9)}。`, ['', '花'.repeat(8), '花。']],
    ['with no room for combining marks', 'e\u0301 '.repeat(5), ['e\u0301 '.repeat(5)]],
  ])('break %s', (_, text, lines) => {
    expect(linesOf(text, { width: 20 })).toEqual(lines);
  });

  test('keep a directive whole only in a format string', () => {
    const text = 'the total is now % d seeds';
    expect(linesOf(text, { width: 21 })).toEqual(['', 'the total is now % ', 'd seeds']);
    expect(linesOf(text, { width: 21 }, ['c-format'])).toEqual([
      '',
      'the total is now ',
      '% d seeds',
    ]);
  });

  test('count Cyrillic as wide in an East Asian charset', () => {
    expect(linesOf('да да да', { width: 20 })).toEqual(['да да да']);
    expect(linesOf('да да да', { width: 20, charset: 'EUC-JP' })).toEqual(['', 'да да да']);
  });

  test('break only after newlines if wrapping is off', () => {
    const long = 'seed '.repeat(30);
    const expected = ['', `${long}\\n`, 'end'];
    expect(linesOf(`${long}\nend`, { wrap: false })).toEqual(expected);
    expect(linesOf(`${long}\nend`, { width: 0 })).toEqual(expected);
    expect(linesOf(`${long}\nend`, {}, ['no-wrap'])).toEqual(expected);
  });

  test('take a width below 20 as 20', () => {
    expect(linesOf('water the roses every day', { width: 5 })).toEqual([
      '',
      'water the roses ',
      'every day',
    ]);
  });

  test('leave room for the marks of an obsolete entry', () => {
    const previous = { msgid: 'water all the ferns' };
    const entry = new Entry({ msgid: 'a', msgstr: 'b', previous, fuzzy: true, obsolete: true });
    expect(layoutEntry(entry, { width: 22 })).toBe(
      '#, fuzzy\n#~| msgid ""\n#~| "water all the "\n#~| "ferns"\n#~ msgid "a"\n#~ msgstr "b"\n',
    );
  });
});

describe('comments', () => {
  test('stand in a fixed order, a line for each line of text', () => {
    const init = {
      flags: ['c-format'],
      references: ['a.c:1'],
      extractedComments: ['hint'],
      comments: ['one\n\nmsgid "two"'],
    };
    expect(commentsOf(init)).toEqual([
      '# one',
      '#',
      '# msgid "two"',
      '#. hint',
      '#: a.c:1',
      '#, c-format',
    ]);
  });

  test('references fill their lines, each once, also if wrapping is off', () => {
    const references = ['./beds.c:1', 'beds.c:20', 'beds.c:20', 'pots.c:007'];
    expect(commentsOf({ references }, { width: 21, wrap: false })).toEqual([
      '#: beds.c:1 beds.c:20',
      '#: pots.c:7',
    ]);
  });

  test('a file name with spaces gets isolates where the charset has them, unlike in GNU', () => {
    const references = ['my beds.c:1'];
    expect(commentsOf({ references })).toEqual(['#: \u2068my beds.c\u2069:1']);
    expect(commentsOf({ references }, { charset: 'ISO-8859-1' })).toEqual(['#: my beds.c:1']);
  });

  test("flags are in GNU's order, followed by those that GNU would drop", () => {
    const flags = [
      'x-own',
      'no-wrap',
      'range: 1..5',
      'php-format',
      'no-c-format',
      'fuzzy',
      'fuzzy',
    ];
    expect(commentsOf({ flags })).toEqual([
      '#, fuzzy, no-c-format, php-format, range: 1..5, no-wrap, x-own',
    ]);
  });
});

describe('the order of entries', () => {
  const entry = (msgid, mark = '') => `${mark}msgid "${msgid}"\n${mark}msgstr "x"\n\n`;

  test('sorting is by code point, then context, with obsolete entries last', () => {
    const catalog = parsePo(
      `${entry('A', '#~ ')}${entry('😀')}${entry('ﬁ')}msgctxt ""\n${entry('a')}${entry('a')}${entry('B')}`,
    );
    sortCatalog(catalog);
    expect(catalog.entries.map(({ key }) => key)).toEqual(['B', 'a', '\x04a', 'ﬁ', '😀', 'A']);
  });

  test('a directive at the top stays there, and another moves with the next entry', () => {
    const catalog = parsePo(`$include "top"\n\n${entry('b')}$include "mid"\n\n${entry('a')}`);
    sortCatalog(catalog);
    expect(catalog.items.map((item) => item.path ?? item.msgid)).toEqual(['top', 'mid', 'a', 'b']);
  });

  test('sorting refuses to mix two domains', () => {
    const catalog = parsePo(`${entry('b')}domain "other"\n\n${entry('a')}`);
    expect(errorsOf(() => sortCatalog(catalog))).toMatchObject([
      { code: 'catalog-many-domains', line: 4 },
    ]);
  });

  test('tidying moves obsolete entries to the end, and drops what holds no work', () => {
    const empty = (msgid) => `#~ msgid "${msgid}"\n#~ msgstr ""\n\n`;
    const catalog = parsePo(
      `${entry('old', '#~ ')}${empty('idle')}# ask\n${empty('noted')}#, fuzzy\nmsgid "new"\nmsgstr ""\n`,
    );
    tidyCatalog(catalog);
    expect(catalog.entries.map(({ msgid }) => msgid)).toEqual(['new', 'old', 'noted']);
    expect(catalog.get('new')?.fuzzy).toBe(false);
  });
});

test('at any width, the layout keeps all contents and is its own layout', () => {
  fc.assert(
    fc.property(anyCatalog, fc.integer({ min: 0, max: 90 }), (catalog, width) => {
      const text = stringifyPo(catalog, { width });
      const read = parsePo(text);
      expect(JSON.stringify(read.entries)).toBe(JSON.stringify(catalog.entries));
      expect(stringifyPo(read, { width, reformat: true })).toBe(text);
    }),
    seeded,
  );
});

test('lines of plain words are as full as the width allows, and no fuller', () => {
  const words = fc.array(fc.stringMatching(/^[a-z]{1,9}$/), { minLength: 40, maxLength: 60 });
  fc.assert(
    fc.property(words, fc.integer({ min: 20, max: 79 }), (list, width) => {
      const [, ...lines] = linesOf(list.join(' '), { width });
      for (const [index, line] of lines.entries()) {
        const nextWord = /^\w+ ?/.exec(lines[index + 1] ?? '')?.[0];
        expect(`"${line}"`.length).toBeLessThanOrEqual(width);
        if (nextWord) expect(`"${line}${nextWord}"`.length).toBeGreaterThan(width);
      }
    }),
    seeded,
  );
});

test.each([
  ['ruby', '0'],
  ['ruby', '1'],
  ['boost', 'h'],
])('a %s directive that never ends, made of %s, is plain text', (format, unit) => {
  const text = `%${unit.repeat(300_000)}`;
  expect(linesOf(`${text} ?`, {}, [`${format}-format`]).join('')).toBe(`${text} ?`);
});

test('a reference with a very long run of zeros stays as it is', () => {
  const reference = `a.c:${'0'.repeat(300_000)}x`;
  expect(commentsOf({ references: [reference] })).toEqual([`#: ${reference}`]);
});
