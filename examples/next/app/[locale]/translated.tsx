'use client';
import { TranslationProvider, type TranslationProviderProps } from 'lexipo/react';
import { shop } from '../../shop';

export function Translated(props: Omit<TranslationProviderProps, 'domain'>) {
  return <TranslationProvider domain={shop} suspense setsPageLocale {...props} />;
}
