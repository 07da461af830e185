import { Catalog, parsePo, stringifyPo, updateCatalog } from '@lexipo/core';
import { ContextRules } from '@lexipo/translator';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type MergeOptions, mergeMessages, type SourceMessage } from '../src/index.js';

const FILES = { perl: 'a.pm', template: 'a.tt', js: 'a.ts' } as const;
type Kind = keyof typeof FILES;

const found = (kind: Kind, msgid: string, more: Partial<SourceMessage> = {}): SourceMessage => ({
  kind,
  file: FILES[kind],
  line: 1,
  msgid,
  ...more,
});
const only = (kind: Kind): MergeOptions => ({
  scope: { coversFile: (file) => file === FILES[kind], kinds: [kind] },
});

function merged(text: string, messages: SourceMessage[], options?: MergeOptions): string {
  const catalog = parsePo(text);
  mergeMessages(catalog, messages, options);
  return stringifyPo(catalog);
}

const THREE_FORMS = 'msgid ""\nmsgstr "Plural-Forms: nplurals=3; plural=n%3;\\n"\n\n';

describe("another tool's habits", () => {
  const entry = (above: string) => `${above}\nmsgid "a"\nmsgstr "A"\n`;
  const at = (file: string, line: number) => found('js', 'a', { file, line });

  it.each([
    ['#: c.ts:1 a.ts:1', '#: c.ts:2 c.ts:3 a.ts:1 b.ts:1'],
    ['#: a.ts:1 c.ts:1', '#: a.ts:1 b.ts:1 c.ts:2 c.ts:3'],
  ])('keep the order of the files in %s', (before, after) => {
    const messages = [at('a.ts', 1), at('b.ts', 1), at('c.ts', 3), at('c.ts', 2)];
    expect(merged(entry(before), messages)).toBe(entry(after));
    expect(merged(entry(after), messages)).toBe(entry(after));
  });

  it('keep the blank lines of a note, until its words change', () => {
    const old = entry('#. TRANSLATORS: a label\n#.\n#. Short\n#: a.ts:1');
    const noted = (last: string) => [
      found('js', 'a', { comments: ['TRANSLATORS: a label', last] }),
    ];
    expect(merged(old, noted('Short'))).toBe(old);
    expect(merged(old, noted('Long'))).toBe(entry('#. TRANSLATORS: a label\n#. Long\n#: a.ts:1'));
  });
});

describe('new entries', () => {
  it('are fuzzy for Perl and templates only, and flag their placeholders', () => {
    const messages = [found('js', 'c {x}'), found('perl', 'a'), found('template', 'b {')];
    expect(merged('', messages)).toBe(
      '#: a.pm:1\n#, fuzzy\nmsgid "a"\nmsgstr ""\n\n#: a.tt:1\n#, fuzzy\nmsgid "b {"\nmsgstr ""\n\n' +
        '#: a.ts:1\n#, perl-brace-format\nmsgid "c {x}"\nmsgstr ""\n',
    );
  });

  it("have the language's number of forms", () => {
    const text = merged(THREE_FORMS, [found('js', 'a', { msgidPlural: 'as' })]);
    expect(parsePo(text).get('a')?.msgstr).toEqual(['', '', '']);
  });

  it('leave the bytes of the others alone', () => {
    const old = '#:   a.ts:2   ./a.ts:1\r\nmsgid ""\r\n"a {x}"\r\nmsgstr   "A"\r\n';
    const messages = [found('js', 'a {x}'), found('js', 'a {x}', { line: 2 }), found('js', 'b')];
    expect(merged(old, messages)).toBe(`${old}\r\n#: a.ts:1\r\nmsgid "b"\r\nmsgstr ""\r\n`);
  });

  it("take neither another entry's comments nor those at the end", () => {
    const old = '#, fuzzy\n$include "x.po"\nmsgid "b"\nmsgstr "B"\n\n# the end\n';
    const catalog = parsePo(merged(old, [found('js', 'a'), found('js', 'c')]));
    expect(catalog.entries.map(({ fuzzy, comments }) => [fuzzy, comments])).toEqual([
      [false, []],
      [true, []],
      [false, []],
    ]);
  });

  it('are not added where an included file defines them', () => {
    const included = [parsePo('msgid "a"\nmsgstr "A"\n')];
    expect(merged('$include "x.po"\n', [found('js', 'a')], { included })).toBe('$include "x.po"\n');
  });

  it('are pre-filled only on request', () => {
    const old = '#: a.ts:1\nmsgid "Open the gate"\nmsgstr "Open het hek"\n';
    const reworded = (suggest: boolean) =>
      parsePo(merged(old, [found('js', 'Open the gates')], { suggest })).get('Open the gates');
    expect(reworded(false)).toMatchObject({ msgstr: [''], fuzzy: false });
    expect(reworded(true)).toMatchObject({
      msgstr: ['Open het hek'],
      fuzzy: true,
      previous: { msgid: 'Open the gate' },
    });
  });
});

