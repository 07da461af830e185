// examples/sveltekit, built and served.
import { dirname, join } from 'node:path';
import { withServer } from '../bundlers/server.js';
import { run } from '../environment.js';
import type { Row } from '../row.js';
import { copyExample, shopRows } from '../runtime/shop-example.js';

const PEERS = [
  'vite@8.4.4',
  'svelte@5.61.1',
  '@sveltejs/vite-plugin-svelte@7.4.0',
  '@sveltejs/kit@2.70.4',
];

export default async function runtimeSvelteKit(): Promise<Row[]> {
  const [cwd, sound] = copyExample('sveltekit', PEERS);
  const vite = join(dirname(cwd), 'node_modules/vite/bin/vite.js');
  const { status, stdout, stderr } = run(process.execPath, [vite, 'build'], { cwd });
  if (status !== 0) throw new Error(`vite build failed: ${stdout}${stderr}`);

  const rows = [sound];
  const args = [vite, 'preview', '--host', '127.0.0.1', '--port', '0'];
  // Svelte hydrates with the text that it has, so the component falls back on its msgid.
  const framework = { name: 'SvelteKit', textAfterFailure: 'This page was helpful' };
  await withServer({ args, cwd, ready: /(http:\/\/127\.0\.0\.1:\d+)\// }, async (origin, log) => {
    rows.push(...(await shopRows(framework, origin, log)));
  });
  return rows;
}
