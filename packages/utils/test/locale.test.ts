import { expect, it } from 'vitest';
import { matchLocales, parseLocale } from '../src/index.js';

it.each([
  ['NL_be.UTF-8@Home', { language: 'nl', territory: 'BE', codeset: 'utf-8', modifier: 'Home' }],
  ['zh-hant-tw', { language: 'zh', script: 'Hant', territory: 'TW' }],
  ['es-419', { language: 'es', territory: '419' }],
  ['ca-ES-valencia', { language: 'ca', territory: 'ES', variant: 'valencia' }],
  ['de-DE-u-co-phonebk', { language: 'de', territory: 'DE' }],
  ['C.UTF-8', { language: 'C', codeset: 'utf-8' }],
  ['posix', { language: 'POSIX' }],
  ...['', 'dutch', '../nl', 'nl/..', 'nl_', '*'].map((text) => [text, undefined]),
])('parses %j', (text, expected) => {
  expect(parseLocale(text)).toEqual(expected);
});

const AVAILABLE =
  'nl nl_NL nl_BE nl_BE@euro pt_BR sr sr@latin zh_CN zh_TW ca ca@valencia de.latin1 de.utf-8';

it.each([
  ['nl_BE.utf-8@euro', 'nl_BE@euro nl_BE nl'],
  ['NL-be', 'nl_BE nl'],
  ['nl', 'nl'],
  ['pt', ''],
  ['de_AT.UTF-8', 'de.utf-8 de.latin1'],
  ['sr_RS', 'sr'],
  ['sr-Cyrl', 'sr'],
  ['sr-Latn-RS', 'sr@latin'],
  ['sr_RS.UTF-8@latin', 'sr@latin'],
  ['zh-Hant', 'zh_TW'],
  ['zh-Hans-TW', 'zh_CN'],
  ['ca-ES-valencia', 'ca@valencia ca'],
  ['C', ''],
  ['../nl', ''],
])('serves %s with "%s"', (locale, expected) => {
  expect(matchLocales(locale, AVAILABLE.split(' ')).join(' ')).toBe(expected);
});

it('finds a catalog named by its script for a region that uses it', () => {
  expect(matchLocales('zh_TW', ['zh-Hans', 'zh-Hant'])).toEqual(['zh-Hant']);
});
