// Gives a message a new msgid and keeps its translation, without marking it fuzzy.
import { fail, isError, quoted } from '@lexipo/utils';
import { type CheckOptions, checkEntries } from '../check/check.js';
import { Catalog } from '../model/catalog.js';
import { sameStrings } from '../model/comments.js';
import type { Entry } from '../model/entry.js';
import { type Item, RawText } from '../model/items.js';
import { widenCharset } from '../update/charset.js';
import { mergeFlags } from '../update/refresh.js';
import { addComments } from '../update/translation.js';
import { hasConflictNote } from './conflicts.js';
import { entryIn } from './rewording.js';

/** Which message gets which text. */
export interface NewWording {
  /** The msgid as it was. */
  from: string;
  /** The msgid as it is to be. */
  to: string;
  msgctxt?: string;
  /** The new `msgid_plural`. By default it stays, or is the one that `extract` found. */
  plural?: string;
}

/**
 * The entry with the old wording. If an update has run and that entry is gone, it is made again
 * from the suggestion whose `#|` lines name it.
 */
export function findOldWording(catalog: Catalog, wording: NewWording): Entry | undefined {
  const { from, to, msgctxt } = wording;
  const old = entryIn(catalog, { msgid: from, msgctxt });
  if (old && from !== to) return old;
  const suggestion = catalog.get(to, msgctxt);
  const previous = suggestion?.fuzzy ? suggestion.previous : undefined;
  if (!suggestion || previous?.msgid !== from || previous.msgctxt !== msgctxt) return old;
  const { msgidPlural } = previous;
  if ((old && msgidPlural === old.msgidPlural) || hasConflictNote(suggestion)) return old;
  const changes = { msgidPlural, obsolete: true, fuzzy: false, previous: undefined };
  return suggestion.clone({ msgid: from, ...changes });
}

/** What the check would say if one text were the translation of the other. */
function findMismatch(
  msgid: string,
  msgstr: string,
  flags: string[],
  options: CheckOptions,
): string | undefined {
  const catalog = new Catalog();
  const entry = catalog.add({ msgid, msgstr, flags });
  const results = checkEntries(catalog, { placeholders: options.placeholders });
  const findings = results.find(([checked]) => checked === entry)?.[1] ?? [];
  return findings.find((found) => isError(found) || /^check-(?:format|markup)/.test(found.code))
    ?.message;
}

function refuseOtherPlaceholders(old: Entry, result: Entry, options: CheckOptions): void {
  const flags = [...old.flags, ...result.flags].filter((flag) => flag.endsWith('-format'));
  for (const field of ['msgid', 'msgidPlural'] as const) {
    const [before, after] = [old[field] ?? '', result[field] ?? ''];
    if (before === after) continue;
    const mismatch = findMismatch(before, after, flags, options);
    if (!mismatch && !findMismatch(after, before, flags, options)) continue;
    const detail = mismatch ? ` (${mismatch.replace('msgstr', 'the new text')})` : '';
    const message = `translations of ${quoted(before)} would not fit ${quoted(after)}, because the placeholders, tags or outer line breaks differ${detail}`;
    fail('reword-placeholders', message);
  }
}

/** A suggestion that nobody has edited is a copy of another entry's text. */
function hasOwnTranslation(entry: Entry, old: Entry | undefined, catalog: Catalog): boolean {
  if (!entry.translated || (old && sameStrings(entry.msgstr, old.msgstr))) return false;
  const isSource = (other: Entry): boolean =>
    other !== entry && entry.msgstr.every((form) => form === '' || other.msgstr.includes(form));
  return !entry.fuzzy || !catalog.entries.some(isSource);
}

/** The old entry under its new msgid, with what the source says of the new message. */
function rewordedEntry(old: Entry, present: Entry | undefined, wording: NewWording): Entry {
  const result = old.withMsgid(wording.to);
  const inSource = present?.obsolete ? undefined : present;
  result.msgidPlural = wording.plural ?? (inSource ?? old).msgidPlural;
  const hasPlural = old.msgidPlural !== undefined;
  if ([result, inSource ?? old].some((each) => (each.msgidPlural !== undefined) !== hasPlural)) {
    const message = `${quoted(old.msgid)} would ${hasPlural ? 'lose its' : 'gain a'} plural, so its translations need a review: \`lexipo extract\` marks them fuzzy`;
    fail('reword-refused', message);
  }
  if (present) addComments(result, present.comments);
  if (present && !present.fuzzy && present.translated) {
    result.fuzzy = false;
    result.previous = undefined;
  }
  if (inSource) {
    result.obsolete = false;
    result.references = inSource.references.slice();
    result.extractedComments = inSource.extractedComments.slice();
    result.flags = mergeFlags(inSource.flags, result.flags);
  }
  return result;
}

/**
 * Gives a message its new wording in one catalog or template, before or after the update that
 * follows the edit of the source. If both wordings are in use, both stay. Returns the new entry,
 * unless the catalog has nothing to carry over.
 *
 * @throws A `LexipoError` before any change, if the translation would not fit the new text or the
 * new message has a translation of its own.
 */
export function rewordMessage(
  catalog: Catalog,
  wording: NewWording,
  options: CheckOptions = {},
): Entry | undefined {
  const old = findOldWording(catalog, wording);
  const present = entryIn(catalog, { msgid: wording.to, msgctxt: wording.msgctxt });
  if (present && hasOwnTranslation(present, old, catalog)) {
    const where = present.obsolete ? ' in an obsolete entry' : '';
    const message = `${quoted(present.msgid)} has a translation of its own${where}: ${quoted(present.msgstr[0] ?? '')}`;
    fail('reword-translated', message, present.location);
  }
  if (!old) return undefined;
  const result = rewordedEntry(old, present, wording);
  refuseOtherPlaceholders(old, result, options);

  const replaced = present && !present.obsolete ? present : old;
  if (replaced !== old && !old.translated && !old.obsolete) return undefined;
  const leaving = new Set<Item | undefined>([replaced, present ?? old]);
  if (old.obsolete) leaving.add(old);
  catalog.setItems(
    catalog.items.flatMap((item) => {
      if (item === replaced) return result;
      // The new entry holds the comments that an `$include` line had split from the old one.
      return leaving.has(item instanceof RawText ? item.owner : item) ? [] : item;
    }),
  );
  widenCharset(catalog);
  return result;
}
