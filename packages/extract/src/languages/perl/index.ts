import { PERL_EXTENSIONS } from '@lexipo/utils/internal';
import type { Language } from '../language.js';
import { hasPerlMarkers, isPerlScript, scanPerl } from './scan.js';

/** Perl 5, with the markers of Log::Report and Locale::TextDomain. */
export const perlLanguage: Language = {
  name: 'perl',
  title: 'Perl',
  extensions: PERL_EXTENSIONS,
  scan: scanPerl,
  hasMarkers: hasPerlMarkers,
  isScript: isPerlScript,
  fallbackCharset: (source) =>
    /^[^#\n]*?\buse\s+utf8\b(?!::)/m.test(source) ? undefined : 'ISO-8859-1',
  marksNewFuzzy: true,
  needsUnfoldedPlurals: true,
  formatFlag: 'perl-format',
};
