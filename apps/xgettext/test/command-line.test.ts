import { flagSpellings, memoryIo } from '@lexipo/command-kit';
import { readCatalog } from '@lexipo/core/node';
import { beforeEach, describe, expect, it } from 'vitest';
import { FLAGS } from '../src/flags.js';
import { Progress } from '../src/progress.js';
import { contents, msgids, perl, ts, useScratchDirectory, write } from './project.js';

useScratchDirectory();
beforeEach(() => write({ 'lib/A.pm': 'use Log::Report "shop";\n__"a";\n', 'src/a.ts': '__("a")' }));

it('keeps its flags', () => {
  expect(flagSpellings(FLAGS)).toMatchInlineSnapshot(`
    [
      "-f --files-from FILE",
      "-m --files-match REGEX",
      "--exclude GLOB",
      "--from-code CHARSET",
      "-L --language NAME",
      "-t --template PATTERN",
      "--keep-blanks",
      "-d --domain DOMAIN",
      "-c --config DOMAIN=FILE",
      "-k --keyword NAME[:ARGS]",
      "--add-comments[=TAG]",
      "-p --output-dir DIR",
      "--to-code CHARSET",
      "--cleanup --no-cleanup --nocleanup",
      "--add-location STYLE",
      "--relative-to DIR",
      "--suggest",
      "--check",
      "--width N",
      "--wrap --no-wrap --nowrap",
      "--gnu-version X",
      "--include-dir DIR",
      "--root DIR",
      "-v --verbose",
      "--mode MODE",
      "-q --quiet",
      "-V --version",
      "-h --help",
    ]
  `);
});

it('has help and a version', () => {
  expect(ts('--help').stdout).toContain('xgettext-ts -p locale -d shop src');
  expect(perl('-V')).toMatchObject({ status: 0, stdout: expect.stringMatching(/^xgettext-perl /) });
});

