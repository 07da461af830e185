// Plumbing between lexipo's own packages. It promises nothing, and may change in any release.
export * from './check/internal.js';
export * from './combine/internal.js';
export * from './mo/internal.js';
export { parseRule } from './plural/rule.js';
export { compileTree, formOf, type RuleTree } from './plural/rule-tree.js';
export * from './update/internal.js';
