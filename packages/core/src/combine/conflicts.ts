// What becomes of two translations that a merge cannot choose between.
import { type Diagnostic, quoted } from '@lexipo/utils';
import { Catalog } from '../model/catalog.js';
import type { Entry } from '../model/entry.js';
import { RawText } from '../model/items.js';
import { type StringifyOptions, stringifyPo } from '../po/stringify.js';
import { addComments } from '../update/translation.js';

/**
 * How a merge leaves a conflict: between git's markers, as ours marked fuzzy with theirs in a
 * comment, or as one side has it.
 */
export type ConflictStyle = 'markers' | 'fuzzy' | 'ours' | 'theirs';

/** Every {@link ConflictStyle}, the default first. */
export const CONFLICT_STYLES: readonly ConflictStyle[] = ['markers', 'fuzzy', 'ours', 'theirs'];

/** A message that the sides translated differently, or a header field that they set differently. */
export interface MergeConflict {
  /** Empty for the header. */
  msgid: string;
  msgctxt?: string;
  /** For the header: `Language` or `Plural-Forms`. */
  field?: string;
  /** Our forms, or our value of the field. */
  ours: string[];
  theirs: string[];
}

/** How conflicts are written. */
export interface ConflictOptions {
  /** `markers` by default. */
  conflicts?: ConflictStyle;
  /** The length of a marker; 7 by default. */
  markerSize?: number;
  /** What follows the opening and the closing marker; `ours` and `theirs` by default. */
  labels?: { ours: string; theirs: string };
}

const OUTCOMES: Record<ConflictStyle, string> = {
  markers: '',
  fuzzy: '; kept ours, with theirs in a comment',
  ours: '; took ours',
  theirs: '; took theirs',
};

export function describeConflict(
  { msgid, msgctxt, field, ours, theirs }: MergeConflict,
  style: ConflictStyle,
  file: string | undefined,
): Diagnostic {
  const context = msgctxt === undefined ? '' : ` in the context ${quoted(msgctxt)}`;
  const subject = field ? `the header's ${field}` : `${quoted(msgid)}${context}`;
  const at = Math.max(
    ours.findIndex((form, index) => form !== theirs[index]),
    0,
  );
  const both = `ours is ${quoted(ours[at] ?? '')}, theirs is ${quoted(theirs[at] ?? '')}`;
  return {
    code: 'merge-conflict',
    severity: style === 'markers' ? 'error' : 'warning',
    message: `conflict in ${subject}: ${both}${OUTCOMES[style]}`,
    file,
  };
}

/** Leaves the choice to a translator, in a file that stays valid. */
export function noteConflict(entry: Entry, { field, theirs }: MergeConflict): void {
  const nameOf = (index: number): string =>
    field ?? (theirs.length > 1 ? `msgstr[${index}]` : 'msgstr');
  const notes = theirs.map(
    (text, index) => `merge conflict: theirs has ${nameOf(index)} ${JSON.stringify(text)}`,
  );
  addComments(entry, notes);
  if (!field) entry.fuzzy = true;
}

/** Both entries between git's markers. */
export function markConflict(
  [ours, theirs]: readonly Entry[],
  charset: string,
  options: ConflictOptions & StringifyOptions,
): RawText {
  const { markerSize = 7, labels = { ours: 'ours', theirs: 'theirs' } } = options;
  const textOf = (entry: Entry): string => {
    const catalog = new Catalog();
    catalog.setItems([entry.clone()]);
    catalog.markReadAs(charset);
    return stringifyPo(catalog, { ...options, lineEnd: '\n' });
  };
  const [opening, middle, closing] = ['<', '=', '>'].map((mark) => mark.repeat(markerSize));
  const text = `${opening} ${labels.ours}\n${textOf(ours!)}${middle}\n${textOf(theirs!)}${closing} ${labels.theirs}\n`;
  return new RawText(text, 'broken');
}