it.each([
  ['lib', '-p DIR'],
  ['-p out', 'name the files'],
  ['-p out --sugest lib', 'did you mean --suggest'],
  ['-p out -L C lib', 'unknown language "C"'],
  ['-p out -t TT2-loc lib', 'pass --domain'],
  ['-p out -t TT3 -d x lib', 'unknown template pattern'],
  ['-p out -m ( lib', 'regular expression'],
  ['-p out -k f:x lib', 'cannot read the keyword'],
  ['-p out -c shop lib', 'DOMAIN=FILE'],
  ['-p out -c shop=gone.json lib', 'gone.json'],
  ['-p out -d ../x lib', 'cannot be the name of a file'],
  ['-p out --from-code klingon lib', 'klingon'],
  ['-p out --add-location some lib', 'full, file or never'],
  ['-p out --mode LOUD lib', 'unknown mode'],
  ['-p out lib gone', 'no such file or directory: "gone"'],
  ['-p out src', 'found no source in Perl'],
  ['-p lib/A.pm lib', 'lib/A.pm: error'],
])('refuses %s', (line, cause) => {
  const before = contents('.');
  expect(perl(line)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
  expect(contents('.')).toEqual(before);
});

describe('choosing sources', () => {
  it('knows scripts by their #! line, and drops the references to one that is gone', () => {
    const script = '#!/usr/bin/env perl\nuse Log::Report "shop"; __"b";';
    write({ 'bin/run': script, 'bin/other': '#!/bin/sh\n__"no"' });
    perl('-p out lib bin');
    expect(msgids('out/shop.po')).toEqual(['a', 'b']);
    perl('-p out lib');
    expect(msgids('out/shop.po')).toEqual(['a']);
  });

  it('skips node_modules, and scans a file once', () => {
    write({ 'node_modules/x/a.js': '__("no")' });
    expect(ts('-p out -d shop . ./src/a.ts').status).toBe(0);
    expect(readCatalog('out/shop.po').entries).toMatchObject([{ references: ['src/a.ts:1'] }]);
  });

  it('takes a pattern, also as Perl spells it', () => {
    write({ 'lib/b.T': '__"b"' });
    expect(perl('-p out -d shop lib/b.T lib/A.pm').stderr).toContain('lib/b.T: warning: skipped');
    perl('-p out -d other -m (?i)\\.t\\z lib');
    expect(msgids('out/other.po')).toEqual(['b']);
  });

  it('reads lists as Windows saves them, and from standard input', () => {
    const list = '\ufeff# sources\r\n\r\n  src/é b.ts \r\n';
    write({ 'src/é b.ts': '__("b")', list: Buffer.from(list, 'utf16le') });
    ts('-p out -d shop -f list');
    expect(readCatalog('out/shop.po').entries).toMatchObject([{ references: ['src/é b.ts:1'] }]);
    const { stderr } = ts('-p out -d shop -f -', { stdin: 'src/a.ts\ngone.ts' });
    expect(stderr).toContain('<stdin>:2: error: no such file');
  });
});

it('passes keywords, comment tags and several configurations on', () => {
  const rules = '{"context_rules": {"g": ["x"]}}';
  write({ 'src/b.ts': '// NOTE n\nt("b{<g}")', 'c.json': rules });
  ts('-p out -d shop --keyword= -k t --add-comments=NOTE -c other=c.json shop=c.json src');
  expect(readCatalog('out/shop.po').entries).toMatchObject([
    { msgid: 'b', msgctxt: 'g=x', extractedComments: ['NOTE n'] },
  ]);
});

it('converts charsets', () => {
  write({ 'src/a.ts': Buffer.from('__("é")', 'latin1') });
  expect(ts('-p out -d shop src').status).toBe(1);
  ts('-p out -d shop --from-code latin1 --to-code iso-8859-15 src');
  expect(contents('out')['out/shop.po']).toMatch(/charset=iso-8859-15[\s\S]*msgid "é"/);
});

it('only warns of legacy bytes that are in no message, unless a charset was declared', () => {
  const source = 'use Log::Report "shop";\n__"Open"; # by René\n';
  write({ 'old/A.pm': Buffer.from(source, 'latin1') });
  expect(perl('-p out --from-code utf-8 old').status).toBe(1);
  const stderr = expect.stringMatching(/^old\/A.pm:2:\d+: warning: byte 0xE9.*--from-code/);
  expect(perl('-p out old')).toMatchObject({ status: 0, stderr });
  expect(msgids('out/shop.po')).toEqual(['Open']);
  write({ 'old/A.pm': Buffer.from(source.replace('Open', 'Café'), 'latin1') });
  expect(perl('-p out --from-code UTF-8 old').status).toBe(1);
  expect(msgids('out/shop.po')).toEqual(['Open']);
});

it('minds a missing file in a list only if it would have been scanned', () => {
  write({ MANIFEST: 'META.json\nlib\n', typo: 'lib/Nope.pm\nlib\n' });
  expect(perl('-p out -f MANIFEST')).toMatchObject({ status: 0, stderr: '' });
  expect(perl('-p out -f typo').stderr).toMatch(/^typo:1: error: no such file/);
});

it('takes a comment tag after a space, but no path for one', () => {
  write({ 'SRC/b.ts': '// NOTE n\n__("b")\n// other\n__("c")' });
  const notes = () => readCatalog('out/shop.po').entries.map((one) => one.extractedComments);
  ts('-p out -d shop --add-comments NOTE SRC');
  expect(notes()).toEqual([['NOTE n'], []]);
  ts('-p out -d shop --add-comments SRC');
  expect(notes()).toEqual([['NOTE n'], ['other']]);
});

describe('output', () => {
  it('ends with a line per domain', () => {
    const stdout = 'shop: 1 message (1 new, 0 gone), 1 of 1 file updated\n';
    expect(perl('-p out lib')).toEqual({ status: 0, stdout, stderr: '' });
    expect(perl('-p out lib').stdout).toBe('shop: 1 message (0 new, 0 gone), 1 file up to date\n');
    expect(perl('-q -p out lib').stdout).toBe('');
  });

  it.each(['-v', '-vvvv', '--verbose', '--verbose=3', '--verbose 1', '--mode VERBOSE'])(
    'names each file with %s',
    (flag) => expect(perl(`-p out ${flag} lib`).stderr).toContain('lib/A.pm: 1 found'),
  );

  it('shows progress on a terminal, once a run takes long', () => {
    const shown = (terminals: 'stderr'[]) => {
      const io = memoryIo({ terminals });
      let now = 0;
      const progress = new Progress(io, () => now);
      progress.show(1, 9);
      now = 1000;
      progress.show(2, 9);
      progress.clear();
      return io.stderr;
    };
    expect(shown(['stderr'])).toBe('\r\x1b[Kscanning 2/9 files\r\x1b[K');
    expect(shown([])).toBe('');
  });
});
