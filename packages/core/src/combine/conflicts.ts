// What becomes of two translations that a merge cannot choose between.
import { type Diagnostic, quoted } from '@lexipo/utils';
import { Catalog } from '../model/catalog.js';
import type { Entry } from '../model/entry.js';
import { RawText } from '../model/items.js';
import { type StringifyOptions, stringifyPo } from '../po/stringify.js';
import { formInComment } from '../update/plural-shape.js';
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
  /** Also shows the base's entry between the markers, as git's `diff3` style does. */
  showBase?: boolean;
}

const OUTCOMES: Record<ConflictStyle, string> = {
  markers: '',
  fuzzy: '; kept ours, with theirs in a comment',
  ours: '; took ours',
  theirs: '; took theirs',
};

const NOTE = 'merge conflict: theirs has';

/** An entry's forms, with those that it put into comments when its message lost its plural. */
function formsOf(entry: Entry, other: Entry): string[] {
  const forms = entry.msgstr.slice();
  if (entry.msgidPlural !== undefined) return forms;
  const shared = new Set(other.comments);
  for (const comment of entry.comments.filter((each) => !shared.has(each))) {
    const form = formInComment(comment);
    if (form) forms[form.index] = form.text;
  }
  return Array.from(forms, (form) => form ?? forms[0]);
}

export function conflictBetween(ours: Entry, theirs: Entry): MergeConflict {
  const { msgid, msgctxt } = ours;
  return { msgid, msgctxt, ours: formsOf(ours, theirs), theirs: formsOf(theirs, ours) };
}

/** Whether an earlier merge left a conflict in this entry for a translator. */
export function hasConflictNote({ comments }: Entry): boolean {
  return comments.some((comment) => comment.startsWith(NOTE));
}

export function describeConflict(
  { msgid, msgctxt, field, ours, theirs }: MergeConflict,
  style: ConflictStyle,
  file: string | undefined,
): Diagnostic {
  const context = msgctxt === undefined ? '' : ` in the context ${quoted(msgctxt)}`;
  const subject = field ? `the header's ${field}` : `${quoted(msgid)}${context}`;
  const differs = (_: string, index: number): boolean =>
    ours.length !== theirs.length || ours[index] !== theirs[index];
  const show = (forms: string[]): string => {
    const different = forms.filter(differs);
    return (different.length > 0 ? different : forms).map((form) => quoted(form)).join(' / ');
  };
  const both = `ours is ${show(ours)}, theirs is ${show(theirs)}`;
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
  const notes = theirs.map((text, index) => `${NOTE} ${nameOf(index)} ${JSON.stringify(text)}`);
  addComments(entry, notes);
  if (!field) entry.fuzzy = true;
}

/** Both entries between git's markers. */
export function markConflict(
  { base, ours, theirs }: { base: Entry | undefined; ours: Entry; theirs: Entry },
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
  const marker = (sign: string, label = ''): string =>
    `${sign.repeat(markerSize)}${label && ` ${label}`}\n`;
  const text = [
    marker('<', labels.ours),
    textOf(ours),
    options.showBase ? marker('|', 'base') : '',
    options.showBase && base ? textOf(base) : '',
    marker('='),
    textOf(theirs),
    marker('>', labels.theirs),
  ].join('');
  return new RawText(text, 'broken');
}
