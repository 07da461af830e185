import plugins from './index.js';

/**
 * Makes the plugin that lets Rolldown import `.po` and `.popp` files. It does not throw: a fault in
 * a catalog fails the build, with its file and line.
 *
 * @example
 * import lexipo from '@lexipo/unplugin/rolldown';
 *
 * export default { plugins: [lexipo()] };
 */
const lexipo: typeof plugins.rolldown = plugins.rolldown;

export default lexipo;
