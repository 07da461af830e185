import { rmSync } from 'node:fs';
import { readCatalog } from '@lexipo/core/node';
import { describe, expect, it, vi } from 'vitest';
import { contents, msgids, perl, ts, useScratchDirectory, write } from './project.js';

useScratchDirectory();

const entry = (reference: string, msgid: string, msgstr = msgid.toUpperCase()) =>
  `#: ${reference}\nmsgid "${msgid}"\nmsgstr "${msgstr}"\n\n`;
const extract = (flags = '') => ts(`-p out -d shop ${flags} src`.replace('  ', ' '));

it('gives the same bytes for any order of Perl, template and TS runs, at any later date', () => {
  write({
    'lib/A.pm': 'use Log::Report "shop";\n# TRANSLATORS: p\n__"all"; __x"{a<g} perl";',
    'tt/a.tt': '[% loc("all") %] [% loc("one|many", 2) %]',
    'src/a.ts': '// TRANSLATORS: t\n__("all");\n__("one"); __("js")',
    'c.json': '{"context_rules": {"g": {"default": ["f", "m"], "pl": "IGNORE"}}}',
  });
  const runs = [
    () => perl('-p out -c shop=c.json lib'),
    () => perl('-p out -c shop=c.json -t TT2-loc -d shop tt'),
    () => extract('-c shop=c.json'),
  ];
  const results = ['012', '021', '102', '120', '201', '2102'].map((order) => {
    rmSync('out', { recursive: true, force: true });
    write({ 'out/shop/pl.po': entry('lib/Old.pm:1', 'gone') + entry('lib/A.pm:9', 'js') });
    for (const index of order) expect(runs[Number(index)]!().status).toBe(0);
    return contents('out');
  });
  for (const result of results) expect(result).toEqual(results[0]);
  expect(msgids('out/shop/pl.po').sort()).toEqual(['all', 'js', 'one', '{a} perl']);

  vi.stubEnv('SOURCE_DATE_EPOCH', '1800000000');
  for (const again of runs) again();
  expect(contents('out')).toEqual(results[0]);
});

describe('files', () => {
  it.each(['out/shop.utf-8.po', 'out/shop.pot'])('updates %s as the template', (template) => {
    write({ 'src/a.ts': '__("a")', [template]: '' });
    extract();
    expect(Object.keys(contents('out'))).toEqual([template]);
    expect(msgids(template)).toEqual(['a']);
  });

  it('leaves a domain with a longer name alone', () => {
    const other = { 'out/shop-x.po': entry('src/a.ts:1', 'b'), 'out/shop-x/nl.po': 'broken' };
    write({ 'src/a.ts': '__("a")', 'out/de/LC_MESSAGES/shop.po': '', ...other });
    expect(extract().status).toBe(0);
    expect(contents('out')).toMatchObject(other);
    expect(msgids('out/de/LC_MESSAGES/shop.po')).toEqual(['a']);
  });

  it('takes __proto__ for an ordinary domain, and a path for none', () => {
    write({ 'src/a.ts': 'dgettext("__proto__", "a")', 'src/b.ts': '\ndgettext("../up", "b")' });
    expect(extract()).toMatchObject({ status: 1, stderr: expect.stringContaining('src/b.ts:2') });
    expect(Object.keys(contents('.'))).toEqual(['out/__proto__.po', 'src/a.ts', 'src/b.ts']);
  });

  it('converts a file whose charset cannot hold a new message, unless it was asked for', () => {
    const header = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=ISO-8859-1\\n"\n\n';
    const old = Buffer.from(header + entry('src/a.ts:1', 'a', 'é'), 'latin1');
    write({ 'src/a.ts': '__("a"); __("→")', 'out/shop/fr.po': old });
    expect(extract('--to-code latin1').status).toBe(1);
    expect(contents('out')).toEqual({ 'out/shop/fr.po': old.toString('latin1') });
    expect(extract().stderr).toContain('converted to UTF-8');
    expect(readCatalog('out/shop/fr.po').get('a')?.msgstr).toEqual(['é']);
  });
});

describe('includes', () => {
  it('adds a message once along a chain, and not to a shared file', () => {
    const shared = 'msgid "a"\nmsgstr "A"\n';
    write({
      'src/a.ts': '__("a"); __("b")',
      'out/shop/app.po': shared,
      'out/shop/nl_BE.po': '$include "nl.po"\n',
      'out/shop/nl.po': '$include "app.po"\n',
    });
    expect(extract()).toMatchObject({ status: 0, stderr: '' });
    expect(msgids('out/shop/nl.po')).toEqual(['b']);
    expect(contents('out')).toMatchObject({
      'out/shop/app.po': shared,
      'out/shop/nl_BE.po': '$include "nl.po"\n',
    });
  });

  it('warns of a missing one, and ends on a cycle', () => {
    write({ 'src/a.ts': '__("a")', 'out/shop/nl.po': '$include "nl.po"\n$include "gone.po"\n' });
    expect(extract()).toMatchObject({ status: 0, stderr: expect.stringContaining('nl.po:2') });
    expect(msgids('out/shop/nl.po')).toEqual(['a']);
  });
});

