import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { parsePluralForms, pluralFormsFor } from '../src/index.js';

test.each([
  ['ja', 'nplurals=1; plural=0;'],
  ['nl_BE.UTF-8@euro', 'nplurals=2; plural=(n != 1);'],
  ['fr-CA', 'nplurals=2; plural=(n > 1);'],
  ['pt_PT', 'nplurals=2; plural=(n != 1);'],
  ['PT-br', 'nplurals=2; plural=(n > 1);'],
  ['xx', undefined],
  ['C', undefined],
  ['constructor', undefined],
])('%s', (locale, rule) => {
  expect(pluralFormsFor(locale)).toBe(rule);
});

test.each([
  ['pl', 3],
  ['ru', 3],
  ['cs', 3],
  ['es', 2],
  ['ar', 6],
])('%s has %i forms: none for fractions or millions', (locale, count) => {
  expect(parsePluralForms(pluralFormsFor(locale)).nplurals).toBe(count);
});

test("each rule sorts CLDR's own sample integers into CLDR's categories", () => {
  const { supplemental } = createRequire(import.meta.url)('cldr-core/supplemental/plurals.json');
  const followsMsginit = ['ga', 'he', 'lv', 'pt'];
  const languages = Object.entries(supplemental['plurals-type-cardinal']).filter(
    ([language]) => language !== 'und' && !followsMsginit.includes(language),
  );
  expect(languages.length).toBeGreaterThan(200);
  for (const [language, categories] of languages) {
    const rule = parsePluralForms(pluralFormsFor(language));
    const formsByCategory = Object.values(categories)
      .filter((text) => text.includes('@integer') && !/\be = 0/.test(text))
      .map((text) => /@integer([^@]*)/.exec(text)[1].match(/\b\d+\b/g))
      .map((samples) => [...new Set(samples.map((n) => rule.evaluate(Number(n))))]);
    expect(formsByCategory, language).toEqual(Array.from({ length: rule.nplurals }, (_, i) => [i]));
  }
});
