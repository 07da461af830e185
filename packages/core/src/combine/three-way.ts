import { type Diagnostic, fail, quoted } from '@lexipo/utils';
import { refuseMixedCharsets } from '../contradicted-charset.js';
import { Catalog } from '../model/catalog.js';
import { Entry } from '../model/entry.js';
import type { Item } from '../model/items.js';
import { SOURCE } from '../model/origin.js';
import { parsePo } from '../po/parse.js';
import { encodePo, type StringifyOptions } from '../po/stringify.js';
import { widenCharset } from '../update/charset.js';
import { formCountOf } from '../update/plural-shape.js';
import {
  type ConflictOptions,
  describeConflict,
  type MergeConflict,
  markConflict,
  noteConflict,
} from './conflicts.js';
import { type FieldClash, mergeHeader } from './merge-header.js';
import { mergeItems, type Slot } from './merge-items.js';
import { changedValue } from './sequence.js';
import { pushWithLeaders, Side, type Sides } from './side.js';

/** Three versions of one PO file. The base is empty if both sides created the file. */
export interface MergeInput {
  base: Uint8Array;
  ours: Uint8Array;
  theirs: Uint8Array;
}

/** The layout options apply to the fields that the merge has to write anew. */
export interface MergeOptions
  extends ConflictOptions,
    Pick<StringifyOptions, 'width' | 'wrap' | 'gnuVersion'> {
  /** The result's name in diagnostics. */
  filename?: string;
  /** The names of the versions in diagnostics. */
  names?: { base?: string; ours?: string; theirs?: string };
}

/** What {@link mergePo} returns. */
export interface MergeResult {
  bytes: Uint8Array;
  conflicts: MergeConflict[];
  /** One for each conflict, which is an error while markers stand in the file, and any warnings. */
  diagnostics: Diagnostic[];
}

const sameBytes = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, index) => byte === b[index]);

/** The side whose charset the result has. Where both chose one, UTF-8 wins. */
function charsetSideOf(base: Catalog, ours: Catalog, theirs: Catalog): Catalog {
  if (base.items.length > 0 && theirs.charset === base.charset) return ours;
  if (base.items.length > 0 && ours.charset === base.charset) return theirs;
  return theirs.charset === 'UTF-8' && ours.charset !== 'UTF-8' ? theirs : ours;
}

/** A catalog without items that is written as the sides are, in charset and line ends. */
function emptyResult(sides: Sides, filename: string | undefined): Catalog {
  const [base, ours, theirs] = [sides.base.catalog, sides.ours.catalog, sides.theirs.catalog];
  const lineEnd =
    base.items.length > 0 ? changedValue(base.lineEnd, ours.lineEnd, theirs.lineEnd) : ours.lineEnd;
  const charsetSide = charsetSideOf(base, ours, theirs);
  const result = new Catalog({ filename, lineEnd });
  result[SOURCE] = [charsetSide, ours, theirs].find((side) => side.lineEnd === lineEnd)?.[SOURCE];
  result.bom =
    ours.charset === theirs.charset
      ? changedValue(base.bom, ours.bom, theirs.bom)
      : charsetSide.bom;
  return result;
}

/** The header stands behind as many items, such as `$include` lines, as it does in its own file. */
function withHeader(slots: Slot[], header: Entry[], { ours, theirs }: Sides): Slot[] {
  if (header.length === 0) return slots;
  const { items } = (ours.catalog.headerEntry ? ours : theirs).catalog;
  const leading = new Set<Item>(
    items.slice(
      0,
      items.findIndex((item) => item instanceof Entry && item.isHeader),
    ),
  );
  return slots.toSpliced(slots.findLastIndex(([item]) => leading.has(item!)) + 1, 0, header);
}

