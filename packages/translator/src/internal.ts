// Plumbing between lexipo's own packages. It promises nothing, and may change in any release.
export { addMainFunctions } from './functions.js';
export { createFunctions, createRichFunctions } from './kernel/functions.js';
export type { BaseTranslations } from './kernel/translations.js';
export { setLocale } from './locales/current.js';
export { type AnyDomain, receiveInPage, type ValueOf } from './page/catalogs.js';
export type { TemplateRichFunctions } from './page/rich-types.js';
export { LocaleScope, type ScopeFunctions } from './page/scope.js';
