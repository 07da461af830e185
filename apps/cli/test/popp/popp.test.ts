import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { flagSpellings, type MemoryIoOptions, memoryIo } from '@lexipo/command-kit';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { FLAGS } from '../../src/popp/flags.js';
import { run } from '../../src/popp/run.js';

const BRAND = 'msgid "brand"\nmsgstr "Shop"\n';
const SOURCE = `${BRAND}\nmsgid "hi"\nmsgstr "Welkom bij {id:Brand}"\n`;
const OUTPUT = SOURCE.replace('{id:Brand}', 'Shop');
const unknown = (count: number) => `msgid "a"\nmsgstr "${'{id:x}'.repeat(count)}"\n`;
const read = (path: string) => readFileSync(path, 'utf8');

function popp(args: string, options?: MemoryIoOptions) {
  const io = memoryIo(options);
  const code = run(args.split(' ').filter(Boolean), io);
  return { code, stdout: io.stdout, stderr: io.stderr };
}

const home = process.cwd();
beforeEach(() => {
  process.chdir(mkdtempSync(join(tmpdir(), 'lexipo-')));
  writeFileSync('nl.popp', SOURCE);
});
afterEach(() => {
  const directory = process.cwd();
  process.chdir(home);
  rmSync(directory, { recursive: true });
});

describe('files', () => {
  it('writes beside the source, to a destination, or to standard output', () => {
    expect(popp('nl.popp out/x.po nl.popp - nl.popp')).toEqual({
      code: 0,
      stdout: OUTPUT,
      stderr: '',
    });
    expect([read('nl.po'), read('out/x.po')]).toEqual([OUTPUT, OUTPUT]);
  });

  it('filters standard input, but does not wait for a terminal', () => {
    expect(popp('', { stdin: SOURCE }).stdout).toBe(OUTPUT);
    expect(popp('', { terminals: ['stdin'] }).code).toBe(1);
  });

  it.each([
    'a.po',
    'a.po ./a.po',
    'a.po link.po',
    'a.po nl.popp',
    'main.popp a.po',
    'a.po - nl.popp a.po',
  ])('never overwrites an input: %s', (args) => {
    writeFileSync('a.po', SOURCE);
    writeFileSync('main.popp', '$include "a.po"');
    symlinkSync('a.po', 'link.po');
    expect([popp(args).code, read('a.po'), read('nl.popp')]).toEqual([1, SOURCE, SOURCE]);
  });

  it('refuses to write one destination twice', () => {
    expect([popp('nl.popp ./nl.po nl.popp').code, existsSync('nl.po')]).toEqual([1, false]);
  });

  it('says that --count passes over a destination', () => {
    writeFileSync('pl.popp', SOURCE);
    const stderr = expect.stringMatching(/pl\.popp .* not counted/);
    expect(popp('-c nl.popp pl.popp')).toEqual({ code: 1, stdout: '1\n', stderr });
  });

  it('goes on after a pair that fails', () => {
    const { code, stderr } = popp('gone.popp a.po nl.popp b.po');
    expect([code, read('b.po')]).toEqual([1, OUTPUT]);
    expect(stderr).toContain('gone.popp');
  });
});

describe('output', () => {
  const inCharset = (charset: string) =>
    `msgid ""\nmsgstr "Content-Type: text/plain; charset=${charset}\\n"\n\nmsgid "é"\nmsgstr "ü"\n`;

  it.each([
    ['Latin-1', Buffer.from(inCharset('ISO-8859-1'), 'latin1')],
    ['Latin-1 escapes', inCharset('ISO-8859-1').replace('é', '\\351').replace('ü', '\\374')],
    ['UTF-16', Buffer.from(`\ufeff${inCharset('UTF-16')}`, 'utf16le')],
    ['a BOM', `\ufeff${inCharset('UTF-8')}`],
    ['a placeholder', inCharset('CHARSET')],
  ])('is plain UTF-8 for a source with %s', (_, stdin) => {
    expect(popp('', { stdin })).toEqual({ code: 0, stdout: inCharset('UTF-8'), stderr: '' });
  });

  it.each([
    ['', '\r\n', '\r\n'],
    ['', '\r', '\n'],
    ['-nl', '\r\n', '\n'],
    ['--NCRLF', '\n', '\r\n'],
    ['-nc -ns', '\n', '\n'],
  ])('with "%s" turns %j into %j', (args, from, to) => {
    const { stdout } = popp(args, { stdin: SOURCE.replaceAll('\n', from) });
    expect(stdout).toBe(OUTPUT.replaceAll('\n', to));
  });
});

