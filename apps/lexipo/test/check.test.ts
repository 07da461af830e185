import { readFileSync, symlinkSync } from 'node:fs';
import { parseMo } from '@lexipo/core';
import { describe, expect, test } from 'vitest';
import {
  APP,
  config,
  enter,
  entry,
  po,
  read,
  write,
} from '../../../packages/project/test/sample.js';
import { withForwardSlashes } from '../src/lexipo/json-paths.js';
import { lexipo } from './support.js';

/** The findings as `severity code file:line`. */
async function findings(flags = '') {
  const { stdout } = await lexipo(`check --json ${flags}`.trim());
  return JSON.parse(stdout).diagnostics.map(
    ({ severity, code, file, line }) => `${severity} ${code} ${file}${line ? `:${line}` : ''}`,
  );
}

const PLAIN = { catalogs: 'po/{locale}.po' };
const codesIn = (text) => text.match(/(?<=\[)[a-z-]+(?=\]$)/gm) ?? [];

describe('the order of the findings', () => {
  const spaces = Array.from({ length: 9 }, (_, n) => entry(`a${n} `, 'b'));
  const FILES = {
    ...config(PLAIN),
    'po/nl.po': po('nl', ...spaces, entry('%s', 'x'), entry('line\\n', 'regel')),
  };

  test('errors come first, and warnings of one code are folded', async () => {
    enter(FILES);
    const { status, stdout, stderr } = await lexipo('check');
    expect(codesIn(stderr)).toEqual([
      'check-newline',
      'check-format-missing',
      ...Array(5).fill('check-whitespace'),
    ]);
    expect(stderr).toMatch(
      /check-whitespace: 9 warnings in 1 file; --verbose shows the other 4\n$/,
    );
    expect([status, stdout]).toEqual([1, '1 error and 10 warnings in 1 catalog\n']);
  });

  test('--verbose, JSON and GitHub keep all', async () => {
    enter(FILES);
    expect(codesIn((await lexipo('check --verbose')).stderr)).toHaveLength(11);
    expect(await findings()).toHaveLength(11);
    expect((await lexipo('check --reporter github')).stdout.match(/^::/gm)).toHaveLength(11);
  });
});

test.each(['', ' --json', ' --reporter github', ' --quiet'])(
  '--fail-on-warning%s fails for a warning, and for nothing less',
  async (flags) => {
    enter({ ...config(PLAIN), 'po/nl.po': po('nl', entry('a ', 'b')) });
    expect((await lexipo(`check${flags}`)).status).toBe(0);
    expect((await lexipo(`check --fail-on-warning${flags}`)).status).toBe(1);
    write({ 'po/nl.po': po('nl', entry('a', 'b')) });
    expect((await lexipo(`check --fail-on-warning${flags}`)).status).toBe(0);
  },
);

describe('moved lines', () => {
  async function moveLines(shared, text = "\n__('Sow');\n") {
    enter({
      ...config(APP, shared),
      'src/a.js': "__('Sow');\n",
      'po/nl.po': po('nl'),
      'po/de.po': po('de'),
    });
    await lexipo('extract');
    write({ 'src/a.js': text });
  }

  test.each([
    [{}, ['error']],
    [{ 'project-lines-moved': 'warning' }, ['warning']],
    [{ 'project-out-of-date': 'warning' }, ['warning']],
    [{ 'project-out-of-date': 'off' }, []],
    [{ 'project-out-of-date': 'off', 'project-lines-moved': 'error' }, ['error']],
  ])('with %j the project gets %j', async (checks, severities) => {
    await moveLines({ checks });
    expect(await findings()).toEqual(
      severities.map((severity) => `${severity} project-lines-moved lexipo.config.json`),
    );
  });

  test('following the advice ends them', async () => {
    await moveLines();
    expect((await lexipo('check')).stderr).toMatch(/and 2 more files .*"locations": "file"/);
    write(config(APP, { locations: 'file' }));
    await lexipo('extract');
    write({ 'src/a.js': "\n\n\n__('Sow');\n" });
    expect(await findings()).toEqual([]);
  });

  test('a new message is still an error for each file', async () => {
    await moveLines({ checks: { 'project-lines-moved': 'warning' } }, "\n__('Sow'); __('Reap');");
    expect((await findings()).sort()).toEqual(
      ['app.pot', 'de.po', 'nl.po'].map((name) => `error project-out-of-date po/${name}`),
    );
  });
});

