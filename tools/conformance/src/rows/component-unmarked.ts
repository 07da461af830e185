// The search for unmarked text with the real compilers of Vue and Svelte, and compilers that are too old.
import { join } from 'node:path';
import { scanFile } from '@lexipo/extract/node';
import { PEERS, projectWith } from '../components/peers.js';
import { type Row, type RowSource, Tally } from '../row.js';

/** Each text that must be found says its own line. No other may be found. */
const SHARED = `<h1 title="Line 2" class="Big box">Line 2 <b>42</b></h1>
<pre>some <b>code</b></pre><p translate="no" title="A brand">A brand</p>
<!-- lexipo-ignore-unmarked -->
<p>
  Silenced</p><p>
  Line 7</p>`;

const SOURCES = {
  'A.vue': `<template><div>\n${SHARED}
<img :alt="a ? 'Line 8' : __('Marked')" :key="'Some key'" @click="say('Some code')">
<p v-if="a === 'Some value'">{{ b || 'Line 9' }}{{ __('Marked') }}</p><p v-else v-text="'Line 9'"></p>
<translate>Marked text</translate><p v-translate>Marked text</p>
</div></template>`,
  'A.svelte': `<script>let a, b;</script>\n${SHARED}
<img alt={a ? 'Line 8' : __('Marked')} style:content="Some text" on:click={() => say('Some code')}>
{#if a === 'Some value'}{b || 'Line 9'}{__('Marked')}{:else}<Box label="Line 9 {a}" />{/if}
<style>p::after { content: 'Some text' }</style>`,
};

const EXPECTED = [2, 2, 7, 8, 9, 9].map((line) => `${line}: Line ${line}`).join();

function unmarked(): Row {
  const tally = new Tally(
    'Vue 2 and 3, Svelte 4 and 5: just the unmarked texts are found, on their lines',
  );
  for (const [name, peers] of Object.entries(PEERS)) {
    const project = projectWith(peers, SOURCES);
    for (const file of Object.keys(SOURCES)) {
      const { diagnostics } = scanFile(join(project, file), { domain: 'app', unmarked: {} });
      const found = diagnostics
        .map(({ line, message }) => `${line}: ${message.split('"')[1]}`)
        .join();
      tally.record(found === EXPECTED, `${name} ${file}: ${found}`);
    }
  }
  return tally;
}

function oldCompilers(): Row {
  const tally = new Tally('Vue 2.5 and Svelte 3: the error names the version, and what to install');
  const project = projectWith(['vue@2.5.22', 'svelte@3.59.2'], SOURCES);
  for (const file of Object.keys(SOURCES)) {
    const [fault] = scanFile(join(project, file), { domain: 'app' }).diagnostics;
    const isClear = /(?:vue 2\.5\.22|svelte 3\.59\.2) is too old.*install/.test(
      fault?.message ?? '',
    );
    tally.record(isClear && fault?.severity === 'error', `${file}: ${fault?.message}`);
  }
  return tally;
}

export default (() => [unmarked(), oldCompilers()]) satisfies RowSource;
