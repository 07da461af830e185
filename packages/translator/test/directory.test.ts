import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileMo, parsePo, stringifyJson } from '@lexipo/core';
import { expect, it, onTestFinished } from 'vitest';
import { directoryTranslator } from '../src/node/index.js';
import { domainOf, po } from './support/domains.js';

function directoryOf(files) {
  const root = mkdtempSync(join(tmpdir(), 'lexipo-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), contents);
  }
  return root;
}

const over = (...args) => domainOf({}, { translator: directoryTranslator(...args) });

it('serves each layout and format, and prefers the compiled file', () => {
  const root = directoryOf({
    'nl/LC_MESSAGES/test.mo': compileMo(parsePo(po({ a: 'mo' }))),
    'nl/LC_MESSAGES/test.po': po({ a: 'source' }),
    'de/test.json': stringifyJson(parsePo(po({ a: 'json' }))),
    'test/fr_FR.utf-8.po': po({ a: 'po' }),
    'other/sv.po': po({ a: 'other' }),
  });
  const message = over(pathToFileURL(root)).domain.__('a');
  const texts = ['nl', 'de', 'fr-fr', 'sv', '../other/sv'].map((name) => message.toString(name));
  expect(texts).toEqual(['mo', 'json', 'po', 'a', 'a']);
});

it('ranks by locale first, and then by directory', () => {
  const first = directoryOf({ 'test/nl.po': po({ a: '1', b: '1' }) });
  const second = directoryOf({
    'test/nl.po': po({ b: '2', c: '2' }),
    'test/nl_BE.po': po({ a: 'BE' }),
  });
  const { __ } = over([first, second]).domain.forLocale('nl_BE');
  expect([...'abc'].map(__)).toEqual(['BE', '1', '2']);
});

it('reads a file when it is first needed, and only then', () => {
  const root = directoryOf({ 'test/nl.po': po({ a: 'nl' }), 'test/de.po': '' });
  const message = over(root).domain.__('a');
  expect(message.toString('nl')).toBe('nl');
  for (const name of ['nl', 'de']) writeFileSync(join(root, `test/${name}.po`), po({ a: 'new' }));
  expect([message.toString('nl_BE'), message.toString('de')]).toEqual(['nl', 'new']);
});

it('serves the sound entries of a broken file, and reports each fault once', () => {
  const root = directoryOf({
    'test/nl.po': `${po({ a: 'nl' })}\nmsgid "b\nmsgstr "x"\n`,
    'test/de.mo': 'not an MO file',
  });
  const { domain, warnings } = over([root, join(root, 'missing')]);
  for (const request of ['de,nl', 'de_AT,nl_BE'])
    expect(domain.forLocale(request).__('a')).toBe('nl');
  expect(warnings).toEqual([
    'translator-no-directory',
    expect.stringMatching(/^mo-/),
    expect.stringMatching(/^po-/),
  ]);
});

it('passes on useFuzzy and charset', () => {
  const text = `${po({})}\n#, fuzzy\nmsgid "a"\nmsgstr "é"\n`;
  const root = directoryOf({ 'test/nl.po': Buffer.from(text, 'latin1') });
  expect(over(root, { useFuzzy: true, charset: 'latin1' }).domain.forLocale('nl').__('a')).toBe(
    'é',
  );
});

it('takes defaults from a config file', () => {
  const root = directoryOf({
    'a.pl': '{ formatter => "PRINTP", native_language => "nl", html => 1 }',
  });
  const { domain } = domainOf(
    {},
    { config: join(root, 'a.pl'), html: false, formatter: undefined },
  );
  expect(domain.settings).toMatchObject({ formatter: 'PRINTP', nativeLanguage: 'nl', html: false });
  expect(() => domainOf({}, { config: join(root, 'b.pl') })).toThrow('b.pl');
});

it('sees edited and new files after a reload, and a mended one at the next load', async () => {
  const root = directoryOf({ 'test/nl.po': po({ a: 'old' }), 'test/sv.mo': 'broken' });
  const { domain } = over(root);
  const readers = ['nl', 'de', 'sv'].map((locale) => domain.forLocale(locale));
  const shown = () => readers.map(({ __ }) => __('a'));
  expect([shown(), await domain.load('sv')]).toEqual([['old', 'a', 'a'], false]);
  for (const name of ['nl', 'de']) writeFileSync(join(root, `test/${name}.po`), po({ a: name }));
  writeFileSync(join(root, 'test/sv.mo'), compileMo(parsePo(po({ a: 'sv' }))));
  expect([await domain.load('sv'), shown()]).toEqual([true, ['old', 'a', 'sv']]);
  await domain.reload();
  expect(shown()).toEqual(['nl', 'de', 'sv']);
});

it('serves a domain from files in another letter case, unless it has its own', () => {
  const other = { 'Test/nl.po': po({ a: 'other case' }) };
  const shown = (files) => over(directoryOf(files)).domain.forLocale('nl').__('a');
  expect(shown(other)).toBe('other case');
  expect(shown({ ...other, 'nl/test.po': po({ a: 'own' }) })).toBe('own');
});
