export { rewriteJson } from '@lexipo/core';
