// Follows the web guide and the frameworks' pages in an empty project, with their own files.
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readCatalog, writeCatalog } from '@lexipo/core/node';
import type { Page } from 'playwright-core';
import { parsePage } from '../../../checks/src/markdown.js';
import { withPage } from '../browser.js';
import { lexipo, ROOT, run, scratch } from '../environment.js';
import { installPeers } from '../peers.js';
import { type Row, Tally } from '../row.js';

const PEERS = [
  'vite@8.4.4',
  'vue@3.5.48',
  '@vitejs/plugin-vue@6.1.2',
  'svelte@5.61.1',
  '@sveltejs/vite-plugin-svelte@7.4.0',
  'express@5.3.0',
];
const FRAMEWORKS = { react: 'src/Hello.jsx', vue: 'src/Hello.vue', svelte: 'src/Hello.svelte' };

/** What the reader of the guide has already. */
const APPLICATION = {
  'package.json': '{ "name": "shop", "type": "module" }',
  'index.html': `<!doctype html><script type="module" src="src/main.js"></script>
    <div id="react"></div><div id="vue"></div><div id="svelte"></div>`,
  'src/main.js': `
    import { createElement } from 'react';
    import { createRoot } from 'react-dom/client';
    import { mount } from 'svelte';
    import InReact from './Hello.jsx';
    import InSvelte from './Hello.svelte';
    import './vue.js';
    createRoot(document.querySelector('#react')).render(createElement(InReact));
    mount(InSvelte, { target: document.querySelector('#svelte') });`,
  'src/shop.js': `
    import { createDomain, richText } from 'lexipo/translator/mini';
    export const shop = createDomain('shop', { catalogs: import.meta.glob('../po/*.po'), use: [richText] });`,
  'vite.config.js': `
    import { svelte } from '@sveltejs/vite-plugin-svelte';
    import vue from '@vitejs/plugin-vue';
    import lexipo from 'lexipo/unplugin/vite';
    export default { plugins: [vue(), svelte(), lexipo()] };`,
};
const DUTCH = {
  'Hello {name}': 'Hallo {name}',
  'Read the <link>terms</link>': '<link>Regels</link> lezen',
};

/** The titled blocks of some pages, as names and texts. */
function blocksOf(...pages: string[]): [title: string, code: string][] {
  return pages
    .flatMap((page) => parsePage(readFileSync(join(ROOT, 'docs', page), 'utf8')).blocks)
    .flatMap(({ title, code }) => (title ? [[title, code] as [string, string]] : []));
}

function excerptsRow(): Row {
  const tally = new Tally("the guide's code for Next and SvelteKit stands in the examples");
  const squeeze = (code: string): string => code.replace(/\s+/g, ' ').trim();
  const excerpts = blocksOf('guides/web.md').filter(([title]) => !title.startsWith('src/'));
  const config = blocksOf('reference/bundlers.md').filter(([title]) => title === 'next.config.ts');
  for (const [title, code] of [
    ...excerpts,
    ...config.map(([name, text]) => [`next/${name}`, text] as const),
  ]) {
    const example = readFileSync(join(ROOT, 'examples', title), 'utf8');
    tally.record(squeeze(example).includes(squeeze(code)), title);
  }
  return tally;
}

function createProject(): string {
  const project = scratch();
  const blocks = blocksOf('guides/web.md', 'react.md', 'vue.md', 'svelte.md');
  const files = [
    ...Object.entries(APPLICATION),
    ...blocks.filter(([title]) => title.startsWith('src/')),
  ];
  for (const [name, text] of files) {
    mkdirSync(dirname(join(project, name)), { recursive: true });
    writeFileSync(join(project, name), text);
  }
  const link = (from: string, names: string[]): void => {
    for (const name of names) symlinkSync(join(from, name), join(project, 'node_modules', name));
  };
  const peers = join(installPeers(...PEERS), 'node_modules');
  mkdirSync(join(project, 'node_modules'));
  link(peers, readdirSync(peers));
  link(join(ROOT, 'examples/react/node_modules'), ['react', 'react-dom']);
  // A copy, so that it finds the project's frameworks.
  for (const name of ['package.json', 'dist']) {
    cpSync(join(ROOT, name), join(project, 'node_modules/lexipo', name), { recursive: true });
  }
  link(join(ROOT, 'node_modules'), ['unplugin']);
  return project;
}

function translate(cwd: string, tally: Tally): void {
  const command = (...args: string[]): void => {
    const { status, stderr } = lexipo('lexipo', args, { cwd });
    if (status !== 0) throw new Error(`lexipo ${args.join(' ')}: ${stderr}`);
  };
  command('init');
  command('extract');
  command('add', 'nl');
  const catalog = readCatalog(join(cwd, 'po/nl.po'));
  const references = catalog.get('Hello {name}')?.references.join() ?? '';
  for (const file of [...Object.values(FRAMEWORKS), 'src/server.js']) {
    tally.record(references.includes(file), `nothing is extracted from ${file}`);
  }
  for (const entry of catalog.entries) entry.msgstr = [DUTCH[entry.msgid as keyof typeof DUTCH]];
  writeCatalog(join(cwd, 'po/nl.po'), catalog);
  command('compile');
}

async function usePage(cwd: string, tally: Tally): Promise<void> {
  const args = ['node_modules/vite/bin/vite.js', 'build'];
  const { status, stderr } = run(process.execPath, args, { cwd });
  if (status !== 0) throw new Error(`vite build failed: ${stderr}`);
  const use = async (page: Page, problems: string[]): Promise<void> => {
    const shows = (id: string, text: string): Promise<boolean> =>
      page.waitForSelector(`#${id} h1:text-is("${text}")`).then(Boolean, () => false);
    for (const id of Object.keys(FRAMEWORKS)) {
      tally.record(await shows(id, 'Hallo Ada'), `${id} does not show Dutch`);
      const terms = await page.locator(`#${id} p, #${id} p a`).allTextContents();
      tally.record(terms.join() === 'Regels lezen,Regels', `${id} shows "${terms}"`);
      await page.click(`#${id} button`);
      tally.record(await shows(id, 'Hello Ada'), `${id} does not switch to English`);
    }
    tally.record(problems.length === 0, problems.join('; '));
  };
  await withPage(join(cwd, 'dist'), use, { locale: 'nl-BE' });
}

async function useServer(project: string, tally: Tally): Promise<void> {
  const before = process.cwd();
  process.chdir(project);
  const { app } = await import(pathToFileURL('src/server.js').href).finally(() =>
    process.chdir(before),
  );
  const server: Server = app.listen(0, '127.0.0.1');
  try {
    await once(server, 'listening');
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/?name=<b>`;
    const answers = {
      'en;q=0.1, nl-BE': 'nl <h1>Hallo &lt;b&gt;</h1>',
      fr: 'en <h1>Hello &lt;b&gt;</h1>',
    };
    for (const [header, expected] of Object.entries(answers)) {
      const response = await fetch(url, { headers: { 'accept-language': header } });
      const answer = `${response.headers.get('content-language')} ${await response.text()}`;
      tally.record(answer === expected, answer);
    }
  } finally {
    server.close();
  }
}

export default async function runtimeGuide(): Promise<Row[]> {
  const tally = new Tally("the manual's pages work in React, Vue, Svelte and Express");
  const project = createProject();
  translate(project, tally);
  await usePage(project, tally);
  await useServer(project, tally);
  return [excerptsRow(), tally];
}
