import { type Diagnostic, fail, quoted } from '@lexipo/utils';
import { refuseContradictedCharset, refuseMixedCharsets } from '../contradicted-charset.js';
import type { Catalog } from '../model/catalog.js';
import type { Entry } from '../model/entry.js';
import { widenCharset } from '../update/charset.js';
import { importerOf, isInOtherLanguage } from '../update/foreign.js';
import { formCountOf, reshapePlural } from '../update/plural-shape.js';
import { retireEntry } from '../update/retire.js';
import { addComments } from '../update/translation.js';
import { sameTranslation } from './merge-translation.js';

/** What {@link applyTranslations} may do. */
export interface ApplyOptions {
  /** Lets a reviewed translation of the extract replace a different reviewed one. */
  replaceReviewed?: boolean;
}

/** What {@link applyTranslations} did. */
export interface ApplyReport {
  /** The catalog's entries that got a translation. */
  applied: Entry[];
  /** The catalog's entries that kept their own reviewed translation. */
  kept: Entry[];
  /** New obsolete entries, for translated messages that the catalog does not have. */
  obsolete: Entry[];
  /** A warning for each entry of `kept` and `obsolete`. */
  diagnostics: Diagnostic[];
  /** Whether the catalog's charset could not hold the new text. */
  convertedToUtf8: boolean;
}

/**
 * Puts a translated extract back into its catalog, with the translator's comments. Empty and
 * fuzzy entries take the new text, and reviewed ones keep their own.
 *
 * @throws A `LexipoError` with the code `apply-other-language` if the two languages differ.
 * @example
 * const { applied, kept } = applyTranslations(catalog, parsePo(returned));
 */
export function applyTranslations(
  catalog: Catalog,
  extract: Catalog,
  { replaceReviewed = false }: ApplyOptions = {},
): ApplyReport {
  if (isInOtherLanguage(catalog, extract)) {
    const message = `${extract.filename ?? 'the extract'} is in another language than this catalog`;
    fail('apply-other-language', message, { file: catalog.filename });
  }
  if (extract.charset !== catalog.charset) refuseContradictedCharset(extract);
  else refuseMixedCharsets([catalog, extract], catalog.charset);
  const take = importerOf(catalog, extract);
  const report: ApplyReport = {
    applied: [],
    kept: [],
    obsolete: [],
    diagnostics: [],
    convertedToUtf8: false,
  };
  for (const from of extract.entries) {
    const { msgid, msgctxt, location } = from;
    const entry = catalog.get(msgid, msgctxt) ?? catalog.getObsolete(msgid, msgctxt);
    if (from.obsolete && !entry?.obsolete) continue;
    if (!entry) {
      const retired = from.clone();
      if (!retireEntry(retired)) continue;
      report.obsolete.push(retired);
      const message = `the catalog has no message ${quoted(msgid)}; it is kept as an obsolete entry`;
      report.diagnostics.push({
        code: 'apply-unknown-message',
        severity: 'warning',
        message,
        ...location,
      });
      continue;
    }
    addComments(entry, from.comments);
    if (!from.translated) continue;
    const offer = from.clone();
    reshapePlural(offer, entry.msgidPlural, formCountOf(catalog));
    const result = entry.clone();
    take(result, offer);
    if (sameTranslation(entry, result)) continue;
    if (losesReviewedText(entry, result) && !(replaceReviewed && !result.fuzzy)) {
      report.kept.push(entry);
      const message = `${quoted(msgid)} keeps its reviewed translation ${quoted(entry.msgstr[0] ?? '')}`;
      report.diagnostics.push({ code: 'apply-kept', severity: 'warning', message, ...location });
      continue;
    }
    take(entry, offer);
    addComments(entry, offer.comments);
    report.applied.push(entry);
  }
  if (report.obsolete.length > 0) catalog.setItems([...catalog.items, ...report.obsolete]);
  report.convertedToUtf8 = widenCharset(catalog);
  return report;
}

/** Filling the empty forms of a reviewed plural replaces nothing. */
function losesReviewedText(entry: Entry, result: Entry): boolean {
  if (entry.fuzzy || !entry.translated) return false;
  return (
    result.fuzzy || entry.msgstr.some((form, index) => form !== '' && form !== result.msgstr[index])
  );
}
