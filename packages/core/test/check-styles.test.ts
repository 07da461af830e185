import { describe, expect, test } from 'vitest';
import { Catalog, checkCatalog, parsePo } from '../src/index.js';

/** The codes without their prefixes; one with ? is a warning. */
const brief = (diagnostics) =>
  diagnostics
    .filter(({ code }) => !code.startsWith('check-header'))
    .map(
      ({ code, severity }) =>
        code.replace(/^check-(format-)?/, '') + (severity === 'error' ? '' : '?'),
    )
    .join(' ');

function verdict(entry, otherMsgids = []) {
  const catalog = new Catalog({ header: { 'Plural-Forms': 'nplurals=2; plural=n != 1;' } });
  catalog.add(entry);
  for (const msgid of otherMsgids) catalog.add({ msgid });
  return brief(checkCatalog(catalog));
}

const PLURAL = '{n, plural, one {# file} other {# files}}';
const SELECT = '{role, select, admin {Owner} other {Member}}';

test.each([
  ['c', '%x', '%#b', ''],
  ['c', '%b %s', '%s %b', 'type type'],
  ['c', '%w32d %s', '%<PRIdLEAST32>', 'missing'],
  ['c', '%s', '%hs', 'invalid'],
  ['c', '%x', '%B', 'gnu-refuses?'],
  ['php', '%f %.2f', '%g %.2F', ''],
  ['php', '%g %s', '%g %s %s', 'unknown'],
  ['php', '%d', '%+d', 'gnu-refuses?'],
  ['python', '%(a)s', '%(a)a', 'gnu-refuses?'],
  ['python', '%s warnings', '% avertissements', 'invalid'],
  ['perl', '%f', '% anni', 'invalid'],
  ['c', 'to %1)', 'naar % 1)', 'missing?'],
  ['qt', '%%1', '%% 1', 'missing'],
  ['python', '%d%%', '%d% %', 'invalid'],
  ['python-brace', '{}', '{naam}', 'missing unknown'],
  ['python-brace', '{}', '{} {}', 'unknown'],
  ['python-brace', '{0} {1}', '{} {1}', 'invalid'],
  ['python-brace', '{name}', '{name:naam}', 'type'],
  ['python-brace', '{a!r}', '{b!r}', 'unknown missing?'],
  ['python-brace', '{d:%Y}', '{d:%y}', ''],
  ['python-brace', '{a}', '{a}}', 'invalid'],
  ['qt', '%1 %2', '%2 %1 50%', ''],
  ['qt', '%1 %2', '% 1 %2', 'missing'],
  ['qt', '%1', '%L1', 'type'],
  ['qt-plural', '%n files', 'bestanden', 'missing'],
  ['sh', '$a ${b}', '$b ${a}', ''],
  ['sh', '$a', '${a:-x}', 'invalid'],
  ['tcl', '%s %d', '%2$ld %1$s', ''],
  ['tcl', '%d', '%x', 'type'],
  ['java', '{0} {1,number}', "l''{0} {1,choice,0#a|1<{1,number}}", ''],
  ['java', '{0}', "l'{0}", 'missing'],
  ['java', '{0,date}', '{0,datum}', 'invalid'],
  ['csharp', '{1}', '{0,-5} {1:N2} {{', ''],
  ['csharp', '{0} {1}', '{1} {2}', 'unknown missing?'],
  ['ruby', '%{a} %<b>d', '%<b>05d %<a>s', ''],
  ['ruby', '%{a}', '%{a} %s', 'invalid'],
  ['perl-brace', '{user.name}', '{user.naam}', 'unknown missing?'],
  ['perl-brace', '{count}', '{count个}', 'missing unknown'],
  ['perl-brace', '{sum EUR}', '{sum EURO}', 'modifier'],
  ['perl-brace', '{d DATE}', '{d LOCALDATE(long)}', ''],
  ['perl-brace', '{d DATE}', '{d LOCALDATE(lang)}', 'modifier'],
  ['perl-brace', '{d DATE}', '{d NUMBER}', 'type'],
  ['perl-brace', '{n//0}', '{n}', 'modifier'],
  ['perl-brace', '{a<gender}', '{a<gender}', 'modifier'],
  ['perl-brace', '{a}', '{a} {_count}', 'unknown'],
  ['perl-brace', '{a} {color: red}', '{a} {kleur: rood}', ''],
  ['perl-brace', '<link>a</link>', '<link>b', 'markup-unbalanced'],
  ['perl-brace', '<link>a</link>', '<lnk>b</lnk>', 'markup-unknown'],
  ['perl-brace', '<link>a</link>', 'b', 'markup-missing?'],
  ['perl-brace', '{a} %s', '{a} %s %s', 'unknown?'],
  ['icu-message', PLURAL, '{n, plural, =0 {geen} one {een} other {#}}', ''],
  ['icu-message', PLURAL, '{n, plural, one {een}}', 'invalid'],
  ['icu-message', PLURAL, '{n, plural, een {x} other {#}}', 'invalid'],
  ['icu-message', PLURAL, '{n, meervoud, other {#}}', 'invalid'],
  ['icu-message', PLURAL, '{n, plural, other {#}', 'invalid'],
  ['icu-message', PLURAL, '{m, plural, other {#}}', 'missing unknown'],
  ['icu-message', PLURAL, '{n, select, other {x}}', 'type'],
  ['icu-message', SELECT, '{role, select, beheer {Eigenaar} other {Lid}}', 'unknown?'],
  ['icu-message', PLURAL, '{n} bestanden', 'type'],
  ['icu-message', '{a}', "l'{a}", 'missing'],
  ['icu-message', '{a}', '{a, select, other {'.repeat(5000), 'invalid'],
  ['no-c', '%s', '%d', ''],
  ['no-python-brace', '{a}', '{b}', ''],
])('flagged %s (%#): %s', (format, msgid, msgstr, expected) => {
  expect(verdict({ msgid, msgstr, flags: [`${format}-format`] })).toBe(expected);
});

