// The catalogs and calls that both translators are given. Left out is what Perl gets wrong by its
// own manuals, as listed in the page on moving from Log::Report; the translator's tests cover that.
import { Catalog, type EntryInit, pluralFormsFor } from '@lexipo/core';
import { ContextRules, type ContextRulesInit } from '@lexipo/translator';

export interface Call {
  /** A translation function, `expand`, `sprinti`, `sprintp`, or `html` for sprinti in HTML mode. */
  name: string;
  args: unknown[];
  locale?: string;
  /** The domain's context. */
  context?: Record<string, string>;
}

export const RULES: ContextRulesInit = {
  gender: {
    default: { female: 'female', male: 'male', unknown: 'male' },
    'nl,de': { unknown: 'x' },
  },
  style: ['formal', 'informal'],
  age: { alternatives: ['child', 'adult'] },
};
export const LANGUAGES = ['nl', 'pl', 'ja', 'ar'];

const TAGGED = ['{name<gender} found a key', 'greetings{<style}', '{name<style<gender} left{<age}'];
const COUNTS = [0, 1, 2, 3, 5, 11, 12, 22, 100, 101, 1000];

/** Each translation names its language, msgctxt and form, so that a wrong pick shows. */
export function catalogFor(language: string): Catalog {
  const pluralForms = pluralFormsFor(language)!;
  const catalog = new Catalog({ header: { 'Plural-Forms': pluralForms }, charset: 'UTF-8' });
  const nplurals = Number(/\d+/.exec(pluralForms));
  const add = (entry: EntryInit): void => {
    const length = entry.msgidPlural ? nplurals : 1;
    const text = (_: unknown, form: number): string =>
      `${language} «${entry.msgctxt ?? ''}» ${form}: ${entry.msgid}`;
    catalog.add({ msgstr: Array.from({ length }, text), references: ['a.pl:1'], ...entry });
  };
  for (const msgctxt of [undefined, 'menu']) {
    for (const msgid of ['Open', 'Hi {name}', 'At {_context.host}']) add({ msgid, msgctxt });
    for (const msgid of ['file', '{_count} in {dir}']) add({ msgid, msgctxt, msgidPlural: 'many' });
  }
  add({ msgid: 'Empty', msgstr: '' });
  for (const text of TAGGED) {
    const { msgid, msgctxts } = new ContextRules(RULES).expand(text, language);
    for (const msgctxt of msgctxts) add({ msgid, msgctxt });
  }
  return catalog;
}

const call = (name: string, ...args: unknown[]): Call => ({ name, args });
const inEach = (locales: string[], calls: Call[]): Call[] =>
  locales.flatMap((locale) => calls.map((one) => ({ ...one, locale })));

export const MESSAGES = inEach(
  [...LANGUAGES, 'nl_BE', 'pl_PL.utf-8', 'sv'],
  [
    ...['Open', 'Hi {name}', 'Empty', 'Missing'].map((msgid) => call('__', msgid)),
    ...['Hi {name}', '  Hi {name}\n', 'No {name}'].map((msgid) =>
      call('__x', msgid, { name: 'Zoë' }),
    ),
    ...COUNTS.flatMap((count) => [
      call('__n', 'file', 'files', count),
      call('__nx', '{_count} in {dir}', '{_count} are in {dir}', count, { dir: '/' }),
      call('__xn', 'one missing', '{_count} missing', count),
    ]),
    call('__nx', '{_count} in {dir}', '{_count} are in {dir}', ['a', 'b'], { dir: '/' }),
  ],
);

const EVERY_CONTEXT = ['female', 'male', 'unknown'].flatMap((gender) =>
  ['formal', 'informal'].flatMap((style) =>
    ['child', 'adult'].map((age) => ({ gender, style, age })),
  ),
);

export const CONTEXTS = inEach(LANGUAGES, [
  ...TAGGED.map((text) => call('expand', text)),
  call('__x', 'At {_context.host}', { _context: { host: 'example.org' } }),
  call('__p', 'menu', 'Open'),
  ...COUNTS.map((count) => call('__np', 'menu', 'file', 'files', count)),
  ...EVERY_CONTEXT.flatMap((context) => {
    const words = Object.entries(context).map((pair) => pair.join('='));
    return TAGGED.flatMap((text) => [
      ...[context, words, words.join()].map((_context) =>
        call('__x', text, { name: 'A', _context }),
      ),
      { ...call('__x', text, { name: 'A' }), context },
      { ...call('__x', text, { name: 'A', _context: context }), context: EVERY_CONTEXT[0] },
    ]);
  }),
]);

const applied = (modifiers: string, values: unknown[]): Call[] =>
  modifiers
    .split('|')
    .flatMap((modifier) => values.map((v) => call('sprinti', `<{v${modifier}}>`, { v })));

export const FORMATS = [
  ...applied('', ['a', '', 0, 1.5, null, ['a', 'b'], [], { b: 1, a: 2 }, '{v}']),
  ...applied('.a.b', [{ a: { b: 'deep' } }, { a: { b: [1, 2] } }]),
  ...applied('%d|%5d|%-5d|%05d|%+d|%.3d|%i', [0, 7, -7, 3.99, 123456, '42']),
  ...applied('%x|%X|%#x|%o|%#o|%b|%08b|%u', [0, 5, 255, 2 ** 40]),
  ...applied('%c', [65, 0x263a]),
  ...applied(
    '%f|%.0f|%.2f|%8.3f|%-8.1f|%+08.2f|%e|%.0e|%.2E|%g|%.3g|%G',
    [0, 0.5, 2.5, 0.125, 15, 25, -1234.5678, 1e-5, 999999.5, 1.005, 1e15],
  ),
  ...applied('%s|%6s|%-6s|%.2s|%-4.3s|%6S|%-6S', ['abc', 'Zoë', '日本', 'too long']),
  ...applied('%.1s|%6S', ['e\u0301a']),
  ...applied(' BYTES| BYTES%8s', [0, 999, 1000, 1024, 10188, 10189, 1023999, 27e6, 5e9, 2 ** 50]),
  ...applied(' YEAR| DATE| TIME| DT| DT(FT)| DT(ISO)| DT(ASC)| DT(RFC822)| DT(RFC2822)', [
    1498557855,
    1e9,
    '2017-06-27 10:04:15',
    '2017-06-27 10:04:15 +02:00',
    '2017-06-27 17:34:28.571491+02',
    '2017-06-27T10:04:15Z',
  ]),
  ...applied(' YEAR| DATE', ['2017-6-1']),
  ...applied(' DATE', [20170627]),
  ...applied(' TIME', ['12:34']),
  ...applied(`//none| //"a b"|//'c'|//2017 YEAR| DT//never|//5%.1f`, [null, '']),
  ...applied('//none', [0, 'given']),
  call('sprinti', '{a}{b} {a}', { a: [1, 2], b: '{a}', _join: '+' }),
  call('html', '{a} {a_html} {list}', { a: '<b>"&"</b>', a_html: '<b>', list: ['<', '>'] }),
  call('sprintp', '%s has %3d, or %.1f%%', ['a', 5, 2.25]),
  call('sprintp', '%2$s before %1$s', ['a', 'b']),
  call('sprintp', '%-5s|%05d|%x', ['a', 42, 255]),
  call('sprintp', '%*d|%-*.*f|%ld', [4, 1, 6, 2, 0.5, 9]),
  call('sprintp', '%2$s %s %1$5s', ['a', 'b']),
];