describe('exit codes', () => {
  it('is 2 for a missing include, and nothing is written', () => {
    writeFileSync('nl.popp', '; stray\n$include "brand.po"\n');
    expect([popp('nl.popp').code, existsSync('nl.po')]).toEqual([2, false]);
  });

  it('is -N for unresolved references, and never wraps into 0 to 3', () => {
    const codes = [1, 252, 253, 256].map((count) => popp('-q', { stdin: unknown(count) }).code);
    expect(codes).toEqual([-1, -252, -252, -252]);
  });

  it('is 3 for a stray line, which is kept, even with unresolved references', () => {
    const stdin = `${unknown(1)}\n; stray\n`;
    const stderr = expect.stringContaining('<stdin>:4:1');
    expect(popp('', { stdin })).toEqual({ code: 3, stdout: stdin, stderr });
    expect(popp('--silent', { stdin })).toEqual({ code: 3, stdout: stdin, stderr: '' });
  });

  it.each(['# $include b.po', "#.$include 'b", '# $include “b”', '# $include "b.po" # why'])(
    'is 3 for the mistyped directive %s',
    (line) => {
      const stdin = `${line}\n${BRAND}`;
      const stderr = expect.stringMatching(/^<stdin>:1:1: warning: .*\[po-bad-include\]/);
      expect(popp('', { stdin })).toEqual({ code: 3, stdout: stdin, stderr });
    },
  );

  it('is 0 for a comment about a variable $include', () => {
    expect(popp('', { stdin: `#. $include is a file name\n${BRAND}` }).code).toBe(0);
  });

  it('is 3 for a message that is defined twice; the first wins', () => {
    const stdin = `${SOURCE}\n${BRAND.replace('Shop', 'Other')}`;
    expect(popp('', { stdin })).toMatchObject({ code: 3, stdout: OUTPUT });
  });

  it('is the number of references with --count, up to 254; 255 is an error', () => {
    expect(popp('-c nl.popp')).toEqual({ code: 1, stdout: '1\n', stderr: '' });
    expect(existsSync('nl.po')).toBe(false);
    expect(popp('--count', { stdin: unknown(300) })).toMatchObject({ code: 254, stdout: '300\n' });
    expect([popp('-c gone.po').code, popp('-c --nonsense').code]).toEqual([255, 255]);
  });
});

describe('flags', () => {
  it.each(['-s', '--S', '-SENSITIVE', '--CaseSensitive', '/s'])('reads %s', (flag) => {
    expect(popp(flag, { stdin: SOURCE, platform: 'win32' }).code).toBe(-1);
  });

  it('steers includes', () => {
    mkdirSync('shared');
    mkdirSync('app');
    writeFileSync('shared/brand.po', BRAND);
    const stdin = '$include "brand.po"\n';
    expect(popp('-i app -i shared', { stdin }).stdout).toBe(BRAND);
    expect(popp('--noinclude', { stdin })).toMatchObject({ code: 0, stdout: stdin });
    expect(popp('-i shared --root app', { stdin })).toMatchObject({ code: 2, stdout: '' });
    expect(popp('-i shared --max-recurse 0', { stdin }).code).toBe(2);
  });

  it('suggests the nearest flag, and has help', () => {
    const stderr = expect.stringContaining('--sensitive');
    expect(popp('--sensitiv')).toMatchObject({ code: 1, stderr });
    expect(popp('--help').stdout).toContain('Exit codes');
  });

  it('keeps its spellings', () => {
    expect(flagSpellings(FLAGS)).toMatchInlineSnapshot(`
      [
        "-i --includeDirectory --include-dir DIR",
        "--root DIR",
        "--max-recurse N",
        "--include --no-include --noinclude",
        "-s --sensitive --casesensitive",
        "-c --count",
        "-nl --nLF",
        "-nc --nCRLF",
        "-ns --nSource",
        "--overwrite",
        "-q --quiet --silent",
        "-h -? --help",
        "--version",
      ]
    `);
  });
});
