import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Catalog, Entry } from '@lexipo/core';
import { readCatalog } from '@lexipo/core/node';
import { EASYGETTEXT, PEERS, projectWith } from '../components/peers.js';
import {
  GETTEXT_CALLS,
  GETTEXT_MARKUP,
  SVELTE_4,
  SVELTE_5,
  VUE,
  VUE_WITH_SRC,
} from '../components/syntax.js';
import { lexipo } from '../environment.js';
import { outputOf } from '../perl/debian.js';
import { type Row, type RowSource, Tally } from '../row.js';

function extract(cwd: string, env?: Record<string, string>): Catalog {
  const { status, stderr } = lexipo('xgettext-ts', ['-p', 'po', '-d', 'app', 'src'], { cwd, env });
  if (status !== 0 || stderr !== '')
    throw new Error(`xgettext-ts exited with ${status}: ${stderr}`);
  return readCatalog(join(cwd, 'po/app.po'));
}

function syntax(title: string, peers: string[], extension: string, source: string): Row {
  const tally = new Tally(
    `${title}: each message has its line and comment, also with CRLF and a BOM`,
  );
  const files = [`src/Unix.${extension}`, `src/Windows.${extension}`] as const;
  const cwd = projectWith(peers, {
    [files[0]]: source,
    [files[1]]: `\ufeff${source.replaceAll('\n', '\r\n')}`,
  });
  // The compilers leave out comments and offsets in production, unless they are told otherwise.
  const catalog = extract(cwd, { NODE_ENV: 'production' });
  const written = source.replaceAll('&quot;', '"').replaceAll('&amp;', '&');
  const expected = Array.from(written.matchAll(/(?<=\(['"])[a-z &]+ \d+/g), ([msgid]) => msgid);
  for (const msgid of new Set([...expected, ...catalog.entries.map((entry) => entry.msgid)])) {
    const entry = catalog.get(msgid);
    const comment = `TRANSLATORS: ${msgid}`;
    const places = files.map((file) => `${file}:${msgid.split(' ').at(-1)}`);
    const wanted = [...places, ...(source.includes(comment) ? [comment] : [])].join();
    const found = entry && [...entry.references, ...entry.extractedComments].join();
    tally.record(found === wanted, `${msgid}: ${found}`);
  }
  return tally;
}

const BROKEN: [file: string, source: string, line: number, code: string][] = [
  [
    'Tag.vue',
    "<template>\n<div>\n<p><b>{{ __('a') }}</p>\n</div></template>",
    3,
    'component-syntax',
  ],
  ['Code.vue', '<template>\n<p\n:a="__(\'a\') +" /></template>', 3, 'js-syntax'],
  ['Script.vue', "<script>\n__('a');\nlet = = 1;\n</script>", 3, 'js-syntax'],
  ['Cut.vue', "<script>\n__('a');\n", 1, 'component-syntax'],
  ['Style.vue', "\n<style>\n<script>__('a');</script>", 2, 'component-syntax'],
  ['Pug.vue', '<template lang="pug">\np {{ __("a") }}\n</template>', 1, 'component-language'],
  ['Mixed.vue', '<template>\n<translate>Hi {{ name }}</translate></template>', 2, 'vue-skipped'],
  ['Block.svelte', "<p>\n{__('a')}\n{/if}</p>", 3, 'component-syntax'],
  ['Script.svelte', "<script>\n__('a');\nlet = = 1;\n</script>", 3, 'js-syntax'],
];

function faults(): Row {
  const tally = new Tally(
    'a broken component is named with its line, by both generations of compilers',
  );
  const files = Object.fromEntries(BROKEN.map(([file, source]) => [`src/${file}`, source]));
  for (const [generation, peers] of Object.entries(PEERS)) {
    const cwd = projectWith(peers, files);
    const { stderr } = lexipo('xgettext-ts', ['-p', 'po', '-d', 'app', 'src'], { cwd });
    for (const [file, , line, code] of BROKEN) {
      const said = stderr.split('\n').find((text) => text.startsWith(`src/${file}:`)) ?? '';
      const isRight = said.startsWith(`src/${file}:${line}:`) && said.endsWith(`[${code}]`);
      tally.record(isRight, `${generation} ${file}: ${said}`);
    }
  }
  return tally;
}

function judged(
  judge: string,
  peers: string[],
  sources: Record<string, string>,
  args: string[],
): Row {
  const config = "export default { output: { path: 'theirs', locales: [] } };";
  const cwd = projectWith(peers, {
    ...sources,
    'gettext.config.mjs': config,
    'theirs/LINGUAS': '',
  });
  const folder = join(cwd, 'node_modules', judge);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const command = bin['vue-gettext-extract'] ?? bin['gettext-extract'];
  outputOf(process.execPath, [join(folder, command), ...args], { cwd });
  const theirs = readCatalog(join(cwd, 'theirs/messages.pot'));
  const ours = extract(cwd);

  const tally = new Tally(`Vue: messages, plurals and comments equal those of ${judge}`);
  const summary = (entry: Entry | undefined): string | undefined =>
    entry && JSON.stringify([entry.msgidPlural, entry.extractedComments]);
  const all = new Map([...theirs.entries, ...ours.entries].map((entry) => [entry.key, entry]));
  for (const { msgid, msgctxt } of all.values()) {
    const [expected, found] = [theirs, ours].map((side) => summary(side.get(msgid, msgctxt)));
    tally.record(found === expected, `${JSON.stringify(msgid)}: ${found}, not ${expected}`);
  }
  return tally;
}

const CALLS = { 'src/Calls.vue': GETTEXT_CALLS };
const BOTH = { ...CALLS, 'src/Markup.vue': GETTEXT_MARKUP };

export default (() => [
  syntax('Vue 3', PEERS.current, 'vue', VUE),
  syntax('Vue 2.7', PEERS.previous, 'vue', VUE),
  syntax('Svelte 5', PEERS.current, 'svelte', SVELTE_5),
  syntax('Svelte 4', PEERS.previous, 'svelte', SVELTE_4),
  syntax('Vue 3, with a script in another file', PEERS.current, 'vue', VUE_WITH_SRC),
  syntax('Vue 2.7, with a script in another file', PEERS.previous, 'vue', VUE_WITH_SRC),
  faults(),
  judged('vue3-gettext', PEERS.current, CALLS, ['--config', 'gettext.config.mjs']),
  judged('easygettext', EASYGETTEXT, BOTH, [
    '--attribute',
    'v-translate',
    '--output',
    'theirs/messages.pot',
    ...Object.keys(BOTH),
  ]),
]) satisfies RowSource;
