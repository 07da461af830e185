import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  compileMo,
  Header,
  parseMo,
  parsePo,
  retireEntry,
  reviveEntry,
  stringifyPo,
  updateCatalog,
} from '../src/index.js';
import { anyCatalog, errorsOf } from './support/catalogs.js';

function edited(text, change, options?) {
  const catalog = parsePo(text);
  change(catalog.entries[0], catalog);
  return stringifyPo(catalog, options);
}

describe.each(['\n', '\r\n', '\r'])('with the line end %j', (lineEnd) => {
  const lines = (text) => text.replaceAll('\n', lineEnd);
  const ODD = lines(`#no space
#.hint
#: ./a.c:1   b.c:2
#,c-format,fuzzy
#| msgctxt  "old"
#| msgid "se" "ed"
msgctxt\t"garden"
msgid   "one "
  "seed"
msgid_plural "se\\145ds"
msgstr[0] ""
"een"
msgstr[1]  "ve" "el"
`);

  // biome-ignore format: a line per case
  test.each([
    ['a reference', (e) => (e.references = ['a.c:5']), '#: ./a.c:1   b.c:2\n', '#: a.c:5\n'],
    ['a flag', (e) => (e.fuzzy = false), '#,c-format,fuzzy\n', '#, c-format\n'],
    ['a comment', (e) => e.comments.push('more'), '#no space\n', '#no space\n# more\n'],
    ['a note', (e) => (e.extractedComments = []), '#.hint\n', ''],
    ['one form', (e) => (e.msgstr[0] = 'één'), 'msgstr[0] ""\n"een"\n', 'msgstr[0] "één"\n'],
    ['the plural', (e) => (e.msgidPlural = 'pips'), '"se\\145ds"', '"pips"'],
    ['only the previous msgctxt', (e) => (e.previous.msgctxt = 'new'), '#| msgctxt  "old"\n#| msgid "se" "ed"\n', '#| msgctxt "new"\n#| msgid "seed"\n'],
    ['the lack of a previous msgctxt', (e) => delete e.previous.msgctxt, '#| msgctxt  "old"\n#| msgid "se" "ed"\n', '#| msgid "seed"\n'],
  ])('changing %s leaves the other fields their bytes', (_, change, before, after) => {
    expect(edited(ODD, change)).toBe(ODD.replace(lines(before), lines(after)));
  });

  test('an entry that is retired, saved and revived has its strings as they were', () => {
    const retired = edited(ODD, (entry) => retireEntry(entry));
    expect(parsePo(retired).entries[0]).toMatchObject({ obsolete: true, msgstr: ['een', 'veel'] });
    const revived = edited(retired, (entry) => reviveEntry(entry));
    expect(revived).toBe(ODD.replace(lines('#.hint\n#: ./a.c:1   b.c:2\n'), ''));
  });
});

