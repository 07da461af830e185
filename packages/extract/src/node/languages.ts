import { fail, quoted } from '@lexipo/utils';
import { bladeLanguage } from '../languages/blade/index.js';
import { blueprintLanguage } from '../languages/blueprint/index.js';
import { cLanguage, cppLanguage } from '../languages/c/index.js';
import { desktopLanguage } from '../languages/desktop/index.js';
import { djangoLanguage } from '../languages/django/index.js';
import { gsettingsLanguage } from '../languages/gsettings/index.js';
import { gtkbuilderLanguage } from '../languages/gtkbuilder/index.js';
import { jinjaLanguage } from '../languages/jinja/index.js';
import type { Language } from '../languages/language.js';
import { metainfoLanguage } from '../languages/metainfo/index.js';
import { perlLanguage } from '../languages/perl/index.js';
import { phpLanguage } from '../languages/php/index.js';
import { pythonLanguage } from '../languages/python/index.js';
import { templateLanguage } from '../languages/template.js';
import { javascriptTraits, svelteTraits, vueTraits } from '../languages/traits.js';
import { twigLanguage } from '../languages/twig/index.js';
import { valaLanguage } from '../languages/vala/index.js';
import { wordpressLanguage } from '../languages/wordpress/index.js';
import { scriptHasMarkers } from '../scanners/javascript/markers.js';
import { scanJavaScript, scanSvelte, scanVue } from './web/exports.js';
import { vueHasMarkers } from './web/vue/index.js';

/** The languages that `xgettext-ts` scans. The first takes a file that none of them claims. */
export const WEB_LANGUAGES: readonly Language[] = [
  { ...javascriptTraits, scan: scanJavaScript, hasMarkers: scriptHasMarkers },
  { ...vueTraits, scan: scanVue, hasMarkers: vueHasMarkers },
  { ...svelteTraits, scan: scanSvelte, hasMarkers: scriptHasMarkers },
];

/**
 * The languages that a folder yields unless `scanners` names others. This list never grows, because
 * that would change the catalogs of those who upgrade.
 */
export const BUILT_IN_LANGUAGES: readonly Language[] = [
  perlLanguage,
  templateLanguage,
  ...WEB_LANGUAGES,
];

/** Every language. The first that takes a file's name wins, so `.blade.php` stands before `.php`. */
export const LANGUAGES: readonly Language[] = [
  ...BUILT_IN_LANGUAGES,
  bladeLanguage,
  phpLanguage,
  pythonLanguage,
  cLanguage,
  cppLanguage,
  valaLanguage,
  blueprintLanguage,
  djangoLanguage,
  jinjaLanguage,
  twigLanguage,
  gtkbuilderLanguage,
  gsettingsLanguage,
  metainfoLanguage,
  desktopLanguage,
  wordpressLanguage,
];

export function withBuiltIn(languages: readonly Language[] = []): readonly Language[] {
  return languages.length === 0 ? BUILT_IN_LANGUAGES : [...languages, ...BUILT_IN_LANGUAGES];
}

/** The language with this name or alias. */
export function findLanguage(name: string, known = LANGUAGES): Language | undefined {
  return (
    known.find((language) => language.name === name) ??
    known.find(({ aliases }) => aliases?.includes(name))
  );
}

/** As `findLanguage`, but throws `extract-unknown-language` if there is none. */
export function languageNamed(name: string, known = LANGUAGES): Language {
  const language = findLanguage(name, known);
  if (language) return language;
  const names = known.map((each) => each.name).join(', ');
  return fail('extract-unknown-language', `unknown language ${quoted(name)}: use one of ${names}`);
}
