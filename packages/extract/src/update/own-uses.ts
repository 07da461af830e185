import type { MergeOptions } from './merge.js';
import type { PlacedMessage } from './source-message.js';
import { canonicalPath, NO_USES, type Uses, usesBy } from './uses.js';
import type { WantedMessage } from './wanted.js';

/** What a run's own sources give the entry of a message. */
export interface OwnUses extends Uses {
  /** Whether that is references alone, with no plural, note or flag, and all within the scope. */
  isPlain: boolean;
}

export type OwnUsesOf = (message: WantedMessage) => OwnUses;

export function ownUsesUnder({
  scope,
  locations = 'full',
  ownsUnreferenced,
}: MergeOptions): OwnUsesOf {
  const isPlainSource = ({ file, comments }: PlacedMessage): boolean =>
    !comments && (!scope || scope.coversFile(canonicalPath(file)));
  const recordsNothing = locations === 'never' && ownsUnreferenced;
  return ({ msgidPlural, sources }) => {
    const { references, kinds } = recordsNothing ? NO_USES : usesBy(sources, locations);
    const isPlain = msgidPlural === undefined && kinds.length === 0 && sources.every(isPlainSource);
    return { references, kinds, isPlain };
  };
}

/** Works out each message once, for all the catalogs that have one style of references. */
export function remembering(ownUsesOf: OwnUsesOf): OwnUsesOf {
  const known = new Map<WantedMessage, OwnUses>();
  return (message) => known.get(message) ?? known.set(message, ownUsesOf(message)).get(message)!;
}
