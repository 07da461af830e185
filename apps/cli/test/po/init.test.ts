import { existsSync } from 'node:fs';
import { parsePo } from '@lexipo/core';
import { readCatalog } from '@lexipo/core/node';
import { describe, expect, test } from 'vitest';
import {
  entry,
  FRENCH,
  header,
  messages,
  ok,
  po,
  read,
  useScratchDirectory,
  write,
} from './support.js';

useScratchDirectory();
const field = (line, name) => parsePo(ok(`--init ${line}`)).header.get(name);

const TEMPLATE = `# Title
#, fuzzy
msgid ""
msgstr ""
"Project-Id-Version: Shop 3\\n"
"POT-Creation-Date: 2024-01-01 00:00+0000\\n"
"Content-Type: text/plain; charset=CHARSET\\n"
"Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;\\n"

#: a.js:1
msgid "file"
msgid_plural "files"
msgstr[0] ""
msgstr[1] ""
`;

test('fills the header from the flags, then the settings, then the template', () => {
  const settings = {
    project: 'Api',
    version: '0.1',
    'bugs-to': 'bugs@example.com',
    tz: 'Asia/Tokyo',
    translator: 'Ada <ada@example.com>',
    team: 'Team',
    language: 'ja_JP',
    charset: 'EUC-JP',
    encoding: '7bit',
    header: 'unused',
  };
  write({ 'settings.json': JSON.stringify(settings), 'template.pot': TEMPLATE });
  const flags = '--domain com.example.api --lang fr_FR --settings settings.json --pot template.pot';
  expect(
    ok(`--init ${flags} --header "# One\nTwo" --version 0.2 --charset utf-8`),
  ).toBe(`# domain "com.example.api"
# One
# Two
msgid ""
msgstr ""
"Project-Id-Version: Api 0.2\\n"
"Report-Msgid-Bugs-To: bugs@example.com\\n"
"POT-Creation-Date: 2024-01-01 00:00+0000\\n"
"PO-Revision-Date: 2025-03-01 17:30+0900\\n"
"Last-Translator: Ada <ada@example.com>\\n"
"Language-Team: Team\\n"
"Language: fr_FR\\n"
"MIME-Version: 1.0\\n"
"Content-Type: text/plain; charset=utf-8\\n"
"Content-Transfer-Encoding: 7bit\\n"
"Plural-Forms: nplurals=2; plural=(n > 1);\\n"

#: a.js:1
msgid "file"
msgid_plural "files"
msgstr[0] ""
msgstr[1] ""
`);
});

test.each([
  ['./fr_FR/api.po', 'fr_FR/api.po'],
  ['--output api.pot', 'api.pot'],
  ['api.json', 'api.json'],
  ['--output-dir out', 'out/api.po'],
])('--init %s creates %s, and replaces it only with --overwrite', (target, path) => {
  ok(`--init --domain api ${target}`);
  expect(readCatalog(path).domain).toBe('api');
  expect(po(`--init --domain api ${target}`)).toMatchObject({
    status: 1,
    codes: ['output-exists'],
  });
  ok(`--init --domain api --overwrite --lang nl ${target}`);
  expect(readCatalog(path).header.language).toBe('nl');
});

test.each([
  ['ja', 1],
  ['pl', 3],
  ['ar', 6],
])('a plural of the template gets the forms of %s', (language, count) => {
  write({ 't.pot': TEMPLATE });
  ok(`--init --lang ${language} --pot t.pot x.po`);
  expect(readCatalog('x.po').get('file').msgstr).toEqual(Array(count).fill(''));
  expect(po('--check x.po').status).toBe(0);
});

test('translations in a template of another language are fuzzy', () => {
  write({ 'fr.po': FRENCH });
  expect(parsePo(ok('--init --lang nl --pot fr.po')).statistics()).toMatchObject({
    translated: 0,
    fuzzy: 2,
  });
});

test('an unknown language is a warning', () => {
  expect(po('--init --lang tlh')).toMatchObject({ status: 0, codes: ['plural-unknown-language'] });
});

