// What a page pays for a library: Vite's production build of some of its exports.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { filesUnder, ROOT, scratch } from '../environment.js';

/** The path of an entry of one of our built packages, as a string literal. */
export function entryOf(name: string, entry = 'index'): string {
  return JSON.stringify(join(ROOT, 'packages', name, 'dist', `${entry}.js`));
}

/** A line that exports these names from such an entry. */
export function exportsOf(name: string, names: string, entry?: string): string {
  return `export { ${names} } from ${entryOf(name, entry)};`;
}

/** All that a React page uses. */
export const WHOLE_PAGE =
  exportsOf('translator', 'catalogTranslator, createDomain') +
  exportsOf('react', 'TranslationProvider, useTranslations');

/** The minified scripts that Vite makes of `entry.js` among these files, without the frameworks. */
async function scriptsOf(files: Record<string, string>): Promise<string[]> {
  const root = scratch();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
  const input = join(root, 'entry.js');
  const external = /^(react|vue|svelte)(\/|$)/;
  const plugin = pathToFileURL(join(ROOT, 'packages/unplugin/dist/vite.js'));
  const { default: lexipo } = await import(plugin.href);
  const { NODE_ENV } = process.env;
  await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [lexipo()],
    build: { rolldownOptions: { input, external, preserveEntrySignatures: 'strict' } },
  });
  // Vite sets this for the whole process, where later rows start servers for development.
  if (NODE_ENV === undefined) delete process.env.NODE_ENV;
  return filesUnder(join(root, 'dist'), /\.js$/).map((path) => readFileSync(path, 'utf8'));
}

/** The minified bundle of a module's text. */
export async function bundle(source: string): Promise<string> {
  return (await scriptsOf({ 'entry.js': source })).join('');
}

/** The bytes that a browser fetches for `entry.js` and for all that it loads on demand. */
export async function pageWeight(files: Record<string, string>): Promise<number> {
  return (await scriptsOf(files)).reduce((sum, code) => sum + gzippedSize(code), 0);
}

export const gzippedSize = (code: string): number => gzipSync(code, { level: 9 }).length;
