// What the sheet's writer and reader share.
import { hex4, NOT_XML } from '../xml.js';

/** The reader finds each column by its title, so a title must never change. */
export const COLUMN_TITLES = {
  source: 'Source',
  translation: 'Translation',
  status: 'Status',
  counts: 'Counts',
  context: 'Context',
  note: "Developer's note",
  places: 'Places',
  comment: 'Your comment',
  domain: 'Domain',
  id: 'ID',
} as const;

export type Column = keyof typeof COLUMN_TITLES;

export const SUGGESTION_STATUS = 'Suggestion: correct it, or clear this cell to accept it';

/** The hidden sheet that holds the record of what was sent, in pieces down its first column. */
export const RECORD_SHEET = 'lexipo';

/** XLSX spells a character that XML cannot hold as `_x0007_`, and so must escape such a text too. */
export const escapeCell = (text: string): string =>
  text
    .replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')
    .replace(NOT_XML, (found) => `_x${hex4(found)}_`)
    .replaceAll('\r', '_x000D_');

export const unescapeCell = (text: string): string =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));

/**
 * A text without the differences that a spreadsheet program makes in a cell that nobody edits:
 * LibreOffice unifies line ends and drops control characters, openpyxl drops `x005F_`, and some
 * programs store accents apart from their letters.
 */
export const asSaved = (text: string): string =>
  unescapeCell(text.replaceAll('x005F_', ''))
    .replace(/\r\n|\n\r|\r/g, '\n')
    .replace(NOT_XML, '')
    .normalize();
