// Plumbing between lexipo's own packages. It promises nothing, and may change in any release.
export { createRichFunctions } from './kernel/functions.js';
export type { BaseTranslations } from './kernel/translations.js';
export { type AnyDomain, receiveCatalogs } from './page/catalogs.js';
