import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseKeyword, scanPerl } from '@lexipo/extract';
import { languageNamed, languageOfFile } from '@lexipo/extract/internal';
import { detectLanguage, scanFile } from '@lexipo/extract/node';
import { afterAll, describe, expect, it } from 'vitest';

function scan(name, source, keywords = [], options = {}) {
  const text = name === 'php' && !source.includes('<?') ? `<?php ${source}` : source;
  const all = { domain: 'app', keywords: keywords.map(parseKeyword), ...options };
  return languageNamed(name).scan(text, all);
}
const spell = ({ msgctxt, msgid, msgidPlural }) =>
  [msgctxt && `[${msgctxt}]`, msgid, msgidPlural && `/${msgidPlural}`].filter(Boolean).join('');
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);

const directory = mkdtempSync(join(tmpdir(), 'lexipo-'));
afterAll(() => rmSync(directory, { recursive: true }));
function write(name, contents) {
  writeFileSync(join(directory, name), contents);
  return join(directory, name);
}

describe('the text of a message', () => {
  it.each([
    ['php', String.raw`_('a\'\\\n' . "\x41\303\251\u{1F600}\$\q")`, ["a'\\\\nAé😀$\\q"]],
    ['php', '_(<<<A\n  one\n   "two"\\t\\"\n  AB\n  A)', ['one\n "two"\t\\"\nAB']],
    ['php', "_(<<<'A'\n$raw\\n\nA)", ['$raw\\n']],
    ['php', "echo <<<A\n_('no') {$t->_('yes')}\nA;", ['yes']],
    ['php', `<?php // ?> _('no') <?= _('a') ?> it's <?php /* ?> */ _('b'); # _('no')`, ['a', 'b']],
    ['php', `<?xml version="1.0"?> _('no') <?php _('a')`, ['a']],
    ['php', "#[Label(_('a'))] function _($b = 'no') {} $_('no');", ['a']],
    ['php', "ngettext(count: 2, plural: 'b', singular: 'a')", ['a/b']],
    ['php', "_($a?->b ? 'a' : (C::D ? 'b' : $e ?? 'c')); _($f['no'] ?: 'd')", ['a', 'b', 'c', 'd']],
    ['php', "ngettext($a ? 'a' : 'b', $a ? 'as' : 'bs', 2)", ['a/as', 'b/bs']],
    ['php', "pgettext($a ? 'x' : 'y', $b ? 'a' : 'b')", ['[x]a', '[y]a', '[x]b', '[y]b']],
    ['python', String.raw`_(u'\N{em dash}\xe9\101\q' R"\n" + f'{{}}')`, ['—éA\\q\\n{}']],
    ['python', `_('''a\n'b'\\\nc''')`, ["a\n'b'c"]],
    ['python', `f"{_('a')!r:>{w(_("b"))}} {{_('no')}} {x:#x}" "_('no')"`, ['a', 'b']],
    ['python', `_('a' if x == 'no' else ('b' if (y) else z or 'c'))`, ['a', 'b', 'c']],
    ['python', `def _(message='no'): pass\nngettext('a', plural='b', n=1)`, ['a/b']],
    ['c', '#define A _("a" \\\n "b")\n#error don\'t\n#include "_(.h"', ['ab']],
    ['c', '_("a"\n#ifdef B\n"b"\n#else\n"c"\n#endif\n"d")', ['abd', 'acd']],
    ['c', '_("a"\n#if defined(B)\n"b"\n#endif\n)', ['ab', 'a']],
    ['c', '#if 0\nan " alone\n#endif\nf(\'"\', 1\'000, _("a\\0no")) // \\\n_("no")', ['a']],
    ['c', String.raw`_("%" PRIu64 "\xc3\xa9"); _(L"\xe9!")`, ['%<PRIu64>é', 'é!']],
    ['c++', String.raw`_(R"x(a\n)")x" u8"b")`, ['a\\n)"b']],
    ['vala', String.raw`_("a" + """\n"""); var r = /"/; @"$(Q_("x|b"))"`, ['a\\n', '[x]b']],
    ['blueprint', `Label { label: _('a "b"'); title: C_("x", "c"); }`, ['a "b"', '[x]c']],
  ])('%s: %s', (name, source, expected) => {
    const result = scan(name, source);
    expect(result.messages.map(spell)).toEqual(expected);
    expect(result.diagnostics).toEqual([]);
  });

  it.each([
    ['php', "_('Hi ' . $name)", 'source-not-literal'],
    ['php', "ngettext('a', $plural, 2)", 'source-not-literal'],
    ['php', '_("Hi $name")', 'source-interpolation'],
    ['php', '_(<<<A\nHi {$a["b"]}\nA)', 'source-interpolation'],
    ['php', String.raw`_("\xe9")`, 'source-escape'],
    ['python', "_(f'Hi {name}')", 'source-interpolation'],
    ['python', "_('Hi %s' % name)", 'source-not-literal'],
    ['python', "_('Hi {}'.format(name))", 'source-not-literal'],
    ['python', String.raw`_('\N{NO SUCH THING}')`, 'source-escape'],
    ['c', '_("a" MACRO)', 'source-not-literal'],
    ['vala', '_(@"Hi $name")', 'source-interpolation'],
  ])('is no fragment in %s: %s', (name, source, code) => {
    const result = scan(name, source);
    expect([result.messages, codes(result), result.isIncomplete]).toEqual([[], [code], undefined]);
  });

  it('may be a variable, without a warning', () => {
    expect(scan('php', "_($a); _($b['c']); _(d('e'));")).toEqual({ messages: [], diagnostics: [] });
  });
});