test.each([
  ['2024-05-01T12:30:59.5Z', 'UTC', '2024-05-01 12:30+0000'],
  ['2024-05-01T12:30+02:00', 'Asia/Tokyo', '2024-05-01 19:30+0900'],
  ['20240501T123000Z', '-0330', '2024-05-01 09:00-0330'],
  ['2024-05-01', 'America/New_York', '2024-05-01 00:00-0400'],
  ['2024-03-31 01:30', 'Europe/Amsterdam', '2024-03-31 01:30+0100'],
  ['2024-03-31 03:30', 'Europe/Amsterdam', '2024-03-31 03:30+0200'],
  ['20240501', 'UTC', '2024-05-01 00:00+0000'],
  ['@20240501', 'UTC', '1970-08-23 06:21+0000'],
  ['0', 'UTC', '1970-01-01 00:00+0000'],
  ['1700000000', 'UTC', '2023-11-14 22:13+0000'],
  ['+1D', 'UTC', '2025-03-02 08:30+0000'],
  ['-1M', 'UTC', '2025-02-01 08:30+0000'],
  ['-1m', 'UTC', '2025-03-01 08:29+0000'],
  ['+2Y', 'UTC', '2027-03-01 08:30+0000'],
])('the date %s in %s', (date, zone, expected) => {
  expect(field(`--created-on "${date}" --tz ${zone}`, 'POT-Creation-Date')).toBe(expected);
  expect(field(`--create-on "${date}" --timezone ${zone}`, 'POT-Creation-Date')).toBe(expected);
  expect(field(`--revised-on "${date}" --time-zone ${zone}`, 'PO-Revision-Date')).toBe(expected);
});

test.each([
  '--created-on 2024-02-30',
  '--created-on 01/02/2024',
  '--revised-on 99999999999999999',
  '--revised-on +999999999Y',
  '--tz Mars/Olympus',
  '--tz +99',
  '--lang French',
])('%s is refused', (flag) => {
  expect(po(`--init ${flag} x.po`)).toMatchObject({ status: 1, codes: ['header-bad-value'] });
  expect(existsSync('x.po')).toBe(false);
});

test('a line break in a value creates no header line and no entry', () => {
  const catalog = parsePo(ok('--init --team "a\nX-Evil: 1" --header "a\nmsgid x\rmsgstr y"'));
  expect(catalog.headerEntry.msgstr[0]).toContain('Language-Team: a X-Evil: 1\n');
  expect(catalog.entries).toEqual([]);
});

describe('settings', () => {
  const TEXT =
    '{\r\n "Project": "Café", "version": 1.10, "bugs_to": null, "header": ["a", "b"]\r\n}';

  test.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a BOM', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ])('in %s', (_, bytes) => {
    write({ 's.json': bytes });
    expect(ok('--init --settings s.json')).toMatch(/^# a\n# b\n.*Version: Café 1\.10\\n/s);
  });

  test.each([
    ['{"projcet": "x"}', 0, 'did you mean "project"?'],
    ['{"__proto__": "x"}', 0, '"__proto__" is not a setting'],
    ['{"team": {}}', 1, 's.json: error: "team" must be a string'],
    ['{"tz": "Mars"}', 1, 's.json: error: "Mars" is not a time zone'],
    ['[]', 1, 'must be a JSON object'],
    ['{\n"team": "x",\n}', 1, 's.json:3'],
  ])('%s', (text, status, message) => {
    write({ 's.json': text });
    expect(po('--init --settings s.json')).toMatchObject({
      status,
      stderr: expect.stringContaining(message),
    });
  });
});

test('header flags without a mode change just those fields of a file', () => {
  write({ 'fr.po': FRENCH });
  ok('--project "My Shop" --version 1.0 --overwrite fr.po');
  ok('--version 2.0 --overwrite fr.po');
  expect(read('fr.po')).toBe(
    FRENCH.replace('1);\\n"\n', '$&"Project-Id-Version: My Shop 2.0\\n"\n'),
  );
});

test('--lang leaves a plural rule alone that translations follow', () => {
  const plural = '\nmsgid "a"\nmsgid_plural "b"\nmsgstr[0] "c"\nmsgstr[1] "d"\n';
  write({ 'used.po': header() + plural, 'unused.po': header() + entry('a') });
  ok('--lang ja --overwrite used.po unused.po');
  expect(readCatalog('used.po').header.pluralForms).toContain('nplurals=2');
  expect(readCatalog('unused.po').header.pluralForms).toContain('nplurals=1');
  expect(messages('used.po')).toEqual({ a: 'c' });
});

test.each(['--bugs-to example.org/?charset=KOI8-R', '--project nplurals=9', '--team plural=0'])(
  '%s is refused, because gettext would take it for a setting',
  (flag) => {
    expect(po(`--init ${flag}`)).toMatchObject({ stdout: '', codes: ['header-bad-value'] });
  },
);

test('spaces around the project and the version are dropped', () => {
  expect(field('--project "Shop " --version " 1.0"', 'Project-Id-Version')).toBe('Shop 1.0');
});
