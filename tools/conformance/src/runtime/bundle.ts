// What a page pays for a library: Vite's production build of some of its exports.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { ROOT, scratch } from '../environment.js';

/** A line that exports these names from one of our built packages. */
export function exportsOf(name: string, names: string): string {
  const from = JSON.stringify(join(ROOT, 'packages', name, 'dist', 'index.js'));
  return `export { ${names} } from ${from};`;
}

/** All that a React page uses. */
export const WHOLE_PAGE =
  exportsOf('translator', 'catalogTranslator, createDomain') +
  exportsOf('react', 'TranslationProvider, useTranslations');

/** The minified bundle of a module's text, without React. */
export async function bundle(source: string): Promise<string> {
  const root = scratch();
  const input = join(root, 'entry.js');
  writeFileSync(input, source);
  const output = { entryFileNames: 'bundle.js', codeSplitting: false };
  const { NODE_ENV } = process.env;
  await build({
    root,
    configFile: false,
    logLevel: 'error',
    build: {
      rolldownOptions: { input, output, external: ['react'], preserveEntrySignatures: 'strict' },
    },
  });
  // Vite sets this for the whole process, where later rows start servers for development.
  if (NODE_ENV === undefined) delete process.env.NODE_ENV;
  return readFileSync(join(root, 'dist', 'bundle.js'), 'utf8');
}

export const gzippedSize = (code: string): number => gzipSync(code, { level: 9 }).length;
