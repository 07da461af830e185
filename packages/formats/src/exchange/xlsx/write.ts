import type { Entry } from '@lexipo/core';
import { quoted } from '@lexipo/utils';
import { commentOf } from '../answers.js';
import { RECORD_START, stringifyRecord } from '../record.js';
import type { DomainCatalog, ExchangeOptions } from '../types.js';
import { type Outgoing, prepareExport, type Unit } from '../units.js';
import { escapeText } from '../xml.js';
import { COLUMN_TITLES, type Column, escapeCell, SUGGESTION_STATUS } from './columns.js';
import { packWorkbook, SPREADSHEET_NAMESPACE, STYLE } from './package.js';

/** Excel's limit. It cuts a longer text off. */
const MAX_CELL_LENGTH = 32_767;
const PIECE_LENGTH = 8000;
const PLACES_SHOWN = 3;

/** In the order of the sheet, in widths of a digit. */
const WIDTHS: Record<Column, number> = {
  source: 40,
  translation: 40,
  status: 20,
  counts: 14,
  context: 12,
  note: 26,
  places: 20,
  comment: 18,
  domain: 12,
  id: 8,
};

type Cell = [text: string, style: number];

const letterOf = (index: number): string => String.fromCharCode(65 + index);

/** In points, as is Excel's greatest height of a row. */
const LINE_HEIGHT = 15;
const MAX_ROW_HEIGHT = 409;

/** LibreOffice does not fit a row to its text on opening, so this estimates the lines that it needs. */
function heightOf(cells: readonly Cell[], widths: readonly number[]): number {
  const lineCounts = cells.map(([text], column) => {
    // A line ends early where a word does not fit, and an East Asian character takes two places.
    const room = (widths[column] ?? Number.POSITIVE_INFINITY) * 0.9;
    const lines = text.replace(/[\u2e80-\ud7af]/g, '..').split('\n');
    return lines.reduce((sum, line) => sum + Math.max(1, Math.ceil(line.length / room)), 0);
  });
  return Math.min(Math.max(...lineCounts) * LINE_HEIGHT, MAX_ROW_HEIGHT);
}

function rowXml(cells: readonly Cell[], index: number, widths: readonly number[]): string {
  const xml = cells.map(([text, style], column) => {
    const start = `<c r="${letterOf(column)}${index + 1}" s="${style}"`;
    if (text === '') return `${start}/>`;
    const content = escapeText(escapeCell(text.slice(0, MAX_CELL_LENGTH)));
    return `${start} t="inlineStr"><is><t xml:space="preserve">${content}</t></is></c>`;
  });
  return `<row r="${index + 1}" ht="${heightOf(cells, widths)}">${xml.join('')}</row>\n`;
}

function worksheet(
  rows: readonly Cell[][],
  widths: readonly number[] = [],
  before = '',
  after = '',
): string {
  const xml = rows.map((cells, index) => rowXml(cells, index, widths));
  const data = `<sheetData>\n${xml.join('')}</sheetData>`;
  return `<worksheet xmlns="${SPREADSHEET_NAMESPACE}">${before}${data}${after}</worksheet>`;
}

/** A long list would make its row as high as a page. */
function placesOf(references: readonly string[]): string {
  if (references.length <= PLACES_SHOWN + 1) return references.join('\n');
  const more = `and ${references.length - PLACES_SHOWN} more`;
  return [...references.slice(0, PLACES_SHOWN), more].join('\n');
}

function cellsOf(unit: Unit, { note, references }: Outgoing): Record<Column, Cell> {
  const input = unit.isSuggestion ? STYLE.suggestion : STYLE.input;
  return {
    source: [unit.source, STYLE.source],
    translation: [unit.target, input],
    status: [unit.isSuggestion ? SUGGESTION_STATUS : '', input],
    counts: [unit.counts, STYLE.source],
    context: [unit.message.msgctxt ?? '', STYLE.source],
    note: [note, STYLE.aside],
    places: [placesOf(references), STYLE.aside],
    comment: [commentOf(unit), STYLE.input],
    domain: [unit.domain, STYLE.aside],
    id: [unit.id, STYLE.aside],
  };
}

function layoutXml(widths: readonly number[]): string {
  const columns = widths.map(
    (width, index) =>
      `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`,
  );
  const pane = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  const cursor = '<selection pane="bottomLeft" activeCell="B2" sqref="B2"/>';
  const view = `<sheetView tabSelected="1" workbookViewId="0">${pane}${cursor}</sheetView>`;
  const onePageWide = '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>';
  return `${onePageWide}<sheetViews>${view}</sheetViews><sheetFormatPr defaultRowHeight="${LINE_HEIGHT}"/><cols>${columns.join('')}</cols>`;
}

/** Each piece starts as a record does, so that none starts with `+` or `=` like a formula. */
function recordRows(text: string): Cell[][] {
  const record = text.slice(RECORD_START.length);
  return Array.from({ length: Math.ceil(record.length / PIECE_LENGTH) }, (_, index) => {
    const piece = record.slice(index * PIECE_LENGTH, (index + 1) * PIECE_LENGTH);
    return [[RECORD_START + piece, 0]];
  });
}

export function encodeXlsx(
  catalogs: readonly DomainCatalog[],
  { locale, onDiagnostic }: ExchangeOptions,
): Uint8Array {
  const fits = ({ msgid, msgidPlural = '', msgstr, location }: Entry): boolean => {
    if ([msgid, msgidPlural, ...msgstr].every((text) => text.length <= MAX_CELL_LENGTH))
      return true;
    const message = `${quoted(msgid)} is left out, because a cell holds at most ${MAX_CELL_LENGTH} characters; XLIFF and PO can take it`;
    onDiagnostic?.({ code: 'export-left-out', severity: 'warning', message, ...location });
    return false;
  };
  const { record, messages } = prepareExport(catalogs, locale, fits);
  const columns = (Object.keys(WIDTHS) as Column[]).filter(
    (column) => column !== 'domain' || catalogs.length > 1,
  );
  const rows = [columns.map((column): Cell => [COLUMN_TITLES[column], STYLE.header])];
  for (const message of messages.flat()) {
    for (const unit of message.units) {
      const cells = cellsOf(unit, message);
      rows.push(columns.map((column) => cells[column]));
    }
  }
  const range = `A1:${letterOf(columns.length - 1)}${rows.length}`;
  const after = `<autoFilter ref="${range}"/><pageSetup orientation="landscape" fitToHeight="0"/>`;
  const widths = columns.map((column) => WIDTHS[column]);
  const sheet = worksheet(rows, widths, layoutXml(widths), after);
  return packWorkbook(sheet, worksheet(recordRows(stringifyRecord(record))), range);
}
