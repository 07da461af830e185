export { catalogTranslator } from './catalogs/catalog-translator.js';
export type {
  CatalogInput,
  CatalogLoader,
  Catalogs,
  LoadStatus,
  LocaleTable,
  Translator,
  TranslatorOptions,
} from './catalogs/translator.js';
export type { FileConfig, ParseConfigOptions } from './config/parse.js';
export { parseDomainConfig } from './config/parse.js';
export type { FormatterHash, TranslatorHash } from './config/perl-hashes.js';
export type { Expansion } from './context/rules.js';
export { ContextRules } from './context/rules.js';
export type {
  Alternatives,
  ContextRule,
  ContextRulesInit,
  HasContextRules,
} from './context/select.js';
export type { Context, ContextInit } from './context/settings.js';
export { parseContext } from './context/settings.js';
export type { TaggedMessage } from './context/tags.js';
export { splitContextTags } from './context/tags.js';
export type { Translations } from './domain.js';
export { createDomain, Domain, Message, textdomain } from './domain.js';
export type {
  FormatOptions,
  Formatter,
  Modifier,
  NamedValues,
  Serializer,
} from './format/options.js';
export { sprinti } from './format/sprinti.js';
export { sprintp } from './format/sprintp.js';
export type { TranslationFunctions } from './functions.js';
export { N__, N__n, N__w } from './functions.js';
export type { RichFunctions, RichParts } from './kernel/functions.js';
export { setLocale } from './locales/current.js';
export type { LocaleRequest } from './locales/request.js';
export type { MessageParts } from './message-parts.js';
export type { PageCatalogs } from './page/catalogs.js';
export { catalogsFor, receiveCatalogs } from './page/catalogs.js';
export type {
  Count,
  MessageOptions,
  Placeholders,
  RichValuesFor,
  Tags,
  Values,
  ValuesFor,
} from './placeholders.js';
export type { DomainConfig, Settings } from './settings.js';
