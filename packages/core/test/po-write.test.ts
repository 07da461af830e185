import { describe, expect, test } from 'vitest';
import { Catalog, encodePo, parsePo, stringifyPo } from '../src/index.js';
import { header, latin1, stringsOf, utf8 } from './support/catalogs.js';

const A = 'msgid   "a"\nmsgstr "" "1"\n';
const B = '#,fuzzy\n#  odd\nmsgid "b"\nmsgstr\t"2"\n';
const OLD = '#~ msgid "old"\n#~ msgstr "3"\n';
const NEW = 'msgid "n"\nmsgstr "4"\n';
const addNew = (position) => (catalog) =>
  catalog.add({ msgid: 'n', msgstr: '4' }, position?.(catalog));

function edited(text, edit, options) {
  const catalog = parsePo(text);
  edit(catalog);
  return stringifyPo(catalog, options);
}

describe('an edit disturbs nothing else', () => {
  test.each([
    [
      'a new entry goes before obsolete ones',
      `${A}\n\n${OLD}\n`,
      addNew(),
      `${A}\n${NEW}\n\n${OLD}\n`,
    ],
    ['after a missing final newline', A.trimEnd(), addNew(), `${A}\n${NEW}`],
    ['before the first entry', A, addNew((c) => ({ before: c.get('a') })), `${NEW}\n${A}`],
    ['after an entry', `${A}\n${B}`, addNew((c) => ({ after: c.get('a') })), `${A}\n${NEW}\n${B}`],
    ['removing the first', `${A}\n${B}`, (c) => c.remove(c.get('a')), B],
    ['removing the middle', `${A}\n${B}\n${OLD}`, (c) => c.remove(c.get('b')), `${A}\n${OLD}`],
    ['a change in place', A + B, (c) => c.get('a').flags.push('no-wrap'), `#, no-wrap\n${A}${B}`],
    ['a change that is undone', B, (c) => c.get('b').flags.reverse().splice(0, 1, 'fuzzy'), B],
    [
      'a patched msgstr',
      B + A,
      (c) => c.get('b').patchMsgstr(0, 'x\n"y'),
      B.replace('"2"', '"x\\n\\"y"') + A,
    ],
    ['a directive', A, (c) => c.addInclude('brand.po'), `${A}\n# $include "brand.po"\n`],
  ])('%s', (_, before, edit, after) => {
    expect(edited(before, edit)).toBe(after);
    expect(edited(before.replaceAll('\n', '\r\n'), edit)).toBe(after.replaceAll('\n', '\r\n'));
  });

  test('a patch keeps the spelling of an escaped reference', () => {
    const text = 'msgid "a"\nmsgstr "\\{id:x} 1"\n';
    expect(edited(text, (c) => c.get('a').patchMsgstr(0, '\\{id:x} 2'))).toBe(
      text.replace('1', '2'),
    );
  });

  test('a directive among an entry’s comments survives a change of that entry', () => {
    const text = '# note\n#, fuzzy\n# $include "x.po"\nmsgid "a"\nmsgstr "1"\n';
    const settle = (catalog) => Object.assign(catalog.get('a'), { fuzzy: false });
    expect(edited(text, settle)).toBe('# $include "x.po"\n# note\nmsgid "a"\nmsgstr "1"\n');
  });

  test('an entry from another file keeps its layout and takes our line ends', () => {
    const foreign = parsePo(B).get('b');
    const crlf = (text) => text.replaceAll('\n', '\r\n');
    expect(edited(crlf(A), (c) => c.add(foreign))).toBe(crlf(`${A}\n${B}`));
  });
});

test('reformat lays out every entry, and keeps directives and last comments', () => {
  expect(edited(`${A}$include "x"\n\n\n# end\n\n`, () => {}, { reformat: true })).toBe(
    'msgid "a"\nmsgstr "1"\n\n$include "x"\n\n# end\n',
  );
});

describe('charsets', () => {
  test('text that the charset lacks is an error that names it', () => {
    const catalog = parsePo(latin1(header('ISO-8859-1')), { filename: 'pl.po' });
    catalog.add({ msgid: 'a', msgstr: 'żółw' });
    expect(() => encodePo(catalog)).toThrow(/pl\.po: ISO-8859-1 cannot hold "ż" \(U\+017C\)/);
  });

  test('converting rewrites the header, and escaped bytes too', () => {
    const catalog = parsePo(
      latin1(`${header('ISO-8859-1')}msgid  "\xe9"\nmsgstr ""\n\nmsgid "\\350"\nmsgstr ""\n`),
    );
    catalog.charset = 'UTF-8';
    const bytes = encodePo(catalog);
    expect(stringsOf(parsePo(bytes))).toEqual([
      ['é', ''],
      ['è', ''],
    ]);
    expect(new TextDecoder().decode(bytes)).toContain('msgid  "é"');
  });

  test('a character with two spellings keeps each where it stood', () => {
    const bytes = latin1(
      `${header('CP932')}msgid "a"\nmsgstr "\x81\xe0"\n\nmsgid "b"\nmsgstr "\x87\x90"\n`,
    );
    const catalog = parsePo(bytes);
    addNew()(catalog);
    expect(stringsOf(catalog).slice(0, 2)).toEqual([
      ['a', '≒'],
      ['b', '≒'],
    ]);
    expect([...encodePo(catalog)]).toEqual([...bytes, ...utf8(`\n${NEW}`)]);
  });
});

test.each([
  ['in three octal digits, which cannot swallow a fourth', '\x001', '\\0001'],
  ['as a stray byte only if it is not half of an emoji', '💧 \udca7', '💧 \\247'],
])('a character is escaped %s', (_, msgstr, written) => {
  const text = edited(header(), (catalog) => catalog.add({ msgid: 'a', msgstr }));
  expect(text).toContain(`\nmsgstr "${written}"\n`);
});

test('users’ text cannot create an entry or a header field', () => {
  const attack = 'x\nmsgid "evil"\rmsgstr "evil"\nEvil: 1';
  const catalog = new Catalog({ header: { Language: attack } });
  const comments = {
    comments: [attack],
    extractedComments: [attack],
    references: [attack],
    flags: [attack],
  };
  catalog.add({ msgid: 'a', ...comments });
  const copy = parsePo(stringifyPo(catalog));
  expect(stringsOf(copy)).toEqual([['a', '']]);
  expect(copy.header.fields().map(([name]) => name)).toEqual(['Language']);
  expect(() => catalog.header.set('A\nB', '1')).toThrow('not a field name');
  expect(() => catalog.addInclude(attack)).toThrow('quote or a line break');
  expect(() => Object.assign(catalog, { domain: attack })).toThrow('quote or a line break');
});

test.each([{ lineEnd: '\r\n' }, { lineEnd: '\n' }, { reformat: true }])(
  'a CR within a string or a comment does not become a line end under %j',
  (options) => {
    const catalog = parsePo('# one\rtwo\nmsgid "y"\nmsgstr "a\rb"\n\n# three\rfour\n');
    const written = stringifyPo(catalog, options);
    expect(parsePo(written).get('y').msgstr).toEqual(['a\rb']);
    expect(written.match(/[a-z]{3,}/g)).toEqual(['one', 'two', 'msgid', 'msgstr', 'three', 'four']);
  },
);

test('an octal escape that wraps to a high byte survives another charset', () => {
  const catalog = parsePo(`${header('ISO-8859-1')}msgid "a"\nmsgstr "\\651"\n`);
  catalog.charset = 'UTF-8';
  expect(parsePo(stringifyPo(catalog)).get('a').msgstr).toEqual(['©']);
});
