import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scanPerl } from '../src/languages/perl/scan.js';
import { parseKeyword } from '../src/scanners/keywords.js';

const raw = String.raw;
const scan = (source: string, options = {}) => scanPerl(source, { domain: 'shop', ...options });
/** Each message as `context:msgid|plural`. */
const texts = (source: string, options = {}) =>
  scan(source, options).messages.map(({ msgctxt, msgid, msgidPlural }) =>
    [msgctxt && `${msgctxt}:`, msgid, msgidPlural && `|${msgidPlural}`].join(''),
  );

describe('outer whitespace', () => {
  const keywords = ['gettext', 'ngettext:1,2', '_', 'loc'].map((text) => parseKeyword(text));

  it.each([
    [raw`__"a\n"`, 'a'],
    [raw`gettext("a\n")`, 'a\n'],
    [raw`ngettext(" a", " b", 2)`, ' a| b'],
    [raw`_("a ")`, 'a '],
    [raw`loc("a <file> ")`, 'a <file> '],
    [raw`loc("{name<gender} left ")`, '{name<gender} left'],
    [raw`use Log::Report 'shop'; loc("a ")`, 'a'],
    [raw`use Locale::TextDomain 'shop'; __nx("a\n", "b\n", 2)`, 'a\n|b\n'],
    [raw`use Locale::gettext; loc(" ")`, ' '],
    [raw`use Log::Report 'shop'; use Locale::gettext; __"a\n"`, 'a'],
    [raw`use Log::Report 'shop'; _("a\n")`, 'a'],
    [raw`use Log::Report 'shop'; gettext("a\n")`, 'a\n'],
  ])('is as the run time looks it up in %s', (source, text) => {
    expect(texts(source, { keywords })).toEqual([text]);
  });

  it('may be missing from the entry of a marker that could call either', () => {
    const otherOf = (source) => scan(source, { keywords }).messages[0].otherSpelling?.msgid;
    expect(['loc("a ")', 'loc("a")', 'gettext("a ")'].map(otherOf)).toEqual([
      'a',
      undefined,
      undefined,
    ]);
  });
});

describe('calls', () => {
  it.each([
    [`__x"a", b => 1`, ['a']],
    [
      `__x("a", @more); __x('b'); __x(c => 1); __x d => 1; __ 'e'; __x'{f}'`,
      ['a', 'b', 'c', 'd', 'e', '{f}'],
    ],
    [
      `__n("a", "b", 1); __nx "c", "d", $n; __xn(e => 'f', @x); N__n("g", "h")`,
      ['a|b', 'c|d', 'e|f', 'g|h'],
    ],
    [
      `__p("c", "a"); __px c => "b"; __np("c", "d", "e", 1); __npx("c", "f", "g", 1)`,
      ['c:a', 'c:b', 'c:d|e', 'c:f|g'],
    ],
    [`(N__"a", N__"b", N__w" c d\n e")`, ['a', 'b', 'c', 'd', 'e']],
    [`Log::Report::__x("a"); &__x("b"); $self->__("c"); $x &&__"d"`, ['a', 'b', 'c', 'd']],
    [`__x("a", b => __x("c", d => __"e"))`, ['a', 'c', 'e']],
    [`$x ? __x"a" : $y ? __"b" : __n "c", "d", $z ? 1 : 2`, ['a', 'b', 'c|d']],
    [`die __x"a" if $x; __"b" or 1; __"c" eq $x; [__"d"]; __"e" || 1`, ['a', 'b', 'c', 'd', 'e']],
    [`__x("a " . 'b'\n . q{ c}); __"d" . "e"`, ['a b c', 'de']],
    [`__n("  a\\n", "\\tb ", 1)`, ['a|b']],
    [`__x(<<A, b => __(<<~'B'));\n a\\tb\nA\n  c\\n\n   d\n  B\n`, ['a\tb', 'c\\n\n d']],
    [
      `"@{[ __('a') ]} \${\\ __x('b')}"; s/x/__"c"/e; <<A;\n@{[ __"d" ]} it's\nA\n`,
      ['a', 'b', 'c', 'd'],
    ],
    [`__x($format); __x$format, 1; __x(+$f, _domain => 'x'); __x($a.$b); __x(f("a"))`, []],
    [
      `__x($h{"a"}); __(f("a")); __($x eq "a" ? $y : $z); __p("c", $text); __n($a, $b, 1); __()`,
      [],
    ],
  ])('%s', (source, expected) => {
    expect(texts(source)).toEqual(expected);
    expect(scan(source).diagnostics).toEqual([]);
  });

  it('are on the line of their marker', () => {
    const { messages } = scan(`\n__x\n(\n"a", b =>\n__"c");\n"\n@{[ __('d') ]}"`);
    expect(messages.map(({ line }) => line)).toEqual([2, 5, 7]);
  });

  it('can have other markers', () => {
    const keywords = ['t:2c,3', 'maketext', 'dt:1d,2', 'two:2,2t,"note"'].map(parseKeyword);
    const source = `t(f(1, 2), "c", "a"); t __"b", "c", "d"; $h->maketext("e"); dt("x", "f"); two(1, "g"); two(1, "no", 3)`;
    expect(texts(source, { keywords })).toEqual(['c:a', 'c:d', 'b', 'e', 'f', 'g']);
    expect(scan(source, { keywords }).messages.slice(-2)).toMatchObject([
      { domain: 'x' },
      { comments: ['note'] },
    ]);
    expect(texts('__"a"', { defaultKeywords: false })).toEqual([]);
  });

  it('take the comments that are meant for translators', () => {
    const source = `# other\n# Translators: a\n## b\nprint __"x";\n__x(\n# NOTE c\n"y");\n__"z";`;
    const { messages } = scan(source, { commentTags: ['NOTE'] });
    expect(messages.map(({ comments }) => comments)).toEqual([
      ['Translators: a', 'b'],
      ['NOTE c'],
      undefined,
    ]);
  });
});

