// The built translator as a page would get it: its size, and its work in Chromium.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { stringifyJson } from '@lexipo/core';
import { build } from 'vite';
import { withPage } from '../browser.js';
import { ROOT, scratch } from '../environment.js';
import { type Row, Tally } from '../row.js';
import { catalogFor } from '../runtime/perl-calls.js';

const MAX_BYTES = 6000;

const HTML = `<!doctype html>
<p></p><button>nl</button><button>ar</button><button>en</button>
<script type="module" src="page.js"></script>`;

const PAGE = `
  import { catalogTranslator, setLocale, textdomain } from './translator.js';
  const catalogs = {};
  for (const name of ['nl', 'pl', 'ar']) catalogs[name] = await (await fetch(name + '.json')).json();
  const { __nx } = textdomain('page', { translator: catalogTranslator(catalogs) });
  const message = __nx('{_count} in {dir}', '{_count} are in {dir}', 22, { dir: 'src' });
  const show = () => { document.querySelector('p').textContent = message; };
  for (const button of document.querySelectorAll('button')) {
    button.onclick = () => { setLocale(button.textContent); show(); };
  }
  document.querySelector('p').onclick = () => {
    try { new Function(''); } catch (error) { document.title = error.name; }
  };
  show();`;

/** Vite's production build of some exports of a built package. */
async function bundle(name: string, exports: string): Promise<string> {
  const root = scratch();
  const input = join(root, 'entry.js');
  const from = JSON.stringify(join(ROOT, 'packages', name, 'dist', 'index.js'));
  writeFileSync(input, `export { ${exports} } from ${from};`);
  const output = { entryFileNames: 'bundle.js', codeSplitting: false };
  await build({
    root,
    configFile: false,
    logLevel: 'error',
    build: { rolldownOptions: { input, output, preserveEntrySignatures: 'strict' } },
  });
  return readFileSync(join(root, 'dist', 'bundle.js'), 'utf8');
}

async function sizeRow(code: string): Promise<Row> {
  const size = gzipSync(code, { level: 9 }).length;
  const tally = new Tally(
    `the translator's Vite bundle is small (${size} bytes) and has no PO parser`,
  );
  tally.record(size <= MAX_BYTES, `over ${MAX_BYTES} bytes, minified and gzipped`);
  const hasParser = (text: string): boolean => /["'`]po-[a-z]/.test(text);
  const control = await bundle('core', 'parsePo');
  tally.record(hasParser(control) && !hasParser(code), "it holds the PO parser's error codes");
  return tally;
}

async function pageRow(code: string): Promise<Row> {
  const tally = new Tally('a page switches language in Chromium, without unsafe-eval');
  const site: Record<string, string> = {
    'index.html': HTML,
    'page.js': PAGE,
    'translator.js': code,
  };
  for (const name of ['nl', 'pl', 'ar']) site[`${name}.json`] = stringifyJson(catalogFor(name));
  await withPage(
    site,
    async (page, problems) => {
      const expectText = async (expected: string): Promise<void> => {
        const text = await page.textContent('p:not(:empty)');
        tally.record(text === expected, `${text}, not ${expected}`);
      };
      await expectText('pl «» 1: 22 in src');
      const texts = { nl: 'nl «» 1: 22 in src', ar: 'ar «» 4: 22 in src', en: '22 are in src' };
      for (const [name, text] of Object.entries(texts)) {
        await page.getByRole('button', { name }).click();
        await expectText(text);
      }
      tally.record(problems.length === 0, problems.join('; '));
      await page.click('p');
      tally.record((await page.title()) === 'EvalError', 'the policy let the page evaluate text');
    },
    { locale: 'pl-PL' },
  );
  return tally;
}

export default async function runtimeBrowser(): Promise<Row[]> {
  const code = await bundle('translator', 'catalogTranslator, setLocale, textdomain');
  return [await sizeRow(code), await pageRow(code)];
}
