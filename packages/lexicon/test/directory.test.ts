import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { LexiconIndex, readCompactTable } from '../src/node/index.js';

function directoryOf(names, contents = '') {
  const root = mkdtempSync(join(tmpdir(), 'lexipo-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const name of names) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), contents);
  }
  return root;
}

const CATALOGS = [
  'nl/LC_MESSAGES/shop.mo',
  'nl/LC_MESSAGES/shop.po',
  'de/shop.json',
  'shop/nl_NL.utf-8.PO',
];
const OTHERS = [
  'shop.pot',
  'shop.utf-8.po',
  'shop/notes.po',
  'shop/.fr.po',
  'shop/fr.po~',
  'sv/Shop.po',
  'shop/old/it.po',
];

it("lists a domain's catalogs in every layout, and its templates apart", () => {
  const root = directoryOf([...CATALOGS, ...OTHERS]);
  const index = new LexiconIndex(root);
  const nameOf = (path) => relative(root, path);
  expect(index.list('shop').map(({ path }) => nameOf(path))).toEqual(CATALOGS);
  expect(index.list('shop', 'po')).toMatchObject([
    { locale: 'nl', charset: undefined },
    { locale: 'nl_NL.utf-8', charset: 'utf-8' },
  ]);
  expect(index.templates('shop').map(nameOf)).toEqual(['shop.pot', 'shop.utf-8.po']);
});

it('matches locales loosely and never as paths', () => {
  const root = directoryOf([...CATALOGS.map((name) => `in/${name}`), 'fr/shop.po']);
  const index = new LexiconIndex(join(root, 'in'));
  const found = ['NL-nl', 'nl_BE', 'de-AT', 'fr', '../fr'].map(
    (name) => index.find('shop', name)?.locale,
  );
  expect(found).toEqual(['nl_NL.utf-8', 'nl', 'de', undefined, undefined]);
  for (const domain of ['shops', '__proto__', '../fr']) expect(index.list(domain)).toEqual([]);
});

it('starts empty for a missing directory, and takes new files', () => {
  const index = new LexiconIndex(join(directoryOf([]), 'missing'));
  expect(index.list('shop')).toEqual([]);
  const path = index.addFile('shop/nl.po');
  expect([path, index.find('shop', 'nl').path]).toEqual(
    Array(2).fill(join(index.directory, 'shop/nl.po')),
  );
});

it.each([
  ['', 'latin1', { fallbackCharset: 'iso-8859-1' }],
  ['CHARSET', 'latin1', { fallbackCharset: 'iso-8859-1', tolerant: true }],
  ['UTF-8', 'utf8', { fallbackCharset: 'iso-8859-1' }],
  ['UTF-8', 'latin1', { charset: 'iso-8859-1' }],
])('reads a file that declares %j and is in %s, given %j', (declared, encoding, options) => {
  const header = declared && `Content-Type: text/plain; charset=${declared}\\n`;
  const text = `msgid ""\nmsgstr "${header}"\n\nmsgid "a"\nmsgstr "é"\n`;
  const path = join(directoryOf(['nl.po'], Buffer.from(text, encoding)), 'nl.po');
  const table = readCompactTable(path, options);
  expect([table.msgstr('a'), table.filename]).toEqual(['é', path]);
  expect(table.originalCharset).toBe(encoding === 'utf8' ? 'UTF-8' : 'ISO-8859-1');
});

it('warns that it follows no include', () => {
  const path = join(
    directoryOf(['nl.po'], '# $include "a.po"\n\nmsgid "a"\nmsgstr "b"\n'),
    'nl.po',
  );
  const found = [];
  readCompactTable(path, { onDiagnostic: (one) => found.push(one) });
  expect(found).toMatchObject([{ code: 'lexicon-include', file: path, line: 1 }]);
});
