export type { TranslationsOptions, TranslationsPlugin, VueTranslations } from './plugin.js';
export { createTranslations, useLocale, useTranslations } from './plugin.js';
export { Rich } from './rich.js';
