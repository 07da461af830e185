import { JAVASCRIPT_EXTENSIONS } from '@lexipo/utils/internal';
import type { LanguageTraits } from './language.js';
import { perlLanguage } from './perl/index.js';
import { templateLanguage } from './template.js';

/** The scanner is native code, so the whole language is under `/node`. Merging needs only this. */
export const javascriptTraits: LanguageTraits = {
  name: 'js',
  title: 'JavaScript or TypeScript',
  aliases: ['javascript', 'typescript', 'jsx', 'ts', 'tsx'],
  extensions: JAVASCRIPT_EXTENSIONS,
  formatFlag: 'javascript-format',
};

/** Vue's single-file components. */
export const vueTraits: LanguageTraits = {
  name: 'vue',
  title: 'Vue',
  extensions: ['.vue'],
  formatFlag: 'javascript-format',
};

/** Svelte's components. Its `.svelte.js` and `.svelte.ts` modules are plain JavaScript. */
export const svelteTraits: LanguageTraits = {
  name: 'svelte',
  title: 'Svelte',
  extensions: ['.svelte'],
  formatFlag: 'javascript-format',
};

/** The languages that `mergeMessages` knows without being told. */
export const DEFAULT_TRAITS: readonly LanguageTraits[] = [
  javascriptTraits,
  vueTraits,
  svelteTraits,
  perlLanguage,
  templateLanguage,
];
