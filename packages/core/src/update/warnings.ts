// Signs that an update was run with the wrong template or the wrong sources.
import type { Diagnostic } from '@lexipo/utils';
import type { Catalog } from '../model/catalog.js';
import type { Entry } from '../model/entry.js';

/**
 * What one run did to one catalog.
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export interface UpdateOutcome {
  /** The file that the warning is about. */
  file?: string | undefined;
  /** How many messages the template or the sources have. */
  messages: number;
  /** `countTranslations` of the catalog before the run. */
  translations: number;
  /** The entries that the run made obsolete. */
  retired: readonly Entry[];
  /** The entries that the run made active again. */
  revived?: readonly Entry[];
  /** The likely cause, as a question: "is this the right template?" */
  hint: string;
}

/**
 * How many active entries have a translation, fuzzy or not.
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export function countTranslations(catalog: Catalog): number {
  let count = 0;
  for (const entry of catalog.entries) if (!entry.obsolete && entry.translated) count++;
  return count;
}

/** Whether the run undoes a wrong one: it retires no reviewed translation, and revives some. */
function isUndoing({ retired, revived = [] }: UpdateOutcome): boolean {
  const isReviewed = (entry: Entry): boolean => entry.translated && !entry.fuzzy;
  return !retired.some(isReviewed) && revived.some(isReviewed);
}

/**
 * A warning if a run found no messages, or else if it retired more than half the translations.
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export function updateWarnings(outcome: UpdateOutcome): Diagnostic[] {
  const { file, messages, translations, retired, hint } = outcome;
  const count = retired.filter((entry) => entry.translated).length;
  const share = `${count} of ${translations} translations became obsolete`;
  const warning = { severity: 'warning', file } as const;
  if (messages === 0) {
    const message = `no messages were found${count > 0 ? `, so ${share}` : ''}; ${hint}`;
    return [{ code: 'update-no-messages', ...warning, message }];
  }
  if (count * 2 <= translations || isUndoing(outcome)) return [];
  return [{ code: 'update-mostly-retired', ...warning, message: `${share}; ${hint}` }];
}
