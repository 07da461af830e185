// webpack and Node load some entries by themselves, so the tests build those from the sources.
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { afterAll } from 'vitest';

const outdir = realpathSync(mkdtempSync(join(tmpdir(), 'lexipo-entries-')));
afterAll(() => rmSync(outdir, { recursive: true, force: true }));
writeFileSync(join(outdir, 'package.json'), '{ "type": "module" }');
buildSync({
  absWorkingDir: join(import.meta.dirname, '../src'),
  entryPoints: ['loader.ts', 'hooks.ts', 'node.ts', 'register.ts'],
  tsconfig: '../../../tsconfig.json',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  outdir,
});

export const entryUrl = (name: string) => pathToFileURL(join(outdir, `${name}.js`));
