import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { entry, header, messages, ok, po, read, useScratchDirectory, write } from './support.js';

useScratchDirectory();

describe('--skip-broken', () => {
  const good = entry('Open', 'Ouvrir');
  const wrongType = '\n#, c-format\nmsgid "%d cups"\nmsgstr "%s tasses"\n';

  test.each([
    ['a wrong placeholder', wrongType, /fr\.po:\d+.*"%d cups" is left out/],
    ['a stray quote', entry('Tea', 'le "thé"'), /fr\.po:8.*an entry is left out/],
    ['a second definition', entry('Close', 'a') + entry('Close', 'b'), /"Close" is left out/],
  ])('leaves out %s, names it, and compiles the rest', (name, broken, warning) => {
    write({ 'fr.po': header() + broken + good });
    const { status, codes, stderr } = po('--compile --skip-broken fr.po');
    expect([status, codes]).toEqual([0, ['entry-skipped']]);
    expect(stderr).toMatch(warning);
    const first = name === 'a second definition' ? { Close: 'a' } : {};
    expect(messages('fr.mo')).toEqual({ ...first, Open: 'Ouvrir' });
    expect(read('fr.po')).toBe(header() + broken + good);
  });

  test('reaches into included files', () => {
    write({
      'fr.po': `${header()}\n# $include "more.po"\n${good}`,
      'more.po': header() + wrongType + entry('Tea', 'le "thé"') + entry('Cup', 'Tasse'),
    });
    const { status, stderr } = po('--compile --skip-broken fr.po');
    expect([status, stderr.match(/more\.po:\d+.*left out/g)?.length]).toEqual([0, 2]);
    expect(messages('fr.mo')).toEqual({ Cup: 'Tasse', Open: 'Ouvrir' });
  });

  test('changes nothing for a sound file', () => {
    write({ 'fr.po': header() + good });
    ok('--compile --skip-broken -o a.mo fr.po');
    ok('--compile -o b.mo fr.po');
    expect(readFileSync('a.mo')).toEqual(readFileSync('b.mo'));
  });

  test('keeps an entry whose error --ignore names', () => {
    write({ 'fr.po': header() + wrongType });
    ok('--compile --skip-broken --ignore check-format-type fr.po');
    expect(messages('fr.mo')).toEqual({ '%d cups': '%s tasses' });
    expect(po('--compile --ignore check-format-type fr.po').codes).toEqual(['flag-unused']);
  });

  test.each([
    ['a conflict', `${header()}\n<<<<<<< ours${good}=======${good}>>>>>>> theirs\n`],
    ['a missing include', `${header()}\n# $include "gone.po"\n${good}`],
  ])('still stops at %s', (_, text) => {
    write({ 'fr.po': text });
    expect([po('--compile --skip-broken --strict fr.po').status, existsSync('fr.mo')]).toEqual([
      1,
      false,
    ]);
  });
});

describe('the bytes of one release of msgfmt', () => {
  const legacy = Buffer.from(header('fr_FR', 'ISO-8859-1') + entry('Tea', 'Thé'), 'latin1');

  test.each([
    ['', 'utf8'],
    ['--gnu-version 0.23.1', 'utf8'],
    ['--gnu-version 0.21', 'latin1'],
    ['--gnu-version 0.21 --convert', 'utf8'],
    ['--no-convert', 'latin1'],
    ['--charset ISO-8859-1', 'latin1'],
  ])('po --compile %s writes %s', (flags, encoding) => {
    write({ 'fr.po': legacy });
    ok(`--compile ${flags} fr.po`);
    expect(readFileSync('fr.mo').includes('\0Thé\0', 0, encoding)).toBe(true);
  });

  test('--no-redundancy stores a macro once', () => {
    write({ 'fr.po': `${header()}\n#, c-format${entry('%<PRIu64> cups', '%<PRIu64> tasses')}` });
    ok('--compile fr.po');
    expect(read('fr.mo')).toContain('%lu tasses');
    ok('--compile --no-redundancy fr.po');
    expect(read('fr.mo')).not.toContain('%lu tasses');
  });

  test('an unknown release is a usage error that lists the known ones', () => {
    write({ 'fr.po': legacy });
    const { status, stderr } = po('--compile --gnu-version 0.19 fr.po');
    expect([status, stderr.includes('0.21, 0.23, 1.0')]).toEqual([2, true]);
  });
});

test.each(['# domain "thé"\n', 'domain "thé"\n'])(
  '--output-dir names the file after %j',
  (line) => {
    write({ 'fr.po': line + header() + entry('Open', 'Ouvrir') });
    ok('--compile --output-dir out fr.po');
    expect(readdirSync('out', { recursive: true }).at(-1)).toMatch(/thé\.mo$/);
  },
);