test("a translation may use the context, the count, and the program's own modifiers", () => {
  const flags = ['perl-brace-format'];
  expect(verdict({ flags, msgctxt: 'sex=m', msgid: '{a}', msgstr: '{a} {sex}' })).toBe('');
  expect(verdict({ flags, msgid: 'a', msgidPlural: 'b', msgstr: ['c', '{_count}'] })).toBe('');
  expect(verdict({ flags, msgid: '{a.b}', msgstr: '{a.b EUR}' }, ['{c EUR}'])).toBe('');
});

describe('without a flag', () => {
  test.each([
    ['%s of %d', '%2$d van %1$s', ''],
    ['%s of %d', '%d van %s', 'type? type?'],
    ['%s', '%s %s', 'unknown?'],
    ['%d%%', '%d%', 'invalid?'],
    ['%(a)s', '%(a)', 'missing?'],
    ['%{a}', '{a}', 'missing?'],
    ['{a} {0}', '{0} {b}', 'missing? unknown?'],
    ['{{a}}', '{{ a }}', ''],
    ['{{a}}', '{a}', 'missing?'],
    ['${a}', '${b}', 'missing? unknown?'],
    ['$0 of $1', '$1 van $ 0', 'missing?'],
    ['%1 of %2', '%2s van %1', ''],
    ['%1 of %2', '%1', 'missing?'],
    [SELECT, '{role, select, admin {Eigenaar} other {Lid}}', ''],
    [PLURAL, '{n, plural, one {x}}', 'invalid?'],
    ['{n} files', PLURAL, ''],
    ['{n, plural, one {<0>{a}</0>} other {<1>{b}</1>}}', '{n, plural, other {<1>{b}</1>}}', ''],
    ['100% sure', '100%ig sicher', ''],
    ['50%off, 5% now', '%50, %5', ''],
    ['Only $5', 'Slechts 5 dollar', ''],
    ['$0 a month', '0 € par mois', ''],
    ['%d.%m.%Y', '%e %b %Y', ''],
    ['http://a.org/b%20c', 'http://a.org/nl', ''],
    ['{color: red} {not a file}', '{kleur: rood} {geen bestand}', ''],
    ['<a href="/en" title="x">a</a><br>', '<A href="/nl" title="y">b</A><br/>', ''],
    ['copy <file> to <target>', 'copier <fichier> vers <object>', ''],
    ['<p>a', 'a', 'markup-missing?'],
    ['<x y="z">', 'a', 'markup-missing?'],
    ['<b>a</b>', '<b>a', 'markup-missing?'],
    ['</b>a<b>', '</b>c<b>', ''],
    ['<0>a</0>', '</0>a<0>', 'markup-unbalanced?'],
    ['<b><i>a</i></b>', '<b><i>a</b></i>', 'markup-unbalanced?'],
    ['a', '<b>a</b>', 'markup-unknown?'],
    ['a', 'a<script>', 'markup-unknown?'],
    ['<a href="x">a</a>', '<a href="x" onClick="y">a</a>', 'markup-script?'],
    ['<a href="x">a</a>', '<a href="javascript:y">a</a>', 'markup-script?'],
    ['a', 'a <img src=x onerror=y', 'markup-script?'],
    ['<a onclick="f">a</a><b>c</b>', '<a onclick="f">a</a><b onclick="g">c</b>', 'markup-script?'],
    ['<a onclick="ask(1)">a</a>', '<a onclick="ask(2)">b</a>', ''],
    ['<b>a</b>', '<b>a</b> ongeveer = 2', ''],
    ['a', '<x y=">" onblur=z', 'markup-script? markup-unknown?'],
    ['<file>', '<bestand> <script>', 'markup-unknown?'],
    ['<a href="x">a</a>', '<a href="x>a</a>', 'markup-unbalanced?'],
    ['<a href="x">a</a>', '<a href=“x”>a</a>', 'markup-unbalanced?'],
    ['<a href="x">a</a>', '<a>a</a>', 'markup-missing?'],
    ['<10 MB or >1 GB', 'klein of groot', ''],
    ['From $1 to $2', 'Van 1 € tot 2 €', ''],
    ['%1$s', '%1s$', 'invalid?'],
    ['%1s', '%1s!', ''],
    ['%(a)s', '%(a)s %s', 'unknown?'],
    ['%(a)s', '%(a)s 5%', 'invalid?'],
    ['%(a)s 5%', '%(a)s 5 %', ''],
    ['Name: ', 'Naam:', 'whitespace?'],
    ['a', ' b', 'whitespace?'],
    ['Name: ', '名前：', ''],
  ])('%s -> %s', (msgid, msgstr, expected) => {
    expect(verdict({ msgid, msgstr })).toBe(expected);
  });

  test.each([
    ['<b>een</b>', ''],
    ['<b onclick="go()">een</b>', 'markup-script?'],
  ])('a form may have the tags of the singular, but no new script: %s', (form, expected) => {
    const entry = { msgid: '<b>one</b>', msgidPlural: '<i>many</i>' };
    expect(verdict({ ...entry, msgstr: [form, '<i>veel</i>'] })).toBe(expected);
  });

  test('the rest of the catalog settles a doubt', () => {
    expect(verdict({ msgid: 'Saved', msgstr: '%s bewaard' })).toBe('');
    expect(verdict({ msgid: 'Saved', msgstr: '%s bewaard' }, ['Open %s'])).toBe('unknown?');
    expect(verdict({ msgid: 'Stop $0', msgstr: 'Stop 0' }, ['a $0', 'b $0'])).toBe('missing?');
  });

  test('a rare form may spell out the count, and only that', () => {
    const plural = (first) => ({
      msgid: '{n} in {a}',
      msgidPlural: '{n}s in {a}',
      msgstr: [first, '{n} {a}'],
    });
    expect(verdict(plural('een in {a}'))).toBe('');
    expect(verdict(plural('een'))).toBe('missing? missing?');
  });
});

