// Like msgcat, the writer ends no line inside a directive of the entry's format.
import { expect, test } from 'vitest';
import { Catalog, stringifyPo } from '../src/index.js';

/** Whether some place on the line splits the directive in the msgstr. */
function isEverSplit(directive, flags, before = '') {
  return Array.from({ length: 30 }).some((_, shift) => {
    const catalog = new Catalog();
    const msgstr = `${before}${'x'.repeat(50 + shift)} ${directive} and some more words`;
    catalog.add({ msgid: 'a', msgstr, flags });
    return !stringifyPo(catalog).includes(directive);
  });
}

test.each([
  ['c', '% d'],
  ['python', '%(a b)s'],
  ['c++', '{0: >8}'],
  ['java', '{0,choice,0#no files|1#one file}'],
  ['csharp', '{0:dd MM yyyy}'],
  ['lisp', "~5,' d"],
])('%s-format keeps %s whole', (format, directive) => {
  expect(isEverSplit(directive, [`${format}-format`])).toBe(false);
  expect(isEverSplit(directive, [`no-${format}-format`])).toBe(true);
});

test.each([
  ['an invalid one', '%y '],
  ['a numbered one', '%1$s '],
])('a directive without a number is not protected after %s', (_, before) => {
  expect(isEverSplit('% d', ['c-format'], before)).toBe(true);
});