describe('cleanup', () => {
  const TWO = entry('src/a.ts:1', 'a') + entry('src/b.ts:1', 'b');

  it('can be turned off', () => {
    write({ 'src/a.ts': '__("c")', 'out/shop/nl.po': TWO });
    extract('--no-cleanup');
    expect(msgids('out/shop/nl.po')).toEqual(['b', 'c']);
    extract();
    expect(msgids('out/shop/nl.po')).toEqual(['c']);
  });

  it("reaches a domain's last message, but not the other files of one that is only named", () => {
    write({ 'src/a.ts': 'textdomain("shop")', 'out/shop/nl.po': TWO });
    ts('-p out src');
    expect(msgids('out/shop/nl.po')).toEqual(['b']);
  });

  it('follows the template in a file that was stripped of its references', () => {
    const stripped = TWO.replace(/#.*\n/g, '');
    write({ 'src/a.ts': '__("a")', 'out/shop.po': TWO, 'out/shop/nl.po': stripped });
    extract();
    expect(msgids('out/shop/nl.po')).toEqual(['a']);
  });

  it.each([
    ['a syntax error', '__("b"'],
    ['a tag without a rule', '__("b{<mood}")'],
    ['bytes that are no text', Buffer.from([0x5f, 0xff, 0x28])],
  ])('spares the references to a source with %s', (_, source) => {
    write({ 'src/a.ts': '__("c")', 'src/b.ts': source, 'out/shop/nl.po': TWO });
    expect(extract()).toMatchObject({ status: 1, stderr: expect.stringContaining('src/b.ts:1') });
    expect(msgids('out/shop/nl.po')).toEqual(['b', 'c']);
  });

  it('spares the references to a source whose domain is unknown', () => {
    write({ 'src/a.ts': 'dgettext("shop", "a")', 'src/b.ts': '__("b")', 'out/shop/nl.po': TWO });
    expect(ts('-p out src').stderr).toContain('no domain');
    expect(msgids('out/shop/nl.po')).toEqual(['a', 'b']);
  });
});

it('starts an empty language file with the plural rule of its language', () => {
  write({ 'src/a.ts': '__n("a", "b", 2)', 'out/shop/pl.po': '' });
  extract();
  const polish = readCatalog('out/shop/pl.po');
  expect(polish.header.language).toBe('pl');
  expect(polish.get('a')?.msgstr).toEqual(['', '', '']);
});

it('does not say that there are no messages when they only lack a domain', () => {
  write({ 'src/a.ts': '__("a")', 'other/a.ts': 'f()' });
  expect(ts('-p out src').stdout).toBe('nothing written: the messages have no domain\n');
  expect(ts('-p out other').stdout).toBe('no messages found\n');
});

it('refuses a message with too many context combinations, at its line', () => {
  const rules = Object.fromEntries([...'pqrs'].map((tag) => [tag, [...'abcdefghij']]));
  write({ 'src/a.ts': '\n__x("{a<p<q<r<s}")', 'c.json': JSON.stringify({ context_rules: rules }) });
  const stderr = expect.stringMatching(/^src\/a.ts:2: error: .*\[context-limit]/);
  expect(extract('-c shop=c.json')).toMatchObject({ status: 1, stderr });
});

it('writes nothing if any PO file is broken, and names them all', () => {
  write({
    'src/a.ts': '__("a"); dgettext("first", "b")',
    'out/shop/de.po': 'msgid "a\n',
    'out/shop/fr.po': entry('x:1', 'a') + entry('x:2', 'a'),
    'out/shop/nl.po': '',
  });
  const before = contents('out');
  expect(extract()).toMatchObject({ status: 1, stderr: expect.stringMatching(/de\.po.*fr\.po/s) });
  expect(contents('out')).toEqual(before);
});

it('checks without writing; moved lines count only where they are recorded', () => {
  write({ 'src/a.ts': '__("a")' });
  expect(extract('--check').status).toBe(1);
  expect(Object.keys(contents('.'))).toEqual(['src/a.ts']);
  for (const style of ['full', 'file', 'never']) {
    write({ 'src/a.ts': '__("a")' });
    extract(`--add-location ${style}`);
    expect(extract(`--check --add-location ${style}`).status).toBe(0);
    write({ 'src/a.ts': '\n__("a")' });
    expect(extract(`--check --add-location ${style}`).status).toBe(style === 'full' ? 1 : 0);
  }
});
