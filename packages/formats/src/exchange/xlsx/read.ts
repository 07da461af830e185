import { fail, quoted } from '@lexipo/utils';
import { addToGroup } from '@lexipo/utils/internal';
import { type Answer, Answers, commentOf } from '../answers.js';
import { isRecord, parseRecord, RECORD_START, type SentDomain } from '../record.js';
import type { ReturnedFile } from '../types.js';
import type { Unit } from '../units.js';
import { asSaved, RECORD_SHEET, SUGGESTION_STATUS } from './columns.js';
import { type TableRow, tableIn } from './table.js';
import { type Cell, readSheets, type Sheet } from './workbook.js';

const ACCEPTING =
  /^(?:|ok(?:ay)?|yes|done|accept(?:ed)?|approved|reviewed|translated|final|[✓✔])$/i;
const DOUBTING = /^(?:\?+|fuzzy|suggestion|unsure|check|(?:needs )?review)$/i;

/** With this many old translations in other rows than their own, the column has been moved. */
const MIN_DISPLACED = 3;

const isSame = (a: string, b: string): boolean => a === b || asSaved(a) === asSaved(b);

const holdsRecord = ({ rows }: Sheet): boolean => isRecord(rows[0]?.cells.get(0)?.text ?? '');

function recordIn(sheets: readonly Sheet[]): SentDomain[] {
  const [sheet, second] = sheets.filter(holdsRecord);
  if (second) {
    fail('exchange-ambiguous', 'it holds the sheets of two exports; import each from its own file');
  }
  if (!sheet) {
    const message = `it lacks the hidden sheet "${RECORD_SHEET}", in which \`lexipo export\` records what was sent; copy the rows into the exported file, and import that`;
    fail('exchange-broken', message);
  }
  const pieces = sheet.rows.map(({ cells }) => cells.get(0)?.text.slice(RECORD_START.length));
  return parseRecord(RECORD_START + pieces.join(''));
}

function markOf(unit: Unit, status: string | undefined): Answer['mark'] {
  if (status === undefined || status === SUGGESTION_STATUS) return undefined;
  if (ACCEPTING.test(status.trim())) return 'done';
  return DOUBTING.test(status.trim()) || unit.isSuggestion ? 'review' : undefined;
}

/** A spreadsheet has one kind of line break, so an edited text gets the kind that its source has. */
function withLineEndsOf(source: string, text: string): string {
  if (!source.includes('\r')) return text.replace(/\r\n?/g, '\n');
  const hasOnlyCrlf = !/\r(?!\n)|(?<!\r)\n/.test(source);
  return hasOnlyCrlf ? text.replace(/\r?\n/g, '\r\n') : text;
}

/** Whether a cell still holds this text, also if the program has made the number 7 of `007`. */
function holds({ text, kind, isNumber }: Cell, sent: string): boolean {
  if (isNumber && sent.trim() !== '' && Number(sent) === Number(text)) return true;
  return isSame(text, sent) || (kind === 'truth value' && text === sent.toUpperCase());
}

class SheetReader {
  readonly answers: Answers;
  readonly #unitsBySource = new Map<string, Unit[]>();

  constructor(record: readonly SentDomain[]) {
    this.answers = new Answers(record);
    for (const unit of this.answers.units) {
      addToGroup(this.#unitsBySource, asSaved(unit.source), unit);
    }
  }

  read(row: TableRow): void {
    const location = { line: row.number };
    const cell = row.cell('translation') ?? { text: '' };
    const unit = this.#unitOf(row);
    if (!unit) {
      const message = `${quoted(cell.text)} is left out, because its row is no message that was sent`;
      if (cell.text.trim() !== '') this.answers.leaveOut(message, location);
      return;
    }
    const comment = row.cell('comment')?.text ?? '';
    this.answers.add(unit, {
      ...this.#textOf(row, cell, unit),
      mark: markOf(unit, row.cell('status')?.text),
      comment: isSame(comment, commentOf(unit)) ? undefined : comment,
      location,
    });
  }

  #textOf(row: TableRow, cell: Cell, unit: Unit): Pick<Answer, 'text' | 'doubt'> {
    if (holds(cell, unit.target)) return { text: unit.target };
    // People empty a cell with the space bar.
    if (cell.text.trim() === '' && unit.source.trim() !== '') return { text: '' };
    if (cell.kind === 'date' || cell.kind === 'error') {
      const kind = cell.kind === 'date' ? 'a date or a time' : `the error ${cell.text}`;
      const message = `the translation of ${quoted(unit.source)} is left out, because the spreadsheet made ${kind} of it; format the cell as text, and type it again`;
      this.answers.leaveOut(message, { line: row.number });
      return { text: unit.target };
    }
    const text = withLineEndsOf(unit.source, cell.text);
    const source = row.cell('source');
    if (source && !holds(source, unit.source)) {
      return { text, doubt: `the source in its row was changed to ${quoted(source.text)}` };
    }
    return { text, doubt: cell.kind && `the spreadsheet took its cell for a ${cell.kind}` };
  }

