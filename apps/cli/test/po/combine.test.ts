import { existsSync } from 'node:fs';
import { readCatalog } from '@lexipo/core/node';
import { describe, expect, it } from 'vitest';
import { entry, header, messages, po, read, useScratchDirectory, write } from './support.js';

useScratchDirectory();

const catalog = (...entries) => header() + entries.join('');
const fuzzy = (msgid, msgstr) => `\n#, fuzzy${entry(msgid, msgstr)}`;
const msgidsIn = (text) => Array.from(text.matchAll(/msgid +"(.+)"/g), (match) => match[1]);

describe('--merge', () => {
  const sides = (ours, theirs) =>
    write({
      'base.po': catalog(entry('a'), entry('b')),
      'ours.po': catalog(...ours),
      'theirs.po': catalog(...theirs),
    });

  it('prints the result, writes it to --output, or puts it into OURS', async () => {
    sides([entry('a', 'A'), entry('b')], [entry('a'), entry('b', 'B')]);
    const merged = catalog(entry('a', 'A'), entry('b', 'B'));
    const line = '--merge base.po ours.po theirs.po';
    expect(await po(line)).toMatchObject({ status: 0, stdout: merged, stderr: '' });
    await po(`${line} --output out.po`);
    expect([read('out.po'), messages('ours.po')]).toEqual([merged, { a: 'A', b: '' }]);
    await po(`${line} --overwrite`);
    expect(read('ours.po')).toBe(merged);
  });

  it('names a conflict, and fails only while markers stand', async () => {
    sides([entry('a', 'A'), entry('b')], [entry('a', 'Z'), entry('b', 'B')]);
    const marked = await po('--merge base.po ours.po theirs.po');
    expect(marked).toMatchObject({ status: 1, codes: ['merge-conflict'] });
    expect(marked.stderr).toContain('"a"');
    expect(marked.stdout).toMatch(/<{7} ours\nmsgid "a"\nmsgstr "A"\n={7}\n.*"Z"\n>{7} theirs\n/s);
    const left = await po('--merge base.po ours.po theirs.po --conflicts fuzzy -o out.po');
    expect(left).toMatchObject({ status: 0, codes: ['merge-conflict'] });
    expect(readCatalog('out.po').get('a')).toMatchObject({ fuzzy: true, msgstr: ['A'] });
    expect(read('out.po')).toContain('theirs has msgstr "Z"');
  });

  it.each([
    ['--merge base.po ours.po', 2],
    ['--merge base.po ours.po theirs.po --conflicts mine', 2],
    ['--merge base.po ours.po gone.po', 1],
  ])('changes nothing for %s', async (line, status) => {
    sides([entry('a', 'A')], [entry('b', 'B')]);
    expect(await po(`${line} --overwrite`)).toMatchObject({ status });
    expect(read('ours.po')).toBe(catalog(entry('a', 'A')));
  });
});

describe('--diff', () => {
  it('has an exit code for a change only with --exit-code', async () => {
    write({ 'old.po': catalog(entry('a')), 'new.po': catalog(entry('a', 'A')) });
    expect((await po('--diff old.po new.po')).status).toBe(0);
    expect((await po('--diff old.po new.po --exit-code')).status).toBe(1);
    expect(await po('--diff new.po new.po --exit-code')).toMatchObject({ status: 0, stdout: '' });
    expect(JSON.parse((await po('--diff old.po new.po --json')).stdout)).toMatchObject([
      { file: 'new.po', after: { translated: 1 }, changes: [{ kind: 'translated' }] },
    ]);
    expect((await po('--diff old.po new.po --reporter markdown')).stdout).toContain('| translated');
  });
});

describe('--cat', () => {
  it('joins different translations in a fuzzy entry, or takes the first', async () => {
    const odd = '\nmsgid   "b"\nmsgstr  "B"\n';
    write({ 'x.po': catalog(entry('a', 'X'), odd), 'y.po': catalog(entry('a', 'Y'), entry('c')) });
    const joined = await po('--cat x.po y.po -o all.po');
    expect(joined).toMatchObject({ status: 0, codes: ['cat-translations-differ'] });
    expect(readCatalog('all.po').get('a')).toMatchObject({
      fuzzy: true,
      msgstr: ['#-#-#-#-#  x.po  #-#-#-#-#\nX\n#-#-#-#-#  y.po  #-#-#-#-#\nY'],
    });
    expect((await po('--cat --use-first x.po y.po')).stdout).toBe(
      catalog(entry('a', 'X'), odd, entry('c')),
    );
  });

  it('mends the repeated messages of one file in place', async () => {
    write({ 'x.po': catalog(entry('a'), entry('a', 'A')) });
    expect((await po('--cat x.po --overwrite')).status).toBe(0);
    expect(read('x.po')).toBe(catalog(entry('a', 'A')));
  });

  it('gives UTF-8 for files in different charsets', async () => {
    const latin = Buffer.from(header('fr_FR', 'ISO-8859-1') + entry('Tea', 'Thé'), 'latin1');
    write({ 'x.po': latin, 'y.po': catalog(entry('Euro', '€')) });
    await po('--cat x.po y.po -o all.po');
    expect(messages('all.po')).toEqual({ Tea: 'Thé', Euro: '€' });
  });
});

