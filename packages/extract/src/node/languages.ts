import type { Language } from '../languages/language.js';
import { perlLanguage } from '../languages/perl.js';
import { templateLanguage } from '../languages/template.js';
import { javascriptTraits, svelteTraits, vueTraits } from '../languages/traits.js';
import { scanJavaScript, scanSvelte, scanVue } from './web/exports.js';

/** The languages that `xgettext-ts` scans. The first takes a file that none of them claims. */
export const WEB_LANGUAGES: readonly Language[] = [
  { ...javascriptTraits, scan: scanJavaScript },
  { ...vueTraits, scan: scanVue },
  { ...svelteTraits, scan: scanSvelte },
];

/** Every language that lexipo scans by itself. */
export const BUILT_IN_LANGUAGES: readonly Language[] = [
  perlLanguage,
  templateLanguage,
  ...WEB_LANGUAGES,
];
