// Plumbing between lexipo's own packages. It promises nothing, and may change in any release.
export * from './log-report-sources.js';