describe('what the check did not see', () => {
  test('a pattern that fits no file is named, and does not meet minTranslated', async () => {
    enter({ ...config({ catalogs: 'locale/{locale}.po' }), 'po/nl.po': po('nl') });
    expect(await findings()).toEqual(['warning project-no-catalogs lexipo.config.json:4']);
    write(config({ catalogs: 'locale/{locale}.po' }, { minTranslated: 90 }));
    expect(await findings()).toContain('error project-under-translated lexipo.config.json:4');
  });

  test('--locale does not make another domain seem empty', async () => {
    const domains = { a: { catalogs: 'a/{locale}.po' }, b: { catalogs: 'b/{locale}.po' } };
    enter({
      'lexipo.config.json': JSON.stringify({ domains }),
      'a/nl.po': po('nl'),
      'b/de.po': po('de'),
    });
    expect(await findings('--locale nl')).toEqual([]);
  });

  test.each([
    ['po/{locale}.po', 'po/nl.po', 'po/cs.PO'],
    ['po/{locale}.po', 'po/nl.po', 'po/zh-yue.po'],
    ['po/app-{locale}.po', 'po/app-nl.po', 'po/cs.po'],
    ['{locale}/LC_MESSAGES/app.po', 'nl/LC_MESSAGES/app.po', 'cs/lc_messages/app.po'],
  ])('with %s and %s, %s is named', async (catalogs, used, passedOver) => {
    enter({ ...config({ catalogs }), [used]: po('nl'), [passedOver]: entry('a', 'b') });
    expect(await findings()).toEqual([`warning project-file-left-out ${passedOver}`]);
  });

  test('an included file, a template and a link are not', async () => {
    enter({
      ...config({ catalogs: 'po/{locale}.po' }),
      'po/nl.po': po('nl', '# $include "brand.po"\n'),
      'po/brand.po': entry('brand', 'Acme'),
      'po/template.po': entry('a'),
    });
    symlinkSync('nl.po', 'po/nl.PO');
    expect(await findings()).toEqual([]);
  });

  test('marked code that no domain scans is named', async () => {
    enter({
      ...config(),
      'src/a.js': "__('Sow');",
      'lib/b.js': "__('Reap');",
      'po/nl.po': po('nl'),
    });
    await lexipo('extract');
    expect(await findings()).toEqual(['warning project-source-left-out lib/b.js:1']);
  });
});

describe('the sources', () => {
  async function extracted(files, settings = {}) {
    enter({ ...config({ ...APP, ...settings }), 'po/nl.po': po('nl'), ...files });
    await lexipo('extract');
  }

  test('a faulty message is reported where it is written', async () => {
    const files = {
      'src/a.js':
        "__x('Hi {name}', { name });\n__('Hi {name}', { name });\n__x('{n UNIT}', { n });",
      'src/B.pm': "use Log::Report 'app';\nprint __('Bye {name}'), __x('{a UNKNOWN}');",
    };
    await extracted(files, { referenceRoot: 'src' });
    expect((await findings()).sort()).toEqual([
      'warning check-source-modifier src/a.js:3',
      'warning check-source-placeholder src/B.pm:2',
      'warning check-source-placeholder src/a.js:2',
    ]);
    write(config({ ...APP, referenceRoot: 'src', modifiers: ['UNIT'] }));
    expect(await findings()).toHaveLength(2);
  });

  test('unmarked text is reported by the flag or the setting, and status counts it', async () => {
    const page =
      'export const a = <p blurb="Click here">{__(\'Sow\')}\n<b>Reap now</b>\n<i>Acme</i></p>;';
    await extracted({ 'src/a.jsx': page });
    const at = (...lines) => lines.map((line) => `warning check-unmarked-text src/a.jsx:${line}`);
    expect(await findings()).toEqual([]);
    expect(await findings('--unmarked')).toEqual(at(2, 3));
    expect((await lexipo('status')).stdout).not.toMatch(/marked/);
    expect((await lexipo('status --unmarked')).stdout).toMatch(/^app: 2 texts are not marked/m);
    write(config({ ...APP, unmarked: { attributes: ['blurb'], words: ['Acme'] } }));
    expect(await findings()).toEqual(at(1, 2));
    expect(JSON.parse((await lexipo('status --json')).stdout)).toMatchObject([{ unmarked: 2 }]);
  });

  test('--unmarked refuses a project without sources', async () => {
    enter({ ...config(PLAIN), 'po/nl.po': po('nl') });
    expect(await lexipo('check --unmarked')).toMatchObject({ status: 2 });
  });
});

