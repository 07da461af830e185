import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT, scratch } from '../environment.js';
import { installPeers } from '../peers.js';

const VITE = 'vite@7.1.12';

/** The frameworks, their build tools and their gettext libraries. */
export const PEERS = {
  current: [
    VITE,
    'vue@3.5.48',
    '@vitejs/plugin-vue@6.0.1',
    'vue3-gettext@4.0.1',
    // The last version with <translate> and v-translate.
    'vue3-gettext-2@npm:vue3-gettext@2.4.0',
    'svelte@5.61.1',
    '@sveltejs/vite-plugin-svelte@6.2.1',
  ],
  previous: [
    VITE,
    'vue@2.7.16',
    '@vitejs/plugin-vue2@2.3.4',
    'vue-gettext@2.1.12',
    'svelte@4.2.20',
  ],
};

/** easygettext imports a file that later versions of cheerio hide. */
export const EASYGETTEXT = ['vue@3.5.48', 'easygettext@2.17.0', 'cheerio@1.0.0-rc.3'];

/** A project with these files, in which the peers and our built libraries are installed. */
export function projectWith(peers: readonly string[], files: Record<string, string>): string {
  const project = scratch();
  const installed = join(installPeers(...peers), 'node_modules');
  const modules = join(project, 'node_modules');
  mkdirSync(modules);
  for (const name of readdirSync(installed))
    symlinkSync(join(installed, name), join(modules, name));
  symlinkSync(join(ROOT, 'packages'), join(modules, '@lexipo'));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(project, name)), { recursive: true });
    writeFileSync(join(project, name), text);
  }
  return project;
}
