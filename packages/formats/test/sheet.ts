// Edits an exported workbook as a spreadsheet program would save it.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { escapeCell } from '../src/exchange/xlsx/columns.js';
import { readSheets } from '../src/exchange/xlsx/workbook.js';
import { escapeText } from '../src/exchange/xml.js';

const SHEET = 'xl/worksheets/sheet1.xml';

export const rowsOf = (bytes) =>
  readSheets(bytes)[0].rows.map(({ cells }) =>
    Array.from({ length: Math.max(...cells.keys()) + 1 }, (_, at) => cells.get(at)?.text ?? ''),
  );

export function withPart(bytes, path, change) {
  const parts = unzipSync(bytes);
  return zipSync({ ...parts, [path]: strToU8(change(strFromU8(parts[path] ?? new Uint8Array()))) });
}

/** `edit` changes the rows, or returns new ones. A cell is a text, or `{ xml }`. */
export function editSheet(bytes, edit) {
  const rows = rowsOf(bytes);
  const cellXml = (cell) =>
    cell.xml ?? `<c t="inlineStr"><is><t>${escapeText(escapeCell(cell))}</t></is></c>`;
  const xml = (edit(rows) ?? rows).map((row) => `<row>${row.map(cellXml).join('')}</row>`);
  return withPart(
    bytes,
    SHEET,
    () => `<worksheet><sheetData>${xml.join('')}</sheetData></worksheet>`,
  );
}

/** Fills cells of one column, by the source of their row. */
export const fill = (bytes, cells, title = 'Translation') =>
  editSheet(bytes, ([header, ...rows]) => {
    for (const row of rows) {
      if (Object.hasOwn(cells, row[0])) row[header.indexOf(title)] = cells[row[0]];
    }
  });