describe('placeholders', () => {
  const FILES = { 'po/nl.po': po('nl', entry('Hi [[name]]', 'Hoi [[naam]]'), entry('Ok', 'Goed')) };
  const DECLARED = config(PLAIN, { placeholders: ['[[name]]'] });
  const compiled = (locale) =>
    parseMo(readFileSync(`po/${locale}.mo`)).entries.map(({ msgstr }) => msgstr[0]);

  test('make a renamed one an error, which only --skip-broken leaves out', async () => {
    enter({ ...FILES, ...config(PLAIN) });
    expect(await findings()).toEqual([]);
    write(DECLARED);
    expect(await findings()).toContain('error check-format-missing po/nl.po:14');
    await lexipo('compile');
    expect(compiled('nl')).toEqual(['Hoi [[naam]]', 'Goed']);
    expect(codesIn((await lexipo('compile --skip-broken')).stderr)).toEqual(['entry-skipped']);
    expect(compiled('nl')).toEqual(['Goed']);
    expect(read('po/nl.po')).toBe(FILES['po/nl.po']);
  });

  test('stay whole in a pseudo-locale', async () => {
    enter({ ...FILES, ...DECLARED });
    await lexipo('compile --pseudo en-XA');
    expect(compiled('en-XA')[0]).toContain('Ĥí [[name]]');
  });

  test('must be known', async () => {
    enter({ ...FILES, ...config(PLAIN, { placeholders: ['prinft'] }) });
    expect((await lexipo('check')).stderr).toMatch(/did you mean "printf"\? \[config-bad-value\]/);
  });
});

test('a plural is finished when each form that some count selects is filled', async () => {
  const czech = (...forms) =>
    po(
      'cs',
      `msgid "bed"\nmsgid_plural "beds"\n${forms.map((form, n) => `msgstr[${n}] "${form}"\n`).join('')}`,
    ).replace('nplurals=2; plural=(n != 1)', 'nplurals=4; plural=n==1 ? 0 : n>=2 && n<=4 ? 1 : 3');
  const status = async () => JSON.parse((await lexipo('status --json --missing')).stdout)[0];
  enter({ ...config(PLAIN, { minTranslated: 100 }), 'po/cs.po': czech('a', 'b', '', 'd') });
  expect(await status()).toMatchObject({ percent: 100, missing: [] });
  expect(await findings()).toEqual([]);
  write({ 'po/cs.po': czech('a', '', 'c', 'd') });
  expect(await status()).toMatchObject({
    percent: 0,
    messages: { translated: 1 },
    incomplete: 1,
    missing: [{ state: 'incomplete', msgid: 'bed' }],
  });
  expect((await lexipo('status')).stdout).toMatch(/1 plural with an empty form/);
  expect(await findings()).toContain('error project-under-translated po/cs.po');
});

test("JSON has forward slashes in Windows' paths, and in nothing else", () => {
  const found = [{ file: 'po\\nl.po', message: 'a\\b', notes: [{ file: 'po\\de.po' }] }];
  expect(withForwardSlashes(found, '\\')).toEqual([
    { file: 'po/nl.po', message: 'a\\b', notes: [{ file: 'po/de.po' }] },
  ]);
});
