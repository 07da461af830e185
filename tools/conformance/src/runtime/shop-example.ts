// What examples/next and examples/sveltekit must both do, as a reader in Chromium sees it.
import { cpSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Page } from 'playwright-core';
import { withPage } from '../browser.js';
import { createProject, write } from '../bundlers/project.js';
import { lexipo, ROOT } from '../environment.js';
import { type Row, Tally } from '../row.js';

const PATIENCE_MS = 60_000;
const ROUNDS = 20;
const BUILT = ['node_modules', '.next', '.svelte-kit'];

/** The heading, the cart with one item and with two, and the shared component before and after a click. */
const TEXTS = {
  en: ['Your cart', '1 item', '2 items', 'This page was helpful', 'Thank you'],
  nl: ['Je winkelwagen', 'Eén artikel', '2 artikelen', 'Deze pagina was nuttig', 'Bedankt'],
  ar: ['سلة التسوق', 'سلعة واحدة', 'سلعتان', 'كانت هذه الصفحة مفيدة', 'شكرًا لك'],
} as const;
type Locale = keyof typeof TEXTS;
const LOCALES = Object.keys(TEXTS) as Locale[];

export interface Framework {
  name: string;
  /** What the shared component shows once its catalog has failed in the browser. */
  textAfterFailure: string;
}

/** A copy of an example among its peers, and a row on its catalogs. */
export function copyExample(name: string, peers: readonly string[]): [project: string, row: Row] {
  const project = createProject(peers, {});
  const filter = (path: string): boolean => !BUILT.includes(basename(path));
  cpSync(join(ROOT, 'examples', name), project, { recursive: true, filter });
  // As after an install. Svelte's plugin bundles only the libraries that the manifest names.
  const manifest = JSON.parse(readFileSync(join(project, 'package.json'), 'utf8'));
  manifest.dependencies = { ...manifest.dependencies, lexipo: '*' };
  write(project, { 'package.json': JSON.stringify(manifest) });
  const tally = new Tally(`the catalogs of examples/${name} are up to date and whole`);
  const { status, stdout, stderr } = lexipo(
    'lexipo',
    ['check', '--unmarked', '--fail-on-warning'],
    { cwd: join(ROOT, 'examples', name) },
  );
  tally.record(status === 0, `${stdout}${stderr}`);
  return [project, tally];
}

export async function expectText(
  tally: Tally,
  page: Page,
  selector: string,
  text: string,
): Promise<void> {
  const shown = page.locator(`main ${selector}`).getByText(text, { exact: true });
  const appeared = await shown.waitFor({ timeout: PATIENCE_MS }).then(
    () => true,
    () => false,
  );
  tally.record(appeared, `${selector} does not show "${text}"`);
}

/** Clicks until the text changes, since a click before hydration is lost. */
export async function press(page: Page, selector: string): Promise<void> {
  const changes = (query: string): Promise<boolean> => {
    const button = document.querySelector<HTMLElement>(query);
    const before = button?.textContent;
    button?.click();
    return new Promise((resolve) => setTimeout(() => resolve(button?.textContent !== before), 300));
  };
  const end = Date.now() + PATIENCE_MS;
  while (!(await page.evaluate(changes, selector))) {
    if (Date.now() > end) throw new Error(`${selector} does not answer a click`);
  }
}

/** The server's first requests, so that they also meet catalogs that are still being loaded. */
async function concurrentRow(name: string, origin: string): Promise<Row> {
  const tally = new Tally(`${name}: concurrent requests each get their own language`);
  const ask = async (locale: Locale): Promise<void> => {
    const html = await (await fetch(`${origin}/${locale}`)).text();
    const found = LOCALES.filter((each) => {
      const [heading, one, , feedback] = TEXTS[each];
      return [heading, one, feedback].some((text) => html.includes(`>${text}<`));
    });
    const [heading, one, , feedback] = TEXTS[locale];
    const isWhole = [heading, one, feedback].every((text) => html.includes(`>${text}<`));
    const root = `<html lang="${locale}" dir="${locale === 'ar' ? 'rtl' : 'ltr'}"`;
    tally.record(isWhole && found.length === 1 && html.includes(root), `/${locale} holds ${found}`);
  };
  await Promise.all(Array.from({ length: ROUNDS }, () => LOCALES.map(ask)).flat());
  const routes = {
    'fr, nl-BE;q=0.8': '/nl',
    'ar-EG,ar;q=0.9': '/ar',
    'en-GB,nl;q=0.5': '/en',
    fr: '/en',
  };
  for (const [header, path] of Object.entries(routes)) {
    const response = await fetch(origin, {
      headers: { 'accept-language': header },
      redirect: 'manual',
    });
    const location = response.headers.get('location');
    tally.record(location?.endsWith(path) === true, `${header} is sent to ${location}`);
  }
  return tally;
}