test('at any width, moving the references of any catalog changes only #: lines', () => {
  const others = (text) => text.replace(/^#:.*\n/gm, '');
  fc.assert(
    fc.property(anyCatalog, fc.constantFrom(0, 20, 79), (original, width) => {
      const text = stringifyPo(original, { width });
      const catalog = parsePo(text);
      for (const entry of catalog.entries) entry.references = ['moved.c:1'];
      const moved = stringifyPo(catalog);
      expect(others(moved)).toBe(others(text));
      for (const { references } of parsePo(moved).entries)
        expect(references).toEqual(['moved.c:1']);
    }),
    { seed: 3, numRuns: 100 },
  );
});

describe('an entry that becomes obsolete', () => {
  const retired = (text) => edited(text, (entry) => retireEntry(entry));

  test('has its previous strings marked too', () => {
    expect(retired('#, fuzzy\n#| msgid "o" "ld"\nmsgid "a"\nmsgstr "b"\n')).toBe(
      '#, fuzzy\n#~| msgid "o" "ld"\n#~ msgid "a"\n#~ msgstr "b"\n',
    );
  });

  test('gets no mark inside a string that goes on after a backslash', () => {
    expect(retired('msgid "a"\nmsgstr "b\\\nc"\n')).toBe('#~ msgid "a"\n#~ msgstr "bc"\n');
  });
});

describe('a plural form', () => {
  const ONE_FORM = 'msgid "a"\nmsgid_plural "b"\nmsgstr[0] "one"';

  test('that was patched outlasts a change to another one', () => {
    const text = edited(`${ONE_FORM}\nmsgstr[1] "many"\n`, (entry) => {
      entry.patchMsgstr(1, 'patched');
      entry.msgstr[0] = 'edited';
    });
    expect(text).toBe(`${ONE_FORM.replace('one', 'edited')}\nmsgstr[1] "patched"\n`);
  });

  test('that is added starts its own line where the file had no last line end', () => {
    const text = edited(ONE_FORM, (entry) => entry.msgstr.push('many'));
    expect(text.trimEnd()).toBe(`${ONE_FORM}\nmsgstr[1] "many"`);
  });
});

test('a changed comment line stays first, even against the usual order', () => {
  const flagged = (flag) => `#, ${flag}\n#: a.c:1\nmsgid "a"\nmsgstr "b"\n`;
  expect(edited(flagged('fuzzy'), (entry) => (entry.flags = ['no-wrap']))).toBe(flagged('no-wrap'));
});

describe('new text', () => {
  const sentence = (seed) =>
    Array.from({ length: 40 }, (_, at) => 'x'.repeat(1 + ((at * at + seed) % 7))).join(' ');
  const fileOf = (count, options) => {
    const catalog = parsePo('');
    for (let seed = 0; seed < count; seed++) {
      catalog.add({ msgid: `${seed} ${sentence(seed)}`, msgstr: sentence(seed + 1) });
    }
    return stringifyPo(catalog, options);
  };
  const addNinth = (_, catalog) => catalog.add({ msgid: `8 ${sentence(8)}`, msgstr: sentence(9) });

  test.each([{ width: 40 }, { width: 79 }, { width: 120 }, { wrap: false }])(
    'follows a file that was written with %j',
    (options) => {
      expect(edited(fileOf(8, options), addNinth)).toBe(fileOf(9, options));
    },
  );

  test.each([{ width: 60 }, { wrap: false }])('follows %j instead, and alone', (options) => {
    const old = fileOf(8, { width: 40 });
    const ninth = fileOf(9, options).slice(fileOf(8, options).length);
    expect(edited(old, addNinth, options)).toBe(old + ninth);
  });

  test('follows a width that only shows in a string below its keyword', () => {
    const text = `msgid ""\n"${'word '.repeat(23)}"\nmsgstr ""\n`;
    const lines = edited(text, addNinth).split('\n');
    expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(120);
    expect(lines.slice(3).some((line) => line.length > 100)).toBe(true);
  });

  test('has a line for each reference if the file has', () => {
    const text = '#: a.c:1\n#: b.c:2\n#: c.c:3\nmsgid "a"\nmsgstr "b"\n';
    const moved = edited(text, (entry) => entry.references.splice(0, 1, 'a.c:9'));
    expect(moved).toBe(text.replace('a.c:1', 'a.c:9'));
  });
});

describe('a #= line', () => {
  const TEXT = '#, c-format\n#= fuzzy\nmsgid "Delete"\nmsgstr "Wissen"\n';

  test('holds flags, so its fuzzy message is not compiled', () => {
    const catalog = parsePo(TEXT);
    expect(catalog.entries[0].toJSON()).toMatchObject({
      flags: ['c-format', 'fuzzy'],
      comments: [],
    });
    expect(parseMo(compileMo(catalog)).has('Delete')).toBe(false);
  });

  test('keeps its spelling, and goes with its last flag', () => {
    expect(stringifyPo(parsePo(TEXT), { reformat: true })).toBe(TEXT);
    expect(edited(TEXT, (entry) => entry.flags.push('no-wrap'))).toBe(
      TEXT.replace('c-format', 'c-format, no-wrap'),
    );
    expect(edited(TEXT, (entry) => (entry.fuzzy = false))).toBe(TEXT.replace('#= fuzzy\n', ''));
  });

  test('that is a ruler is a comment', () => {
    expect(parsePo('#=====\nmsgid "a"\nmsgstr ""\n').entries[0].comments).toEqual(['=====']);
  });
});

describe('a header line without its \\n', () => {
  const TEXT = `msgid ""
msgstr ""
"Language: fr\\n"
"Content-Type: text/plain; charset=UTF-8"
"Plural-Forms: nplurals=2; plural=n > 1;\\n"
`;

  test('hides no field', () => {
    const { header, charset } = parsePo(TEXT);
    expect(header).toBeInstanceOf(Header);
    expect([charset, header.pluralForms]).toEqual(['UTF-8', 'nplurals=2; plural=n > 1;']);
    expect(header.unterminatedFields()).toEqual(['Content-Type']);
  });

  test.each([
    ['Language-Team: LaTeX-Team: Dutch\n', ['Language-Team']],
    ['Language-Team: a X-Foo: 1\n', ['Language-Team']],
    ['Language: nlX-Generator: a\n', ['Language', 'X-Generator']],
    ['MIME-Version: 1.0X-Foo: 1\n', ['MIME-Version', 'X-Foo']],
  ])('is told from a value with a colon: %j', (msgstr, names) => {
    const catalog = parsePo('');
    catalog.add({ msgid: '', msgstr });
    expect(catalog.header.fields().map(([name]) => name)).toEqual(names);
  });

  test('costs no field when its own is changed', () => {
    const text = edited(TEXT, (_, { header }) => header.set('Content-Type', 'text/plain'));
    expect(text).toBe(TEXT.replace('; charset=UTF-8', '\\n'));
  });
});

test.each([
  ['lib/Shop.pm', true],
  ['templates/cart.tt', true],
  ['src/shop.c', false],
])('an update keeps a long plural from %s on one line: %s', (file, isOneLine) => {
  const msgidPlural = 'a great many seeds '.repeat(6);
  const template = parsePo('');
  template.add({ msgid: 'seed', msgidPlural, references: [`${file}:1`] });
  for (const old of ['', 'msgid "seed"\nmsgid_plural "seeds"\nmsgstr[0] "a"\nmsgstr[1] "b"\n']) {
    const text = edited(old, (_, catalog) => updateCatalog(catalog, template));
    expect(text.includes(`msgid_plural "${msgidPlural}"\n`)).toBe(isOneLine);
  }
});

test('the error for a conflict marker names the command that settles it', () => {
  const [error] = errorsOf(() => parsePo('msgid "a"\n<<<<<<< HEAD\nmsgstr "b"\n'));
  expect(error).toMatchObject({ code: 'po-conflict-marker', line: 2 });
  expect(error.message).toContain('lexipo resolve');
});