describe('the header and the text', () => {
  const FILE = `msgid ""
msgstr ""
"Language: nl\\n"
"Content-Type: text/plain; charset=UTF-8\\n"
"Plural-Forms: nplurals=2; plural=n != 1;\\n"

msgid "a"
msgstr "b"
`;
  const verdictOn = (text, filename = 'nl.po') => brief(checkCatalog(parsePo(text, { filename })));

  test.each([
    ['', '', ''],
    [/^/, '\ufeff', 'gnu-refuses?'],
    [/\n/g, '\r', 'gnu-differs?'],
    [/$/, '\n#~ msgid "a"\n#~ msgstr "c"\n', 'gnu-refuses?'],
    [/$/, '\n#~ msgid "x"\n#~ msgstr "y"\n'.repeat(2), 'gnu-refuses?'],
    [/$/, '\n#| msgid "a"\n', 'gnu-refuses?'],
    [/$/, '$include "b.po"\n', 'gnu-refuses?'],
    ['"b"', '"\\\'b"', 'gnu-refuses?'],
    ['"b"', '"\\\\\'b"', ''],
    ['msgid "a"', '#| msgid "c"\nmsgid "a"', ''],
    ['msgid "a"', '#| msgid "c"\n#, fuzzy\nmsgid "a"', 'gnu-refuses?'],
    ['msgid "a"', '#| words\nmsgid "a"', 'gnu-refuses?'],
    ['msgid "a"', '#, fuzzy\n#, c-format\nmsgid "a"', 'gnu-differs?'],
    ['msgid "a"', '#= fuzzy\nmsgid "a"', 'gnu-differs?'],
    ['msgid "a"', '#, fuzzy\n#= no-wrap\nmsgid "a"', ''],
    ['msgid "a"', '#: C:\\\nmsgid "a"', 'gnu-differs?'],
    ['"b"', '"\\351"', 'gnu-refuses?'],
    ['"b"', '"\\303\\251"', ''],
    ['"b"', '"\\4"', 'gnu-refuses?'],
    ['msgid "a"', '#, fuzzy\0\nmsgid "a"', 'gnu-differs?'],
    ['UTF-8', 'utf8', 'gnu-refuses?'],
    ['plural=n', 'plural =n', 'gnu-differs?'],
    ['"Language', '"X: plural=0\\n"\n"Language', 'gnu-differs?'],
    ['n != 1', 'n == 1 ? 1 : 0', ''],
    ['n != 1', 'n > 1', 'plural-language?'],
    [': nl', ': de', 'language?'],
    [': nl', ': nl_BE', ''],
  ])('%s becomes %j', (from, to, expected) => {
    expect(verdictOn(FILE.replace(from, () => to))).toBe(expected);
  });

  test.each([
    ['de/LC_MESSAGES/app.po', 'language?'],
    ['po/app.de.po', 'language?'],
    ['nl/to.po', ''],
    ['src/app.po', ''],
    ['de.pot', ''],
  ])('Language: nl in %s', (filename, expected) => {
    expect(verdictOn(FILE, filename)).toBe(expected);
  });

  test('a territory counts where both names have one', () => {
    expect(verdictOn(FILE.replace(': nl', ': nl_BE'), 'nl_NL.po')).toBe('language?');
  });

  test('a language may have more than one accepted rule', () => {
    const turkish = FILE.replace(': nl', ': tr');
    for (const rule of ['nplurals=1; plural=0', 'nplurals=2; plural=n > 1']) {
      expect(verdictOn(turkish.replace(/nplurals.*;/, rule), 'tr.po')).toBe('');
    }
  });

  test('a header line without its newline is named', () => {
    const diagnostics = checkCatalog(parsePo(FILE.replace('UTF-8\\n', 'UTF-8')));
    expect(diagnostics[0].message).toMatch(/Content-Type lacks its \\n/);
  });
});
