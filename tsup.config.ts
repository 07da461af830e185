// One build recipe for every package: tsup finds this file from the package's directory.
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, posix } from 'node:path';
import { defineConfig, type Options } from 'tsup';
import { writeCommonJsEntry } from './tools/build/src/commonjs.js';
import { writeNotices } from './tools/build/src/notices.js';

interface Manifest {
  version: string;
  bin?: Record<string, string>;
  exports?: Record<string, string | { default?: string }>;
}

const manifest: Manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** Adds the files that depend on what esbuild read and wrote. */
const extraFiles: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'extra-files',
  setup(build): void {
    const { outdir = 'dist', format } = build.initialOptions;
    build.onEnd(({ metafile }) => {
      if (!metafile) return;
      mkdirSync(outdir, { recursive: true });
      writeNotices(Object.keys(metafile.inputs), outdir);
      if (format !== 'esm') return;
      for (const target of Object.values(manifest.exports ?? {})) {
        if (typeof target === 'string' || !target.default) continue;
        const module = posix.join(outdir, basename(target.default));
        writeCommonJsEntry(module, metafile.outputs[module]?.exports ?? []);
      }
    });
  },
};

const COMMON: Options = { removeNodeProtocol: false, esbuildPlugins: [extraFiles] };

/** The export `./dist/x.js` is built from `src/x.ts`, or from `src/x/index.ts`. */
function library(): Options {
  const entry: Record<string, string> = {};
  for (const target of Object.values(manifest.exports ?? {})) {
    if (typeof target === 'string' || !target.default) continue;
    const name = basename(target.default, '.js');
    entry[name] = existsSync(`src/${name}.ts`) ? `src/${name}.ts` : `src/${name}/index.ts`;
  }
  return {
    ...COMMON,
    entry,
    format: 'esm',
    target: 'es2022',
    dts: { compilerOptions: { stripInternal: true } },
    tsconfig: '../../tsconfig.base.json',
  };
}

/** One CommonJS bundle per command, libraries included: Node starts that sooner than modules. */
function commands(names: string[]): Options {
  const entry: Record<string, string> = {};
  for (const name of names) {
    entry[name] = '../command-kit/src/bin.ts';
    entry[`${name}.main`] = `src/${name}/main.ts`;
  }
  return {
    ...COMMON,
    entry,
    format: 'cjs',
    target: 'node20',
    shims: true,
    define: { LEXIPO_VERSION: JSON.stringify(manifest.version) },
    tsconfig: '../../tsconfig.json',
  };
}

export default defineConfig(({ outDir = 'dist' }) => {
  // tsup's own `clean` runs late for the declarations, and would take the `.d.cts` files with it.
  rmSync(outDir, { recursive: true, force: true });
  return manifest.bin ? commands(Object.keys(manifest.bin)) : library();
});