describe('strings', () => {
  it.each([
    [raw`"a\tb\n\e\\\"\$x\@y\q"`, 'a\tb\n\x1b\\"$x@yq'],
    [raw`"\x41\xe9\x{263A}\101\o{101}\cA\N{U+1F600}"`, 'Aé☺AA\x01😀'],
    [raw`'a\n\\ \' $x'`, raw`a\n\ ' $x`],
    [raw`q{a{b}\}\n}`, raw`a{b}}\n`],
    [raw`qq|a\|b @ c|`, 'a|b @ c'],
    [`"Größe 日本語 😀"`, 'Größe 日本語 😀'],
  ])('%s', (literal, msgid) => {
    expect(texts(`__(${literal})`)).toEqual([msgid]);
  });

  it('give back any text that is quoted', () => {
    const unit = fc.oneof(
      fc.constantFrom(...`\\'"$@{}#\n`),
      fc.string({ unit: 'grapheme', maxLength: 1 }),
    );
    const property = fc.property(fc.string({ unit }), (inner) => {
      const text = `<${inner}>`;
      const source = `__('${text.replace(/['\\]/g, '\\$&')}'); __"${text.replace(/["\\$@]/g, '\\$&')}"`;
      expect(texts(source)).toEqual([text, text]);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('warnings', () => {
  it.each([
    [`__x"Hi $name"`, 'perl-interpolation', []],
    ['__"Hi ${name}"', 'perl-interpolation', []],
    [`__"me@example.org"`, 'perl-interpolation', []],
    [`__"@{[ die ]}"`, 'perl-interpolation', []],
    [raw`__"\N{SNOWMAN}"`, 'perl-escape', []],
    [raw`__"\Ua"`, 'perl-escape', []],
    [raw`__"\x{110000}"`, 'perl-escape', []],
    [`__x'it'; __"a"`, 'perl-single-quote', ['a']],
    [`__n("a", "b")`, 'perl-missing-count', ['a|b']],
    [`__npx("c", "a", "b", name => 1)`, 'perl-missing-count', ['c:a|b']],
    [`__" "`, 'message-empty', []],
  ])('%s', (source, code, expected) => {
    expect(scan(`\n${source};`, { filename: 'a.pm' }).diagnostics).toMatchObject([
      { code, severity: 'warning', file: 'a.pm', line: 2 },
    ]);
    expect(texts(source)).toEqual(expected);
  });

  it('name a missing domain once', () => {
    expect(scanPerl(`\n__"a";\n__"b";`)).toMatchObject({
      messages: [{ msgid: 'a' }, { msgid: 'b' }],
      diagnostics: [{ code: 'perl-no-domain', line: 2 }],
    });
  });
});

describe('domains', () => {
  const domains = (source: string) => scan(source).messages.map(({ domain }) => domain);

  it.each([
    `Log::Report 'a'`,
    `Log::Report "a", mode => 'DEBUG'`,
    `Log::Report 1.00 'a'`,
    `Log::Report v1.2.3 qw/a syntax SHORT/`,
    `Log::Report ('a')`,
    `Log::Report '+1', 'a'`,
    `Log::Report::Optional\n  q{a}`,
    `Dancer2::Plugin::LogReport 'a'`,
  ])('use %s', (statement) => {
    expect(domains(`use ${statement}; __"x";`)).toEqual(['a']);
  });

  it.each([
    `Log::Report`,
    `Log::Report ()`,
    `Log::Report mode => 'DEBUG'`,
    `Log::Report::Util 'a'`,
  ])('use %s names none', (statement) => {
    expect(domains(`use ${statement}; 'b'; __"x";`)).toEqual(['shop']);
  });

  it('are listed, also those without a message', () => {
    expect(scan(`use Log::Report 'a'; use Log::Report 'b';`).domains).toEqual(['a', 'b']);
  });

  it('change within a file, and belong to a package', () => {
    const source = `
      package A; use Log::Report 'a'; __"1";
      package B 1.0 { __"2"; use Log::Report 'b'; __"3" } __"4";
      { package B; __"5"; } sub f { __"6" }
      use Log::Report 'c'; __"7";
      package Log::Report; __"8";`;
    expect(domains(source)).toEqual(['a', 'shop', 'b', 'a', 'b', 'a', 'c', 'log-report']);
  });
});

it('reads the values of a format, and not its pictures', () => {
  const source = `format =\n__"no" @<< it's\n__"a", $x\n# @ __"no"\n__"no"\n^<< @<<\n{ __"b",\n__"c" }\n.\n__"d";`;
  const found = scan(source).messages.map(({ msgid, line }) => `${line}:${msgid}`);
  expect(found).toEqual(['3:a', '7:b', '8:c', '10:d']);
});

it('allows blanks in the braces of an escape', () => {
  expect(texts(raw`__"\x{ 6f }\N{ U+6B }"`)).toEqual(['ok']);
});

it('gives a class a domain of its own, as it does a package', () => {
  const source = `use Log::Report 'a'; class B 1.0 :isa(C) { use Log::Report 'b'; __"x" } __"y";
    class D; use Log::Report 'd'; __"z"; package main; __"w"`;
  expect(scan(source).messages.map(({ domain }) => domain)).toEqual(['b', 'a', 'd', 'a']);
});

describe('text that is not a literal', () => {
  it.each([
    `__($ok ? "a" : "b")`,
    `__x $ok ? $text : "b", n => 1`,
    `__($text // "b")`,
    `__x("a" . $b)`,
    `__"a" . $b`,
    `__"a" x 3`,
    `__n("a", $b, 1)`,
    `__p($c, "a")`,
  ])('%s is skipped with a warning', (source) => {
    const diagnostics = [{ code: 'perl-not-literal', line: 2, column: 1 }];
    expect(scan(`\n${source};`)).toMatchObject({ messages: [], diagnostics });
  });

  it('needs no warning if each text is marked', () => {
    const source = `__($ok ? N__"a" : N__("b"))`;
    expect([texts(source), scan(source).diagnostics]).toEqual([['a', 'b'], []]);
  });
});

it.each([
  `class A::B 1.234 :isa(C 2.3) { field $s :param(y) :reader(s) //= __"a"; ADJUST { __"b" } }`,
  `class A v1.2.3 : isa(B); field @q :reader = (__"a"); field %y : writer; method s :lvalue { __"b" }`,
  `class A { field $x = __CLASS__->N / 2; __"a"; field $y = __CLASS__ / 2; __"b"; }`,
  `class A { my method y ($n = __"a") { $self->&y / 2 } method m; method q() { __"b" } }`,
  `class A { method f { return method ($, $=, @) { __"a" } } method g { method { __"b" } } }`,
  `class A { method ($x, $) { __"a" }; method :lvalue ($) { __"b" }; }`,
  `class A { method f { my $m = method ($s = f(1), $) { __"a" }; __"b" } }`,
])('reads the class %s', (source) => {
  expect([texts(source), scan(source).diagnostics]).toEqual([['a', 'b'], []]);
});
