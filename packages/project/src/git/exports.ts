export type { ProjectDiffOptions } from './diff.js';
export { diffProject } from './diff.js';
export { DRIVER_LEFT_CONFLICTS } from './driver-command.js';
export type { ResolveOptions } from './resolve.js';
export { resolveConflicts } from './resolve.js';
export type { GitSetupOptions, GitSetupReport } from './setup.js';
export { setUpGit } from './setup.js';
export type { ResolvedFile } from './unmerged.js';
