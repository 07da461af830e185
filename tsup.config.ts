// One build recipe for every package: tsup finds this file from the package's directory.
import { existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { defineConfig, type Options } from 'tsup';

interface Manifest {
  version: string;
  bin?: Record<string, string>;
  exports?: Record<string, string | { default?: string }>;
}

const manifest: Manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** The export `./dist/x.js` is built from `src/x.ts`, or from `src/x/index.ts`. */
function library(): Options {
  const entry: Record<string, string> = {};
  for (const target of Object.values(manifest.exports ?? {})) {
    if (typeof target === 'string' || !target.default) continue;
    const name = basename(target.default, '.js');
    entry[name] = existsSync(`src/${name}.ts`) ? `src/${name}.ts` : `src/${name}/index.ts`;
  }
  return {
    entry,
    format: 'esm',
    target: 'es2022',
    dts: { compilerOptions: { stripInternal: true } },
    clean: true,
    removeNodeProtocol: false,
    tsconfig: '../../tsconfig.base.json',
  };
}

/** One CommonJS bundle per command, libraries included: Node starts that sooner than modules. */
function commands(names: string[]): Options {
  return {
    entry: Object.fromEntries(names.map((name) => [name, `src/${name}/main.ts`])),
    format: 'cjs',
    target: 'node20',
    clean: true,
    shims: true,
    removeNodeProtocol: false,
    define: { LEXIPO_VERSION: JSON.stringify(manifest.version) },
    tsconfig: '../../tsconfig.json',
  };
}

export default defineConfig(manifest.bin ? commands(Object.keys(manifest.bin)) : library());
