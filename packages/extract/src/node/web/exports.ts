export { scanJavaScript } from '../scan-javascript.js';
export { scanSvelte } from './svelte.js';
export { scanVue } from './vue/index.js';
