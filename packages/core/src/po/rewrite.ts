// An entry that has changed, written so that each field that has not keeps its bytes.
import { EntryLayout, fieldsOf, isPluralKeyword, type LayoutOptions } from '../layout/entry.js';
import type { Entry } from '../model/entry.js';
import { type EntryOrigin, type LineEnd, UNFOLDED } from '../model/origin.js';
import { findFieldSpans, findStringSpans } from './field-spans.js';
import { rewriteComments, startOfLine } from './rewrite-comments.js';
import { convertLineEnds } from './writer.js';

// Not the `m` flag: to it, U+2028 in a string would start a line.
const BEFORE_STATEMENT = /(?<=^|[\r\n])(?=[ \t]*[^\s#])/g;
const PREVIOUS_MARK = /(?<=^|[\r\n])([ \t]*)#\|/g;
const OBSOLETE_MARK = /(?<=^|[\r\n])[ \t]*#~(?:(\|)| ?)/g;
const BEFORE_KEYWORD = /^[ \t]*(?:#~[ \t]*)?$/;
/** A line of an entry that a `#~` cannot simply be put before or taken from. */
const SPLICED_LINE = /\\[\r\n]/;

/** Lines of an entry as they stand when it has been retired or revived. */
function markLines(text: string, obsolete: boolean): string {
  if (!obsolete) return text.replace(OBSOLETE_MARK, (_, bar) => (bar ? '#|' : ''));
  return text.replace(BEFORE_STATEMENT, '#~ ').replace(PREVIOUS_MARK, '$1#~|');
}

/** The lines of each field by its keyword, with its value; none if fields share a line. */
function writtenFields(entry: Entry, origin: EntryOrigin): Map<string, [string, string]> {
  const { text } = origin.source;
  const spans = findFieldSpans(origin);
  const starts = spans.map(({ keyword }) => startOfLine(text, keyword, origin.start));
  const written = new Map<string, [value: string, lines: string]>();
  if (!spans.every(({ keyword }, at) => BEFORE_KEYWORD.test(text.slice(starts[at], keyword)))) {
    return written;
  }
  const { msgctxt, msgid } = entry;
  const msgstr = [origin.msgstr].flat();
  const fields = fieldsOf({ msgctxt, msgid, msgidPlural: origin.msgidPlural, msgstr });
  for (const [at, [keyword, value]] of fields.entries()) {
    // The text of a patched form is no longer what its value says.
    if (origin.patchedForms?.has(at - (fields.length - msgstr.length))) continue;
    if (origin.hasNewMsgid && keyword === 'msgid') continue;
    written.set(keyword, [value, text.slice(starts[at], starts[at + 1] ?? origin.end)]);
  }
  return written;
}

/** The header's msgstr. Each of its lines is a field, and those that stay keep their wrapping. */
function rewriteHeader(value: string, origin: EntryOrigin, layout: EntryLayout): string {
  const old = String(origin.msgstr);
  const strings = origin.patchedForms ? [] : findStringSpans(origin, 0);
  const spellings = new Map<string, string>();
  let lines = '';
  let from = 0;
  for (const [at, { text }] of strings.entries()) {
    const to = strings[at + 1]?.offset ?? old.length;
    if (text !== '""') lines += `${text}\n`;
    if (old[to - 1] !== '\n' && to < old.length) continue;
    if (to > from) spellings.set(old.slice(from, to), lines);
    lines = '';
    from = to;
  }
  const fields = value.split(/(?<=\n)/);
  if (!fields.some((field) => spellings.has(field))) return layout.field(['msgstr', value]);
  // After a first line, a field is laid out as it is in the whole header.
  const opening = 'msgstr ""\n"\\n"\n';
  const write = (field: string): string =>
    spellings.get(field) ?? layout.field(['msgstr', `\n${field}`]).slice(opening.length);
  return `msgstr ""\n${fields.map(write).join('')}`;
}

function rewriteFields(
  entry: Entry,
  origin: EntryOrigin,
  layout: EntryLayout,
  lineEnd: LineEnd,
): string {
  const written = writtenFields(entry, origin);
  let text = '';
  for (const field of fieldsOf(entry)) {
    const [keyword, value] = field;
    const [oldValue, lines = ''] = written.get(keyword) ?? [];
    const mustUnfold = entry[UNFOLDED] && isPluralKeyword(keyword) && /[\r\n]/.test(lines.trim());
    // The last line of a file may have had no end.
    if (/[^\r\n]/.test(text.slice(-1))) text += lineEnd;
    if (value === oldValue && !mustUnfold) {
      text += entry.obsolete === origin.obsolete ? lines : markLines(lines, entry.obsolete);
    } else if (entry.isHeader && keyword === 'msgstr' && !origin.obsolete) {
      text += convertLineEnds(rewriteHeader(value, origin, layout), lineEnd);
    } else text += convertLineEnds(layout.field(field), lineEnd);
  }
  return text;
}

/** Whether `#~` can be added to the entry's lines, or taken from them, one line at a time. */
export function canBeMarked({ source, start, end }: EntryOrigin): boolean {
  const text = source.text.slice(start, end);
  const endsItsLine = end === source.text.length || /[\r\n]/.test(text.slice(-1));
  return endsItsLine && !SPLICED_LINE.test(text);
}

/**
 * The text of an entry that was read at `origin`. With `allComments`, those that an `$include`
 * line has parted from it are written too, and so all are laid out anew.
 */
export function rewriteEntry(
  entry: Entry,
  origin: EntryOrigin,
  options: LayoutOptions,
  lineEnd: LineEnd,
  allComments: boolean,
): string {
  const { source, start, keywordStart, end } = origin;
  const layout = new EntryLayout(entry, options);
  const isMarkedAnew = entry.obsolete !== origin.obsolete;
  const stringsStart = startOfLine(source.text, keywordStart, start);

  let comments = source.text.slice(start, stringsStart);
  if (allComments) comments = convertLineEnds(layout.allComments(), lineEnd);
  else {
    if (origin.commentStart === start) {
      comments = rewriteComments(entry, origin, comments, layout, lineEnd);
    }
    if (isMarkedAnew) comments = markLines(comments, entry.obsolete);
  }
  const keepsStrings = entry.stringsMatchOrigin() && !origin.patchedForms && !entry[UNFOLDED];
  if (keepsStrings) return comments + source.text.slice(stringsStart, end);
  return comments + rewriteFields(entry, origin, layout, lineEnd);
}
