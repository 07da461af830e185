// The set-ups of docs/reference/bundlers.md beside Next, each run by the real tool.
import { readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { withPage } from '../browser.js';
import {
  BROKEN_WORDS,
  createProject,
  documented,
  dutch,
  type Files,
  words,
  write,
} from '../bundlers/project.js';
import { run } from '../environment.js';
import { type Row, Tally } from '../row.js';

const PEERS = [
  'vite@8.4.4',
  'vitest@4.1.12',
  'jest@30.5.2',
  '@babel/preset-env@7.29.20',
  'webpack@5.114.1',
  '@rspack/core@2.3.7',
];

const TYPESCRIPT = ['po.d.ts', 'shop.ts', 'shop.test.ts', 'vite.config.ts'];

const TRANSLATE = `
  import { catalogTranslator, createDomain } from '@lexipo/translator';
  import nl from './po/nl.po';
  const shop = createDomain('shop', { translator: catalogTranslator({ nl }) });
  const { __, __nx } = shop.forLocale('nl');
  const text = __('Your cart') + ': ' + __nx('{_count} item', '{_count} items', 1);`;

/** Builds with the configuration that is named, and with a catch-all rule if that is asked for. */
const BUILD = `
  const [bundler, file, catchAll] = process.argv.slice(2);
  const config = require('./' + file);
  const asset = { exclude: /\\.m?js$/, type: 'asset/resource' };
  if (catchAll) config.module = { rules: [{ oneOf: [...(config.module?.rules ?? []), asset] }] };
  const common = { mode: 'development', devtool: 'source-map', target: 'node', entry: './main.mjs' };
  require(bundler)({ ...common, ...config }, (error, stats) => {
    if (error || stats.hasErrors()) throw error ?? new Error(stats.toString('errors-only'));
  });`;

function node(cwd: string, args: string[], env?: Record<string, string>): [boolean, string] {
  const { status, stdout, stderr } = run(process.execPath, args, { cwd, env });
  return [status === 0, `${stdout}${stderr}`];
}

const tool = (project: string, path: string): string =>
  join(dirname(project), 'node_modules', path);

async function vite(): Promise<Row[]> {
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'preserve' };
  const project = createProject(PEERS, {
    ...documented(...TYPESCRIPT),
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...compilerOptions, target: 'es2022' } }),
    'index.html': '<!doctype html><script type="module" src="page.js"></script>',
    'page.js': `new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage =
      ({ data }) => document.body.append(Object.assign(document.createElement('p'), { innerText: data }));`,
    'worker.js': `import { shop } from './shop';
      shop.load('nl').then(() => postMessage(shop.forLocale('nl').__('Your cart')));`,
  });
  const types = new Tally('the TypeScript set-ups of Vite and Vitest compile under strict');
  types.record(...node(project, [tool(project, 'typescript/bin/tsc')]));

  const tested = new Tally('a test under Vitest imports a catalog');
  tested.record(...node(project, [tool(project, 'vitest/vitest.mjs'), 'run']));

  const worker = new Tally('a web worker built by Vite translates in Chromium');
  worker.record(...node(project, [tool(project, 'vite/bin/vite.js'), 'build']));
  const text = await withPage(join(project, 'dist'), (page) => page.textContent('p'));
  worker.record(text === 'Je winkelwagen', String(text));
  return [types, tested, worker];
}

function jest(kind: string, files: Files, env: Record<string, string>): Row {
  const tally = new Tally(`Jest with ${kind} imports a catalog, and its cache follows an include`);
  const test = `${TRANSLATE}
    test('translates', () => expect(text).toBe(\`Je \${process.env.CART}: Eén artikel\`));`;
  const project = createProject(PEERS, { ...files, 'shop.test.js': test });
  const args = [tool(project, 'jest/bin/jest.js'), '--no-watchman', '--cacheDirectory=.cache'];
  for (const CART of ['winkelwagen', 'mandje']) {
    write(project, { 'po/words.po': words(CART) });
    tally.record(...node(project, args, { ...env, CART }));
  }
  write(project, { 'po/words.po': BROKEN_WORDS });
  const [passed, report] = node(project, args, env);
  tally.record(!passed && report.includes('words.po:2:'), report);
  return tally;
}

function webpackLike(bundler: string, entry: string): Row {
  const tally = new Tally(
    `${entry}: an import is a catalog and a URL is the file, by plugin and rule`,
  );
  const configs = documented('webpack.config.cjs', 'rules.config.cjs');
  const project = createProject(PEERS, {
    ...configs,
    'webpack.config.cjs': configs['webpack.config.cjs']!.replace('/webpack', `/${entry}`),
    'build.cjs': BUILD,
    'main.mjs': `${TRANSLATE}
      console.log(text + '\\n' + new URL('./po/nl.po', import.meta.url));`,
  });
  for (const config of Object.keys(configs)) {
    for (const catchAll of ['', 'with a catch-all rule']) {
      rmSync(join(project, 'dist'), { recursive: true, force: true });
      const [built, report] = node(project, ['build.cjs', bundler, config, catchAll]);
      const printed = built ? node(project, ['dist/main.js'])[1] : report;
      const [text, url] = printed.split('\n');
      const holds =
        text === 'Je winkelwagen: Eén artikel' && dutch().equals(readFileSync(new URL(url!)));
      tally.record(holds, `${config} ${catchAll}: ${printed}`);
    }
  }
  return tally;
}

export default async function bundlersTools(): Promise<Row[]> {
  const modules = {
    'package.json': JSON.stringify({
      type: 'module',
      jest: { transform: { '\\.po(pp)?$': '@lexipo/unplugin/jest' } },
    }),
  };
  return [
    ...(await vite()),
    jest('CommonJS', documented('jest.config.mjs'), {}),
    jest('ES modules', modules, { NODE_OPTIONS: '--experimental-vm-modules' }),
    webpackLike('webpack', 'webpack'),
    webpackLike('@rspack/core', 'rspack'),
  ];
}