describe('keywords', () => {
  it('takes the most specific one that fits', () => {
    const source = 'tr("a"); tr("b", "bs"); tr("x", "c", n); tr("d", n);';
    const { messages } = scan('c', source, ['tr', 'tr:1,2', 'tr:1c,2,3t,"note"']);
    expect(messages.map(spell)).toEqual(['a', 'b/bs', '[x]c', 'd']);
    expect(messages[2].comments).toEqual(['note']);
  });

  it('matches a qualified name only in whole', () => {
    expect(
      scan('php', "Lang::get('a'); $b->get('no');", ['Lang::get']).messages.map(spell),
    ).toEqual(['a']);
  });

  it('reads the domain argument', () => {
    const source = "__('a', 'other'); __('b', DOMAIN); __('c'); __(domain: 'named', text: 'd');";
    const { messages } = scan('php', source, ['__:1,2d'], { omittedDomain: 'default' });
    expect(messages.map(({ domain }) => domain)).toEqual(['other', 'app', 'default', 'named']);
  });
});

describe('flags', () => {
  it.each([
    ['c', 'printf(x ? y : _("a"))', ['c-format']],
    ['c', 'printf("%s", _("a"))', []],
    ['c', 'printf(f(_("a")))', []],
    ['c', 'printf(_("%y"))', []],
    ['c', 'g_print(_("a"))', ['c-format']],
    ['c', '_("100% sure")', []],
    ['c', '/* xgettext:no-c-format */\n_("%s")', ['no-c-format']],
    ['c++', '_("{}")', ['c++-format']],
    ['vala', '_("a").printf ()', ['c-format']],
    ['php', "_('%1$s')", ['php-format']],
    ['python', "_('%(a)s {b}')", ['python-format', 'python-brace-format']],
    [
      'python',
      "# xgettext: no-python-format, no-wrap\n_('%s {b}')",
      ['no-python-format', 'python-brace-format', 'no-wrap'],
    ],
    ['perl', '# xgettext:no-perl-brace-format\n__"{a}"', ['no-perl-brace-format']],
  ])('%s: %s', (name, source, flags) => {
    const [message] = scan(name, source, [], { formatArguments: ['g_print:1:c-format'] }).messages;
    expect([message.flags, message.comments]).toEqual([flags, undefined]);
  });
});

describe("translators' comments and lines", () => {
  it.each([
    ['php', "/* translators: a */\n_('x'); _('y');", ['translators: a'], 2],
    ['php', "/* Translators: a */ sprintf(\r\n_('x'));", ['Translators: a'], 2],
    ['php', "<?php // translators: a ?>\n<p>\n<?= _('x') ?>", ['translators: a'], 3],
    ['c', '/* no\n * TRANSLATORS: a\n * b */\n// c\n_(\n"x");', ['TRANSLATORS: a', 'b', 'c'], 6],
    ['python', "# Translators: a\nb = 1\n_('x')", undefined, 3],
  ])('%s: %s', (name, source, comments, line) => {
    const [first, second] = scan(name, source).messages;
    expect([first.comments, first.line, second?.comments]).toEqual([comments, line, undefined]);
  });
});

