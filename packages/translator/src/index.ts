export type { FileConfig, ParseConfigOptions } from './config/parse.js';
export { parseDomainConfig } from './config/parse.js';
export type { Expansion } from './context/rules.js';
export { ContextRules } from './context/rules.js';
export type { Alternatives, ContextRule, ContextRulesInit } from './context/select.js';
export type { Context, ContextInit } from './context/settings.js';
export { parseContext } from './context/settings.js';
export type { TaggedMessage } from './context/tags.js';
export { splitContextTags } from './context/tags.js';
export type { DomainConfig, Settings, Translations } from './domain.js';
export { createDomain, Domain, textdomain } from './domain.js';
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
export type { LocaleRequest } from './locales.js';
export { setLocale } from './locales.js';
export type { MessageParts } from './message.js';
export { Message } from './message.js';
export type { Count, MessageOptions, Placeholders, Values, ValuesFor } from './placeholders.js';
export type { LocaleTable, Translator, TranslatorOptions } from './translator.js';
export { catalogTranslator } from './translator.js';
