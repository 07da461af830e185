// The zip archive around a workbook's sheets, and the parts in it that never vary.
import { strToU8, zipSync } from 'fflate';
import { refuseLargeXml, XML_DECLARATION } from '../xml.js';
import { RECORD_SHEET } from './columns.js';

export const SPREADSHEET_NAMESPACE = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const MEDIA_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** The cell styles of `STYLES`, by their position there. */
export const STYLE = { header: 1, source: 2, input: 3, suggestion: 4, aside: 5 } as const;

const font = (more: string): string => `<font>${more}<name val="Calibri"/></font>`;
const fill = (color: string): string =>
  `<fill><patternFill patternType="solid"><fgColor rgb="FF${color}"/></patternFill></fill>`;
const edge = (side: string): string => `<${side} style="thin"><color rgb="FFD0D0D0"/></${side}>`;
/** The number format 49 is "text", in which a typed `007` or `1/2` stays as it is. */
const textStyle = (fontId: number, fillId: number): string =>
  `<xf numFmtId="49" fontId="${fontId}" fillId="${fillId}" borderId="1" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>`;

const STYLES = `<styleSheet xmlns="${SPREADSHEET_NAMESPACE}">
<fonts count="3">${font('<sz val="11"/>')}${font('<b/><sz val="11"/><color rgb="FFFFFFFF"/>')}${font('<sz val="9"/><color rgb="FF555555"/>')}</fonts>
<fills count="5"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>${fill('2F5496')}${fill('F2F2F2')}${fill('FFE699')}</fills>
<borders count="2"><border/><border>${['left', 'right', 'top', 'bottom'].map(edge).join('')}</border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="6"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>${textStyle(1, 2)}${textStyle(0, 3)}${textStyle(0, 0)}${textStyle(0, 4)}${textStyle(2, 3)}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

const CONTENT_TYPES = `<Types xmlns="${PACKAGE}/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${MEDIA_TYPE}.sheet.main+xml"/>
<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${MEDIA_TYPE}.worksheet+xml"/>
<Override PartName="/xl/worksheets/sheet2.xml" ContentType="${MEDIA_TYPE}.worksheet+xml"/>
<Override PartName="/xl/styles.xml" ContentType="${MEDIA_TYPE}.styles+xml"/>
</Types>`;

function relationships(...targets: [type: string, path: string][]): string {
  const items = targets.map(
    ([type, path], index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${PACKAGE}/relationships">${items.join('')}</Relationships>`;
}

/** LibreOffice shows the buttons of a filter only if the workbook names its range too. */
const workbook = (
  filterRange: string,
): string => `<workbook xmlns="${SPREADSHEET_NAMESPACE}" xmlns:r="${RELATIONS}">
<bookViews><workbookView/></bookViews>
<sheets><sheet name="Translations" sheetId="1" r:id="rId1"/><sheet name="${RECORD_SHEET}" sheetId="2" state="hidden" r:id="rId2"/></sheets>
<definedNames><definedName name="_xlnm._FilterDatabase" localSheetId="0" hidden="1">Translations!${filterRange.replace(/[A-Z]+|\d+/g, '$$$&')}</definedName></definedNames>
</workbook>`;

/** The bytes of a workbook. Its parts have a fixed date, so that equal contents give equal bytes. */
export function packWorkbook(sheet: string, recordSheet: string, filterRange: string): Uint8Array {
  const parts = Object.entries({
    '[Content_Types].xml': CONTENT_TYPES,
    '_rels/.rels': relationships(['officeDocument', 'xl/workbook.xml']),
    'xl/workbook.xml': workbook(filterRange),
    'xl/_rels/workbook.xml.rels': relationships(
      ['worksheet', 'worksheets/sheet1.xml'],
      ['worksheet', 'worksheets/sheet2.xml'],
      ['styles', 'styles.xml'],
    ),
    'xl/styles.xml': STYLES,
    'xl/worksheets/sheet1.xml': sheet,
    'xl/worksheets/sheet2.xml': recordSheet,
  }).map(([path, xml]) => [path, strToU8(XML_DECLARATION + xml)] as const);
  refuseLargeXml(parts.reduce((size, [, bytes]) => size + bytes.length, 0));
  return zipSync(Object.fromEntries(parts), { mtime: new Date(2000, 0, 1) });
}