  /** Finds a row's unit by its ID, if the source text agrees. Without an ID, by the other cells. */
  #unitOf(row: TableRow): Unit | undefined {
    const source = row.cell('source');
    const byId = this.answers.unitWithId(row.cell('id')?.text.trim() ?? '');
    const agrees = (column: 'context' | 'domain' | 'counts', sent: string): boolean => {
      const cell = row.cell(column);
      return !cell || holds(cell, sent);
    };
    if (byId && (!source || holds(source, byId.source))) return byId;
    const bySource = (source && this.#unitsBySource.get(asSaved(source.text))) || [];
    if (byId && bySource.length === 0) return byId;
    const location = { line: row.number };
    if (byId) {
      const message = `this row has the source ${quoted(source?.text ?? '')} and the ID of ${quoted(byId.source)}; undo a sort of only some columns, or delete the column "ID" if all others are in order`;
      fail('exchange-ambiguous', message, location);
    }
    const [unit, other] = bySource.filter(
      ({ message, domain, counts }) =>
        agrees('context', message.msgctxt ?? '') &&
        agrees('domain', domain) &&
        agrees('counts', counts),
    );
    if (!unit || !other) return unit;
    const translation = row.cell('translation') ?? { text: '' };
    if (translation.text === '' || bySource.some(({ target }) => holds(translation, target))) {
      return undefined;
    }
    const message = `several messages have the source ${quoted(unit.source)}, and this row has no ID to tell them apart`;
    return fail('exchange-ambiguous', message, location);
  }

  /** Sorting the translations alone, or deleting one cell, puts them beside the wrong sources. */
  refuseDisplacedColumn(): void {
    const edits = this.answers.edits();
    const oldTexts = edits.map(([unit]) => unit.target).filter(Boolean);
    const removed = new Set(oldTexts);
    const displaced = edits.filter(([, { text }]) => removed.has(text));
    const texts = new Set(displaced.map(([, { text }]) => text));
    const [first] = displaced;
    // Two swapped texts, or the reordered forms of one plural, may be a correction.
    const messages = new Set(displaced.map(([unit]) => unit.message));
    if (!first || Math.min(texts.size, messages.size) < MIN_DISPLACED) return;
    // Among many corrections, a few may happen to equal the old text of another row.
    if (displaced.length * 2 < oldTexts.length) return;
    const message = `${displaced.length} translations have moved to other rows, as when one column is sorted or shifted alone; ${quoted(first[1].text)} now stands beside ${quoted(first[0].source)}`;
    fail('exchange-ambiguous', message, first[1].location);
  }
}

export function parseXlsx(bytes: Uint8Array): ReturnedFile {
  const sheets = readSheets(bytes);
  const reader = new SheetReader(recordIn(sheets));
  const tables = sheets.filter((sheet) => !holdsRecord(sheet)).map(tableIn);
  if (tables.every((table) => table === undefined)) {
    fail('exchange-broken', 'no sheet has a row with the titles "Source" and "Translation"');
  }
  for (const table of tables) for (const row of table ?? []) reader.read(row);
  reader.refuseDisplacedColumn();
  return reader.answers.toFile();
}
