import { createUnplugin, type UnpluginInstance } from 'unplugin';
import type { Options } from './options.js';
import { createPlugin } from './plugin.js';

export type { Options } from './options.js';

type Plugins = Pick<
  UnpluginInstance<Options | undefined, false>,
  'vite' | 'rollup' | 'rolldown' | 'webpack' | 'rspack' | 'esbuild'
>;

/**
 * For each bundler, a function from {@link Options} to the plugin that lets a program import `.po`
 * and `.popp` files. None throws: a fault in a catalog fails the build, with its file and line.
 *
 * @example
 * import lexipo from '@lexipo/unplugin';
 *
 * export default { plugins: [lexipo.vite({ failOnWarning: true })] };
 */
const plugins: Plugins = createUnplugin<Options | undefined, false>(createPlugin);

export default plugins;
