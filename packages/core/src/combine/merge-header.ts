// The header in a three-way merge.
import { Catalog } from '../model/catalog.js';
import type { Entry } from '../model/entry.js';
import { foldHeaderName } from '../model/header.js';
import { MEANINGFUL_FIELDS, sameFieldValue } from './header-fields.js';
import { applyMetadata, mergeMetadata } from './merge-entry.js';
import { changedValue } from './sequence.js';
import { type Sides, writtenText } from './side.js';

/** A header field that both sides changed, each in its own way. */
export interface FieldClash {
  name: string;
  ours: string;
  theirs: string;
  /** What the merge took. */
  taken: string;
  /** Whether the field decides what readers get, so that a person must choose. */
  isConflict: boolean;
}

interface MergedFields {
  /** Every field that either side has; undefined if it goes. */
  fields: Map<string, string | undefined>;
  /** Without those in dates and in the fields that tools rewrite on every save. */
  clashes: FieldClash[];
}

const TOOL_FIELD =
  /^(?:x-.*|.*-date|last-translator|generated-by|content-type|content-transfer-encoding|mime-version)$/;

function isLater(theirs: Date | undefined, ours: Date | undefined): boolean {
  return (theirs?.getTime() ?? 0) > (ours?.getTime() ?? 0);
}

/** Field by field. Where both sides changed one, the value of the side saved last is taken. */
function mergeFields(base: Catalog, ours: Catalog, theirs: Catalog): MergedFields {
  const hasLaterTemplate = isLater(theirs.header.creationDate, ours.header.creationDate);
  const hasLaterRevision = isLater(theirs.header.revisionDate, ours.header.revisionDate);
  const names = [...ours.header.fields(), ...theirs.header.fields()].map(([name]) => name);
  const merged: MergedFields = { fields: new Map(), clashes: [] };
  for (const [folded, name] of new Map(names.map((each) => [foldHeaderName(each), each]))) {
    const [old, our, their] = [base, ours, theirs].map(({ header }) => header.get(name));
    const isMeaningful = MEANINGFUL_FIELDS.some((field) => foldHeaderName(field) === folded);
    const saysTheSame = (a?: string, b?: string): boolean =>
      a === b || (isMeaningful && sameFieldValue(a, b));
    if (our === old) merged.fields.set(name, their);
    else if (saysTheSame(their, old) || saysTheSame(their, our)) merged.fields.set(name, our);
    else if (saysTheSame(our, old)) merged.fields.set(name, their);
    else if (!our || !their) merged.fields.set(name, our || their);
    else {
      const takesTheirs = folded === 'pot-creation-date' ? hasLaterTemplate : hasLaterRevision;
      const taken = takesTheirs && !isMeaningful ? their : our;
      merged.fields.set(name, taken);
      if (TOOL_FIELD.test(folded)) continue;
      merged.clashes.push({ name, ours: our, theirs: their, taken, isConflict: isMeaningful });
    }
  }
  return merged;
}

function withFields(entry: Entry, fields: Iterable<[string, string | undefined]>): Entry {
  const holder = new Catalog();
  holder.headerEntry = entry;
  for (const [name, value] of fields) holder.header.set(name, value);
  return entry;
}

/** No entry if the header goes, one if it merges, and ours and theirs if a field conflicts. */
export function mergeHeader(
  sides: Sides,
  charsetSide: Catalog,
): { entries: Entry[]; clashes: FieldClash[] } {
  const catalogs = [sides.base.catalog, sides.ours.catalog, sides.theirs.catalog] as const;
  const [base, ours, theirs] = catalogs.map(({ headerEntry }) => headerEntry);
  if (!ours || !theirs) {
    const only = ours ?? theirs;
    return { entries: only && writtenText(only) !== writtenText(base) ? [only] : [], clashes: [] };
  }
  const { fields, clashes } = mergeFields(...catalogs);
  if (sides.ours.catalog.charset !== sides.theirs.catalog.charset) {
    const name = [...fields.keys()].find((each) => foldHeaderName(each) === 'content-type');
    if (name) fields.set(name, charsetSide.header.get(name));
  }
  const metadata = mergeMetadata({ base, ours, theirs });
  const fuzzy = changedValue(base?.fuzzy ?? true, ours.fuzzy, theirs.fuzzy);
  const isOursUnchanged = writtenText(ours) === writtenText(base);
  const merged = withFields(isOursUnchanged ? theirs : ours, fields);
  applyMetadata(merged, metadata);
  merged.fuzzy = fuzzy;
  const theirFields = clashes
    .filter(({ isConflict }) => isConflict)
    .map(({ name, theirs: value }): [string, string] => [name, value]);
  const theirHeader = theirFields.length > 0 ? [withFields(merged.clone(), theirFields)] : [];
  return { entries: [merged, ...theirHeader], clashes };
}
