// The runtime- cases of the shared material; the results are those of each expected.md.
import { readdirSync, readFileSync } from 'node:fs';
import { parsePo } from '@lexipo/core';
import { catalogTranslator, Domain } from '@lexipo/translator';
import { shared } from '../environment.js';
import { type Row, Tally } from '../row.js';

/** A locale, a msgid, a count for a plural, and the text. */
type Expectation = [locale: string, msgid: string, count: number | undefined, text: string];

const counted = (msgid: string, counts: number[], text: string): Expectation[] =>
  counts.map((count) => ['de', msgid, count, text]);

const CASES: Record<string, Expectation[]> = {
  'runtime-empty-msgid': [
    ['de', '', undefined, ''],
    ['de', 'Path', undefined, 'Weg'],
  ],
  'runtime-negative-count': [
    ...counted('degree', [-1], 'stopień'),
    ...counted('degree', [-2, -22], 'stopnie'),
    ...counted('degree', [-5], 'stopni'),
  ],
  'runtime-plural-no-semicolon': [
    ...counted('flower', [1], 'kwiat'),
    ...counted('flower', [2, 22], 'kwiaty'),
    ...counted('flower', [0, 5, 12, 112], 'kwiatów'),
  ],
  'runtime-region-fallback': [
    ['de_AT', 'Tomato', undefined, 'Paradeiser'],
    ['de_AT', 'Cucumber', undefined, 'Gurke'],
    ['de_AT', 'Leek', undefined, 'Leek'],
    ['de_CH', 'Tomato', undefined, 'Tomate'],
  ],
  'runtime-zero-and-fraction': [
    ...counted('hour', [1], 'Stunde'),
    ...counted('hour', [0, 0.5, 1.5], 'Stunden'),
  ],
};

/** `input.po` stands for `de`, whatever its language; another file for the locale in its name. */
function domainOf(name: string): Domain {
  const catalogs = readdirSync(shared('cases', name))
    .filter((file) => file.endsWith('.po'))
    .map((file) => [
      file === 'input.po' ? 'de' : file.slice(0, -3),
      parsePo(readFileSync(shared('cases', name, file))),
    ]);
  return new Domain(name).configure({
    translator: catalogTranslator(Object.fromEntries(catalogs)),
  });
}

export default function runtimeCases(): Row[] {
  const tally = new Tally('each runtime- case gives its expected result');
  for (const name of readdirSync(shared('cases')).filter((one) => one.startsWith('runtime-'))) {
    const domain = domainOf(name);
    const isMet = ([locale, msgid, count, text]: Expectation): boolean => {
      const { __, __n } = domain.forLocale(locale);
      return text === (count === undefined ? __(msgid) : __n(msgid, `${msgid}s`, count));
    };
    tally.record(CASES[name]?.every(isMet) ?? false, name);
  }
  return [tally];
}
