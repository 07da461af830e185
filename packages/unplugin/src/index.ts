import { createUnplugin, type UnpluginInstance } from 'unplugin';
import type { Options } from './options.js';
import { createPlugin } from './plugin.js';

export type { Options } from './options.js';

type Plugins = Pick<
  UnpluginInstance<Options | undefined, false>,
  'vite' | 'rollup' | 'webpack' | 'esbuild'
>;

const plugins: Plugins = createUnplugin<Options | undefined, false>(createPlugin);

export default plugins;
