export { CONFIG_NAME, parseConfig } from './config/parse.js';
export type { DomainConfig, ProjectConfig, SharedSettings, SourceGroup } from './config/types.js';
export type { ProjectDomain } from './domain.js';
export * from './git/exports.js';
export { Layout } from './layout.js';
export type { CatalogFile, RunOptions, Selection } from './project.js';
export { findConfig, loadProject, Project } from './project.js';
