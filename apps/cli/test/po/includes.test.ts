import { existsSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { entry, header, messages, ok, po, read, useScratchDirectory, write } from './support.js';

useScratchDirectory();
const MAIN = `${header()}\n# $include "parts/brand.po"\n${entry('About', 'Sur {id:brand}')}`;
const FLAT = header() + entry('Brand', 'Acmé') + entry('About', 'Sur {id:brand}');

beforeEach(() => write({ 'main.po': MAIN, 'parts/brand.po': header() + entry('Brand', 'Acmé') }));

test('--dump, --pp, --as-json and --compile resolve includes, unless --noinclude', () => {
  expect([ok('--dump main.po'), ok('--pp --include main.po')]).toEqual([FLAT, FLAT]);
  expect(ok('--dump --noinclude main.po')).toBe(MAIN);
  ok('--compile main.po');
  ok('--as-json -o main.json main.po');
  expect([messages('main.mo').Brand, messages('main.json').Brand]).toEqual(['Acmé', 'Acmé']);
  ok('--compile --no-include main.po');
  expect(Object.keys(messages('main.mo'))).toEqual(['About']);
});

test('--as-po undoes --as-json --noinclude', () => {
  expect(ok('--as-po -', { stdin: ok('--as-json --noinclude main.po') })).toBe(MAIN);
});

test('--pp rewrites its input only with --overwrite', () => {
  ok('--pp main.po');
  expect(read('main.po')).toBe(MAIN);
  expect(ok('--pp --overwrite main.po')).toBe('');
  expect(read('main.po')).toBe(FLAT);
});

test('references are expanded with --references, and in a .popp file', () => {
  write({ 'main.popp': MAIN });
  expect(ok('--dump --references main.po')).toContain('Sur Acmé');
  ok('--pp --output out.po main.popp');
  ok('--compile main.popp');
  expect([messages('out.po').About, messages('main.mo').About]).toEqual(['Sur Acmé', 'Sur Acmé']);
});

test('an escaped reference loses its backslash only in MO and JSON', () => {
  write({ 'e.po': header() + entry('a', '\\\\{id:a}') });
  expect(ok('--pp --references e.po')).toBe(read('e.po'));
  ok('--compile --references e.po');
  expect(messages('e.mo')).toEqual({ a: '{id:a}' });
});

test.each([
  ['# $include "gone.po"\n', '', 'include-not-found'],
  ['# $include "x.po"\n', '', 'include-cycle'],
  ['# $include "main.po"\n', '--max-recurse 1', 'include-too-deep'],
  ['# $include "main.po"\n', '--root parts', 'include-outside-root'],
  [entry('a', '{id:nothing}'), '--references', 'reference-unknown'],
  [entry('a', 'b') + entry('c', '{id:A}'), '--references --sensitive', 'reference-unknown'],
])('%j %s warns, and fails under --strict', (text, flags, code) => {
  write({ 'x.po': header() + text });
  expect(po(`--compile --strict ${flags} x.po`)).toMatchObject({ status: 1, codes: [code] });
  expect(existsSync('x.mo')).toBe(false);
  expect(po(`--compile ${flags} x.po`)).toMatchObject({ status: 0, codes: [code] });
  expect(existsSync('x.mo')).toBe(true);
});

test('--include-dir adds to the search', () => {
  expect(ok('--dump -i parts -', { stdin: MAIN.replace('parts/', '') })).toBe(FLAT);
});

test.each([
  '--add --msgid New main.po',
  '--format --overwrite main.po',
  '--sync --output main.po source.po',
  '--update --pot source.po main.po',
])('%s keeps directives and references, and copies no included message', (line) => {
  write({ 'source.po': header() + entry('Brand') + entry('About') + entry('New') });
  ok(line);
  expect(read('main.po').startsWith(MAIN)).toBe(true);
  expect(messages('main.po')).not.toHaveProperty('Brand');
});
