// One React page rendered on a server and hydrated in Chromium, whichever side has the catalog.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { withPage } from '../browser.js';
import { run } from '../environment.js';
import { type Row, Tally } from '../row.js';

/** A case is a layout, what each side has loaded beforehand, and what becomes of the browser's loads. */
const SHARED = `
  import { TranslationProvider, useTranslations } from '@lexipo/react';
  import { catalogTranslator, createDomain } from '@lexipo/translator';
  import * as mini from '@lexipo/translator/mini';
  import { memo, Suspense, useEffect } from 'react';
  function makeApp(layout, arrive) {
    const saying = (msgid, msgstr) => () => arrive({ elements: [{ msgid, msgstr }] });
    const onDiagnostic = () => {};
    const nl = saying('See <b>this</b> {it}', 'Zie {it} <b>dit</b>');
    const domain = createDomain('page', { translator: catalogTranslator({ nl }), onDiagnostic });
    const library = mini.createDomain('library', { catalogs: { nl: saying('Close', 'Sluit') }, onDiagnostic });
    const Text = memo(() => {
      const { __r, locale } = useTranslations();
      const { __ } = useTranslations(library);
      useEffect(() => void (document.body.className = 'live'));
      const text = layout !== 'textless' && __r('See <b>this</b> {it}', { b: (t) => <b>{t}</b>, it: <i>!</i> });
      return <p lang={locale} title={__('Close')}>{text}</p>;
    });
    const inDocument = (body) => <html><head><script type="module" src="page.js" /></head><body>{body}</body></html>;
    const page = (locale, catalogs) => {
      const provided = (children) =>
        <TranslationProvider domain={domain} locale={locale} catalogs={catalogs}>{children}</TranslationProvider>;
      if (layout === 'around') return provided(inDocument(<Text />));
      if (layout === 'body') return inDocument(<>{provided(<Text />)}<hr /></>);
      if (layout === 'siblings') return provided(inDocument(<><Text /><hr /></>));
      return inDocument(<div><Suspense>{provided(<Text />)}<hr /></Suspense></div>);
    };
    const load = (names) =>
      Promise.all([domain, library].map((each) => names.includes(each.name) && each.load('nl')));
    return { page, load, catalogs: () => mini.catalogsFor([domain, library], 'nl') };
  }`;

const SERVER = `${SHARED}
  import { renderToString } from 'react-dom/server';
  async function render({ layout, server }) {
    const app = makeApp(layout, async (catalog) => catalog);
    await app.load(server);
    const catalogs = server === 'sends' ? await app.catalogs() : undefined;
    return { html: renderToString(app.page('nl', catalogs)), catalogs };
  }
  // As under a test runner, where the renderer must not be taken for the browser's.
  globalThis.document = { body: { textContent: 'left over' } };
  Promise.all(JSON.parse(process.argv[2]).map(render)).then((all) => console.log(JSON.stringify(all)));`;

const CLIENT = `${SHARED}
  import { hydrateRoot } from 'react-dom/client';
  const { layout, browser, locale = 'nl', catalogs } = JSON.parse(decodeURIComponent(location.search.slice(1)));
  let calls = 0;
  const app = makeApp(layout, (catalog) => new Promise((resolve, reject) => {
    const fails = browser === 'offline' || (browser === 'flaky' && ++calls <= (layout === 'siblings' ? 1 : 2));
    setTimeout(fails ? reject : resolve, 20, catalog);
  }));
  await app.load(browser);
  hydrateRoot(document, app.page(locale, catalogs));`;

interface Case {
  layout: string;
  /** The domains that are loaded, or `sends`. */
  server: string;
  /** The domains that are loaded, `flaky` or `offline`. */
  browser: string;
}

const BOTH = 'page library';
const CASES: Case[] = [
  ...['', BOTH].flatMap((server) =>
    ['', BOTH].map((browser) => ({ layout: 'nested', server, browser })),
  ),
  { layout: 'nested', server: 'page', browser: 'library' },
  { layout: 'nested', server: 'library', browser: BOTH },
  { layout: 'nested', server: BOTH, browser: 'flaky' },
  { layout: 'nested', server: 'sends', browser: 'offline' },
  { layout: 'around', server: '', browser: BOTH },
  { layout: 'around', server: BOTH, browser: '' },
  { layout: 'siblings', server: 'page', browser: 'flaky' },
  { layout: 'body', server: '', browser: BOTH },
  { layout: 'textless', server: BOTH, browser: '' },
];

/** React's development build, which reports mismatches and missing keys. */
async function compile(
  contents: string,
  resolveDir: string,
  modules: string,
  platform: 'node' | 'browser',
): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir, loader: 'jsx' },
    bundle: true,
    write: false,
    logLevel: 'error',
    jsx: 'automatic',
    alias: { react: join(modules, 'react'), 'react-dom': join(modules, 'react-dom') },
    platform,
    format: platform === 'node' ? 'cjs' : 'esm',
    define: { 'process.env.NODE_ENV': '"development"' },
  });
  return outputFiles[0]!.text;
}

/** `project` is a directory from which our packages can be imported, and `modules` holds React. */
export async function hydrationRow(project: string, modules: string): Promise<Row> {
  const { version } = JSON.parse(readFileSync(join(modules, 'react/package.json'), 'utf8'));
  const tally = new Tally(`React ${version} hydrates without a warning, whoever has the catalog`);
  const server = join(project, 'server.cjs');
  writeFileSync(server, await compile(SERVER, project, modules, 'node'));
  const { stdout, stderr } = run(process.execPath, [server, JSON.stringify(CASES)]);
  tally.record(stderr === '', stderr);
  const served: { html: string; catalogs?: object }[] = JSON.parse(stdout.toString());
  const site: Record<string, string> = {
    'index.html': '',
    'page.js': await compile(CLIENT, project, modules, 'browser'),
  };
  for (const [index, { html }] of served.entries())
    site[`${index}.html`] = `<!doctype html>${html}`;

  await withPage(site, async (page, problems) => {
    /** Gives what the page says once it is live and in a language. */
    const open = async (
      index: number,
      settings: object,
      selector: string,
    ): Promise<string | null> => {
      const query = encodeURIComponent(JSON.stringify(settings));
      await page.goto(new URL(`${index}.html?${query}`, page.url()).href);
      const live = `.live ${selector}`;
      return page.textContent(live, { timeout: 10_000 }).catch(() => 'it does not come to life');
    };
    for (const [index, each] of CASES.entries()) {
      const { html = '', catalogs } = served[index] ?? {};
      const text = await open(index, { ...each, catalogs }, 'p[lang=nl][title=Sluit]');
      const isServedDutch = /page|sends/.test(each.server);
      const found = problems.splice(0);
      const holds =
        html.includes('lang="nl"') === isServedDutch &&
        text === (each.layout === 'textless' ? '' : 'Zie ! dit') &&
        found.length === 0;
      tally.record(holds, `${JSON.stringify(each)}: ${text} ${found}`);
    }
    const translated = CASES.findIndex(({ server }) => server === BOTH);
    await open(translated, { ...CASES[translated], locale: 'en' }, 'p[lang=en]');
    tally.record(/hydrat|did not match/i.test(problems.join()), 'a real mismatch goes unnoticed');
  });
  return tally;
}
