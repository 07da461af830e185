import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = resolve(fileURLToPath(import.meta.url), '../../../..');

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  bin?: Record<string, string>;
  exports?: Record<string, string | { types?: string; default?: string }>;
  dependencies?: Record<string, string>;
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
}

export function entryPoints({ name, directory, exports = {} }: Package): EntryPoint[] {
  return Object.entries(exports).flatMap(([subpath, target]) => {
    if (typeof target === 'string' || !target.types) return [];
    const types = join(directory, target.types);
    return [{ specifier: name + subpath.slice(1), types, hasCode: target.default !== undefined }];
  });
}
