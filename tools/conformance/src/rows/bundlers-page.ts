// The example's page, built by Vite's own command and used in Chromium.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { withPage } from '../browser.js';
import { filesUnder, ROOT, run, scratch } from '../environment.js';
import { type Row, Tally } from '../row.js';

const SHOP = join(ROOT, 'examples/shop');

const VIEWS: [language: string, count: number, ...texts: string[]][] = [
  ['en', 1, 'Welcome, Ada!', '1 item in your cart', 'Order'],
  ['nl', 1, 'Welkom bij Tulip & Co, Ada!', '1 artikel in je winkelwagen', 'Bestellen'],
  ['nl', 2, 'Welkom bij Tulip & Co, Ada!', '2 artikelen in je winkelwagen', 'Bestellen'],
  ['pl', 22, 'Witamy w Tulip & Co, Ada!', '22 produkty w koszyku', 'Zamów'],
  ['pl', 12, 'Witamy w Tulip & Co, Ada!', '12 produktów w koszyku', 'Zamów'],
  ['ja', 3, 'Adaさん、Tulip & Coへようこそ！', 'カートに3点の商品があります', '注文する'],
  ['en', 0, 'Welcome, Ada!', '0 items in your cart', 'Order'],
];

/** Text of the PO files, and of the PO parser, that translating does not need. */
const BALLAST = ['TRANSLATORS', 'Project-Id-Version', 'Order.pm', '$include', '{id:', 'po-syntax'];

function buildPage(): string {
  const site = scratch();
  const vite = join(SHOP, 'node_modules/vite/bin/vite.js');
  const { status, stderr } = run(process.execPath, [vite, 'build', 'web', '--outDir', site], {
    cwd: SHOP,
  });
  if (status !== 0) throw new Error(`vite build failed: ${stderr}`);
  return site;
}

export default async function bundlersPage(): Promise<Row[]> {
  const shown = new Tally('a page built by Vite switches language in Chromium');
  const lean = new Tally('its bundle holds no comments, directives or PO parser');
  const site = buildPage();

  await withPage(site, async (page, problems) => {
    for (const [language, count, ...expected] of VIEWS) {
      await page.fill('#count', String(count));
      await page.selectOption('#language', language);
      const texts = (await page.locator('#welcome, #cart, #order').allTextContents()).join(' | ');
      const matches = texts === expected.join(' | ') && problems.length === 0;
      shown.record(matches, `${language}, ${count}: ${texts} ${problems.join('; ')}`);
    }
  });
  for (const script of filesUnder(site, /\.js$/)) {
    const code = readFileSync(script, 'utf8');
    for (const text of BALLAST) lean.record(!code.includes(text), text);
  }
  return [shown, lean];
}
