// Which code does the work: lexipo's own, and the compilers that it loads from a project. Node keeps
// a module once it is loaded, so what is first found here also holds for the rest of the process.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isFile, realPathOf, stampOf } from '../paths.js';
import { checksumOf } from './checksum.js';

/** By language, the modules that may compile its components. */
const COMPILERS: Readonly<Record<string, readonly string[]>> = {
  vue: ['vue/package.json', 'vue/compiler-sfc', '@vue/compiler-sfc'],
  svelte: ['svelte/package.json', 'svelte/compiler'],
};

/** The nearest file with this relative path, in a folder or above it. */
function findAbove(folder: string, path: string): string | undefined {
  if (isFile(join(folder, path))) return join(folder, path);
  return dirname(folder) === folder ? undefined : findAbove(dirname(folder), path);
}

/** The version of the package that a module is in, and of all that it depends on. */
function versionsAround(module: string): string[] {
  const versions: string[] = [];
  const manifests = new Set([findAbove(dirname(module), 'package.json')]);
  for (const path of manifests) {
    if (path === undefined) continue;
    const { name, version, dependencies = {} } = JSON.parse(readFileSync(path, 'utf8'));
    versions.push(`${name}@${version}`);
    for (const dependency of Object.keys(dependencies)) {
      const found = findAbove(dirname(path), `node_modules/${dependency}/package.json`);
      manifests.add(found && realPathOf(found));
    }
  }
  return versions;
}

let build: string | undefined;

/** In a command, this module is the one bundle that holds all our libraries. */
export function buildChecksum(): string {
  const own = fileURLToPath(import.meta.url);
  build ??= checksumOf(
    JSON.stringify([checksumOf(readFileSync(own)), versionsAround(own), process.versions]),
  );
  return build;
}

const modules = new Map<string, string>();

function describeModule(name: string, origin: string): string {
  try {
    const path = createRequire(origin).resolve(name);
    const text = modules.get(path) ?? [path, stampOf(path), ...versionsAround(path)].join(' ');
    modules.set(path, text);
    return text;
  } catch {
    return 'missing';
  }
}

/** Tells the frameworks' compilers apart, during one run. */
export class Compilers {
  readonly #byOrigin = new Map<string, string>();

  /** It changes with any compiler that a scan of this file could load. Most languages have none. */
  keyFor(kind: string, path: string): string {
    const names = COMPILERS[kind];
    if (!names) return '';
    const origins = [resolve(path, '../index.js'), resolve('index.js'), import.meta.url];
    const keys = origins.map((origin) => {
      const key =
        this.#byOrigin.get(kind + origin) ??
        checksumOf(names.map((name) => describeModule(name, origin)).join('\n'));
      this.#byOrigin.set(kind + origin, key);
      return key;
    });
    return keys.join(' ');
  }
}
