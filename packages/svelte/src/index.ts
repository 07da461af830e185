export type { RichText, SvelteTranslations, TranslationsOptions } from './context.js';
export { provideTranslations, useTranslations } from './context.js';
