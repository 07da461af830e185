export type { CheckOptions } from './check.js';
export { checkCatalog } from './check.js';
export { CHECK_CODES } from './codes.js';
export type { FormatFlagOptions } from './format-flags.js';
export { formatFlagsFor } from './format-flags.js';
export { renderGithubAnnotation } from './github-annotation.js';
export type { Severities } from './severities.js';
export { applySeverities } from './severities.js';
export { skipBrokenEntries } from './skip-broken.js';
