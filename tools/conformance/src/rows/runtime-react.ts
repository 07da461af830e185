// examples/react in Chromium: built by Vite, and in Vite's development server.
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Page } from 'playwright-core';
import { createServer } from 'vite';
import { withPage } from '../browser.js';
import { lexipo, ROOT, run, scratch } from '../environment.js';
import { installPeers } from '../peers.js';
import { type Row, Tally } from '../row.js';
import { hydrationRow } from '../runtime/hydration.js';

const EXAMPLE = join(ROOT, 'examples/react');

function copyExample(): string {
  const copy = scratch();
  const filter = (path: string): boolean => !['node_modules', 'dist'].includes(basename(path));
  cpSync(EXAMPLE, copy, { recursive: true, filter });
  symlinkSync(join(EXAMPLE, 'node_modules'), join(copy, 'node_modules'));
  return copy;
}

/** The direction and the texts, once the page is in a language. Blanks and marks vary with ICU. */
async function viewIn(page: Page, language: string): Promise<string> {
  await page.waitForSelector(`html[lang=${language}][dir] h1`);
  const texts = await page.locator('h1, #count, #total, #terms a[href]').allTextContents();
  const view = [await page.getAttribute('html', 'dir'), ...texts].join(' | ');
  return view.replace(/\s/g, ' ').replace(/\p{Cf}/gu, '');
}

function soundRow(cwd: string): Row {
  const tally = new Tally('the React example type-checks, and its catalogs are up to date');
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  for (const result of [
    run(process.execPath, [tsc], { cwd }),
    lexipo('lexipo', ['check'], { cwd }),
  ]) {
    tally.record(result.status === 0, `${result.stdout}${result.stderr}`);
  }
  return tally;
}

async function builtRow(cwd: string): Promise<Row> {
  const tally = new Tally('it loads languages on demand, and switches without a reload');
  const vite = join(EXAMPLE, 'node_modules/vite/bin/vite.js');
  const { status, stderr } = run(process.execPath, [vite, 'build'], { cwd });
  if (status !== 0) throw new Error(`vite build failed: ${stderr}`);

  const use = async (page: Page, problems: string[]): Promise<void> => {
    const expectView = async (language: string, view: RegExp, chunks: string): Promise<void> => {
      const shown = await viewIn(page, language);
      tally.record(view.test(shown), shown);
      const urls = await page.evaluate<string>(
        'performance.getEntriesByType("resource").map(({ name }) => name).join()',
      );
      const fetched = urls.match(/(?<=assets\/)(nl|ar)(?=-)/g)?.join();
      tally.record(fetched === chunks, `${language} has fetched ${fetched}`);
    };
    await expectView(
      'nl',
      /^ltr . Je winkelwagen . 1 boeket . Totaal: € 617,25 . voorwaarden$/,
      'nl',
    );
    // A reload would lose this second bouquet.
    await page.click('button');
    await page.selectOption('select', 'en');
    await expectView('en', /^ltr . Your cart . 2 bouquets . Total: €1,234.50 . terms$/, 'nl');
    await page.selectOption('select', 'ar');
    await expectView('ar', /^rtl . سلة التسوق . باقتان . المجموع: .+€ . الشروط$/, 'nl,ar');
    tally.record(problems.length === 0, problems.join('; '));
  };
  await withPage(join(cwd, 'dist'), use, { locale: 'nl-BE' });
  return tally;
}

async function hotReloadRow(root: string): Promise<Row> {
  const tally = new Tally('it shows each edit of a PO file by hot reload, and keeps its state');
  const server = await createServer({
    root,
    cacheDir: scratch(),
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0, fs: { allow: [root, ROOT] } },
  });
  const use = async (page: Page, problems: string[]): Promise<void> => {
    await viewIn(page, 'nl');
    await page.click('button');
    const file = join(root, 'po/nl.po');
    const original = readFileSync(file, 'utf8');
    for (const title of ['Je mandje', 'Je tas']) {
      writeFileSync(file, original.replace('Je winkelwagen', title));
      await page.getByRole('heading', { name: title }).waitFor();
      const shown = await viewIn(page, 'nl');
      tally.record(shown.includes(`${title} | 2 boeketten`), shown);
    }
    tally.record(problems.length === 0, problems.join('; '));
  };
  try {
    await server.listen();
    await withPage(new URL(server.resolvedUrls!.local[0]!), use, { locale: 'nl' });
  } finally {
    await server.close();
  }
  return tally;
}

export default async function runtimeReact(): Promise<Row[]> {
  const copy = copyExample();
  const older = installPeers('react@18.3.1', 'react-dom@18.3.1');
  return [
    soundRow(copy),
    await builtRow(copy),
    await hotReloadRow(copy),
    await hydrationRow(copy, join(EXAMPLE, 'node_modules')),
    await hydrationRow(copy, join(older, 'node_modules')),
  ];
}
