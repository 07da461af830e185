// A repeat in a pattern takes room on a stack, which a long enough text would overflow.
import { expect, test } from 'vitest';
import { checkCatalog, parsePo } from '../src/index.js';
import { header } from './support/catalogs.js';

const long = (unit) => `ж${unit.repeat(12e6 / unit.length)}`;

test('a flag', () => {
  expect(parsePo(`#, fuzzy, ${long('a""')}\nmsgid "a"\nmsgstr "b"`).get('a').flags[0]).toBe(
    'fuzzy',
  );
});

test('a header value', () => {
  const catalog = parsePo(header(`latin1; x=${long('a')}`));
  catalog.charset = 'UTF-8';
  expect(catalog.header.charset).toBe('UTF-8');
});

test('a header of millions of lines', () => {
  expect(parsePo(`${header('KOI8-R').trim()}\n${'"a"\n'.repeat(3e6)}`).charset).toBe('KOI8-R');
});

test('the name of a placeholder', () => {
  const entry = `#, python-brace-format\nmsgid "{a}"\nmsgstr "{${long('a')}}"`;
  const codes = checkCatalog(parsePo(header() + entry)).map(({ code }) => code);
  expect(codes).toContain('check-format-invalid');
});
