// An import is a catalog whatever the rules for assets say, and a URL is the file itself.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import * as esbuild from 'esbuild';
import { rolldown } from 'rolldown';
import * as vite from 'vite';
import { describe, expect, it, vi } from 'vitest';
import webpack from 'webpack';
import lexipo from '../src/index.js';
import { entryUrl } from './entries.js';
import { entry, project } from './project.js';

vi.mock('../src/entry-url.js', () => import('./entries.js'));

const LATIN = Buffer.from(
  entry('', 'Content-Type: text/plain; charset=ISO-8859-1\\n') + entry('One', 'Eén'),
  'latin1',
);

describe('webpack', () => {
  async function run(main: string, config: object) {
    const context = project({ 'main.mjs': main, 'nl.po': LATIN });
    const stats = await promisify(webpack)({
      mode: 'development',
      devtool: 'source-map',
      target: 'node',
      context,
      entry: './main.mjs',
      output: { path: join(context, 'out'), filename: 'main.cjs' },
      ...config,
    });
    expect(stats.toString('errors-warnings')).not.toMatch(/ERROR|WARNING/);
    const printed = execFileSync(process.execPath, [join(context, 'out/main.cjs')]).toString();
    return { printed: printed.trim(), out: join(context, 'out') };
  }

  const IMPORT = "import nl from './nl.po'; console.log(nl.elements[0].msgstr);";
  const catchAll = {
    exclude: /\.m?js$/,
    type: 'asset/resource',
    generator: { filename: '[name]' },
  };
  const addsCatchAll = { apply: ({ options }) => options.module.rules.push(catchAll) };

  it.each([
    [
      'a catch-all rule',
      { module: { rules: [{ oneOf: [catchAll] }] }, plugins: [lexipo.webpack()] },
    ],
    ["a later plugin's rule", { plugins: [lexipo.webpack(), addsCatchAll] }],
  ])('gives a catalog in spite of %s', async (_, config) => {
    const { printed, out } = await run(IMPORT, config);
    expect(printed).toBe('Eén');
    expect(readdirSync(out).sort()).toEqual(['main.cjs', 'main.cjs.map']);
    const { sources } = JSON.parse(readFileSync(join(out, 'main.cjs.map'), 'utf8'));
    expect(sources).toContainEqual(expect.stringMatching(/\.\/nl\.po$/));
  });

  const loader = fileURLToPath(entryUrl('loader'));
  it.each([
    ['plugin', { plugins: [lexipo.webpack()] }],
    ['loader', { module: { rules: [{ test: /\.po$/, loader }] } }],
  ])('keeps a URL an asset beside the import, with the %s', async (_, config) => {
    const urls = ['./nl.po', './nl.po?url'].map(
      (path) => `console.log(new URL('${path}', import.meta.url).href);`,
    );
    const { printed } = await run(IMPORT + urls.join(''), config);
    const [text, ...addresses] = printed.split('\n');
    expect(text).toBe('Eén');
    expect(addresses.map((address) => readFileSync(new URL(address)))).toEqual([LATIN, LATIN]);
  });

  it("leaves an import with a query to the project's rules", async () => {
    const rules = [{ resourceQuery: /raw/, type: 'asset/source' }];
    const main = "import text from './nl.po?raw'; console.log(text);";
    const { printed } = await run(main, { module: { rules }, plugins: [lexipo.webpack()] });
    expect(printed).toContain('msgid "One"');
  });
});

it('gives Vite a catalog in spite of assetsInclude, an asset for a URL, and a source map', async () => {
  const main = "import nl from './nl.po'; console.log(nl, new URL('./nl.po', import.meta.url));";
  const { output } = await vite.build({
    root: project({ 'main.js': main, 'nl.po': LATIN }),
    configFile: false,
    logLevel: 'silent',
    assetsInclude: ['**/*.po'],
    plugins: [lexipo.vite()],
    build: {
      write: false,
      sourcemap: true,
      assetsInlineLimit: 0,
      rolldownOptions: { input: 'main.js' },
    },
  });
  expect(output[0].code).toContain('Eén');
  expect(output[0].map.sources).toContainEqual(expect.stringMatching(/nl\.po$/));
  expect(Buffer.from(output.find(({ fileName }) => fileName.endsWith('.po')).source)).toEqual(
    LATIN,
  );
});

it('gives Rolldown a catalog in spite of moduleTypes', async () => {
  const input = join(project(), 'main.js');
  const build = await rolldown({
    input,
    moduleTypes: { '.po': 'asset' },
    plugins: [lexipo.rolldown()],
  });
  expect((await build.generate()).output[0].code).toContain('Welkom bij Tulip');
});

it('gives esbuild a catalog in spite of a file loader, and a source map', async () => {
  const { outputFiles } = await esbuild.build({
    absWorkingDir: project(),
    entryPoints: ['main.js'],
    outdir: 'out',
    bundle: true,
    write: false,
    sourcemap: true,
    format: 'esm',
    loader: { '.po': 'file' },
    plugins: [lexipo.esbuild()],
  });
  const [map, code] = outputFiles.map(({ text }) => text);
  expect(code).toContain('Welkom bij Tulip');
  expect(JSON.parse(map).sources).toEqual(['../nl.po']);
});
