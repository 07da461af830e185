// Finds the table in a sheet that a person may have rearranged.

import { fail, quoted } from '@lexipo/utils';
import { addToGroup } from '@lexipo/utils/internal';
import { COLUMN_TITLES, type Column } from './columns.js';
import type { Cell, Row, Sheet } from './workbook.js';

/** A row below the header. */
export interface TableRow {
  number: number;
  /** An empty text for an empty cell, and undefined where the table lacks the column. */
  cell(column: Column): Cell | undefined;
}

const fold = (title: string): string => title.trim().toLowerCase().replace('’', "'");

const COLUMNS_BY_TITLE = new Map(
  Object.entries(COLUMN_TITLES).map(([column, title]) => [fold(title), column as Column]),
);

/** The places of each known title. `Translation (nl)` counts if no column has the plain title. */
function titlesIn({ cells }: Row): Map<Column, number[]> {
  const exact = new Map<Column, number[]>();
  const extended = new Map<Column, number[]>();
  for (const [index, { text }] of cells) {
    const title = fold(text);
    const known = COLUMNS_BY_TITLE.has(title) ? exact : extended;
    const column =
      COLUMNS_BY_TITLE.get(title) ?? COLUMNS_BY_TITLE.get(title.split(/ ?[([:]/)[0] ?? '');
    if (column) addToGroup(known, column, index);
  }
  return new Map([...extended, ...exact]);
}

/** The rows below the first row that has the titles of the table; undefined if there is none. */
export function tableIn({ rows }: Sheet): TableRow[] | undefined {
  const header = rows.find((row) => {
    const titles = titlesIn(row);
    return titles.has('translation') && (titles.has('source') || titles.has('id'));
  });
  if (!header) return undefined;
  const titles = titlesIn(header);
  for (const column of ['translation', 'source', 'id'] as const) {
    if ((titles.get(column)?.length ?? 0) < 2) continue;
    const message = `two columns are called ${quoted(COLUMN_TITLES[column])}; rename the one that does not count`;
    fail('exchange-ambiguous', message, { line: header.number });
  }
  // A translator may add a second column "Status". We cannot tell which is ours, so neither is
  // read.
  if (titles.get('status')?.length !== 1) titles.delete('status');
  const isHeader = (row: Row): boolean =>
    [...header.cells].every(([index, { text }]) => row.cells.get(index)?.text === text);
  return (
    rows
      .filter((row) => row.cells.size > 0 && !isHeader(row))
      // A sort that took the header along leaves messages above it.
      .filter((row) => row.number > header.number || hasId(row, titles))
      .map(({ number, cells }) => ({
        number,
        cell(column) {
          const index = titles.get(column)?.[0];
          return index === undefined ? undefined : (cells.get(index) ?? { text: '' });
        },
      }))
  );
}

function hasId({ cells }: Row, titles: ReadonlyMap<Column, number[]>): boolean {
  return /^m\d+(?:-\d+)?$/.test(cells.get(titles.get('id')?.[0] ?? -1)?.text ?? '');
}
