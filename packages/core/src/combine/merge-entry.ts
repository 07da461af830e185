// One message in a three-way merge.
import { addToGroup } from '@lexipo/utils/internal';
import { samePrevious, sameStrings } from '../model/comments.js';
import type { Entry } from '../model/entry.js';
import { fitEmptyForms, reshapePlural } from '../update/plural-shape.js';
import { retireEntry } from '../update/retire.js';
import { fileOfReference } from './filter.js';
import {
  isNewWork,
  mergeTranslation,
  sameTranslation,
  type Versions,
} from './merge-translation.js';
import { referencesOfNewUses, referencesThatRemain } from './new-use.js';
import { changedValue, mergeLines } from './sequence.js';
import { type Side, type Sides, writtenText } from './side.js';

/** All of an entry but its translation. */
interface Metadata {
  obsolete: boolean;
  comments: string[];
  extractedComments: string[];
  references: string[];
  /** Without `fuzzy`, which goes with the translation. */
  flags: string[];
}

function groupsOf(
  lines: readonly string[],
  groupOf: (line: string) => string,
): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const line of lines) addToGroup(groups, groupOf(line), line);
  return groups;
}

/**
 * Merges lines in groups, such as the references to one file. If both changed a group, ours wins.
 */
function mergeGroups(
  [base, ours, theirs]: readonly [readonly string[], readonly string[], readonly string[]],
  groupOf: (line: string) => string,
): string[] {
  if (sameStrings(base, theirs)) return ours.slice();
  if (sameStrings(base, ours)) return theirs.slice();
  const oldGroups = groupsOf(base, groupOf);
  const ourGroups = groupsOf(ours, groupOf);
  const theirGroups = groupsOf(theirs, groupOf);
  const names = mergeLines([...oldGroups.keys()], [...ourGroups.keys()], [...theirGroups.keys()]);
  return names.flatMap((name) => {
    const our = ourGroups.get(name) ?? [];
    return sameStrings(oldGroups.get(name) ?? [], our) ? (theirGroups.get(name) ?? []) : our;
  });
}

/**
 * What a flag is about. It is the same for `c-format` and `no-c-format`, or for any `max-length:N`.
 */
export const subjectOfFlag = (flag: string): string => flag.replace(/^(?:no|possible)-|:.*/g, '');

const flagsOf = (entry: Entry | undefined): string[] =>
  entry?.flags.filter((flag) => flag !== 'fuzzy') ?? [];

export function mergeMetadata({ base, ours, theirs }: Versions): Metadata {
  const active = ours.obsolete ? theirs : ours;
  const newUses = ours.obsolete === theirs.obsolete ? [] : referencesThatRemain(active, base);
  const obsolete =
    newUses.length === 0 && changedValue(base?.obsolete ?? true, ours.obsolete, theirs.obsolete);
  // Only the side that retired or revived the message has seen where the source has it now.
  const [our, their] = [
    ours.obsolete === obsolete ? ours : theirs,
    theirs.obsolete === obsolete ? theirs : ours,
  ];
  const references = mergeGroups(
    [base?.references ?? [], our.references, their.references],
    fileOfReference,
  );
  return {
    obsolete,
    comments: mergeLines(base?.comments ?? [], ours.comments, theirs.comments),
    extractedComments: mergeLines(
      base?.extractedComments ?? [],
      our.extractedComments,
      their.extractedComments,
    ),
    references: newUses.length > 0 ? newUses : references,
    flags: mergeGroups([flagsOf(base), flagsOf(ours), flagsOf(theirs)], subjectOfFlag),
  };
}

function hasMetadata(entry: Entry, metadata: Metadata): boolean {
  return (
    entry.obsolete === metadata.obsolete &&
    sameStrings(entry.comments, metadata.comments) &&
    sameStrings(entry.extractedComments, metadata.extractedComments) &&
    sameStrings(entry.references, metadata.references) &&
    sameStrings(flagsOf(entry), metadata.flags)
  );
}

export function applyMetadata(entry: Entry, { flags, ...fields }: Metadata): void {
  Object.assign(entry, structuredClone(fields));
  if (!sameStrings(flagsOf(entry), flags)) entry.flags = entry.fuzzy ? ['fuzzy', ...flags] : flags;
}

/** If both sides changed the plural, the translation that is taken keeps the one it was made for. */
function pluralFor(taken: Entry, { base, ours, theirs }: Versions): string | undefined {
  if (base && ours.msgidPlural === base.msgidPlural) return theirs.msgidPlural;
  if (base && theirs.msgidPlural === base.msgidPlural) return ours.msgidPlural;
  return taken.msgidPlural;
}

/** Of two entries that say the same, the one whose bytes need no change. */
function closerOf({ base, ours, theirs }: Versions, metadata: Metadata): Entry {
  if (!samePrevious(ours.previous, theirs.previous) || ours.fuzzy !== theirs.fuzzy) {
    const isUnchanged =
      samePrevious(ours.previous, base?.previous) && ours.fuzzy === (base?.fuzzy ?? false);
    return isUnchanged ? theirs : ours;
  }
  return hasMetadata(theirs, metadata) && !hasMetadata(ours, metadata) ? theirs : ours;
}

/**
 * The merged entry, or ours and theirs if their translations conflict. Each of those two has all
 * other fields merged, so that either is a whole answer. Changes the entries that it is given.
 */
export function mergeEntry(versions: Versions, sides: Sides, formCount: number): Entry[] {
  const { base, ours, theirs } = versions;
  const [oldText, ourText, theirText] = [base, ours, theirs].map(writtenText);
  if (theirText === oldText || theirText === ourText) return [ours];
  if (ourText === oldText) return [theirs];

  const metadata = mergeMetadata(versions);
  const isAlike = sameTranslation(ours, theirs) && ours.msgidPlural === theirs.msgidPlural;
  const taken = isAlike ? closerOf(versions, metadata) : mergeTranslation(versions, sides);
  const results = (taken ? [taken] : [ours, theirs]).map((entry) => ({
    entry,
    plural: pluralFor(entry, versions),
  }));
  for (const { entry, plural } of results) {
    applyMetadata(entry, metadata);
    if (reshapePlural(entry, plural, formCount)) fitEmptyForms(entry, formCount);
  }
  return results.map(({ entry }) => entry);
}

/**
 * Whether an entry that the other side removed stays. It stays active if this side uses its message
 * in a new place, and is retired if this side only worked on it.
 */
export function staysAfterRemoval(entry: Entry, old: Entry, side: Side, base: Side): boolean {
  if (old.obsolete && !entry.obsolete) return true;
  const references = referencesThatRemain(entry, old);
  if (references.length > 0) {
    entry.references = references;
    return true;
  }
  const mayBeInUse =
    !entry.obsolete &&
    (entry.msgidPlural !== old.msgidPlural || referencesOfNewUses(entry, old).length > 0);
  const hasNewComment = entry.comments.some((comment) => !old.comments.includes(comment));
  if (!mayBeInUse && !hasNewComment && !isNewWork(entry, old, side, base)) return false;
  return entry.obsolete || retireEntry(entry);
}
