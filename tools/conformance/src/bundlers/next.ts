// The documented Next application under one bundler: built and served, and then in development.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import type { Page } from 'playwright-core';
import { withPage } from '../browser.js';
import { run } from '../environment.js';
import { type Row, Tally } from '../row.js';
import { BROKEN_WORDS, createProject, documented, dutch, words, write } from './project.js';

export type Bundler = 'turbopack' | 'webpack';

const PEERS = ['next@16.5.3', 'react@19.3.1', 'react-dom@19.3.1', '@types/react@19.3.4'];
const PATIENCE_MS = 180_000;
const OFFLINE = fileURLToPath(new URL('offline.cjs', import.meta.url));
const ENVIRONMENT = {
  NEXT_TELEMETRY_DISABLED: '1',
  NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
  NODE_OPTIONS: `--require ${JSON.stringify(OFFLINE)}`,
};

/** What the reader of the page has already. `next build` checks the types, with these settings. */
const APPLICATION = {
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, module: 'esnext', moduleResolution: 'bundler' },
  }),
  'app/layout.tsx': `export default function Layout({ children }: { children: React.ReactNode }) {
    return <html><head><link rel="icon" href="data:," /></head><body>{children}</body></html>;
  }`,
  'app/address/page.tsx': `'use client';
    export default () => <a href={new URL('../../po/nl.po?url', import.meta.url).pathname}>PO</a>;`,
};

const nextIn = (project: string): string =>
  join(dirname(project), 'node_modules/next/dist/bin/next');

/** Runs `action` with the address of a Next server, which listens on the loopback interface. */
async function withServer(
  cwd: string,
  args: string[],
  action: (url: URL) => Promise<void>,
): Promise<void> {
  const server = spawn(process.execPath, [nextIn(cwd), ...args, '-H', '127.0.0.1', '-p', '0'], {
    cwd,
    env: { ...process.env, ...ENVIRONMENT },
  });
  const ended = once(server, 'exit');
  let log = '';
  const address = new Promise<string>((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (chunk) => {
        log += stripVTControlCharacters(String(chunk));
        const found = /(http:\/\/127\.0\.0\.1:\d+).*Ready/s.exec(log);
        if (found) resolve(found[1]!);
      });
    }
    ended.then(() => reject(new Error('it ended')), reject);
  });
  try {
    const url = new URL('/nl', await address);
    await action(url);
  } catch (error) {
    throw new Error(`next ${args.join(' ')}: ${error}\n${log}`);
  } finally {
    server.kill();
    await ended;
  }
}

async function expectText(tally: Tally, page: Page, selector: string, text: string): Promise<void> {
  const shown = page.locator(`main ${selector}`).getByText(text, { exact: true });
  const appeared = await shown.waitFor({ timeout: PATIENCE_MS / 3 }).then(
    () => true,
    () => false,
  );
  tally.record(appeared, `${selector} does not show "${text}"`);
}

/** Looks at the server's HTML, and then at the live page, which `more` may go on to use. */
async function visit(tally: Tally, url: URL, more?: (page: Page) => Promise<void>): Promise<void> {
  const response = await fetch(url, { signal: AbortSignal.timeout(PATIENCE_MS) });
  const html = await response.text();
  if (!response.ok) throw new Error(`status ${response.status}`);
  for (const markup of ['<h1>Je winkelwagen</h1>', '<button>Eén artikel</button>']) {
    tally.record(html.includes(markup), `the server's HTML lacks ${markup}`);
  }
  await withPage(url, async (page, problems) => {
    // A click before React has taken the button over would be lost.
    const isLive = (): boolean =>
      Object.keys(document.querySelector('main button') ?? {}).some((key) => key.includes('react'));
    await page.waitForFunction(`(${isLive})()`, null, { timeout: PATIENCE_MS });
    await page.click('main button');
    await expectText(tally, page, 'button', '2 artikelen');
    tally.record(problems.length === 0, problems.join('; '));
    await more?.(page);
  });
}

async function download(tally: Tally, server: URL): Promise<void> {
  const html = await (await fetch(new URL('/address', server))).text();
  const path = /<a href="(\/[^"]*)">PO/.exec(html)?.[1] ?? '/no-address';
  const bytes = await (await fetch(new URL(path, server.origin))).arrayBuffer();
  tally.record(dutch().equals(Buffer.from(bytes)), `${path} is not the PO file`);
}

async function build(project: string, bundler: Bundler): Promise<Row> {
  const tally = new Tally(`next build --${bundler}: server and client components are translated`);
  const args = [nextIn(project), 'build', `--${bundler}`];
  const { status, stdout, stderr } = run(process.execPath, args, {
    cwd: project,
    env: ENVIRONMENT,
  });
  tally.record(status === 0, `${stdout}${stderr}`);
  if (status !== 0) return tally;
  await withServer(project, ['start'], async (url) => {
    await visit(tally, url);
    await download(tally, url);
  });
  return tally;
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
    await expectText(edited, page, 'button', 'Spullen');

    write(project, { 'po/words.po': BROKEN_WORDS });
    await page.getByText('words.po:2:').first().waitFor({ timeout: PATIENCE_MS });
    write(project, { 'po/words.po': words('kar') });
    await expectText(edited, page, 'h1', 'Je kar');
  };
  await withServer(project, ['dev', `--${bundler}`], (url) => visit(served, url, edit));
  return [served, edited];
}

export async function nextRows(bundler: Bundler): Promise<Row[]> {
  const pages = ['app/[locale]/page.tsx', 'app/[locale]/cart.tsx'];
  const files = { ...APPLICATION, ...documented('next.config.ts', 'po.d.ts', 'shop.ts', ...pages) };
  const project = createProject(PEERS, files);
  return [await build(project, bundler), ...(await develop(project, bundler))];
}
