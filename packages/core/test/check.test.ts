import { describe, expect, test } from 'vitest';
import { Catalog, checkCatalog, parsePo } from '../src/index.js';

const HEADER = {
  'Project-Id-Version': 'shop 1',
  'PO-Revision-Date': '2025-01-01 10:00+0000',
  'Last-Translator': 'Ada',
  'Language-Team': 'none',
  Language: 'nl',
  'MIME-Version': '1.0',
  'Content-Type': 'text/plain; charset=UTF-8',
  'Content-Transfer-Encoding': '8bit',
  'Plural-Forms': 'nplurals=2; plural=n != 1;',
};

function verdict(entry, header = {}, options = {}) {
  const catalog = new Catalog({ header: { ...HEADER, ...header } });
  if (entry) catalog.add(entry);
  return checkCatalog(catalog, options)
    .map(
      ({ code, severity }) =>
        code.replace(/^check-(format-)?/, '') + (severity === 'error' ? '' : '?'),
    )
    .join(' ');
}

const plural = (msgidPlural, msgstr, ...flags) => ({ msgid: 'one', msgidPlural, msgstr, flags });

describe('placeholders (a verdict with ? is a warning)', () => {
  test.each([
    ['c', '%s of %d', '%2$d van %1$s', ''],
    ['c', '%d%% %m', '%i', ''],
    ['c', '%<PRIuMAX>', '%ju', ''],
    ['c', '%*d', '%d %d', ''],
    ['c', '%s %d', '%s', 'missing'],
    ['c', '%s', '%s %s', 'unknown'],
    ['c', '%s %d', '%d %s', 'type type'],
    ['c', '%ld', '%d', 'type'],
    ['c', '%<PRIu64>', '%<PRIu32>', 'type'],
    ['c', '%d', '%d %', 'invalid'],
    ['c', '%s %d', '%1$s %d', 'invalid'],
    ['c', '%s %d', '%2$d', 'invalid'],
    ['c', '%s', '%0$s', 'invalid'],
    ['c', '%s', '%1$s %1$d', 'invalid'],
    ['c', '100%', '%s', ''],
    ['possible-c', '%s', 'x', 'missing'],
    ['no-c', '%s', 'x', ''],
    ['perl', '%s %d', '%2$d %s', ''],
    ['perl', '%vd', '%d', 'type'],
    ['perl', '%s %d', '%2$d', 'missing'],
    ['php', "%'*10s %d", '%2$u %1$s', ''],
    ['php', '%s', '%f', 'type'],
    ['javascript', '%s %d', '%2$x %1$s', ''],
    ['javascript', '%j', '%s', 'type'],
    ['python', '%(a)s %(b)d', '%(b)i %(a)r', ''],
    ['python', '%(a(b))s', '%(a(b))s', ''],
    ['python', '%(__proto__)s', 'x', 'missing'],
    ['python', '%(a)s', '%(b)s', 'missing unknown'],
    ['python', '%(a)s', '%(a)', 'invalid'],
    ['python', '%(a)s', '%(a)s %s', 'invalid'],
    ['python-brace', '{a} {0.b}', '{0.b} {{x}} {a:>5}', ''],
    ['python-brace', '{a}', '{b}', 'missing unknown'],
    ['python-brace', '{a}', '{a', 'invalid'],
    ['python-brace', '{} {}', '{1} {0}', ''],
    ['python-brace', '{a!r}', 'x', 'missing?'],
    ['perl-brace', '{a} {b}', '{b%5d} {a}', 'gnu-refuses?'],
    ['perl-brace', '{name}', '{id:Brand} {name}', ''],
    ['perl-brace', '{id}', '{id:Brand}', 'missing'],
    ['perl-brace', '{name}', '{naam}', 'missing unknown'],
    ['perl-brace', '{size%d}', 'x', 'missing?'],
  ])('%s: %s -> %s', (dialect, msgid, msgstr, expected) => {
    expect(verdict({ msgid, msgstr, flags: [`${dialect}-format`] })).toBe(expected);
  });

  test('only a form for a few counts may leave the number out', () => {
    expect(verdict(plural('%d', ['een', '%d'], 'c-format'))).toBe('');
    expect(verdict(plural('%d', ['%d', 'veel'], 'c-format'))).toBe('missing');
    expect(verdict(plural('%d', ['%d', 'twee'], 'c-format', 'range: 1..2'))).toBe('');
    expect(verdict(plural('%d', ['een', 'twee'], 'c-format', 'range: 2..2'))).toBe('');
    expect(verdict(plural('%d', ['een', 'twee'], 'c-format', 'range: 0..2'))).toBe('missing');
    expect(verdict(plural('%d', ['%d', 'negen'], 'c-format', 'range: 9..9'))).toBe('');
    const russian = { Language: 'x', 'Plural-Forms': 'nplurals=2; plural=n%10 != 1;' };
    expect(verdict(plural('%d', ['один', '%d'], 'c-format'), russian)).toBe('missing');
  });

  test.each([
    ['n > 3', ''],
    ['n > 4', 'missing'],
  ])('a form is for a few counts if it has fewer than five: %s', (rule, expected) => {
    const header = { Language: 'x', 'Plural-Forms': `nplurals=2; plural=${rule};` };
    expect(verdict(plural('%d', ['weinig', '%d'], 'c-format'), header)).toBe(expected);
  });

  test('of a flag and its denial, the last counts', () => {
    const entry = { msgid: '%s', msgstr: 'x' };
    expect(verdict({ ...entry, flags: ['c-format', 'no-c-format'] })).toBe('');
    expect(verdict({ ...entry, flags: ['no-c-format', 'c-format'] })).toBe('missing');
  });

  test("Ruby's unnamed arguments must be used in every form", () => {
    expect(verdict(plural('%d', ['een', '%d'], 'ruby-format'))).toBe('missing');
    expect(verdict(plural('%{n}', ['een', '%{n}'], 'ruby-format'))).toBe('');
  });

  test("Python's tuple must be used up in every form", () => {
    expect(verdict(plural('%d', ['een', '%d'], 'python-format'))).toBe('missing');
    expect(verdict(plural('%d', ['een%.0s', '%d'], 'python-format'))).toBe('');
    expect(verdict(plural('%(n)d', ['een', '%(n)d'], 'python-format'))).toBe('');
  });

  test.each(['%', '0', '%(', '{', '{a:{', '{a.', "%'", '%1'])(
    'survives a long run of %s',
    (part) => {
      const flags = ['c', 'perl', 'php', 'python', 'javascript', 'python-brace', 'perl-brace'];
      const msgstr = `%${part.repeat(300_000)}`;
      const entry = { msgid: '{b} %s', msgstr, flags: flags.map((flag) => `${flag}-format`) };
      expect(verdict(entry)).toContain('missing');
    },
  );
});

