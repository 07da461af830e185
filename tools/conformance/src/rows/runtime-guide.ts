// Follows docs/guides/web.md in an empty project, with the guide's own files.
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readCatalog, writeCatalog } from '@lexipo/core/node';
import type { Page } from 'playwright-core';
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
    import { createApp } from 'vue';
    import InReact from './Hello.jsx';
    import InSvelte from './Hello.svelte';
    import InVue from './Hello.vue';
    createRoot(document.querySelector('#react')).render(createElement(InReact));
    createApp(InVue).mount('#vue');
    mount(InSvelte, { target: document.querySelector('#svelte') });`,
  'frameworks.config.js': `
    import { svelte } from '@sveltejs/vite-plugin-svelte';
    import vue from '@vitejs/plugin-vue';
    import guide from './vite.config.js';
    export default { plugins: [vue(), svelte(), ...guide.plugins] };`,
};

function createProject(): string {
  const project = scratch();
  const guide = readFileSync(join(ROOT, 'docs/guides/web.md'), 'utf8');
  const blocks = [...guide.matchAll(/^```\w+ title="(.+?)"\n(.*?)^```/gms)];
  const files = [...Object.entries(APPLICATION), ...blocks.map((block) => block.slice(1))];
  for (const [name, text] of files) {
    mkdirSync(dirname(join(project, name!)), { recursive: true });
    writeFileSync(join(project, name!), text!);
  }
  const link = (from: string, names: string[]): void => {
    for (const name of names) symlinkSync(join(from, name), join(project, 'node_modules', name));
  };
  const peers = join(installPeers(...PEERS), 'node_modules');
  mkdirSync(join(project, 'node_modules'));
  link(peers, readdirSync(peers));
  link(join(ROOT, 'examples/react/node_modules'), ['@lexipo', 'react', 'react-dom']);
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
  const entry = catalog.get('Hello {name}')!;
  for (const file of [...Object.values(FRAMEWORKS), 'src/server.js']) {
    tally.record(entry.references.join().includes(file), `nothing is extracted from ${file}`);
  }
  entry.msgstr = ['Hallo {name}'];
  writeCatalog(join(cwd, 'po/nl.po'), catalog);
  command('compile');
}

async function usePage(cwd: string, tally: Tally): Promise<void> {
  const args = ['node_modules/vite/bin/vite.js', 'build', '--config', 'frameworks.config.js'];
  const { status, stderr } = run(process.execPath, args, { cwd });
  if (status !== 0) throw new Error(`vite build failed: ${stderr}`);
  const use = async (page: Page, problems: string[]): Promise<void> => {
    const shows = (id: string, text: string): Promise<boolean> =>
      page.waitForSelector(`#${id} h1:text-is("${text}")`).then(Boolean, () => false);
    for (const id of Object.keys(FRAMEWORKS)) {
      tally.record(await shows(id, 'Hallo Ada'), `${id} does not show Dutch`);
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
  const tally = new Tally("the web guide's recipes work in React, Vue, Svelte and Express");
  const project = createProject();
  translate(project, tally);
  await usePage(project, tally);
  await useServer(project, tally);
  return [tally];
}
