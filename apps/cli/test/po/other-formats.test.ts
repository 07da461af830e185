import { existsSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { FRENCH, ok, po, read, useScratchDirectory, write } from './support.js';

useScratchDirectory();
beforeEach(() => write({ 'fr.po': FRENCH }));

test('--as writes the format of another run time', () => {
  expect(JSON.parse(ok('--as i18next fr.po'))).toEqual({ Open: 'Ouvrir', Tea: 'Thé' });
  ok('--as jed --domain shop fr.po --output-dir out');
  expect(JSON.parse(read('out/shop.json')).locale_data.shop.Tea).toEqual(['Thé']);
  expect(po('--as yaml fr.po').status).toBe(2);
});

test("--compile writes PHP under WordPress's name, and replaces it", () => {
  write({ 'fr.l10n.php': 'old' });
  ok('--compile fr.po --output fr.l10n.php');
  expect(read('fr.l10n.php')).toMatch(/^<\?php\n.*"Tea" => "Thé"/s);
});

test.each(['xlsx', 'CSV', 'xlf', 'xliff', 'l10n.php'])(
  'PO text is never named .%s',
  async (end) => {
    for (const mode of ['--dump fr.po', '--cat fr.po', '--merge fr.po fr.po fr.po']) {
      expect((await po(`${mode} --output out.${end}`)).codes).toEqual(['exchange-format']);
      expect(existsSync(`out.${end}`)).toBe(false);
    }
  },
);

test.each(['--compile', '--as-json', '--as json'])('%s leaves out an unfilled rule', (mode) => {
  write({ 'fr.po': FRENCH.replace(/nplurals.*;/, 'nplurals=INTEGER; plural=EXPRESSION;') });
  const { stdout, codes } = po(`${mode} fr.po --output -`);
  expect(stdout).toContain('Ouvrir');
  expect(stdout).not.toContain('Plural-Forms');
  expect(codes).toEqual(['check-plural-unfilled']);
});
