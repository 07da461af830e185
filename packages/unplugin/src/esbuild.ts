import lexipo from './index.js';

export default lexipo.esbuild;
