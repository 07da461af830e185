export type { FileConfig, ParseConfigOptions } from './config/parse.js';
export { parseDomainConfig } from './config/parse.js';
export type { Expansion } from './context/rules.js';
export { ContextRules } from './context/rules.js';
export type { Alternatives, ContextRule, ContextRulesInit } from './context/select.js';
export type { Context, ContextInit } from './context/settings.js';
export { parseContext } from './context/settings.js';
export type { TaggedMessage } from './context/tags.js';
export { splitContextTags } from './context/tags.js';