/** Drives a built example. `log` gives what its server has printed. */
export async function shopRows(
  { name, textAfterFailure }: Framework,
  origin: string,
  log: () => string,
): Promise<Row[]> {
  const concurrent = await concurrentRow(name, origin);
  const switching = new Tally(
    `${name}: the page hydrates with the server's catalog, and switches language`,
  );
  const late = new Tally(`${name}: a shared component's catalog arrives late`);
  const failing = new Tally(`${name}: a shared component's catalog fails, and the rest works`);

  const use = async (page: Page, problems: string[]): Promise<void> => {
    /** What becomes of the script that holds the shared component's Dutch catalog. */
    let holdBack: (() => Promise<boolean>) | undefined;
    let hasFetchedShop = false;
    await page.route(/\.js(\?|$)/, async (route) => {
      const response = await route.fetch();
      const code = await response.text();
      hasFetchedShop ||= code.includes(TEXTS.nl[0]);
      const passes = !code.includes(TEXTS.nl[3]) || ((await holdBack?.()) ?? true);
      await (passes ? route.fulfill({ response }) : route.abort());
    });
    const open = (): Promise<unknown> =>
      page.goto(`${origin}/nl`, { waitUntil: 'domcontentloaded' });

    await open();
    await press(page, '#count');
    await expectText(switching, page, '#count', TEXTS.nl[2]);
    await expectText(switching, page, '#terms a', 'voorwaarden');
    switching.record(
      /^Totaal: €\s1\.234,50$/.test(`${await page.textContent('#total')}`),
      'the total',
    );
    for (const locale of ['ar', 'en'] as const) {
      await page.click(`nav a[lang=${locale}]`);
      await expectText(switching, page, 'h1', TEXTS[locale][0]);
      await expectText(switching, page, '#feedback', TEXTS[locale][3]);
      const direction = await page.getAttribute(`html[lang=${locale}]`, 'dir');
      switching.record(
        direction === (locale === 'ar' ? 'rtl' : 'ltr'),
        `${locale} runs ${direction}`,
      );
    }
    switching.record(!hasFetchedShop, "the browser fetched the application's catalog");
    switching.record(problems.length === 0, problems.splice(0).join('; '));

    const release = await new Promise<(passes: boolean) => void>((isAsked, reject) => {
      holdBack = () => new Promise(isAsked);
      open().catch(reject);
      setTimeout(reject, PATIENCE_MS, new Error('the catalog is never asked for')).unref();
    });
    await page.waitForTimeout(500);
    late.record((await page.textContent('#feedback')) === TEXTS.nl[3], "the server's text is gone");
    holdBack = undefined;
    release(true);
    await press(page, '#feedback');
    await expectText(late, page, '#feedback', TEXTS.nl[4]);
    late.record(problems.length === 0, problems.splice(0).join('; '));

    holdBack = async () => false;
    const reported = page.waitForEvent('console', (message) =>
      message.text().includes('cannot load nl'),
    );
    await Promise.all([open(), reported]);
    await press(page, '#count');
    await expectText(failing, page, '#count', TEXTS.nl[2]);
    await expectText(failing, page, '#feedback', textAfterFailure);
    const others = problems.filter((problem) => !/cannot load nl|ERR_FAILED/.test(problem));
    failing.record(others.length === 0, others.join('; '));
    await page.unrouteAll({ behavior: 'ignoreErrors' });
  };
  await withPage({ 'index.html': '' }, use);
  switching.record(!log().includes('lexipo:'), log());
  return [concurrent, switching, late, failing];
}
