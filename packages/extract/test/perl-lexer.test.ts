import { describe, expect, it } from 'vitest';
import { isPerlScript, scanPerl } from '../src/languages/perl/scan.js';

const scan = (source: string) => scanPerl(source, { domain: 'shop', filename: 'a.pm' });

/** Each of these is valid Perl without a message. Misread, it shows `no` or hides what follows. */
const TRAPS: Record<string, string> = {
  comment: `# __"no" it's`,
  pod: `=head1 It's\n\n__"no"\n=cutting\n__"no"\n=cut`,
  'pod that starts with =cut': `=cut\n__"no"\n=cut`,
  'pod inside a list': `f(1\n\n=pod\n\n"\n\n=cut\n\n, 2);`,
  'assignment at a line start': `my $x\n=lc "a";`,
  heredocs: `print <<A, <<'B', <<"C D", <<\\E;\n__"no"'\nA\n"\nB\n(\nC D\n'\nE`,
  'indented heredoc': `print <<~A;\n  it's\n  A`,
  'heredoc after a handle': `print $fh <<A;\n'\nA\nprint OUT<<B;\n"\nB\nprint {$fh} <<C;\n(\nC`,
  'heredoc in print with parentheses': `print($fh <<A);\n'\nA\nDEBUG <<B;\n"\nB`,
  'division of a constant': `WIDTH /2;`,
  'heredoc with an empty terminator': `print <<"";\nit's\n`,
  'heredoc in a substitution': `s/a/<<END/e;\nit's\nEND`,
  'string around a heredoc': `print <<A, "x\n"\nA\ny";`,
  shifts: `$x = 1<<BITS; $y = $x <<BITS; $z = ONE<<BITS; $x <<= 2;`,
  format: `format STDOUT =\n@<<< it's __"no"\n$x\n.`,
  division: `$a / 2; $a[0] /2; $h{a}/ 2; f($x) / 2; PI / 2; time / 2; $o->n /2; $i++ / 2; do { 1 } / 2;`,
  'division after a call': `$f->(1){a} / 2;`,
  'defined-or': `$x // "'"; shift // "'"; $h{a} //= "'";`,
  patterns: `/'/; split /"/; $x =~ /\\/'/; ok /'/; return /[(]/ if /"/;`,
  'pattern after a block': `if ($x) { 1 } /'/; for my $x (@y) { 1 } /"/; map { 1 } /(/;`,
  substitutions: `s/'/"/; s{'}{"}g; s{a} # it's\n ('); s#'#"#; s,a,',; s::':; s'a'"';`,
  transliterations: `tr/'/"/; y/(/[/; tr[a]['];`,
  quotes: `q{a{'}b}; qq<a<b>'>; q#'#; q # it's\n ("); qw(' "); qx!'!; qr'"'; q'"'; q xa'x;`,
  'last index': `$#x; $#{$x}; $#$x; $x->$#*; f($#x, "\n");`,
  'punctuation variables': `$'; $"; $(; $); $[; $]; $/; $\\; $;; $$; $^W; @-; %+; $\`; \${"};`,
  globs: `*LIST = *"; local *s; *{"a"} = \\&y; %s = (); &m(1);`,
  'old package separator': `$main'x = isn't(1); print'"';`,
  'hash keys': `$h{s} = $h{ y } + $h{-q} + $h->{m}{tr}; %h = (y => 1, s\n=> 2, __END__ => 3, __ => "no");`,
  methods: `$o->s(1); $o->y; $o->q / 2; sub y { 1 } sub tr { 2 }`,
  'file tests': `-s $file; -s "a" or -e _;`,
  prototypes: `sub a($) { 1 } sub b(\\@;$) { 1 } sub c :prototype($) { 1 } sub __x($@) { 1 }`,
  signatures: `sub a($x, $) { 1 } sub b($, $y = "'", @) { 1 } method c($x, $) { 1 }`,
  'methods named as quotes': `class P { method y { 1 } method s :lvalue { 1 } method m; my method q\n{ 1 } async method tr { 1 } }`,
  'method without a name': `my $m = method ($x, $) { 1 };`,
  'classes and packages named as quotes': `class y { 1 } class P 1.0 :isa(Q::s 1.0) { 1 } package s { 1 } use m; ::y(1);`,
  'attributes of variables': `field $x :param(y) :reader(q) //= 1; my ($a, $b) :shared :Doc(it's) = 1;`,
  'a function named class': `f(class q{'}); class('"');`,
  'delimiters beyond ASCII': `q§'§; s«"«(«;`,
  'paired delimiters beyond ASCII': `use feature 'extra_paired_delimiters'; q«a«'»»; q「"」;`,
  attributes: `sub a :Path(/it's) :Args(0) { 1 }`,
  'postfix dereference': `$x->@*; $x->%*; $x->$* / 2; $x->@{'a'};`,
  'readline and glob': `<$fh>; <STDIN>; <<>>; @a = <it's/*>; $a < $b and $c > "'";`,
  'markers as other names': `$__ = "no"; @__x = ("no"); my__("no"); \\&__; __PACKAGE__->f("no");`,
  'markers in strings': `'__"no"'; "__('no')"; /__"no"/; "\\@{[ __('no') ]}";`,
  'Unicode names': `my $größe = 1; sub né { 1 }`,
};

