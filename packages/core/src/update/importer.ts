// Translations that come from another catalog, which may be in another language.
import { parseLocale } from '@lexipo/utils';
import type { Catalog } from '../model/catalog.js';
import type { Entry } from '../model/entry.js';
import { formCountOf, resizeForms } from './plural-shape.js';
import { takeTranslation } from './translation.js';

/** Two letters only: `app.po` and `doc.po` are not languages. */
const LANGUAGE_IN_NAME = /(?:^|[\\/])([a-z]{2}(?:[_-][A-Z]\w{1,3})?(?:@[a-z]+)?)\.[mp]o$/;

/** The languages of two catalogs, where their headers should not decide. */
export interface Languages {
  /** The language of the catalog that is read. */
  sourceLanguage?: string;
  /** The language of the catalog that is changed. */
  targetLanguage?: string;
}

/** By its header, or else by its name. */
export function languageOf({ header, filename = '' }: Catalog): string | undefined {
  return header.language ?? LANGUAGE_IN_NAME.exec(filename)?.[1];
}

/** `de` and `de_DE` agree, `pt_PT` and `pt_BR` do not. An unknown language agrees with any. */
function languagesDiffer(a: string | undefined, b: string | undefined): boolean {
  if (!a || !b) return false;
  const [first, second] = [parseLocale(a), parseLocale(b)];
  if (!first || !second) return a.toLowerCase() !== b.toLowerCase();
  const partsDiffer = (['language', 'script', 'territory'] as const).some(
    (part) => first[part] && second[part] && first[part] !== second[part],
  );
  return partsDiffer || first.modifier !== second.modifier;
}

/** Whether the two are known to be in different languages, by their headers or else their names. */
export function isInOtherLanguage(
  target: Catalog,
  source: Catalog,
  languages: Languages = {},
): boolean {
  const { sourceLanguage = languageOf(source), targetLanguage = languageOf(target) } = languages;
  return languagesDiffer(sourceLanguage, targetLanguage);
}

/** Gives an entry the translation of an entry in another catalog. */
export type Importer = (entry: Entry, from: Entry) => void;

/** Text in another language, or with another number of forms than the target's, is fuzzy. */
export function importerOf(target: Catalog, source: Catalog, languages: Languages = {}): Importer {
  const isForeign = isInOtherLanguage(target, source, languages);
  let formCount: number | undefined;
  return (entry, from) => {
    // Not earlier: an update may give the target its plural rule first.
    formCount ??= formCountOf(target);
    takeTranslation(entry, from, formCount);
    const isMisshapen =
      entry.msgidPlural !== undefined &&
      entry.msgstr.length !== formCount &&
      target.header.pluralForms !== undefined;
    if (isMisshapen) entry.msgstr = resizeForms(entry.msgstr, formCount);
    if (entry.translated && (isForeign || isMisshapen)) entry.fuzzy = true;
  };
}
