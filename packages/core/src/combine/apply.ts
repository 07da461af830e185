import { type Diagnostic, quoted } from '@lexipo/utils';
import type { Catalog } from '../model/catalog.js';
import type { Entry } from '../model/entry.js';
import { mergeReturned } from './returned.js';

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
  /** Reworded messages that got the translation of their old wording as a suggestion. */
  suggested: Entry[];
  /** A warning for each translation that did not simply go to its message. */
  diagnostics: Diagnostic[];
  /** Whether the catalog's charset could not hold the new text. */
  convertedToUtf8: boolean;
}

/**
 * Puts a translated extract back into its catalog, with the translator's comments. Empty and
 * fuzzy entries take the new text, and reviewed ones keep their own. The translation of a message
 * that was reworded meanwhile becomes the new message's suggestion.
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
  const oldCount = catalog.entries.length;
  const mayReplace = (entry: Entry, result: Entry): boolean =>
    !losesReviewedText(entry, result) || (replaceReviewed && !result.fuzzy);
  const { results, ...merged } = mergeReturned(catalog, extract, undefined, mayReplace);
  const obsolete = catalog.entries.slice(oldCount);
  const report: ApplyReport = { applied: [], kept: [], obsolete, suggested: [], ...merged };
  for (const { outcome, entry, returned, before } of results) {
    if (outcome === 'suggested') report.suggested.push(entry);
    else if (outcome === 'kept') {
      report.kept.push(entry);
      const message = `${quoted(entry.msgid)} keeps its reviewed translation ${quoted(entry.msgstr[0] ?? '')}`;
      const { location } = returned;
      report.diagnostics.push({ code: 'apply-kept', severity: 'warning', message, ...location });
    } else if (outcome !== 'commented' && before) report.applied.push(entry);
  }
  return report;
}

/** Filling the empty forms of a reviewed plural replaces nothing. */
function losesReviewedText(entry: Entry, result: Entry): boolean {
  if (entry.fuzzy || !entry.translated) return false;
  return (
    result.fuzzy || entry.msgstr.some((form, index) => form !== '' && form !== result.msgstr[index])
  );
}
