// Plumbing between lexipo's own packages. It promises nothing, and may change in any release.
export { counted } from './counted.js';
export { addToGroup } from './groups.js';
export * from './log-report-sources.js';
