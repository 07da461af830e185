// Reads the cells of any workbook, whichever program saved it.
import { fail } from '@lexipo/utils';
import { childOf, childrenOf, descendantsOf, parseXml, textOf, type XmlElement } from '../xml.js';
import { unpackXml } from './archive.js';
import { unescapeCell } from './columns.js';

/** A cell with something in it. */
export interface Cell {
  text: string;
  /** What the program took the cell for, if not for text. Then `text` may not be what was typed. */
  kind?: 'number' | 'date' | 'formula' | 'error' | 'truth value';
  isNumber?: boolean;
}

export interface Row {
  /** As the spreadsheet shows it. */
  number: number;
  /** By column, from 0. */
  cells: Map<number, Cell>;
}

export interface Sheet {
  name: string;
  rows: Row[];
}

/** Rich text has its words in runs. `rPh` holds the reading of Japanese text, and is no part of it. */
function richText(item: XmlElement | undefined): string {
  const pieces = [item, ...childrenOf(item, 'r')].flatMap((each) => childrenOf(each, 't'));
  return pieces.map((piece) => unescapeCell(textOf(piece))).join('');
}

/** `C7` is in column 2. */
function columnOf(address: string | undefined): number | undefined {
  const letters = /^[A-Z]{1,3}(?=\d)/.exec(address ?? '')?.[0];
  if (!letters) return undefined;
  return [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** The format of numbers in each cell style. Of the built-in formats, only the kind matters. */
function numberFormatsOf(styles: XmlElement | undefined): string[] {
  const own = new Map(
    childrenOf(childOf(styles, 'numFmts')).map(({ attributes }) => [
      Number(attributes.numFmtId),
      attributes.formatCode,
    ]),
  );
  return childrenOf(childOf(styles, 'cellXfs')).map(({ attributes }) => {
    const id = Number(attributes.numFmtId ?? 0);
    if (own.has(id)) return own.get(id) ?? '';
    if (id === 0 || id === 1 || id === 49) return 'General';
    if (id === 9 || id === 10) return '0%';
    return (id >= 14 && id <= 36) || (id >= 45 && id <= 58) ? 'd' : '0.00';
  });
}

/** A plain whole number is surely what was typed. `1,5` and `50 %` have lost their spelling. */
function numberCell(written: string, format = 'General'): Cell {
  const value = Number(written);
  // Spreadsheets keep 15 digits, and store 0.1 as 0.10000000000000001.
  const shown = (number: number): string => String(Number(number.toPrecision(15)));
  if (!Number.isFinite(value)) return { text: written, kind: 'error' };
  const isPlain = /^(?:General|@|0)$/i.test(format);
  if (isPlain && Number.isInteger(value) && Math.abs(value) < 1e15) return { text: shown(value) };
  const codes = isPlain ? '' : format.replace(/"[^"]*"|\[[^\]]*\]|\\./g, '');
  if (/[dmyhs]/i.test(codes)) return { text: written, kind: 'date' };
  return { text: codes.includes('%') ? `${shown(value * 100)}%` : shown(value), kind: 'number' };
}

class Workbook {
  readonly #parts: Map<string, Uint8Array>;
  readonly #path: string;
  readonly #relations: Map<string | undefined, { type: string; path: string }>;
  readonly #strings: string[];
  readonly #numberFormats: string[];

  constructor(bytes: Uint8Array) {
    this.#parts = unpackXml(bytes);
    if (!this.#parts.has('_rels/.rels')) {
      const advice = this.#parts.has('content.xml') ? '; save the spreadsheet as .xlsx' : '';
      fail('exchange-format', `this archive is no XLSX file${advice}`);
    }
    const main = [...this.#relationsOf('').values()].find(({ type }) => type === 'officeDocument');
    this.#path = main?.path ?? 'xl/workbook.xml';
    this.#relations = this.#relationsOf(this.#path);
    this.#strings = childrenOf(this.#partOfType('sharedStrings'), 'si').map(richText);
    this.#numberFormats = numberFormatsOf(this.#partOfType('styles'));
  }

  sheets(): Sheet[] {
    return descendantsOf(this.#part(this.#path), 'sheet').flatMap(({ attributes }) => {
      const relation = this.#relations.get(attributes.id);
      if (relation?.type !== 'worksheet') return [];
      return { name: attributes.name ?? '', rows: this.#rowsOf(this.#part(relation.path)) };
    });
  }

  #part(path: string): XmlElement {
    const bytes = this.#parts.get(path.toLowerCase());
    return parseXml(bytes ?? fail('exchange-broken', `its part ${path} is missing`), path);
  }

  #partOfType(wanted: string): XmlElement | undefined {
    const relation = [...this.#relations.values()].find(({ type }) => type === wanted);
    return relation && this.#part(relation.path);
  }

  /** The parts that a part refers to, by id. A target starts at the part's folder, or with `/`. */
  #relationsOf(path: string): Map<string | undefined, { type: string; path: string }> {
    const folder = path.slice(0, path.lastIndexOf('/') + 1);
    const list = this.#part(`${folder}_rels/${path.slice(folder.length)}.rels`);
    return new Map(
      childrenOf(list).map(({ attributes: { Id, Type = '', Target = '' } }) => {
        const target = Target.startsWith('/') ? Target.slice(1) : folder + Target;
        return [Id, { type: Type.slice(Type.lastIndexOf('/') + 1), path: target }];
      }),
    );
  }

  #rowsOf(sheet: XmlElement): Row[] {
    let number = 0;
    return childrenOf(childOf(sheet, 'sheetData'), 'row').map((row) => {
      number = Number(row.attributes.r) || number + 1;
      const cells = new Map<number, Cell>();
      let column = -1;
      for (const element of childrenOf(row, 'c')) {
        column = columnOf(element.attributes.r) ?? column + 1;
        const cell = this.#cellOf(element);
        if (cell.text !== '') cells.set(column, cell);
      }
      return { number, cells };
    });
  }

  #cellOf(element: XmlElement): Cell {
    const { t: type = 'n', s: style = '0' } = element.attributes;
    const value = textOf(childOf(element, 'v'));
    const formula = childOf(element, 'f');
    if (formula && type !== 'b') {
      // A formula that nothing has worked out yet is a text that a script wrote with a leading `=`.
      if (value === '' && type !== 'str') return { text: `=${textOf(formula)}` };
      return {
        text: type === 'str' ? unescapeCell(value) : `=${textOf(formula)}`,
        kind: 'formula',
      };
    }
    if (type === 'inlineStr') return { text: richText(childOf(element, 'is')) };
    if (value === '' || type === 'str') return { text: unescapeCell(value) };
    if (type === 's') {
      const text = this.#strings[Number(value)];
      return { text: text ?? fail('exchange-broken', 'a cell refers to a text that is missing') };
    }
    if (type === 'b') return { text: value === '1' ? 'TRUE' : 'FALSE', kind: 'truth value' };
    if (type === 'n')
      return { ...numberCell(value, this.#numberFormats[Number(style)]), isNumber: true };
    return { text: value, kind: type === 'd' ? 'date' : 'error' };
  }
}

export const readSheets = (bytes: Uint8Array): Sheet[] => new Workbook(bytes).sheets();
