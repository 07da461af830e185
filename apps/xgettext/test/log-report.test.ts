// What Log::Report's run time and its extractor expect of a lexicon.
import { readFileSync } from 'node:fs';
import { readCatalog } from '@lexipo/core/node';
import { describe, expect, it } from 'vitest';
import { contents, msgids, perl, ts, useScratchDirectory, write } from './project.js';

useScratchDirectory();

const text = (path: string) => readFileSync(path, 'utf8');

describe('a long plural', () => {
  const MANY = 'many words '.repeat(9).trim();
  const FOLDED = `#: lib/A.pm:1\nmsgid "one"\nmsgid_plural ""\n"${MANY}"\nmsgstr[0] "een"\nmsgstr[1] ""\n"veel "\n"woorden"\n`;

  it.each([
    ['lib/A.pm', `__nx "one", "${MANY}", 2`, ''],
    ['lib/a.tt', `[% loc("one|${MANY}", 2) %]`, ' -t TT2-loc'],
  ])('from %s is written on one line, and unfolded', (file, source, flags) => {
    write({ [file]: source, 'out/shop/nl.po': FOLDED });
    expect(perl(`-p out -d shop --width 40${flags} lib`).status).toBe(0);
    expect(text('out/shop.po')).toContain(`msgid_plural "${MANY}"\n`);
    expect(text('out/shop/nl.po')).toContain(
      `msgid_plural "${MANY}"\nmsgstr[0] "een"\nmsgstr[1] "veel woorden"\n`,
    );
    expect(perl(`-p out -d shop --check${flags} lib`).status).toBe(0);
  });

  it('from JavaScript alone is wrapped as usual', () => {
    write({ 'src/a.ts': `__n("one", "${MANY}", 2)` });
    ts('-p out -d shop src');
    expect(text('out/shop.po')).toContain('msgid_plural ""\n');
  });
});

describe('the blanks of a block', () => {
  const [SQUEEZED, KEPT] = ['Thanks for\nyour order', 'Thanks  for\n    your order'];
  const catalogWith = (msgid: string) =>
    `#: t/a.tt:1\nmsgid ${JSON.stringify(msgid)}\nmsgstr "Bedankt"\n`;

  it.each([
    ['', SQUEEZED],
    [' --keep-blanks', KEPT],
  ])('follow the flags "%s" in a new entry, and stay in an old one', (flags, fresh) => {
    write({
      't/a.tt': `[% FILTER loc %]${KEPT}[% END %]`,
      'out/web/nl.po': catalogWith(SQUEEZED),
      'out/web/af.po': catalogWith(KEPT),
      'out/web/de.po': '',
    });
    const { status, stderr } = perl(`-p out -d web -t TT2-loc${flags} t`);
    expect(status).toBe(0);
    const warned = fresh === KEPT ? 'nl' : 'af';
    expect(stderr).toMatch(new RegExp(`^out/web/${warned}.po: warning: .*other-blanks]\n$`));
    expect([msgids('out/web.po'), msgids('out/web/de.po')]).toEqual([[fresh], [fresh]]);
    expect(text('out/web/nl.po')).toBe(catalogWith(SQUEEZED));
    expect(text('out/web/af.po')).toBe(catalogWith(KEPT));
    expect(perl('-p out -d web -t TT2-loc --check t').status).toBe(0);
  });
});

describe('a source that is not UTF-8', () => {
  const latin1 = (source: string) => Buffer.from(source, 'latin1');

  it('is Latin-1, with a notice', () => {
    write({ 'lib/A.pm': latin1('# no use utf8 here\n__"Café";') });
    const stderr = expect.stringContaining('[source-legacy-charset]');
    expect(perl('-p out -d shop lib')).toMatchObject({ status: 0, stderr });
    expect(msgids('out/shop.po')).toEqual(['Café']);
  });

  it('is an error under use utf8', () => {
    write({ 'lib/A.pm': latin1('use strict; use utf8;\n__"Café";') });
    const stderr = expect.stringMatching(/A.pm:2:\d+: error: .*--from-code/);
    expect(perl('-p out -d shop lib')).toMatchObject({ status: 1, stderr });
  });
});

it('takes a named file with a #! line for Perl, whatever its extension', () => {
  write({ 'bin/report.v2': '#!/usr/bin/env perl\n__"a";' });
  expect(perl('-p out -d shop bin/report.v2')).toMatchObject({ status: 0, stderr: '' });
  expect(readCatalog('out/shop.po').get('a')?.references).toEqual(['bin/report.v2:2']);
  write({ 'bin/report.v2': '#!/usr/bin/env perl\n__"b";' });
  perl('-p out -d shop bin/report.v2');
  expect(msgids('out/shop.po')).toEqual(['b']);
});

describe('a domain in another letter case', () => {
  const module = (domain: string, msgid: string) => `use Log::Report '${domain}'; __"${msgid}";`;

  it('finds its lexicon', () => {
    write({ 'lib/A.pm': module('My-App', 'a'), 'out/my-app/nl.po': '' });
    perl('-p out lib');
    expect(Object.keys(contents('out')).sort()).toEqual(['out/my-app.po', 'out/my-app/nl.po']);
    expect(msgids('out/my-app/nl.po')).toEqual(['a']);
  });

  it('shares it with the exact spelling, and neither drops the messages of the other', () => {
    write({
      'lib/A.pm': module('Shop', 'a'),
      'lib/B.pm': module('shop', 'b'),
      'out/shop/nl.po': '',
    });
    expect(perl('-p out lib').status).toBe(0);
    expect(msgids('out/shop/nl.po')).toEqual(['a', 'b']);
    expect(perl('-p out --check lib').status).toBe(0);
  });
});

it('refuses a NUL in a comment for translators', () => {
  write({ 'lib/A.pm': '# TRANSLATORS: a\0b\n__"Open";' });
  const stderr = expect.stringMatching(/^lib\/A.pm:2: error: .*\[message-bad-character]/);
  expect(perl('-p out -d shop lib')).toMatchObject({ status: 1, stderr });
});

it('does not warn of the run that undoes a wrong one', () => {
  const run = (msgid: string) => {
    write({ 'lib/A.pm': `__"${msgid}";` });
    return perl('-p out -d shop --suggest lib').stderr;
  };
  write({ 'out/shop/nl.po': '#: lib/A.pm:1\nmsgid "Open the file"\nmsgstr "Open het"\n' });
  expect(run('Open the files')).toContain('[update-mostly-retired]');
  expect(run('Open the file')).toBe('');
});
