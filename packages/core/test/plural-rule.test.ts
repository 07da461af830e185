import { expect, it } from 'vitest';
import { parsePluralForms, pluralRuleOf } from '../src/index.js';

const ruleOf = (expression, nplurals = 9) =>
  parsePluralForms(`nplurals=${nplurals}; plural=${expression};`);

it.each([
  ['1 + 2 * 3', 7],
  ['(1 + 2) * 3', 9],
  ['9 - 3 - 2', 4],
  ['n / 2', 3],
  ['n % 4 * 2', 6],
  ['1 < 2 == 1', 1],
  ['n >= 7 && n <= 7 && n != 8', 1],
  ['1 || 0 && 0', 1],
  ['5 && 3', 1],
  ['0 || 3', 1],
  ['!n + !!n * 2', 2],
  ['n < 5 ? 1 : n < 8 ? 2 : 3', 2],
  ['1 ? 0 ? 4 : 5 : 6', 5],
  ['n - 8 > 100', 1],
  ['1 || n / 0', 1],
  ['0 && n % 0', 0],
  ['1 ? 2 : n / 0', 2],
  ['n / 0', NaN],
  ['n % 0 == 1', NaN],
  ['!(n / 0)', NaN],
  ['n / 0 || 1', NaN],
  ['1 && n / 0', NaN],
  ['n / 0 ? 1 : 2', NaN],
])('evaluates %s as C does', (expression, expected) => {
  expect(ruleOf(expression).evaluate(7)).toBe(expected);
});

it('gives form 0 where the rule fails or points past the forms', () => {
  expect([0, 1, 2, 3].map(ruleOf('3 / n', 3).index)).toEqual([0, 0, 1, 1]);
});

it('takes the absolute value, and keeps a fraction', () => {
  const counts = [1, -1, 0, 0.5, 1.5, -2];
  expect(counts.map(ruleOf('n != 1').index)).toEqual([0, 0, 1, 1, 1, 1]);
});

it('gives the same for the counts worked out in advance as for the rest', () => {
  const rule = ruleOf('n % 7');
  for (let n = 0; n < 500; n++) expect([rule.index(n), rule.index(-n)]).toEqual([n % 7, n % 7]);
});

it.each(['nplurals=3; plural=n', ' NPLURALS = 3 ;\tPlural = ( n ) ;;', 'plural=n; nplurals=3'])(
  'reads the spelling %j',
  (text) => {
    expect(parsePluralForms(text).index(2)).toBe(2);
  },
);

it.each([
  ...['', 'n +', '(n', 'n)', 'n ? 1', 'n = 1', 'n & 1', '-1', 'm', 'Math.abs(n)', '1 2'].map(
    (expression) => [expression, 2, 'plural-syntax'],
  ),
  ['n', 0, 'plural-syntax'],
  ['n', 101, 'plural-limit'],
  [`${'!'.repeat(101)}n`, 2, 'plural-limit'],
  [`${'n+'.repeat(1000)}n`, 2, 'plural-limit'],
])('refuses faulty rule %#, or replaces it with a warning', (expression, nplurals, code) => {
  expect(() => ruleOf(expression, nplurals)).toThrow(expect.objectContaining({ code }));
  const found = [];
  const rule = pluralRuleOf(`nplurals=${nplurals}; plural=${expression};`, (one) =>
    found.push(one),
  );
  expect([0, 1, 2].map(rule.index)).toEqual([1, 0, 1]);
  expect(found).toMatchObject([{ code, severity: 'warning' }]);
});
