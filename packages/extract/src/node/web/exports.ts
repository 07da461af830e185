export { scanJavaScript } from '../scan-javascript.js';
