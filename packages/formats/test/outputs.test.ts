import { compileMo, encodeCatalog, parseMo, parsePo, stringifyPo } from '@lexipo/core';
import { compilePoToMo } from '@lexipo/core/node';
import { expect, test } from 'vitest';
import { encodeOutput, OUTPUT_FORMATS } from '../src/index.js';

const POLISH =
  'nplurals = 3;plural = n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2';
const po = (body, rule = POLISH, language = 'pl') => `msgid ""
msgstr ""
"Language: ${language}\\n"
"Content-Type: text/plain; charset=UTF-8\\n"
"Plural-Forms: ${rule}\\n"

${body}`;
const plural = (...forms) =>
  `msgid "file"\nmsgid_plural "files"\n${forms.map((form, index) => `msgstr[${index}] "${form}"\n`).join('')}`;
const SAMPLE = po(`msgid "Open"
msgstr "Otwórz"

msgctxt "state"
msgid "Open"
msgstr "Otwarty"

msgid "__proto__"
msgstr "proto"

msgid "Empty"
msgstr ""

#, fuzzy
msgid "Close"
msgstr "GUESSED"

${plural('plik', 'pliki', 'plików')}
#~ msgid "Gone"
#~ msgstr "RETIRED"
`);
const textOf = (source, format, options) =>
  new TextDecoder().decode(encodeOutput(parsePo(source), format, options));
const jsonOf = (...args) => JSON.parse(textOf(...args));

test.each(Object.keys(OUTPUT_FORMATS))('%s holds only live translations', (format) => {
  const catalog = parsePo(SAMPLE);
  const text = new TextDecoder().decode(encodeOutput(catalog, format, { domain: 'app' }));
  expect(text).toContain('Otwarty');
  expect(text).not.toMatch(/GUESSED|RETIRED/);
  expect(stringifyPo(catalog)).toBe(SAMPLE);
});

test.each(Object.keys(OUTPUT_FORMATS))('%s never holds an unfilled plural rule', (format) => {
  for (const rule of ['nplurals=INTEGER; plural=EXPRESSION;', '']) {
    const text = textOf(po('msgid "a"\nmsgstr "b"\n', rule), format);
    expect(text).not.toMatch(/INTEGER|EXPRESSION|Plural-Forms/);
  }
});

test("an unfilled rule becomes the language's where the plurals fit that", () => {
  const ruleOf = (...forms) => {
    const source = po(plural(...forms), 'nplurals=INTEGER; plural=EXPRESSION;');
    const codes = [];
    const quick = compilePoToMo(Buffer.from(source), { onDiagnostic: (d) => codes.push(d.code) });
    expect(quick).toEqual(compileMo(parsePo(source)));
    expect(codes).toEqual(['check-plural-unfilled']);
    return parseMo(quick).header.get('Plural-Forms');
  };
  expect(ruleOf('a', 'b', 'c')).toMatch(/^nplurals=3;/);
  expect(ruleOf('a', 'b')).toBeUndefined();
});

test('an unknown format is refused, and does not become JSON', () => {
  expect(() => encodeOutput(parsePo(SAMPLE), 'yaml')).toThrow(/unknown format "yaml"/);
  expect(() => encodeCatalog(parsePo(SAMPLE), 'toString')).toThrow(/unknown format/);
});

test('jed has the domain, and a rule in the spelling that Jed reads', () => {
  const { domain, locale_data } = jsonOf(SAMPLE, 'jed', { domain: 'app' });
  expect(domain).toBe('app');
  expect(locale_data.app[''].plural_forms).toMatch(/^nplurals=3; plural=n==1 .* : 2;$/);
  expect(Object.entries(locale_data.app).slice(1)).toEqual([
    ['Open', ['Otwórz']],
    ['state\x04Open', ['Otwarty']],
    ['__proto__', ['proto']],
    ['file', ['plik', 'pliki', 'plików']],
  ]);
});

test('wordpress-script cannot end the script element that WordPress prints it in', () => {
  const source = po('msgid "a"\nmsgstr "</SCRIPT><!--"\n');
  expect(textOf(source, 'wordpress-script')).not.toMatch(/<[/!]/);
  expect(jsonOf(source, 'wordpress-script').locale_data.messages.a).toEqual(['</SCRIPT><!--']);
});

test('wordpress-php escapes what PHP would read as code, and refuses NUL', () => {
  const text = textOf(
    po(String.raw`msgid "a"
msgstr "\"$x {$y} \\ ?>\r\n"`),
    'wordpress-php',
  );
  expect(text).toContain(String.raw`"a" => "\"\$x {\$y} \\ ?>\x0d\n",`);
  expect(textOf(SAMPLE, 'wordpress-php')).toContain(String.raw`"plik\x00pliki\x00plików"`);
  expect(() => textOf(po('msgid "a"\nmsgstr "b\\000c"\n'), 'wordpress-php')).toThrow(/NUL/);
});

test('vue3-gettext nests contexts, under the locale', () => {
  const { pl_PL } = jsonOf(SAMPLE, 'vue3-gettext', { locale: 'pl_PL' });
  expect(pl_PL.Open).toEqual({ '': 'Otwórz', state: 'Otwarty' });
  expect(pl_PL.file).toEqual(['plik', 'pliki', 'plików']);
});

test('i18next gets the form for each category, and no blank', () => {
  expect(jsonOf(po(plural('plik', 'pliki', '')), 'i18next')).toEqual({
    file_one: 'plik',
    file_few: 'pliki',
    file_many: 'files',
    file_other: 'pliki',
  });
  // CLDR counts 0 as singular in French, and this catalog does not.
  const french = jsonOf(po(plural('un', 'des'), 'nplurals=2; plural=n!=1;', 'fr'), 'i18next');
  expect(french).toMatchObject({ file_zero: 'des', file_one: 'un', file_other: 'des' });
});

test('two messages with one i18next key are reported', () => {
  const codes = [];
  const source = po('msgid "a_b"\nmsgstr "1"\n\nmsgctxt "b"\nmsgid "a"\nmsgstr "2"\n');
  const onDiagnostic = ({ code, line }) => codes.push([code, line]);
  expect(jsonOf(source, 'i18next', { onDiagnostic })).toEqual({ a_b: '1' });
  expect(codes).toEqual([['key-collision', 11]]);
});
