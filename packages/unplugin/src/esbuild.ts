import plugins from './index.js';

/**
 * Makes the plugin that lets esbuild import `.po` and `.popp` files. It does not throw: a fault in
 * a catalog fails the build, with its file and line.
 *
 * @example
 * import lexipo from '@lexipo/unplugin/esbuild';
 *
 * await build({ entryPoints: ['main.js'], bundle: true, plugins: [lexipo()] });
 */
const lexipo: typeof plugins.esbuild = plugins.esbuild;

export default lexipo;