// In quadratic time, none of these would end.
test.each([
  ['%s'.repeat(100_000), '%d', 'missing?'],
  ['%1 '.repeat(100_000), '%2 '.repeat(100_000), 'unknown?'],
  ['a', `<a =${' '.repeat(1_000_000)}x>`, 'markup-unknown?'],
  ['a', `<x ${'a='.repeat(10_000_000)} onblur=f`, 'markup-script?'],
])('an unflagged entry may be long (%#)', (msgid, msgstr, expected) => {
  expect(verdict({ msgid, msgstr })).toContain(expected);
});

describe('plurals', () => {
  test.each([
    ['nplurals=2; plural=n != 1', ''],
    ['nplurals=2; plural=1 / (n - 7) > 0;', 'plural-division'],
    ['nplurals=2; plural=n;', 'plural-range'],
    ['nplurals=2; plural=n == 1000000 ? 2 : 0;', 'plural-range'],
    ['nplurals=2; plural=n +;', 'plural-syntax'],
    ['nplurals=3; plural=n % 3;', 'plural-language? plural-count'],
    ['nplurals=INTEGER; plural=EXPRESSION;', 'plural-missing'],
    ['', 'plural-missing'],
  ])('%s', (rule, expected) => {
    expect(verdict(plural('many', ['a', 'b']), { 'Plural-Forms': rule })).toBe(expected);
  });

  test('a form too many is an error', () => {
    expect(verdict(plural('many', ['a', 'b', 'c']))).toBe('plural-count');
  });

  test('a template needs no rule yet', () => {
    const header = { 'Plural-Forms': 'nplurals=INTEGER; plural=EXPRESSION;' };
    expect(verdict(plural('many', ['', '']), header)).toBe('');
  });

  test('an empty form is worth a warning', () => {
    expect(verdict(plural('many', ['a', '']))).toBe('plural-empty?');
  });
});

test.each([
  [{ msgid: 'a\n', msgstr: 'b' }, 'newline'],
  [{ msgid: 'a', msgstr: '\nb' }, 'newline'],
  [{ msgid: '\na\n', msgstr: '\nb\n' }, ''],
  [plural('many\n', ['a', 'b']), 'newline'],
  [plural('many ', ['a', 'b ']), ''],
  [{ msgid: 'a\n', msgstr: '' }, ''],
  [{ msgid: 'a\n', msgstr: 'b', obsolete: true }, ''],
  [{ msgid: 'a\n', msgstr: 'b', fuzzy: true }, ''],
])('newlines of %j', (entry, expected) => {
  expect(verdict(entry)).toBe(expected);
});

test('useFuzzy checks what --use-fuzzy would compile', () => {
  expect(verdict({ msgid: 'a\n', msgstr: 'b', fuzzy: true }, {}, { useFuzzy: true })).toBe(
    'newline',
  );
});

test('header fields that are missing or unfilled are warnings, and no header is an error', () => {
  expect(verdict(undefined, { 'Last-Translator': 'FULL NAME <E>' })).toBe('header-unfilled?');
  expect(verdict(undefined, { 'Content-Type': 'text/plain' })).toBe('header-field?');
  const template = new Catalog({ filename: 'a.POT', header: { ...HEADER, Language: '' } });
  expect(checkCatalog(template)).toEqual([]);
  expect(checkCatalog(new Catalog())).toMatchObject([{ code: 'check-header-missing' }]);
});

test('a diagnostic names the line of the faulty form, and the placeholder', () => {
  const text = `msgid ""
msgstr "Plural-Forms: nplurals=2; plural=n != 1;\\n"

#, c-format
msgid "%d file"
msgid_plural "%d files"
msgstr[0] "%d bestand"
msgstr[1] "%s bestanden"

msgid "%d file"
msgstr ""
`;
  expect(checkCatalog(parsePo(text, { filename: 'nl.po' }))).toMatchObject([
    { code: 'check-header-field', line: 1 },
    { file: 'nl.po', line: 8, message: 'c-format: msgstr[1] has "%s" where msgid_plural has "%d"' },
    { code: 'po-duplicate', line: 10 },
  ]);
});

test('a form with very many faults reports ten, and advice cannot crowd out an error', () => {
  const advised = Array.from({ length: 50 }, (_, n) => `{a${n}%d}`).join('');
  const entry = { msgid: `${advised}{name}`, msgstr: 'x', flags: ['perl-brace-format'] };
  expect(verdict(entry)).toBe(`missing${' missing?'.repeat(9)}`);
});