describe('vanished messages', () => {
  const TRANSLATED = '# mine\n#: a.pm:1\nmsgid "a"\nmsgstr "A"\n';

  it('become obsolete, and come back as they were', () => {
    const gone = merged(TRANSLATED, []);
    expect(gone).toBe('# mine\n#~ msgid "a"\n#~ msgstr "A"\n');
    expect(merged(gone, [found('perl', 'a')])).toBe(TRANSLATED);
  });

  it("keep another tool's note, which no scan would bring back", () => {
    const noted = TRANSLATED.replace('#:', '#. ticket 12\n#:');
    expect(merged(merged(noted, []), [found('perl', 'a')])).toBe(noted);
  });

  it('give their translation to an empty entry for the same message', () => {
    const text = `#: a.pm:1\nmsgid "a"\nmsgstr ""\n\n${merged(TRANSLATED, [])}`;
    expect(merged(text, [found('perl', 'a')])).toBe(TRANSLATED);
  });

  it('are removed only if they hold no work', () => {
    expect(merged('#: a.pm:1\n#, fuzzy\nmsgid "a"\nmsgstr ""\n', [])).toBe('');
    expect(merged('# ask Ann\n#: a.pm:1\nmsgid "a"\nmsgstr ""\n', [])).toContain('#~ msgid "a"');
  });

  it('stay while another kind of source uses them', () => {
    expect(merged(TRANSLATED, [], only('js'))).toBe(TRANSLATED);
  });

  it('are not those that a person added', () => {
    const text = 'msgid "brand"\nmsgstr "Acme"\n\nmsgid "later"\nmsgstr ""\n';
    expect(merged(text, [])).toBe(text);
  });

  it('stay active while a reference stands for them', () => {
    const catalog = parsePo(merged(`${TRANSLATED}\nmsgid "b"\nmsgstr "{id:A}!"\n`, []));
    expect(catalog.get('a')).toMatchObject({ msgstr: ['A'], references: [] });
  });

  it('are known without references too', () => {
    const never = (kind: Kind): MergeOptions => ({ ...only(kind), locations: 'never' });
    const text = merged(TRANSLATED, [found('perl', 'a')], never('perl'));
    expect(text).toBe('# mine\n#, from-perl\nmsgid "a"\nmsgstr "A"\n');
    expect(merged(text, [], never('js'))).toBe(text);
    expect(merged(text, [], never('perl'))).toBe('# mine\n#~ msgid "a"\n#~ msgstr "A"\n');
    expect(merged(text, [found('perl', 'a')], only('perl'))).toBe(TRANSLATED);
  });
});

describe('changed messages', () => {
  const PLURAL = `${THREE_FORMS}#: a.ts:1\nmsgid "a"\nmsgid_plural "as"\nmsgstr[0] "A"\nmsgstr[1] "B"\nmsgstr[2] "C"\n`;

  it('copy a singular to all forms, for review', () => {
    const old = `${THREE_FORMS}#: a.ts:1\nmsgid "a"\nmsgstr "A"\n`;
    const entry = parsePo(merged(old, [found('js', 'a', { msgidPlural: 'as' })])).get('a');
    expect(entry).toMatchObject({ msgstr: ['A', 'A', 'A'], fuzzy: true, msgidPlural: 'as' });
  });

  it('keep the forms that a singular has no room for', () => {
    expect(parsePo(merged(PLURAL, [found('js', 'a')])).get('a')).toMatchObject({
      msgstr: ['A'],
      comments: ['was msgstr[1] "B"', 'was msgstr[2] "C"'],
    });
  });

  it('keep a plural that another kind of source needs', () => {
    const entry = parsePo(merged(PLURAL, [found('perl', 'a')], only('perl'))).get('a');
    expect(entry).toMatchObject({ msgstr: ['A', 'B', 'C'], fuzzy: false });
  });

  it('lose a note that has left the source, although nothing else has changed', () => {
    const entry = '#: a.ts:1\nmsgid "a"\nmsgstr "A"\n';
    expect(merged(`#. TRANSLATORS: old\n${entry}`, [found('js', 'a')])).toBe(entry);
  });

  it("replace their own notes and keep other tools'", () => {
    const old = '#. ticket 12\n#. TRANSLATORS: old\n#. text\n#: a.ts:1\nmsgid "a"\nmsgstr "A"\n';
    const text = merged(old, [found('js', 'a', { comments: ['TRANSLATORS: new'] })]);
    expect(parsePo(text).get('a')?.extractedComments).toEqual(['ticket 12', 'TRANSLATORS: new']);
  });
});

