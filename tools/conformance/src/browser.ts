// Shows a page of our own in the system's Chromium, served from the loopback interface.
import { once } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, extname, join, relative } from 'node:path';
import { chromium, type Page } from 'playwright-core';
import { filesUnder } from './environment.js';

/** Each file's contents by its name, or a directory. */
export type Site = Record<string, string | Uint8Array> | string;

const POLICY = "default-src 'self'";
const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];
const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

function findChromium(): string {
  const candidates = (process.env.PATH ?? '')
    .split(delimiter)
    .map((path) => join(path, 'chromium'));
  const found = candidates.find((path) => existsSync(path));
  if (!found) throw new Error('chromium is not on the PATH');
  return found;
}

function filesOf(site: Site): Map<string, string | Uint8Array> {
  if (typeof site !== 'string') return new Map(Object.entries(site));
  const paths = filesUnder(site, /./).filter((path) => statSync(path).isFile());
  return new Map(paths.map((path) => [relative(site, path), readFileSync(path)]));
}

async function serve(site: Site): Promise<Server> {
  const files = filesOf(site);
  const server = createServer((request, response) => {
    const name = request.url!.split('?')[0]!.slice(1) || 'index.html';
    const body = files.get(name);
    const status = body !== undefined ? 200 : name === 'favicon.ico' ? 204 : 404;
    response.writeHead(status, {
      'content-security-policy': POLICY,
      'content-type': TYPES[extname(name)] ?? 'application/octet-stream',
    });
    response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/**
 * Opens a site's `index.html` under a policy that forbids `eval` and inline scripts, or the URL of a
 * server that the caller has started. `problems` collects the page's uncaught errors, and the errors
 * and warnings on its console.
 */
export async function withPage<Result>(
  site: Site | URL,
  action: (page: Page, problems: string[]) => Promise<Result>,
  { locale = 'en-US' }: { locale?: string } = {},
): Promise<Result> {
  const browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
  let server: Server | undefined;
  try {
    if (!(site instanceof URL)) server = await serve(site);
    const page = await browser.newPage({ locale });
    const problems: string[] = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) problems.push(message.text());
    });
    const port = (server?.address() as AddressInfo | undefined)?.port;
    await page.goto(site instanceof URL ? site.href : `http://127.0.0.1:${port}/`);
    return await action(page, problems);
  } finally {
    await browser.close();
    server?.close();
  }
}
