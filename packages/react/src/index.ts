'use client';

export type { TranslationProviderProps } from './provider.js';
export { TranslationProvider, useTranslations } from './provider.js';
export type { ReactTranslations } from './translations.js';
