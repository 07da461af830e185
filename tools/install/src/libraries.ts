import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { entryPoints, type Package, ROOT } from '@lexipo/workspace/packages';
import { buildSync } from 'esbuild';
import { run, tool } from './shell.js';

function specifiers(library: Package): string[] {
  return entryPoints(library)
    .filter(({ hasCode }) => hasCode)
    .map(({ specifier }) => specifier);
}

const LOAD_BOTH_WAYS = `
  const assert = require('node:assert/strict');
  const specifier = process.argv[1];
  const required = require(specifier);
  import(specifier).then((imported) => {
    // An entry for Node's --import is loaded for its effect alone.
    if (!specifier.endsWith('/register')) assert.notDeepEqual(Object.keys(imported), []);
    for (const name of Object.keys(imported)) assert.equal(required[name], imported[name]);
  });`;

/** `import` and `require` must give one copy, or a text domain would exist twice. */
export function checkLoading(library: Package, project: string): void {
  for (const specifier of specifiers(library)) {
    run(project, process.execPath, '-e', LOAD_BOTH_WAYS, specifier);
  }
}

export const TYPE_SETUPS = {
  bundler: { file: 'use.ts', module: 'esnext', moduleResolution: 'bundler' },
  node10: { file: 'use.ts', module: 'commonjs', moduleResolution: 'node10' },
  node16: { file: 'use.mts', module: 'node16', moduleResolution: 'node16' },
  'node16, from CommonJS': { file: 'use.cts', module: 'node16', moduleResolution: 'node16' },
};

type TypeSetup = (typeof TYPE_SETUPS)[keyof typeof TYPE_SETUPS];

/** The frameworks' own declarations need a newer target, or Node's types. */
const IN_FRAMEWORK = /^node_modules\/(@?vue|svelte|esrap|@babel)\//;

/** Checks the shipped declarations themselves too, and without Node's types. */
export function checkTypes(
  library: Package,
  project: string,
  { file, ...modules }: TypeSetup,
): void {
  const lines = entryPoints(library).map(({ specifier, hasCode }, index) =>
    hasCode
      ? `export * as entry${index} from '${specifier}';`
      : `/// <reference types="${specifier}" />`,
  );
  // A reference counts only at the top of a file.
  writeFileSync(join(project, file), lines.sort().join('\n'));
  const compilerOptions = {
    ...modules,
    target: 'es2020',
    strict: true,
    noEmit: true,
    skipDefaultLibCheck: true,
    types: [],
  };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: [file] }));
  const { status, stdout, error } = spawnSync(tool('tsc'), { cwd: project, encoding: 'utf8' });
  assert.ifError(error);
  const faults = stdout.split('\n').filter((line) => /^\S/.test(line));
  assert(status === 0 || faults.length > 0, 'tsc failed and gave no reason');
  assert.deepEqual(
    faults.filter((line) => !IN_FRAMEWORK.test(line)),
    [],
  );
}

/** The page that imports `@lexipo/translator` is built in the checkout, which has that name. */
export function checkPageWeight(project: string): void {
  const weight = (specifier: string, resolveDir: string): number => {
    const contents = `export { createDomain, catalogTranslator } from '${specifier}';`;
    const options = { bundle: true, minify: true, format: 'esm', write: false } as const;
    return buildSync({ stdin: { contents, resolveDir }, tsconfigRaw: {}, ...options })
      .outputFiles.map(({ contents }) => contents.length)
      .reduce((sum, length) => sum + length);
  };
  const whole = weight('lexipo/translator', project);
  const single = weight('@lexipo/translator', join(ROOT, 'packages', 'react'));
  assert(whole <= single, `${whole} bytes, against ${single}`);
}

const LIGHT_DEPENDENCIES = /^(@lexipo\/(utils|core|lexicon|translator)|iconv-lite|safer-buffer)$/;

/** An allow list, since no list of every CLI library could be complete. */
export function checkLight(project: string): void {
  const installed: { name: string }[] = JSON.parse(run(project, 'npm', 'query', ':root *'));
  assert.notDeepEqual(installed, []);
  assert.deepEqual(
    installed.map(({ name }) => name).filter((name) => !LIGHT_DEPENDENCIES.test(name)),
    [],
  );
  const files = readdirSync(join(project, 'node_modules'), { recursive: true, encoding: 'utf8' });
  assert.deepEqual(
    files.filter((path) => /\.(node|wasm|gyp)$|^\.bin/.test(path)),
    [],
  );
}
