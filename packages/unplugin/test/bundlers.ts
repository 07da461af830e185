// Each real bundler behind one interface. A build gives an ES module, or its errors.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as esbuild from 'esbuild';
import * as rolldown from 'rolldown';
import * as rollup from 'rollup';
import * as vite from 'vite';
import webpack from 'webpack';
import esbuildPlugin from '../src/esbuild.js';
import type { Options } from '../src/index.js';
import rolldownPlugin from '../src/rolldown.js';
import rollupPlugin from '../src/rollup.js';
import vitePlugin from '../src/vite.js';
import webpackPlugin from '../src/webpack.js';

export interface Build {
  code?: string;
  errors: string;
  warnings: string;
}

type Stop = () => Promise<unknown>;

/** Builds `main.js` into `out/main.js`, and again after each change until it is stopped. */
type Watch = (directory: string, options: Options, report: (build: Build) => void) => Promise<Stop>;

function outcome(directory: string, errors: string[], warnings: string[]): Build {
  const code = errors.length > 0 ? undefined : readFileSync(join(directory, 'out/main.js'), 'utf8');
  return { code, errors: errors.join('\n'), warnings: warnings.join('\n') };
}

function follow(watcher, directory: string, warnings: string[], report): Stop {
  watcher.on('event', (event) => {
    if (event.code !== 'ERROR' && event.code !== 'BUNDLE_END') return;
    report(outcome(directory, event.error ? [event.error.message] : [], warnings.splice(0)));
  });
  return () => watcher.close();
}

export const BUNDLERS: Record<string, Watch> = {
  async vite(directory, options, report) {
    const warnings: string[] = [];
    const watcher = await vite.build({
      root: directory,
      configFile: false,
      logLevel: 'silent',
      plugins: [vitePlugin(options)],
      build: {
        outDir: 'out',
        lib: { entry: 'main.js', formats: ['es'], fileName: () => 'main.js' },
        rolldownOptions: { onwarn: ({ message }) => warnings.push(message) },
        watch: {},
      },
    });
    return follow(watcher, directory, warnings, report);
  },

  async rollup(directory, options, report) {
    const warnings: string[] = [];
    const watcher = rollup.watch({
      input: join(directory, 'main.js'),
      output: { dir: join(directory, 'out') },
      plugins: [rollupPlugin(options)],
      onwarn: ({ message }) => warnings.push(message),
    });
    return follow(watcher, directory, warnings, report);
  },

  async rolldown(directory, options, report) {
    const warnings: string[] = [];
    const watcher = rolldown.watch({
      input: join(directory, 'main.js'),
      output: { dir: join(directory, 'out') },
      plugins: [rolldownPlugin(options)],
      onwarn: ({ message }) => warnings.push(message),
    });
    return follow(watcher, directory, warnings, report);
  },

  async webpack(directory, options, report) {
    const compiler = webpack({
      mode: 'none',
      context: directory,
      entry: './main.js',
      output: { path: join(directory, 'out'), filename: 'main.js', library: { type: 'module' } },
      experiments: { outputModule: true },
      plugins: [webpackPlugin(options)],
    });
    const texts = (problems: Error[]) => problems.map(({ message }) => message);
    const watching = compiler.watch({}, (error, stats) => {
      const { errors, warnings } = stats?.compilation ?? { errors: [error!], warnings: [] };
      report(outcome(directory, texts(errors), texts(warnings)));
    });
    return () => new Promise((resolve) => watching!.close(resolve));
  },

  async esbuild(directory, options, report) {
    const texts = (problems: esbuild.Message[]) => problems.map(({ text }) => text);
    const reporter: esbuild.Plugin = {
      name: 'report',
      setup: ({ onEnd }) =>
        onEnd(({ errors, warnings }) => report(outcome(directory, texts(errors), texts(warnings)))),
    };
    const context = await esbuild.context({
      absWorkingDir: directory,
      entryPoints: ['main.js'],
      outdir: 'out',
      bundle: true,
      format: 'esm',
      logLevel: 'silent',
      plugins: [esbuildPlugin(options), reporter],
    });
    await context.watch();
    return () => context.dispose();
  },
};
