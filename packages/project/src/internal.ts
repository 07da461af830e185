// Plumbing between lexipo's own packages. It promises nothing, and may change in any release.
export { gitShowsBase } from './git/marker-style.js';
