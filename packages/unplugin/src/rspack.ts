import plugins from './index.js';

/**
 * Makes the plugin that lets Rspack import `.po` and `.popp` files. It does not throw: a fault in
 * a catalog fails the build, with its file and line.
 *
 * @example
 * import lexipo from '@lexipo/unplugin/rspack';
 *
 * export default { plugins: [lexipo()] };
 */
const lexipo: typeof plugins.rspack = plugins.rspack;

export default lexipo;
