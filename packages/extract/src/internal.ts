// Plumbing between lexipo's own packages. It promises nothing, and may change in any release.
export * from './languages/internal.js';
export * from './unmarked/internal.js';
export * from './update/internal.js';
