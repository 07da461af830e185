import plugins from './index.js';

/**
 * Makes the plugin that lets webpack import `.po` and `.popp` files. It does not throw: a fault in
 * a catalog fails the build, with its file and line.
 *
 * @example
 * import lexipo from '@lexipo/unplugin/webpack';
 *
 * export default { plugins: [lexipo()] };
 */
const lexipo: typeof plugins.webpack = plugins.webpack;

export default lexipo;
