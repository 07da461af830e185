import { createUnplugin } from 'unplugin';
import type { Options } from './options.js';
import { createPlugin } from './plugin.js';
import type { Plugins } from './types.js';

export type { Options } from './options.js';

/**
 * For each bundler, a function from {@link Options} to the plugin that lets a program import `.po`
 * and `.popp` files. None throws: a fault in a catalog fails the build, with its file and line.
 *
 * @example
 * import lexipo from '@lexipo/unplugin';
 *
 * export default { plugins: [lexipo.vite({ failOnWarning: true })] };
 */
const plugins = createUnplugin<Options | undefined, false>(createPlugin) as Plugins;

export default plugins;
