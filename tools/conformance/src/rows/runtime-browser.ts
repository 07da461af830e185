// The built translator as a page would get it: its size, and its work in Chromium.
import { stringifyJson } from '@lexipo/core';
import { buildSync } from 'esbuild';
import { withPage } from '../browser.js';
import { type Row, Tally } from '../row.js';
import { bundle, exportsOf, gzippedSize, WHOLE_PAGE } from '../runtime/bundle.js';
import { catalogFor } from '../runtime/perl-calls.js';

const MAX_KERNEL_BYTES = 4000;
/** Guards against growth of the main entry, which has every feature. */
const MAX_BYTES = 17_500;
/** The most that a page pays for one export on its own. */
const PARTS = [
  ['translator', 'N__', 200],
  ['translator', 'sprinti', 5750],
  // Small functions, beside which a top-level expression that cannot be shaken out shows.
  ['core', 'removeContextTags', 250],
  ['utils', 'escapeHtml', 170],
] as const;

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

async function sizeRow(): Promise<Row> {
  const code = await bundle(WHOLE_PAGE);
  const size = gzippedSize(code);
  const tally = new Tally(
    `the translator with React's provider is under ${MAX_BYTES / 1000} kB (${size} bytes), and sheds what is not used`,
  );
  tally.record(size < MAX_BYTES, `not under ${MAX_BYTES} bytes, minified and gzipped`);
  const hasParser = (text: string): boolean => /["'`]po-[a-z]/.test(text);
  const control = await bundle(exportsOf('core', 'parsePo'));
  tally.record(hasParser(control) && !hasParser(code), "it holds the PO parser's error codes");
  for (const [from, name, limit] of PARTS) {
    const alone = gzippedSize(await bundle(exportsOf(from, name)));
    tally.record(alone <= limit, `${name} alone takes ${alone} bytes`);
  }
  return tally;
}

/** esbuild shakes less out of a module than Vite does, so both are measured. */
async function kernelRow(): Promise<Row> {
  const kernel = exportsOf('translator', 'createDomain', 'mini');
  const options = {
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    tsconfigRaw: {},
    logLevel: 'error',
  } as const;
  const { outputFiles } = buildSync({ ...options, stdin: { contents: kernel, resolveDir: '/' } });
  const byVite = gzippedSize(await bundle(kernel));
  const byEsbuild = gzippedSize(outputFiles.map(({ text }) => text).join(''));
  const tally = new Tally(
    `translator/mini is under ${MAX_KERNEL_BYTES / 1000} kB (${byVite} bytes by Vite, ${byEsbuild} by esbuild)`,
  );
  for (const size of [byVite, byEsbuild]) tally.record(size < MAX_KERNEL_BYTES, `${size} bytes`);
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
  const code = await bundle(exportsOf('translator', 'catalogTranslator, setLocale, textdomain'));
  return [await kernelRow(), await sizeRow(), await pageRow(code)];
}
