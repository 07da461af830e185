import { readFileSync } from 'node:fs';
import { readCatalog } from '@lexipo/core/node';
import { describe, expect, it } from 'vitest';
import { msgids, perl, ts, useScratchDirectory, write } from './project.js';

useScratchDirectory();

const text = (path: string) => readFileSync(path, 'utf8');
const extract = (flags = '') => ts(`-p out -d shop${flags} src`);

describe('layout', () => {
  const [OLD, NEW] = ['old words '.repeat(12).trim(), 'some new words '.repeat(8).trim()];
  const UNWRAPPED = `#: src/a.ts:1\nmsgid "${OLD}"\nmsgstr "${OLD}"\n`;
  const widest = (path: string) =>
    Math.max(
      ...text(path)
        .split('\n')
        .map(({ length }) => length),
    );

  it('changes only the reference of a message that moved, and adds in the same style', () => {
    write({ 'src/a.ts': `\n__("${OLD}"); __("${NEW}")`, 'out/shop/nl.po': UNWRAPPED });
    extract();
    const added = `\n#: src/a.ts:2\nmsgid "${NEW}"\nmsgstr ""\n`;
    expect(text('out/shop/nl.po')).toBe(UNWRAPPED.replace(':1', ':2') + added);
  });

  it('takes --width for new text only', () => {
    write({ 'src/a.ts': `__("${OLD}"); __("${NEW}")`, 'out/shop/nl.po': UNWRAPPED });
    extract(' --width 40');
    expect(widest('out/shop.po')).toBeLessThanOrEqual(40);
    expect(text('out/shop/nl.po')).toContain(`${UNWRAPPED}\n#: src/a.ts:1\nmsgid ""\n`);
  });

  it('takes --no-wrap', () => {
    write({ 'src/a.ts': `__("${NEW}")` });
    extract(' --no-wrap');
    expect(text('out/shop.po')).toContain(`msgid "${NEW}"\n`);
  });
});

describe('format flags', () => {
  const flagsOf = (path: string) => readCatalog(path).entries.map(({ flags }) => flags.join());

  it.each([
    ['%s of %d', 'javascript-format', 'fuzzy,perl-format'],
    ['Hi {name}', 'perl-brace-format', 'fuzzy,perl-brace-format'],
    ['{n, plural, one {file} other {files}}', '', 'fuzzy'],
    ['plain', '', 'fuzzy'],
  ])('of a new entry for %s', (msgid, fromJs, fromPerl) => {
    write({ 'src/a.ts': `gettext("${msgid}")`, 'src/A.pm': `__("${msgid}")` });
    ts('-p out -d js src');
    perl('-p out -d perl src');
    expect([flagsOf('out/js.po'), flagsOf('out/perl.po')]).toEqual([[fromJs], [fromPerl]]);
  });

  it('are not given to an entry that is there', () => {
    const entry = '#: src/a.ts:1\nmsgid "%s and {name}"\nmsgstr ""\n';
    write({ 'src/a.ts': '__x("%s and {name}")', 'out/shop.po': entry });
    expect(extract(' --check').status).toBe(0);
  });
});

describe('--exclude', () => {
  const FILES = ['a.ts', 'a.test.ts', 'deep/b.test.ts', 'vendor/c.ts', 'deep/vendor/d.ts'];
  const sources = Object.fromEntries(FILES.map((name) => [`src/${name}`, `__("${name}")`]));

  it.each([
    ['*.test.ts', ['a.test.ts', 'deep/b.test.ts']],
    ['vendor', ['vendor/c.ts', 'deep/vendor/d.ts']],
    ['src/vendor/', ['vendor/c.ts']],
    ['./src/*.test.ts --exclude **/deep/**', ['a.test.ts', 'deep/b.test.ts', 'deep/vendor/d.ts']],
  ])('%s also takes back what an earlier run found there', (globs, excluded) => {
    write(sources);
    extract();
    extract(` --exclude ${globs}`);
    expect(msgids('out/shop.po')).toEqual(FILES.filter((name) => !excluded.includes(name)).sort());
  });
});

it('writes the same references from any directory with --relative-to, and cleans them up', () => {
  write({ 'app/src/a.ts': '__("a")', 'app/src/b.ts': '__("b")' });
  ts('-p app/out -d shop --relative-to app app/src');
  expect(readCatalog('app/out/shop.po').get('a')?.references).toEqual(['src/a.ts:1']);
  ts('-p app/out -d shop --relative-to app app/src/a.ts');
  expect(msgids('app/out/shop.po')).toEqual(['a']);
  process.chdir('app');
  expect(ts('-p out -d shop --check src/a.ts').status).toBe(0);
});