describe('context tags', () => {
  const contextRules = new ContextRules({ gender: { default: ['f', 'm'], ja: 'IGNORE' } });
  const contexts = (old: string, locale?: string, more?: Partial<SourceMessage>) =>
    parsePo(merged(old, [found('js', '{a<gender}', more)], { contextRules, locale }))
      .entries.filter(({ obsolete }) => !obsolete)
      .map(({ msgctxt, msgid }) => `${msgctxt} ${msgid}`);

  it('expand by language', () => {
    expect(contexts('', 'nl')).toEqual(['gender=f {a}', 'gender=m {a}']);
    expect(contexts('', 'ja_JP')).toEqual(['undefined {a}']);
  });

  it('yield to a msgctxt, and mean nothing to gettext', () => {
    expect(contexts('', 'nl', { msgctxt: 'c' })).toEqual(['c {a}']);
    expect(contexts('', 'nl', { verbatim: true })).toEqual(['undefined {a<gender}']);
  });

  it('keep the translations that the translator falls back on', () => {
    const entry = '#: a.ts:1\nmsgid "{a}"\nmsgstr "A"\n';
    const old = `${entry}\n${entry.replace('msgid', 'msgctxt "gender=f,gender=m"\nmsgid')}`;
    expect(contexts(old, 'nl')).toEqual(
      expect.arrayContaining(['undefined {a}', 'gender=f,gender=m {a}']),
    );
  });
});

describe('runs that share a domain', () => {
  const kinds = ['perl', 'template', 'js'] as const;
  const message = fc
    .record({
      kind: fc.constantFrom(...kinds),
      msgid: fc.constantFrom('a', 'b {x}', 'c', '__proto__', 'z'),
      msgctxt: fc.constantFrom(undefined, '', 'k'),
      line: fc.integer({ min: 1, max: 12 }),
      isPlural: fc.boolean(),
      comments: fc.constantFrom(undefined, ['TRANSLATORS: y', 'more'], ['translators: x']),
    })
    .map(({ kind, msgid, isPlural, ...more }) =>
      found(kind, msgid, { ...more, msgidPlural: isPlural ? `${msgid}s` : undefined }),
    );
  const messages = fc.array(message, { maxLength: 12 });
  const order = fc.shuffledSubarray([...kinds, ...kinds], { minLength: 5 });
  const locations = fc.constantFrom('full', 'file', 'never');
  const runAll = (text: string, all: SourceMessage[], runs: readonly Kind[], more: MergeOptions) =>
    runs.reduce((current, kind) => {
      const own = all.filter((one) => one.kind === kind);
      return merged(current, own, { ...only(kind), ...more });
    }, text);
  const START = `${THREE_FORMS}msgid "z"\nmsgstr "Z"\n\n$include "x"\n\n#~ msgid "y"\n#~ msgstr "Y"\n`;

  it('end with the same bytes in any order and repetition', () => {
    fc.assert(
      fc.property(messages, order, locations, (all, runs, locations) => {
        const expected = runAll(START, all, kinds, { locations });
        expect(runAll(START, all, runs, { locations })).toBe(expected);
      }),
      { seed: 6, numRuns: 300 },
    );
  });

  it('lose no translation, and settle, whatever the sources become', () => {
    fc.assert(
      fc.property(messages, messages, locations, (first, second, locations) => {
        const catalog = parsePo(runAll('', first, kinds, { locations }));
        const texts = catalog.entries.flatMap((entry, index) => {
          entry.msgstr = entry.msgstr.map((_, form) => `T${index}.${form}.`);
          return entry.msgstr;
        });
        const after = runAll(stringifyPo(catalog), second, [...kinds, ...kinds], { locations });
        for (const text of texts) expect(after).toContain(text);
        expect(parsePo(after).duplicates()).toEqual([]);
        expect(runAll(after, second, kinds, { locations })).toBe(after);
      }),
      { seed: 6, numRuns: 300 },
    );
  });
});

it('reports what came and went', () => {
  const catalog = new Catalog();
  expect(mergeMessages(catalog, [found('js', 'a')])).toMatchObject({ added: [{ msgid: 'a' }] });
  expect(mergeMessages(catalog, [])).toMatchObject({ added: [], vanished: [{ msgid: 'a' }] });
});

describe.each([
  ['', '#, c-format\n'],
  ['#, range: 1..5\n', '#, range: 0..9\n'],
  ['#, range: 1..5\n', ''],
])('after an update from the flags %j to %j', (right, wrong) => {
  const entry = (flags: string, msgstr: string) =>
    `#: a.ts:1\n${flags}msgid "Sale"\nmsgstr "${msgstr}"\n`;
  const updated = () => {
    const catalog = parsePo(entry(right, '5%s korting'));
    updateCatalog(catalog, parsePo(entry(wrong, '')));
    return stringifyPo(catalog);
  };

  it('a run undoes it', () => {
    expect(updated()).toContain('fuzzy');
    expect(merged(updated(), [found('js', 'Sale')])).toBe(entry(right, '5%s korting'));
  });

  it('it stays fuzzy while a source outside the run uses it', () => {
    expect(merged(updated(), [found('perl', 'Sale')], only('perl'))).toContain('fuzzy');
  });
});