describe('bad input', () => {
  it.each([
    ['php', "_('a');\n_('b);", 'source-syntax'],
    ['php', "_('a');\n$b = <<<A\nb", 'source-syntax'],
    ['php', "_('a');\nif ($b) {", 'source-syntax'],
    ['php', `_('a');\n${'"{$a['.repeat(5000)}`, 'source-too-deep'],
    ['python', "_('a')\n'b\n'", 'source-syntax'],
    ['python', "_('a')\nf'{b", 'source-syntax'],
    ['python', "_('a')\n<<<<<<< HEAD\n", 'source-conflict-marker'],
    ['c', '_("a");\n/* b', 'source-syntax'],
    ['c', '_("a");\n_("b";', 'source-syntax'],
    ['c', `_("a");\n${'('.repeat(5000)}`, 'source-too-deep'],
    ['c', `_("a");\n_(${'"b" '.repeat(100_001)})`, 'source-too-large'],
    ['c', '\n_\0(\0', 'source-syntax'],
    ['vala', '_("a");\n@"b', 'source-syntax'],
    ['blueprint', '_("a");\n}', 'source-syntax'],
  ])('is a warning with its line: %s %#', (name, source, code) => {
    expect(scan(name, source)).toMatchObject({
      messages: [],
      diagnostics: [{ code, severity: 'warning', line: 2 }],
      isIncomplete: true,
    });
  });
});

describe('files', () => {
  it("are read in the charset of Python's coding line", () => {
    const source = Buffer.from("#!/usr/bin/python\n# -*- coding: latin-1 -*-\n_('é')", 'latin1');
    const { messages, diagnostics } = scanFile(write('a.py', source), { kind: 'python' });
    expect([messages.map(spell), diagnostics]).toEqual([['é'], []]);
  });

  it('keep their old messages if one is not UTF-8', () => {
    const path = write('a.php', Buffer.from("<?php _('é');", 'latin1'));
    expect(scanFile(path, { kind: 'php' })).toMatchObject({
      diagnostics: [{ code: 'charset-invalid-bytes', severity: 'warning', line: 1 }],
      isIncomplete: true,
    });
  });

  it('have one language, and `scanners` settles a shared extension', () => {
    const nameOf = (path, ...chosen) =>
      languageOfFile(
        path,
        chosen.map((name) => languageNamed(name)),
      )?.name;
    expect(nameOf('a.blade.php', 'php')).toBe('blade');
    expect([nameOf('a.h'), nameOf('a.h', 'cpp'), nameOf('a.h', 'cpp', 'c')]).toEqual([
      'c',
      'c++',
      'c',
    ]);
    expect([nameOf('a.html'), nameOf('a.html', 'jinja', 'django')]).toEqual([undefined, 'jinja']);
    expect(nameOf(write('tool', '#!/usr/bin/env python3\n'))).toBe('python');
  });

  it('are of no new language for `detectLanguage`', () => {
    expect(['a.php', 'a.py', 'a.c', 'a.pl'].map((path) => detectLanguage(path))).toEqual([
      undefined,
      undefined,
      undefined,
      'perl',
    ]);
  });
});

describe('Locale::TextDomain', () => {
  const msgids = (source, keywords = []) =>
    scanPerl(source, { domain: 'app', keywords: keywords.map(parseKeyword) }).messages.map(spell);

  it('has a hash, in code and in strings', () => {
    const source = `$__{A}; $__->{'b '}; "$__{'c'} \\$__{no} $__->{D} $other{no}"; '$__{no}'; $__{$no};\n<<E;\n$__{"e"}\nE\n`;
    expect(msgids(source)).toEqual(['A', 'b ', 'c', 'D', 'e']);
    expect(msgids('"$tr{a} $tr->{no}"', ['%tr'])).toEqual(['a']);
  });

  it('has N__p and N__np', () => {
    expect(msgids("N__p('x', 'a'); N__np('x', 'b', 'bs', 2);")).toEqual(['[x]a', '[x]b/bs']);
  });
});
