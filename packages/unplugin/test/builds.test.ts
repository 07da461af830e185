import { join } from 'node:path';
import { catalogTranslator, Domain } from '@lexipo/translator';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import type { Options } from '../src/index.js';
import { BUNDLERS, type Build } from './bundlers.js';
import { entry, FILES, type Files, HEADER, project, write } from './project.js';

vi.mock('../src/entry-url.js', () => import('./entries.js'));

const POLISH = `msgid ""
msgstr ""
"Last-Translator: someone@example.com\\n"
"Content-Type: text/plain; charset=ISO-8859-2\\n"
"Plural-Forms: nplurals=3; plural=n==1 ? 0 : n<5 ? 1 : 2;\\n"

$include "shared/brand.po"

# A comment
#: main.js:1
msgctxt "menu"
msgid "Close"
msgstr "Zamkn\xb1\xe6 {id:Brand}"

msgid "file"
msgid_plural "files"
msgstr[0] "plik"
msgstr[1] "pliki"
msgstr[2] "plik\xf3w"

msgid "__proto__"
msgstr "\\\\{id:Brand} \`\${x}\` </script> process.env.NODE_ENV"

msgid "Empty"
msgstr ""

#, fuzzy
msgid "Unsure"
msgstr "Niepewny"

#~ msgid "Old"
#~ msgstr "Stary"
`;

async function exportOf({ code, errors }: Build) {
  expect(errors).toBe('');
  return (await import(`data:text/javascript;base64,${Buffer.from(code!).toString('base64')}`))
    .default;
}

describe.each(Object.entries(BUNDLERS))('%s', (_, watch) => {
  async function start(directory: string, options: Options = {}) {
    const builds: Build[] = [];
    onTestFinished(await watch(directory, options, (build) => builds.push(build)));
    await vi.waitUntil(() => builds.length > 0, { timeout: 30_000 });
    return builds;
  }
  const build = async (files: Files, options?: Options) =>
    (await start(project(files), options))[0]!;

  it('bundles the plural rule and the usable translations, and nothing else', async () => {
    const result = await build({ 'nl.po': Buffer.from(POLISH, 'latin1') });
    const pl = await exportOf(result);
    expect(result.warnings).toBe('');
    expect(pl).toEqual({
      meta: { 'Plural-Forms': 'nplurals=3; plural=n==1 ? 0 : n<5 ? 1 : 2;' },
      elements: [
        { msgid: 'Brand', msgstr: 'Tulip' },
        { context: 'menu', msgid: 'Close', msgstr: 'Zamknąć Tulip' },
        { msgid: 'file', msgid_plural: '', msgstr: ['plik', 'pliki', 'plików'] },
        { msgid: '__proto__', msgstr: '{id:Brand} `${x}` </script> process.env.NODE_ENV' },
      ],
    });
    const t = new Domain('test')
      .configure({ translator: catalogTranslator({ pl }) })
      .forLocale('pl');
    expect([t.__p('menu', 'Close'), t.__n('file', 'files', 5), t.__('Unsure')]).toEqual([
      'Zamknąć Tulip',
      'plików',
      'Unsure',
    ]);
  });

  it('takes its options, and a .popp file in any letter case', async () => {
    const directory = project({
      'main.js': "export { default } from './NL.POPP';",
      'NL.POPP': `$include "brand.po"\n\n#, fuzzy\n${entry('a', '{id:Brand} {id:brand}')}`,
    });
    const includeDirectories = [join(directory, 'shared')];
    const [result] = await start(directory, {
      includeDirectories,
      useFuzzy: true,
      caseSensitive: true,
    });
    expect((await exportOf(result!)).elements[1].msgstr).toBe('Tulip {id:brand}');
  });

  it('warns of an unresolved reference, or fails on request', async () => {
    const files = { 'shared/brand.po': entry('Brandy', 'Tulip') };
    const report = /nl\.po:4:20: .*did you mean "Brandy"\? \[reference-unknown\]/;
    expect(await build(files)).toMatchObject({
      errors: '',
      warnings: expect.stringMatching(report),
    });
    expect((await build(files, { failOnWarning: true })).errors).toMatch(report);
  });

  it('leaves out a broken entry on request, and names it', async () => {
    const broken = `${HEADER}${entry('a', 'b')}#, c-format\n${entry('%d left', '%s over')}`;
    const result = await build({ 'nl.po': broken }, { skipBroken: true });
    expect((await exportOf(result)).elements).toEqual([{ msgid: 'a', msgstr: 'b' }]);
    expect(result.warnings).toMatch(/nl\.po:\d+.*"%d left" is left out.*\[entry-skipped\]/);
  });

  it.each([
    [
      'broken text',
      { 'shared/brand.po': `${entry('a', 'b')}msgid "c` },
      {},
      /brand\.po:4:.*nl\.po:1: note/s,
    ],
    ['a repeated message', { 'nl.po': entry('a', 'b') + entry('a', 'c') }, {}, /po-duplicate/],
    ['an include outside the root', {}, { root: import.meta.dirname }, /include-outside-root/],
    ['deep includes', {}, { maxDepth: 0 }, /include-too-deep/],
  ])('fails for %s', async (_, files, options, report) => {
    expect((await build(files, options)).errors).toMatch(report);
  });

  /** Saves until the build follows: a watcher may start listening after its build is reported. */
  async function saveUntil(directory: string, builds: Build[], files: Files, expected: string) {
    const check = () => {
      const { code = '', errors } = builds.at(-1)!;
      if (!(code + errors).includes(expected)) write(directory, files);
      expect(code + errors).toContain(expected);
    };
    await vi.waitFor(check, { timeout: 20_000, interval: 400 });
  }

  it('rebuilds when an included file changes, breaks and is mended', async () => {
    const directory = project();
    const builds = await start(directory);
    const save = (text: string, expected: string) =>
      saveUntil(directory, builds, { 'shared/brand.po': text }, expected);
    await save(entry('Brand', 'Rose'), 'Welkom bij Rose');
    await save(`${entry('Brand', 'Rose')}msgid "`, 'brand.po:4');
    await save(entry('Brand', 'Iris'), 'Welkom bij Iris');
  });

  it('rebuilds when a missing include appears', async () => {
    const directory = project({ 'nl.po': FILES['nl.po'].replace('brand.po', 'new.po') });
    const builds = await start(directory);
    expect(builds[0]!.errors).toContain('include-not-found');
    await saveUntil(directory, builds, { 'shared/new.po': entry('Brand', 'Iris') }, 'bij Iris');
  });
});
