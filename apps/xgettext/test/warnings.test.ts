import { describe, expect, it } from 'vitest';
import { contents, msgids, perl, ts, useScratchDirectory, write } from './project.js';

useScratchDirectory();

const codesOf = ({ stderr }: { stderr: string }) =>
  Array.from(stderr.matchAll(/\[([a-z-]+)\]$/gm), ([, code]) => code);
const extract = (flags = '') => ts(`-p out -d shop${flags} src`);
const DUTCH = [...'abcd'].map((id) => `#: src/a.ts:1\nmsgid "${id}"\nmsgstr "nl"\n`).join('\n');

it.each([
  ['f()', ['update-no-messages']],
  ['__("a")', ['update-mostly-retired']],
  ['__("a"); __("b")', []],
])('of four translations, %s warns of %j', (source, codes) => {
  write({ 'src/a.ts': source, 'out/shop/nl.po': DUTCH });
  const result = extract();
  expect([result.status, codesOf(result)]).toEqual([0, codes]);
});

it('warns of no messages without a catalog too', () => {
  write({ 'src/a.ts': 'f()' });
  expect(codesOf(extract())).toEqual(['update-no-messages']);
});

it.each([
  [ts, 'src/a.ts', '__("a")'],
  [perl, 'src/A.pm', '__"a"'],
])('fails --check for messages without a domain (%#)', (command, file, source) => {
  write({ [file]: source });
  expect(command('-p out src').status).toBe(0);
  const result = command('-p out --check --quiet src');
  expect([result.status, codesOf(result)]).toEqual([1, ['extract-incomplete']]);
});

it('warns once of each file that looks like a language and is left out, but not of a backup', () => {
  const untouched = { 'out/nl.po': DUTCH, 'out/shop/dutch.po': DUTCH, 'out/shop/ru.old.po': DUTCH };
  write({ 'src/a.ts': '__("e"); dgettext("admin", "f")', ...untouched });
  const result = extract();
  expect(codesOf(result)).toEqual(['extract-left-out', 'extract-left-out']);
  expect(result.stderr).toMatch(/out\/nl\.po: .*out\/shop\/dutch\.po: /s);
  expect(contents('out')).toMatchObject(untouched);
});

it('names both calls of a msgid with two plurals, once for all languages', () => {
  write({
    'src/a.ts': '__n("a", "first", 2); __("a")',
    'src/b.ts': '\n__n("a", "second", 2); __np("other", "a", "third", 2)',
    'out/shop/nl.po': '',
  });
  const result = extract();
  expect(codesOf(result)).toEqual(['message-plural-conflict']);
  expect(result.stderr).toMatch(/^src\/b.ts:2: .*second.*src\/a.ts:1: .*first/s);
});

it('gives one notice for sources that it cannot scan, unless they are excluded', () => {
  const others = { 'src/a.astro': '', 'src/b.astro': '', 'src/c.php': '', 'src/d.css': '' };
  write({ 'src/a.ts': '__("a")', ...others });
  const result = extract();
  expect(codesOf(result)).toEqual(['extract-unscanned']);
  expect(result.stderr).toContain('2 .astro, 1 .php');
  expect(extract(' --exclude *.{astro,php}').stderr).toBe('');
});

it('refuses to convert a file whose bytes contradict its charset', () => {
  const header = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=ISO-8859-1\\n"\n\n';
  const dutch = `${header}#: src/a.ts:1\nmsgid "a"\nmsgstr "café"\n`;
  write({ 'src/a.ts': '__("a"); __("→")', 'out/shop/nl.po': dutch });
  const before = contents('out');
  for (const flags of ['', ' --to-code UTF-8']) {
    const stderr = expect.stringMatching(/nl\.po.*--input-charset/);
    expect(extract(flags)).toMatchObject({ status: 1, stderr });
    expect(contents('out')).toEqual(before);
  }
});

describe('includes', () => {
  it('quote nothing from a file that is not PO', () => {
    write({ 'src/a.ts': '__("a")', 'notes.txt': 'private words\n' });
    write({ 'out/shop/nl.po': '$include "../../notes.txt"\n' });
    const { stdout, stderr } = extract();
    expect(stderr).toContain('notes.txt');
    expect(stdout + stderr).not.toContain('private');
  });

  it('are looked for in --include-dir, and stay inside --root', () => {
    write({ 'src/a.ts': '__("a"); __("e")', 'common/base.po': DUTCH });
    write({ 'out/shop/nl.po': '$include "base.po"\n' });
    expect(extract(' --include-dir common')).toMatchObject({ status: 0, stderr: '' });
    expect(msgids('out/shop/nl.po')).toEqual(['e']);
    expect(codesOf(extract(' --include-dir common --root out'))).toEqual(['include-outside-root']);
  });
});