function conflictsIn(slot: readonly Entry[], clashes: readonly FieldClash[]): MergeConflict[] {
  const [ours, theirs] = slot as [Entry, Entry];
  const { msgid, msgctxt } = ours;
  if (!ours.isHeader) return [{ msgid, msgctxt, ours: ours.msgstr, theirs: theirs.msgstr }];
  return clashes
    .filter(({ isConflict }) => isConflict)
    .map((clash) => ({ msgid, field: clash.name, ours: [clash.ours], theirs: [clash.theirs] }));
}

function describeClash({ name, ours, theirs, taken }: FieldClash, file?: string): Diagnostic {
  const other = taken === ours ? theirs : ours;
  const message = `both sides changed the header's ${name}: took ${quoted(taken)}, not ${quoted(other)}`;
  return { code: 'merge-header-field', severity: 'warning', message, file };
}

function mergeSides(sides: Sides, options: MergeOptions): MergeResult {
  const { conflicts: style = 'markers', filename } = options;
  const { base, ours, theirs } = sides;
  const charsetSide = charsetSideOf(base.catalog, ours.catalog, theirs.catalog);
  const { charset } = charsetSide;
  const result = emptyResult(sides, filename);
  const { entries: header, clashes } = mergeHeader(sides, charsetSide);
  result.headerEntry = header[0];
  const slots = withHeader(mergeItems(sides, formCountOf(result)), header, sides);

  const conflicts: MergeConflict[] = [];
  for (const slot of slots.filter((each) => each.length > 1) as Entry[][]) {
    const found = conflictsIn(slot, clashes);
    conflicts.push(...found);
    if (style === 'fuzzy') for (const conflict of found) noteConflict(slot[0]!, conflict);
    if (style === 'theirs') slot.shift();
    else if (style !== 'markers') slot.pop();
  }
  result.setItems(slots.flat());
  result.markReadAs(charset);
  const diagnostics = [
    ...clashes.filter((clash) => !clash.isConflict).map((clash) => describeClash(clash, filename)),
    ...conflicts.map((conflict) => describeConflict(conflict, style, filename)),
  ];
  if (widenCharset(result)) {
    const message = `now UTF-8, because ${charset} cannot hold the other side's text`;
    diagnostics.push({ code: 'merge-charset', severity: 'warning', message, file: filename });
  }

  const finalCharset = result.charset;
  refuseMixedCharsets([ours.catalog, theirs.catalog], finalCharset);
  const items: Item[] = [];
  for (const slot of slots) {
    if (slot.length > 1) items.push(markConflict(slot as Entry[], finalCharset, options));
    else pushWithLeaders(items, slot[0]!, sides);
  }
  result.setItems(items);
  result.markReadAs(finalCharset);
  return { bytes: encodePo(result, options), conflicts, diagnostics };
}

/**
 * Merges two versions of a PO file that grew from one base, by message and within it by field.
 * Entries keep the bytes of the side that they come from.
 *
 * @throws A `LexipoError` if a version is not valid PO, or a side is empty. `mergePoOrText` in
 * `@lexipo/core/node` then has git merge the lines.
 * @example
 * const { bytes, conflicts } = mergePo({ base, ours, theirs }, { conflicts: 'fuzzy' });
 */
export function mergePo(input: MergeInput, options: MergeOptions = {}): MergeResult {
  const taken = (bytes: Uint8Array): MergeResult => ({ bytes, conflicts: [], diagnostics: [] });
  if (sameBytes(input.base, input.ours)) return taken(input.theirs);
  if (sameBytes(input.base, input.theirs) || sameBytes(input.ours, input.theirs))
    return taken(input.ours);
  const read = (role: keyof MergeInput): Side => {
    const file = options.names?.[role] ?? role;
    const catalog = parsePo(input[role], { filename: file });
    // A failed export leaves such a file. Taken as an edit, it would remove every translation.
    if (role !== 'base' && catalog.items.length === 0) {
      fail('merge-empty-side', 'this version is empty', { file });
    }
    return new Side(catalog);
  };
  return mergeSides({ base: read('base'), ours: read('ours'), theirs: read('theirs') }, options);
}
