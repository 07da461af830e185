// What the plugin does for `translator/mini`, for pseudo-locales and for installed packages.
import { join } from 'node:path';
import { createDomain } from '@lexipo/translator/mini';
import { createServer } from 'vite';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { catalogModule } from '../src/catalog-module.js';
import { loadUrl } from '../src/load-url.js';
import lexipo from '../src/vite.js';
import { BUNDLERS } from './bundlers.js';
import { entry, project, write } from './project.js';

vi.mock('../src/entry-url.js', () => import('./entries.js'));

const evaluate = (code) =>
  import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);

const withRule = (rule) =>
  `${entry('', `Content-Type: text/plain; charset=UTF-8\\nPlural-Forms: ${rule}\\n`)}
msgid "file"
msgid_plural "files"
msgstr[0] "a"
msgstr[1] "b"
msgstr[2] "c"
`;

async function formsOf(rule, counts) {
  const { code } = catalogModule(join(project({ 'nl.po': withRule(rule) }), 'nl.po'));
  const onDiagnostic = vi.fn();
  const domain = createDomain('d', { catalogs: { pl: () => evaluate(code) }, onDiagnostic });
  await domain.load('pl');
  const forms = counts.map((count) => domain.forLocale('pl').__n('file', 'files', count)).join('');
  return [forms, onDiagnostic.mock.calls.map(([{ code }]) => code)];
}

it('parses the plural rule for the small translator', async () => {
  const polish =
    'nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2;';
  expect(await formsOf(polish, [1, 2, 5, 12, 1022, -1])).toEqual(['abccba', []]);
});

it('writes no code from a faulty rule', async () => {
  const faulty = 'nplurals=3; plural=globalThis.x=1;';
  expect(await formsOf(faulty, [1, 5])).toEqual(['ab', ['translator-missing-feature']]);
});

describe.each(Object.entries(BUNDLERS))('%s', (_, watch) => {
  it('makes pseudo-locales beside the catalog itself', async () => {
    const directory = project({
      'main.js': `export { default as nl } from './nl.po';
        export { default as accented } from './nl.po?pseudo';
        export { default as mirrored } from './app.pot?pseudo=ar-XB';`,
      'nl.po': entry('Hi {name}', 'Hoi {name}') + entry('New', ''),
      'app.pot': entry('New', ''),
    });
    const builds = [];
    onTestFinished(await watch(directory, {}, (build) => builds.push(build)));
    await vi.waitUntil(() => builds.length > 0, { timeout: 60_000 });
    expect(builds[0].errors).toBe('');
    const { nl, accented, mirrored } = await evaluate(builds[0].code);
    const texts = (catalog) => catalog.elements.map(({ msgstr }) => msgstr);
    expect(texts(nl)).toEqual(['Hoi {name}']);
    expect(texts(accented)).toEqual(['[Ĥí {name} ~~]', '[Ñéŵ~]']);
    expect(texts(mirrored)).toEqual([expect.stringContaining('\u202eNew')]);
  });
});

it('makes a pseudo-locale in Node, and refuses a name that is no locale', () => {
  const url = new URL(`file://${join(project(), 'nl.po')}`).href;
  expect(loadUrl(`${url}?pseudo`, {}).source).toContain('Ŵéļçóɱé');
  expect(() => loadUrl(`${url}?pseudo=wrong`, {})).toThrow('not a locale');
});

it("serves a pseudo-locale, and an installed package's catalog, in Vite's development server", async () => {
  const root = project({
    'main.js': "export { default } from 'widgets';",
    'node_modules/widgets/package.json': '{ "name": "widgets", "type": "module", "main": "i.js" }',
    'node_modules/widgets/i.js': "export { default } from './de.po';",
    'node_modules/widgets/de.po': entry('Close', 'Schliessen'),
  });
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [lexipo()],
    optimizeDeps: { entries: ['main.js'] },
    server: { middlewareMode: true, ws: false },
  });
  onTestFinished(() => server.close());
  const get = async (url) => (await server.transformRequest(url)).code;
  const [, optimized] = /"(\/[^"]*deps\/widgets[^"]*)"/.exec(await get('/main.js'));
  expect(await get(optimized)).toContain('Schliessen');
  expect(await get('/nl.po?pseudo')).toContain('Ŵéļçóɱé');
});

it('reloads the page for an edit of a catalog that only the server has imported', async () => {
  const root = project();
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [lexipo()],
    server: { middlewareMode: true, ws: false },
  });
  onTestFinished(() => server.close());
  await server.ssrLoadModule('/main.js');
  const send = vi.spyOn(server.environments.client.hot, 'send');
  const check = () => {
    write(root, { 'nl.po': entry('Welcome', 'Hoi') });
    expect(send).toHaveBeenCalledWith({ type: 'full-reload' });
  };
  await vi.waitFor(check, { timeout: 20_000, interval: 400 });
});