describe('--filter', () => {
  const DONE = '\n#: src/cart/a.js:1\nmsgid   "done"\nmsgstr  "Fait"\n';
  const ALL = catalog(
    DONE,
    '\nmsgctxt "menu"\nmsgid "open"\nmsgstr ""\n',
    fuzzy('doubt', 'Doute'),
    '\n#~ msgid "old"\n#~ msgstr "Vieux"\n',
  );

  it.each([
    ['--translated', ['done', 'doubt', 'old']],
    ['--untranslated', ['open']],
    ['--fuzzy', ['doubt']],
    ['--no-fuzzy --no-obsolete', ['done', 'open']],
    ['--obsolete', ['old']],
    ['--open', ['open', 'doubt']],
    ['--msgid ^do', ['done', 'doubt']],
    ['--msgstr ^fait --ignore-case', ['done']],
    ['--msgctxt menu --invert-match', ['done', 'doubt', 'old']],
    ['--file src/**/*.js', ['done']],
    ['--file src/*.js', []],
  ])('%s', async (flags, expected) => {
    write({ 'fr.po': ALL });
    expect(msgidsIn((await po(`--filter ${flags} fr.po`)).stdout)).toEqual(expected);
  });

  it('keeps the bytes of what it does not change', async () => {
    write({ 'fr.po': catalog(DONE) });
    await po('--filter --set-fuzzy --no-location --overwrite fr.po');
    expect(read('fr.po')).toBe(`#, fuzzy\n${catalog(DONE.replace(/#:.*/, '#, fuzzy'))}`);
  });

  it('deletes translations in place only where a flag names them', async () => {
    write({ 'fr.po': ALL });
    const refused = await po('--filter --untranslated --overwrite fr.po');
    expect(refused).toMatchObject({ status: 1, codes: ['filter-would-delete'] });
    expect(read('fr.po')).toBe(ALL);
    await po('--filter --no-obsolete --overwrite fr.po');
    expect(msgidsIn(read('fr.po'))).toEqual(['done', 'open', 'doubt']);
  });

  it('refuses a broken pattern', async () => {
    write({ 'fr.po': ALL });
    expect((await po('--filter --msgid ( fr.po -o out.po')).status).toBe(2);
    expect(existsSync('out.po')).toBe(false);
  });
});

describe('--apply', () => {
  it('takes the open entries to a translator and back', async () => {
    write({ 'fr.po': catalog(entry('a', 'A'), entry('b'), fuzzy('c', 'guess')) });
    await po('--filter --open fr.po -o open.po');
    const translated = read('open.po').replace('msgid "b"\nmsgstr ""', 'msgid "b"\nmsgstr "B"');
    write({ 'open.po': translated.replace('#, fuzzy', '# sure').replace('guess', 'C') });
    const expected = catalog(entry('a', 'A'), entry('b', 'B'), `\n# sure${entry('c', 'C')}`);
    expect((await po('--apply open.po fr.po')).stderr).toContain('2 applied');
    expect(read('fr.po')).toBe(expected);
    expect((await po('--apply open.po fr.po')).stderr).toContain('0 applied');
    expect(read('fr.po')).toBe(expected);
  });

  it('replaces a reviewed translation only when told, and never by a fuzzy one', async () => {
    write({
      'fr.po': catalog(entry('a', 'A'), entry('b', 'B')),
      'back.po': catalog(entry('a', 'new'), fuzzy('b', 'guess')),
    });
    expect((await po('--apply back.po fr.po')).codes).toEqual(['apply-kept', 'apply-kept']);
    expect(messages('fr.po')).toEqual({ a: 'A', b: 'B' });
    await po('--apply back.po fr.po --replace-reviewed');
    expect(messages('fr.po')).toEqual({ a: 'new', b: 'B' });
  });

  it('keeps the translation of a message that has gone meanwhile', async () => {
    write({ 'fr.po': catalog(), 'back.po': catalog(entry('gone', 'Parti')) });
    expect((await po('--apply back.po fr.po')).codes).toEqual(['apply-unknown-message']);
    expect(readCatalog('fr.po').getObsolete('gone').msgstr).toEqual(['Parti']);
  });

  it('refuses an extract in another language', async () => {
    write({ 'fr.po': catalog(entry('a')), 'de.po': header('de') + entry('a', 'A') });
    const result = await po('--apply de.po fr.po');
    expect(result).toMatchObject({ status: 1, codes: ['apply-other-language'] });
    expect(read('fr.po')).toBe(catalog(entry('a')));
  });
});
