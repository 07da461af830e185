import { unzipSync, zipSync } from 'fflate';
import { exportedSeed, importReturned } from '../exchange-seeds.js';
import type { FuzzTarget } from '../target.js';

const WORKBOOK = exportedSeed('xlsx');
const PARTS = unzipSync(WORKBOOK);

const OTHER_CELLS = `<worksheet><sheetData><row><c t="str"><v>ID</v></c><c t="inlineStr"><is><r><t>Translation</t></r></is></c></row>
<row><c t="str"><v>m1</v></c><c s="1"><v>1.5</v></c></row><row><c t="str"><v>m2-0</v></c><c><f>1+1</f><v>2</v></c></row>
<row r="9"><c t="str"><v>m2-1</v></c><c r="B9" t="b"><v>1</v></c></row></sheetData></worksheet>`;

/** A changed archive hardly ever passes its checksums, so any other input is packed as one of the parts. */
function workbookWith(input: Uint8Array): Uint8Array {
  const text = Buffer.from(input).toString('latin1');
  if (text.startsWith('PK')) return input;
  let path = 'xl/worksheets/sheet1.xml';
  if (text.includes('<workbook')) path = 'xl/workbook.xml';
  else if (text.includes('<styleSheet')) path = 'xl/styles.xml';
  else if (text.includes('<Relationships')) path = 'xl/_rels/workbook.xml.rels';
  return zipSync({ ...PARTS, [path]: input }, { level: 0 });
}

export default {
  seeds: [WORKBOOK, OTHER_CELLS, ...Object.values(PARTS)],
  run: (input) => importReturned(workbookWith(input)),
} satisfies FuzzTarget;
