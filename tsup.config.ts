// One build recipe for every package: tsup finds this file from the package's directory.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { defineConfig, type Options } from 'tsup';
import { cachePathOf, compileBundle } from './apps/command-kit/src/code-cache.js';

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

/** esbuild escapes the other characters in strings, but not in regular expressions and comments. */
function toAscii(code: string): string {
  const escaped = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return code.replace(/[^\0-\x7f]/g, escaped);
}

function writeCodeCache(bundle: string): void {
  writeFileSync(bundle, toAscii(readFileSync(bundle, 'utf8')));
  // V8 would leave each function to be compiled at its first call, and so out of the cache.
  setFlagsFromString('--no-lazy');
  const script = compileBundle(bundle);
  setFlagsFromString('--lazy');
  writeFileSync(cachePathOf(bundle), script.createCachedData());
}

/**
 * A launcher and one CommonJS bundle per command, libraries included: Node starts that sooner than
 * modules. Code behind an `import()` of our own is in the bundle too, and runs only when asked for.
 * `src/NAME/alone/WORD.ts` gives a second bundle, which runs when the first argument is WORD;
 * `flag-WORD.ts` gives one for `--WORD`.
 */
function commands(names: string[], outDir = 'dist'): Options {
  const entry: Record<string, string> = {};
  for (const name of names) {
    entry[name] = '../command-kit/src/launcher.ts';
    entry[`${name}.bundle`] = `src/${name}/main.ts`;
    const alone = `src/${name}/alone`;
    for (const file of existsSync(alone) ? readdirSync(alone) : []) {
      entry[`${name}.${basename(file, '.ts')}.bundle`] = `${alone}/${file}`;
    }
  }
  return {
    entry,
    esbuildOptions(options): void {
      // A script from a code cache cannot call import(), so that becomes require().
      options.supported = { ...options.supported, 'dynamic-import': false };
      // Less to read at each start. Names stay, and lines stay short, for a readable stack trace.
      options.minifyWhitespace = true;
      options.lineLimit = 200;
    },
    async onSuccess(): Promise<void> {
      const bundles = Object.keys(entry).filter((name) => name.endsWith('.bundle'));
      for (const name of bundles) writeCodeCache(join(outDir, `${name}.cjs`));
    },
    format: 'cjs',
    target: 'node20',
    clean: true,
    shims: true,
    removeNodeProtocol: false,
    define: { LEXIPO_VERSION: JSON.stringify(manifest.version) },
    tsconfig: '../../tsconfig.json',
  };
}

export default defineConfig(({ outDir }) =>
  manifest.bin ? commands(Object.keys(manifest.bin), outDir) : library(),
);
