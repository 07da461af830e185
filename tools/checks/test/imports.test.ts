// Biome holds each package to the dependencies in its manifest, and this holds those to the arrows.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { APPS, LIBRARIES, ROOT } from '@lexipo/workspace/packages';
import { withScratch } from '@lexipo/workspace/scratch';
import { beforeAll, expect, test } from 'vitest';

/** What stands directly beneath each package. It may also use what is beneath those. */
const ARROWS = {
  utils: [],
  core: ['utils'],
  preprocessor: ['core'],
  lexicon: ['core'],
  translator: ['lexicon'],
  react: ['translator'],
  vue: ['translator'],
  svelte: ['translator'],
  formats: ['core'],
  extract: ['translator', 'preprocessor'],
  project: ['extract', 'formats'],
  unplugin: ['preprocessor'],
  'command-kit': ['utils'],
  cli: ['preprocessor', 'formats', 'command-kit'],
  xgettext: ['extract', 'command-kit'],
  lexipo: ['project', 'command-kit'],
};

const beneath = (name) => ARROWS[name].flatMap((next) => [next, ...beneath(next)]);
const ours = (names) => names.flatMap((name) => name.match(/^@lexipo\/(.*)/)?.[1] ?? []);

test.each([...LIBRARIES, ...APPS])('$name depends only on what is beneath it', (each) => {
  // An app bundles the libraries, so it has them as development dependencies.
  const declared = Object.keys({ ...each.dependencies, ...(each.bin && each.devDependencies) });
  const allowed = beneath(ours([each.name])[0]);
  expect(ours(declared).filter((name) => !allowed.includes(name))).toEqual([]);
});

const use = (specifier, name = 'x') =>
  `import { ${name} } from '${specifier}';\nexport default ${name};`;

// biome-ignore format: a line per case
const PROBES = [
  ['packages/core/src', use('@lexipo/utils'), undefined],
  ['packages/core/src/node', use('@lexipo/utils/node'), undefined],
  ['packages/core/src/node', use('node:fs'), undefined],
  ['packages/unplugin/src', use('@lexipo/preprocessor/node'), undefined],
  ['packages/extract/src', use('@lexipo/translator', 'ContextRules'), undefined],
  ['packages/react/src', use('@lexipo/translator', 'createDomain'), undefined],
  ['packages/project/src', use('@lexipo/extract/node'), undefined],
  ['apps/cli/src', use('@lexipo/core/node'), undefined],

  ['packages/utils/src', use('@lexipo/core'), 'noUndeclaredDependencies'],
  ['packages/core/src/node', use('@lexipo/lexicon/node'), 'noUndeclaredDependencies'],
  ['packages/lexicon/src', use('@lexipo/preprocessor'), 'noUndeclaredDependencies'],
  ['packages/core/src', use('cldr-core'), 'noUndeclaredDependencies'],
  ['packages/react/src', use('@lexipo/extract'), 'noUndeclaredDependencies'],
  ['packages/project/src', use('@lexipo/react'), 'noUndeclaredDependencies'],
  ['apps/cli/src', use('@lexipo/extract'), 'noUndeclaredDependencies'],
  ['packages/extract/src', use('@lexipo/translator', 'textdomain'), 'noRestrictedImports'],
  ['packages/extract/src/node', use('@lexipo/translator', 'textdomain'), 'noRestrictedImports'],

  ['packages/lexicon/src', use('@lexipo/core/po/parser.js'), 'noRestrictedImports'],
  ['packages/lexicon/src/node', use('../../../core/src/index.js'), 'noRestrictedImports'],
  ['apps/cli/src', use('../../../packages/core/dist/index.js'), 'noRestrictedImports'],

  ['packages/core/src', use('node:fs'), 'noNodejsModules'],
  ['packages/react/src', use('node:fs'), 'noNodejsModules'],
  ['packages/core/src/po', "export default import('node:fs');", 'noNodejsModules'],
  ['packages/core/src', use('@lexipo/utils/node'), 'noRestrictedImports'],
  ['packages/core/src', "export { x } from './node/files.js';", 'noRestrictedImports'],
  ['packages/core/src/po', use('../node/files.js'), 'noRestrictedImports'],
  ['packages/extract/src', use('oxc-parser'), 'noRestrictedImports'],
  ['packages/translator/src', 'export default process.env;', 'noRestrictedGlobals'],
].map(([folder, code, rule], index) => ({ file: `${folder}/probe${index}.ts`, code, rule }));

let diagnostics = [];

beforeAll(() => {
  const manifests = [...LIBRARIES, ...APPS].map(({ directory }) =>
    join(relative(ROOT, directory), 'package.json'),
  );
  withScratch((cwd) => {
    for (const file of [
      'biome.json',
      '.gitignore',
      'package.json',
      'tsconfig.json',
      'tsconfig.base.json',
      ...manifests,
    ]) {
      cpSync(join(ROOT, file), join(cwd, file));
    }
    for (const { file, code } of PROBES) {
      mkdirSync(dirname(join(cwd, file)), { recursive: true });
      writeFileSync(join(cwd, file), code);
    }
    const biome = join(ROOT, 'node_modules/@biomejs/biome/bin/biome');
    const args = [biome, 'lint', '--reporter=json', '--max-diagnostics=none'];
    ({ diagnostics } = JSON.parse(spawnSync(process.execPath, args, { cwd }).stdout));
  });
});

test.each(PROBES)('$file: $code gives $rule', ({ file, rule }) => {
  const fired = diagnostics
    .filter(({ location }) => location.path === file)
    .map(({ category }) => category.split('/').at(-1));
  expect(fired).toEqual(rule ? [rule] : []);
});
