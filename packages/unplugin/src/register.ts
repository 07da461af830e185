/**
 * Lets Node import `.po` and `.popp` files: `node --import @lexipo/unplugin/register app.js`.
 * @module
 */
import { registerCatalogs } from './node.js';

registerCatalogs();
