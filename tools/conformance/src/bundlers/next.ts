// examples/next under one bundler: built and served, and then in development.
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { withPage } from '../browser.js';
import { run } from '../environment.js';
import { type Row, Tally } from '../row.js';
import { copyExample, expectText, press, shopRows } from '../runtime/shop-example.js';
import { BROKEN_WORDS, dutch, words, write } from './project.js';
import { withServer } from './server.js';

export type Bundler = 'turbopack' | 'webpack';

const PEERS = ['next@16.5.3', 'react@19.3.1', 'react-dom@19.3.1', '@types/react@19.3.4'];
const PATIENCE_MS = 180_000;
const OFFLINE = fileURLToPath(new URL('offline.cjs', import.meta.url));
const ENVIRONMENT = {
  NEXT_TELEMETRY_DISABLED: '1',
  NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
  NODE_OPTIONS: `--require ${JSON.stringify(OFFLINE)}`,
};

/** Goes over the example: a catalog in Latin-1 with an include, its address, and a pseudo-locale. */
const ADDITIONS = {
  'po/nl.po': dutch(),
  'app/[locale]/address/page.tsx': `'use client';
    import pseudo from '../../../po/nl.po?pseudo';
    const address = new URL('../../../po/nl.po?url', import.meta.url).pathname;
    export default () => <><a href={address}>PO</a><p>{pseudo.elements.map((each) => each.msgstr)}</p></>;`,
};

const nextIn = (project: string): string =>
  join(dirname(project), 'node_modules/next/dist/bin/next');

function withNext(
  cwd: string,
  args: string[],
  action: Parameters<typeof withServer>[1],
): Promise<void> {
  const all = [nextIn(cwd), ...args, '-H', '127.0.0.1', '-p', '0'];
  const ready = /(http:\/\/127\.0\.0\.1:\d+).*Ready/s;
  return withServer({ args: all, cwd, env: ENVIRONMENT, ready }, action);
}

/** Looks at the server's HTML, and then at the live page, which `more` goes on to use. */
async function visit(tally: Tally, url: URL, more: (page: Page) => Promise<void>): Promise<void> {
  const response = await fetch(url, { signal: AbortSignal.timeout(PATIENCE_MS) });
  const html = await response.text();
  if (!response.ok) throw new Error(`status ${response.status}`);
  for (const markup of ['<h1>Je winkelwagen</h1>', '>Eén artikel</button>']) {
    tally.record(html.includes(markup), `the server's HTML lacks ${markup}`);
  }
  await withPage(url, async (page, problems) => {
    await press(page, '#count');
    await expectText(tally, page, '#count', '2 artikelen');
    tally.record(problems.length === 0, problems.join('; '));
    await more(page);
  });
}

async function download(tally: Tally, origin: string): Promise<void> {
  const html = await (await fetch(`${origin}/nl/address`)).text();
  const path = /<a href="(\/[^"]*)">PO/.exec(html)?.[1] ?? '/no-address';
  const bytes = await (await fetch(new URL(path, origin))).arrayBuffer();
  tally.record(dutch().equals(Buffer.from(bytes)), `${path} is not the PO file`);
  tally.record(html.includes('Ýóúŕ çáŕţ'), 'the page lacks the pseudo-locale');
}

async function build(project: string, bundler: Bundler): Promise<Row[]> {
  const tally = new Tally(
    `next build --${bundler}: a PO file is a catalog, an address or a pseudo-locale`,
  );
  const args = [nextIn(project), 'build', `--${bundler}`];
  const { status, stdout, stderr } = run(process.execPath, args, {
    cwd: project,
    env: ENVIRONMENT,
  });
  tally.record(status === 0, `${stdout}${stderr}`);
  const rows: Row[] = [tally];
  if (status !== 0) return rows;
  // React keeps the server's HTML of a component whose catalog it lacks.
  const framework = { name: `Next with ${bundler}`, textAfterFailure: 'Deze pagina was nuttig' };
  await withNext(project, ['start'], async (origin, log) => {
    rows.push(...(await shopRows(framework, origin, log)));
    await download(tally, origin);
  });
  return rows;
}

async function develop(project: string, bundler: Bundler): Promise<Row[]> {
  const served = new Tally(`next dev --${bundler}: server and client components are translated`);
  const edited = new Tally(`next dev --${bundler}: the open page follows edits of the PO files`);
  const edit = async (page: Page): Promise<void> => {
    write(project, { 'po/words.po': words('mandje') });
    await expectText(edited, page, 'h1', 'Je mandje');

    write(project, { 'po/nl.po': dutch('Je {id', 'Uw {id') });
    await expectText(edited, page, 'h1', 'Uw mandje');

    // Both forms, since the count may or may not outlive the edit.
    const forms = 'Eén artikel"\nmsgstr[1] "{_count} artikelen';
    write(project, { 'po/nl.po': dutch(forms, 'Spullen"\nmsgstr[1] "Spullen') });
    await expectText(edited, page, '#count', 'Spullen');

    write(project, { 'po/words.po': BROKEN_WORDS });
    await page.getByText('words.po:2:').first().waitFor({ timeout: PATIENCE_MS });
    write(project, { 'po/words.po': words('kar') });
    await expectText(edited, page, 'h1', 'Je kar');
  };
  await withNext(project, ['dev', `--${bundler}`], (origin) =>
    visit(served, new URL('/nl', origin), edit),
  );
  return [served, edited];
}

export async function nextRows(bundler: Bundler): Promise<Row[]> {
  const [project, sound] = copyExample('next', PEERS);
  write(project, ADDITIONS);
  const rows = [...(await build(project, bundler)), ...(await develop(project, bundler))];
  return bundler === 'turbopack' ? [sound, ...rows] : rows;
}
