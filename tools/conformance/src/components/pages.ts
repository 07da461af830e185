// Small applications. Each child of <main> shows one message.
import { PEERS } from './peers.js';
import { GETTEXT_MARKUP, RESPELT_MARKUP } from './syntax.js';

export interface App {
  title: string;
  peers: readonly string[];
  /** The Vite plugin of its framework: an import, and a call. */
  plugin: [statement: string, call: string];
  files: Record<string, string>;
  /** What the page shows, where the message of each `[…]` is translated. */
  shows: string[];
}

const VUE_PLUGIN: App['plugin'] = ["import vue from '@vitejs/plugin-vue';", 'vue()'];

const I18N = `import { catalogTranslator, createDomain } from '@lexipo/translator';
import nl from '../nl.po';
export const t = createDomain('app', { translator: catalogTranslator({ nl }) }).forLocale('nl');`;

const SHOWN = ['[Welcome]', '[Open]', '[3 seeds]', '[Tea & cake]'];

const MARKUP_FILES = { 'src/Plain.vue': GETTEXT_MARKUP, 'src/Respelt.vue': RESPELT_MARKUP };

const MARKUP_IMPORTS = `import Plain from './Plain.vue';
import Respelt from './Respelt.vue';
import nl from '../nl.json';`;

const MARKUP_SHOWN = [
  '[Welcome]',
  '[Open]',
  '[Some beds]',
  '[Dig here]',
  '[Rakes]',
  '[A sentence on two lines]',
  '[Salt & pepper © "fresh"]',
  '[1 < 2 & 3 > 2\u00a0!Next line]',
  '[Boldand slanted text]',
  '[Gate]',
];

export const APPS: App[] = [
  {
    title: 'Vue 3 with our translator',
    peers: PEERS.current,
    plugin: VUE_PLUGIN,
    shows: SHOWN,
    files: {
      'src/i18n.js': I18N,
      'src/main.js': `import { createApp } from 'vue';
import App from './App.vue';
createApp(App).mount('#app');`,
      'src/App.vue': `<script setup lang="ts">
import { t } from './i18n.js';
const title: string = t.__('Welcome');
</script>
<template>
  <main>
    <h1>{{ title }}</h1>
    <p v-text="t.__p('door', 'Open')" />
    <p v-for="n in [3]">{{ t.__nx('One seed', '{_count} seeds', n) }}</p>
    <p>{{ t.__(1 &lt; 2 ? 'Tea &amp; cake' : 'Nothing') }}</p>
  </main>
</template>`,
    },
  },
  {
    title: 'Svelte 5 with our translator',
    peers: PEERS.current,
    plugin: ["import { svelte } from '@sveltejs/vite-plugin-svelte';", 'svelte()'],
    shows: SHOWN,
    files: {
      'src/i18n.js': I18N,
      'src/main.js': `import { mount } from 'svelte';
import App from './App.svelte';
mount(App, { target: document.querySelector('#app') });`,
      'src/App.svelte': `<script lang="ts">
  import { t } from './i18n.js';
  const title: string = $derived(t.__('Welcome'));
</script>
{#snippet line(text: string)}<p>{text}</p>{/snippet}
<main>
  <h1>{title}</h1>
  {@render line(t.__p('door', 'Open'))}
  {#each [3] as n}<p>{t.__nx('One seed', '{_count} seeds', n)}</p>{/each}
  <p>{t.__(1 < 2 ? 'Tea & cake' : 'Nothing')}</p>
</main>`,
    },
  },
  {
    title: 'Vue 3 with <translate> of vue3-gettext 2',
    peers: PEERS.current,
    plugin: VUE_PLUGIN,
    shows: MARKUP_SHOWN,
    files: {
      ...MARKUP_FILES,
      'src/main.js': `import { createApp, h } from 'vue';
import { createGettext } from 'vue3-gettext-2';
${MARKUP_IMPORTS}
const gettext = createGettext({ defaultLanguage: 'nl', translations: { nl } });
createApp(() => [h(Plain), h(Respelt)]).use(gettext).mount('#app');`,
    },
  },
  {
    title: 'Vue 2.7 with <translate> of vue-gettext',
    peers: PEERS.previous,
    plugin: [
      "import vue from '@vitejs/plugin-vue2';",
      "vue({ template: { compilerOptions: { whitespace: 'condense' } } })",
    ],
    shows: MARKUP_SHOWN,
    files: {
      ...MARKUP_FILES,
      'src/main.js': `import Vue from 'vue';
import gettext from 'vue-gettext';
${MARKUP_IMPORTS}
Vue.use(gettext, { defaultLanguage: 'nl', translations: { nl } });
new Vue({ render: (h) => h('div', [h(Plain), h(Respelt)]) }).$mount('#app');`,
    },
  },
];
