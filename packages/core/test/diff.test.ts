import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { diffWords } from '../src/combine/word-diff.js';
import { diffCatalogs, hasChanges, parsePo, renderDiff } from '../src/index.js';

const header = (fields = '') => `msgid ""\nmsgstr ""\n"Language: nl\\n"\n${fields}`;
const po = (...entries) => [header(), ...entries].join('\n');
const entry = (msgid, msgstr, above = '') => `${above}msgid "${msgid}"\nmsgstr "${msgstr}"\n`;
const FUZZY = '#, fuzzy\n';
const diff = (before, after) => diffCatalogs(parsePo(before), parsePo(after));
const shown = (before, after, options) =>
  renderDiff([{ file: 'nl.po', ...diff(before, after) }], options);

describe('diffCatalogs', () => {
  it.each([
    ['added', [], [entry('a', '')]],
    ['translated', [entry('a', '')], [entry('a', 'A')]],
    ['changed', [entry('a', 'A')], [entry('a', 'B')]],
    ['changed', [entry('a', 'A')], [entry('a', '')]],
    ['fuzzy', [entry('a', 'A')], [entry('a', 'A', FUZZY)]],
    ['reviewed', [entry('a', 'A', FUZZY)], [entry('a', 'A')]],
    ['retired', [entry('a', 'A')], ['#~ msgid "a"\n#~ msgstr "A"\n']],
    ['retired', [entry('a', '')], []],
    ['removed', [entry('a', 'A')], []],
    ['added', ['#~ msgid "a"\n#~ msgstr "A"\n'], [entry('a', 'A')]],
    ['reworded', [entry('Save the file', '')], [entry('Save this file', '')]],
    ['reworded', [entry('a', 'A')], [entry('other', 'A', `${FUZZY}#| msgid "a"\n`)]],
  ])('tells that a message is %s', (kind, before, after) => {
    expect(diff(po(...before), po(...after)).changes.map((change) => change.kind)).toEqual([kind]);
  });

  it('sees nothing in references, comments, order, wrapping and dates', () => {
    const before = po(entry('a b', 'A B', '#: a.c:1\n'), entry('c', '', FUZZY));
    const after = [
      header('"PO-Revision-Date: 2025-01-01 10:00+0000\\n"\n'),
      entry('c', ''),
      '# note\n#: a.c:9\nmsgid "a "\n"b"\nmsgstr ""\n"A B"\n',
    ].join('\n');
    expect(hasChanges(diff(before, after))).toBe(false);
    expect(shown(before, after)).toBe('');
  });

  it('tells of another plural rule, but not of another spelling', () => {
    const withRule = (rule) => header(`"Plural-Forms: nplurals=2; plural=${rule}\\n"\n`);
    expect(diff(withRule('(n != 1);'), withRule('n!=1')).header).toEqual([]);
    expect(diff(withRule('n!=1'), withRule('n>1')).header).toMatchObject([
      { name: 'Plural-Forms' },
    ]);
  });
});

describe('renderDiff', () => {
  const before = po(entry('Save', 'Bewaar het bestand'), entry('Quit', ''));
  const after = po(entry('Save', 'Bewaar dit bestand'), entry('Quit', 'Stop'));

  it('marks the words that differ, under the progress', () => {
    expect(shown(before, after)).toBe(`nl.po: translated 1/2 (50%) → 2/2 (100%)
  changed     "Save"
              → "Bewaar [-het-]{+dit+} bestand"
  translated  "Quit"
              → "Stop"
`);
  });

  it('marks them with colours instead on a terminal', () => {
    const text = shown(before, after, { color: true });
    expect(text).toContain('\x1b[32;4mdit\x1b[0m');
    expect(text).not.toContain('{+');
  });

  it('shows a message that every language gained only once', () => {
    const added = diff(po(), po(entry('New', '')));
    const text = renderDiff(['nl.po', 'de.po'].map((file) => ({ file, ...added })));
    expect(text.match(/"New"/g)).toHaveLength(1);
    expect(text).toContain('1 message added or retired as above');
  });

  it("keeps a translator's text from acting as markup or as a terminal's command", () => {
    const hostile = po(entry('a', '<img src=x> | [a](b) `c` @me\\n# d \\033[2J'));
    const markdown = shown(po(entry('a', '')), hostile, { format: 'markdown' });
    const row = markdown.trimEnd().split('\n').at(-1);
    expect(row.split('|')).toHaveLength(5);
    expect(row.replace(/<\/?code>|&#\d+;|\|/g, '')).not.toMatch(/[<>[\]`@#]/);
    expect(shown(po(entry('a', '')), hostile)).not.toContain('\x1b');
  });
});

describe('diffWords', () => {
  const textOf = (words, without) =>
    words.flatMap(({ kind, text }) => (kind === without ? [] : text)).join('');

  it('compares unspaced scripts by character', () => {
    expect(diffWords('保存する', '削除する')).toEqual([
      { kind: 'removed', text: '保存' },
      { kind: 'added', text: '削除' },
      { kind: 'same', text: 'する' },
    ]);
  });

  it('always holds both texts', () => {
    const text = fc.string({ unit: fc.constantFrom('a', 'bc', ' ', ',', '字', '😀', '\n') });
    const holdsBoth = (before, after) => {
      const words = diffWords(before, after);
      expect([textOf(words, 'added'), textOf(words, 'removed')]).toEqual([before, after]);
    };
    fc.assert(fc.property(text, text, holdsBoth), { seed: 18 });
    holdsBoth('a b '.repeat(2000), 'c,d,'.repeat(2000));
  });
});