describe('the lexer is not fooled by', () => {
  it.each(Object.entries(TRAPS))('%s', (_, code) => {
    const line = code.split('\n').length + 1;
    expect(scan(`${code}\n__"yes"; # '"/\n`)).toEqual({
      messages: [{ msgid: 'yes', domain: 'shop', line }],
      diagnostics: [],
    });
  });

  it.each(['__END__', '__DATA__', '=pod', '\x1a'])('text after %j', (end) => {
    const { messages, diagnostics } = scan(`__"yes";\n${end}\nit's __"no" {`);
    expect([messages.map(({ msgid }) => msgid), diagnostics]).toEqual([['yes'], []]);
  });
});

describe('files as people save them', () => {
  const source = `=pod\n\n=cut\n# TRANSLATORS: hi\n__"a\nb";\n__(<<A);\nc\nd\nA\n__"é";`;

  it.each([
    ['CRLF', source.replaceAll('\n', '\r\n')],
    ['CR', source.replaceAll('\n', '\r')],
    ['a BOM', `\ufeff${source}`],
  ])('%s gives the same messages', (_, variant) => {
    expect(scan(source).messages).toHaveLength(3);
    expect(scan(variant)).toEqual(scan(source));
  });

  it.each([
    ['a cut-off string', `__"a";\n__"b`, 'perl-unclosed', 2],
    ['a cut-off sub', `\nsub f {\n__"a";`, 'perl-unclosed', 2],
    ['a file cut off before its messages', `use Log::Report 'a';\nsub f {`, 'perl-unclosed', 2],
    ['a cut-off heredoc', `__"a";\nprint <<A;\nb\n`, 'perl-unclosed', 2],
    ['a cut-off substitution', `__"a";\ns{a}`, 'perl-unclosed', 2],
    ['a cut-off format', `__"a";\nformat =\n@<\n`, 'perl-unclosed', 2],
    ['a space after the end of a heredoc', `__(<<A);\nb\nA \n`, 'perl-syntax', 3],
    ['a wrong bracket', `__("a"\n];`, 'perl-syntax', 2],
    ['a stray bracket', `__"a";\n}`, 'perl-syntax', 2],
    ['curly quotes', `\n__x(“a”);`, 'perl-syntax', 2],
    ['UTF-16 read as UTF-8', [...'__"a";'].join('\0'), 'perl-syntax', 1],
    [
      'a conflict',
      `1;\n<<<<<<< HEAD\n__"a";\n=======\n__"b";\n>>>>>>> x\n`,
      'source-conflict-marker',
      2,
    ],
    [
      'a conflict in a msgid',
      `__"a\n<<<<<<< HEAD\nb\n=======\nc\n>>>>>>> x\n";`,
      'source-conflict-marker',
      2,
    ],
    ['deep brackets', `__${'('.repeat(1001)}`, 'source-too-deep', 1],
    ['deep strings', `${'qq(@{['.repeat(11)}__"a"${']})'.repeat(11)}`, 'source-too-deep', 1],
  ])('%s is an error', (_, code, expected, line) => {
    expect(scan(code).diagnostics).toMatchObject([
      { code: expected, severity: 'error', file: 'a.pm', line },
    ]);
  });

  it('reads calls that nest without brackets, to any depth', () => {
    expect(scan(`${'__x "a", b => '.repeat(20_000)}1;`).messages).toHaveLength(20_000);
  });

  it('leaves a file alone that has neither marker nor domain', () => {
    expect(scan('sub f { "')).toEqual({ messages: [], diagnostics: [] });
  });
});

it.each([
  ['#!/usr/bin/perl\n', true],
  ['#! /usr/bin/env perl -w\r\n', true],
  ['\ufeff#!/opt/perl/bin/perl5.36.0', true],
  ['#!/opt/perl/bin/python', false],
  ['#!/usr/bin/perl6', false],
  ['#!/bin/sh\nperl x', false],
  ['# perl', false],
])('isPerlScript(%j) is %s', (start, expected) => {
  expect(isPerlScript(start)).toBe(expected);
});
