import { type Diagnostic, fail, LexipoError, quoted } from '@lexipo/utils';
import { refuseMixedCharsets } from '../contradicted-charset.js';
import { Catalog } from '../model/catalog.js';
import { Entry } from '../model/entry.js';
import type { Item } from '../model/items.js';
import { SOURCE } from '../model/origin.js';
import { parsePo } from '../po/parse.js';
import { encodePo, type StringifyOptions } from '../po/stringify.js';
import { widenCharset } from '../update/charset.js';
import {
  type ConflictOptions,
  type ConflictStyle,
  conflictBetween,
  describeConflict,
  type MergeConflict,
  markConflict,
  noteConflict,
} from './conflicts.js';
import { splitAtMarkers } from './markers.js';
import { type FieldClash, mergeHeader } from './merge-header.js';
import { mergeItems, type Slot } from './merge-items.js';
import { findRewordings, followRewordings } from './merge-rewordings.js';
import { PluralRuleMerge, pluralFormsOf } from './plural-rule-merge.js';
import { entryIn } from './rewording.js';
import { changedValue } from './sequence.js';
import { pushWithSplitComments, Side, type Sides } from './side.js';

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
  const leading = new Set<Item | undefined>(
    items.slice(
      0,
      items.findIndex((item) => item instanceof Entry && item.isHeader),
    ),
  );
  return slots.toSpliced(slots.findLastIndex(([item]) => leading.has(item)) + 1, 0, header);
}

/** The two entries of a place that holds a conflict. */
function conflictIn([ours, theirs]: Slot): { ours: Entry; theirs: Entry } | undefined {
  return ours instanceof Entry && theirs instanceof Entry ? { ours, theirs } : undefined;
}

function conflictsBetween(
  { ours, theirs }: { ours: Entry; theirs: Entry },
  clashes: readonly FieldClash[],
): MergeConflict[] {
  if (!ours.isHeader) return [conflictBetween(ours, theirs)];
  const { msgid } = ours;
  return clashes
    .filter(({ isConflict }) => isConflict)
    .map((clash) => ({ msgid, field: clash.name, ours: [clash.ours], theirs: [clash.theirs] }));
}

function describeClash({ name, ours, theirs, taken }: FieldClash): Diagnostic {
  const other = taken === ours ? theirs : ours;
  const message = `both sides changed the header's ${name}: took ${quoted(taken)}, not ${quoted(other)}`;
  return { code: 'merge-header-field', severity: 'warning', message };
}

/** Leaves one entry in each place, unless markers are to show both. Returns the conflicts. */
function settleConflicts(
  slots: readonly Slot[],
  clashes: readonly FieldClash[],
  style: ConflictStyle,
): MergeConflict[] {
  return slots.flatMap((slot) => {
    const pair = conflictIn(slot);
    if (!pair) return [];
    const found = conflictsBetween(pair, clashes);
    if (style === 'fuzzy') for (const conflict of found) noteConflict(pair.ours, conflict);
    if (style === 'theirs') slot.shift();
    else if (style !== 'markers') slot.pop();
    return found;
  });
}

function mergeSides(sides: Sides, options: MergeOptions): MergeResult {
  const { conflicts: style = 'markers', filename } = options;
  const { base, ours, theirs } = sides;
  const charsetSide = charsetSideOf(base.catalog, ours.catalog, theirs.catalog);
  const { charset } = charsetSide;
  const result = emptyResult(sides, filename);
  const rewordings = findRewordings(sides);
  // Merging changes the sides' headers, so their rules are read first.
  const rulesOfSides = pluralFormsOf(sides);
  const { entries: header, clashes } = mergeHeader(sides, charsetSide);
  result.headerEntry = style === 'theirs' ? header.at(-1) : header[0];
  const rules = new PluralRuleMerge(rulesOfSides, result);
  const slots = withHeader(mergeItems(sides, rules), header, sides);
  const conflicts = settleConflicts(slots, clashes, style);
  result.setItems(slots.flat());

  const unsettled = slots.flatMap((slot) => conflictIn(slot) ?? []);
  const diagnostics = [
    ...clashes.filter((clash) => !clash.isConflict).map(describeClash),
    ...conflicts.map((conflict) => describeConflict(conflict, style, filename)),
    ...result.entries.flatMap((entry) => rules.warnings.get(entry) ?? []),
    ...followRewordings(rewordings, result, new Set(unsettled.map((pair) => pair.ours))),
  ].map((diagnostic) => ({ ...diagnostic, file: filename }));

  const shownBaseOf = (entry: Entry): Entry | undefined => {
    if (!options.showBase) return undefined;
    return entry.isHeader ? base.catalog.headerEntry : entryIn(base.catalog, entry);
  };
  result.setItems([...result.items, ...unsettled.flatMap(({ ours }) => shownBaseOf(ours) ?? [])]);
  result.markReadAs(charset);
  if (widenCharset(result)) {
    const message = `now UTF-8, because ${charset} cannot hold the other side's text`;
    diagnostics.push({ code: 'merge-charset', severity: 'warning', message, file: filename });
  }

  const finalCharset = result.charset;
  refuseMixedCharsets([ours.catalog, theirs.catalog], finalCharset);
  const items: Item[] = [];
  for (const slot of slots) {
    const pair = conflictIn(slot);
    if (pair) {
      items.push(markConflict({ ...pair, base: shownBaseOf(pair.ours) }, finalCharset, options));
    } else for (const item of slot) pushWithSplitComments(items, item, sides);
  }
  result.setItems(items);
  result.markReadAs(finalCharset);
  return { bytes: encodePo(result, options), conflicts, diagnostics };
}

/**
 * Where two branches have merged each other, git first merges their merge bases, and gives the
 * result as the base with any markers in it. A conflict there becomes a fuzzy entry that neither
 * side has, so it returns unless both sides settled it alike.
 */
function readBase(bytes: Uint8Array, filename: string): Catalog {
  try {
    return parsePo(bytes, { filename });
  } catch (error) {
    const versions = error instanceof LexipoError && splitAtMarkers(bytes);
    if (!versions) throw error;
    const read = (version: Uint8Array = new Uint8Array()): Side =>
      new Side(readBase(version, filename));
    const { base, ours, theirs } = versions;
    const sides = { base: read(base), ours: read(ours), theirs: read(theirs) };
    return parsePo(mergeSides(sides, { conflicts: 'fuzzy' }).bytes, { filename });
  }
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
    if (role === 'base') return new Side(readBase(input.base, file));
    const catalog = parsePo(input[role], { filename: file });
    // A failed export leaves such a file. Taken as an edit, it would remove every translation.
    if (catalog.items.length === 0) {
      fail('merge-empty-side', 'this version is empty', { file });
    }
    return new Side(catalog);
  };
  return mergeSides({ base: read('base'), ours: read('ours'), theirs: read('theirs') }, options);
}
