// One React page rendered on a server and hydrated in Chromium, whichever side has the catalog.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { withPage } from '../browser.js';
import { run } from '../environment.js';
import { type Row, Tally } from '../row.js';

const SHARED = `
  import { TranslationProvider, useTranslations } from '@lexipo/react';
  import { catalogTranslator, createDomain } from '@lexipo/translator';
  import { memo, useEffect } from 'react';
  const nl = { elements: [{ msgid: 'See <b>this</b> {it}', msgstr: 'Zie {it} <b>dit</b>' }] };
  const arrive = () => new Promise((resolve) => setTimeout(resolve, 50, nl));
  const domain = createDomain('page', { translator: catalogTranslator({ nl: arrive }) });
  const Text = memo(() => {
    const { __r, locale } = useTranslations();
    useEffect(() => void (document.body.className = 'live'));
    return <p lang={locale}>{__r('See <b>this</b> {it}', { b: (t) => <b>{t}</b>, it: <i>!</i> })}</p>;
  });
  const page = (locale) =>
    <TranslationProvider domain={domain} locale={locale}><Text /></TranslationProvider>;`;

const SERVER = `${SHARED}
  import { renderToString } from 'react-dom/server';
  const ready = process.argv[2] === 'true' ? domain.load('nl') : Promise.resolve();
  ready.then(() => process.stdout.write(renderToString(page('nl'))));`;

const CLIENT = `${SHARED}
  import { hydrateRoot } from 'react-dom/client';
  const root = document.getElementById('root');
  if (root.dataset.loaded === 'true') await domain.load('nl');
  hydrateRoot(root, page(root.dataset.locale));`;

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
  const pageOf = (serverHas: boolean, browserHas: boolean, locale = 'nl'): string => {
    const { stdout, stderr } = run(process.execPath, [server, `${serverHas}`]);
    const served = stdout.toString();
    tally.record(stderr === '' && served.includes(serverHas ? 'Zie' : 'See'), served + stderr);
    return `<!doctype html><script type="module" src="page.js"></script>
      <div id="root" data-loaded="${browserHas}" data-locale="${locale}">${served}</div>`;
  };
  const pages = {
    'both.html': pageOf(true, true),
    'server.html': pageOf(true, false),
    'browser.html': pageOf(false, true),
    'neither.html': pageOf(false, false),
  };
  const site = {
    ...pages,
    'index.html': '',
    'mismatch.html': pageOf(true, true, 'en'),
    'page.js': await compile(CLIENT, project, modules, 'browser'),
  };
  await withPage(site, async (page, problems) => {
    for (const name of Object.keys(pages)) {
      await page.goto(new URL(name, page.url()).href);
      const text = await page.textContent('.live p[lang=nl]');
      const found = problems.splice(0);
      tally.record(text === 'Zie ! dit' && found.length === 0, `${name}: ${text} ${found}`);
    }
    await page.goto(new URL('mismatch.html', page.url()).href);
    await page.waitForSelector('.live p[lang=en]');
    tally.record(/hydrat|did not match/i.test(problems.join()), 'a real mismatch goes unnoticed');
  });
  return tally;
}
