import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = resolve(fileURLToPath(import.meta.url), '../../../..');

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  bin?: Record<string, string>;
  exports?: Record<string, string | { types?: string; require?: string; default?: string }>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

export interface Package extends Manifest {
  directory: string;
}

export function readPackage(directory: string): Package {
  return { ...JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8')), directory };
}

function publishedIn(folder: string): Package[] {
  return readdirSync(join(ROOT, folder))
    .map((name) => join(ROOT, folder, name))
    .filter((directory) => existsSync(join(directory, 'package.json')))
    .map(readPackage)
    .filter((found) => !found.private);
}

export const UMBRELLA = readPackage(ROOT);
export const LIBRARIES = publishedIn('packages');
export const APPS = publishedIn('apps');

export interface EntryPoint {
  /** What a program imports, such as `@lexipo/core/node`. */
  specifier: string;
  /** The path of its declarations. */
  types: string;
  /** False for an entry that holds only declarations. */
  hasCode: boolean;
  /** The path of the built module, if it has code. */
  code?: string;
  /** The path of the file that it is built from, or of its declarations if it has no code. */
  source: string;
}

/** As in tsup.config.ts: `dist/x.js` comes from `src/x.ts`, or from `src/x/index.ts`. */
function sourceOf(directory: string, code: string): string {
  const stem = join(directory, 'src', basename(code, '.js'));
  return existsSync(`${stem}.ts`) ? `${stem}.ts` : join(stem, 'index.ts');
}

/** The entries that are promised to programs. `/internal` is for our own packages. */
export function publicEntryPoints(library: Package): EntryPoint[] {
  return entryPoints(library).filter(({ specifier }) => !specifier.includes('/internal'));
}

export function entryPoints({ name, directory, exports = {} }: Package): EntryPoint[] {
  return Object.entries(exports).flatMap(([subpath, target]) => {
    if (typeof target === 'string') return [];
    // TypeScript finds `x.d.ts` beside `x.js`. An entry with `default` alone is not for programs.
    const declared = target.require?.replace(/cjs$/, 'd.ts') ?? target.types;
    if (!declared) return [];
    const types = join(directory, declared);
    const code = target.default && join(directory, target.default);
    const source = code ? sourceOf(directory, code) : types;
    return [{ specifier: name + subpath.slice(1), types, hasCode: !!code, code, source }];
  });
}
