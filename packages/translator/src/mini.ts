// The kernel alone. A page pays for a feature only if it imports it.
export type { Catalogs, LoadStatus } from './catalogs/translator.js';
export { anyCatalog } from './features/any-catalog.js';
export { contexts } from './features/contexts.js';
export { intlFormats } from './features/intl-formats.js';
export { isoDates } from './features/iso-dates.js';
export { localeMatching } from './features/locale-matching.js';
export { placeholders } from './features/placeholders.js';
export { positionalPlaceholders, printf } from './features/printf.js';
export { richText } from './features/rich-text.js';
export { N__, N__n } from './functions.js';
export type { Domain, DomainConfig, Message, Translations } from './kernel/create-domain.js';
export { createDomain } from './kernel/create-domain.js';
export type { Feature } from './kernel/steps.js';
export { setLocale } from './locales/current.js';
export type { LocaleRequest } from './locales/request.js';
export type { PageCatalogs } from './page/catalogs.js';
export { catalogsFor, receiveCatalogs } from './page/catalogs.js';
