import type { FoundMessage } from '../scanners/scanner.js';

/**
 * The `name` of a language, such as `perl`, `template` or `js`. Runs of different kinds share a
 * domain without dropping each other's messages.
 */
export type LanguageName = string;

/** The languages that `detectSourceKind` tells apart. This list never grows. */
export type SourceKind = 'perl' | 'template' | 'js';

/** A found message, and where it came from. With `string` as `Kind`, it may be of any language. */
export interface SourceMessage<Kind extends LanguageName = SourceKind> extends FoundMessage {
  /** As references spell it. */
  file: string;
  kind: Kind;
}

/** A message from a source in any language. */
export type PlacedMessage = SourceMessage<LanguageName> & {
  /** @internal Those of a message from another tool's template, in place of `file` and `line`. */
  references?: readonly string[];
};

/** A found message with its place. A run holds one for every call in the sources. */
export function placeMessage(found: FoundMessage, file: string, kind: LanguageName): PlacedMessage {
  const { msgid, domain, line } = found;
  // Built on a literal, these objects share one shape. A spread makes each five times as large.
  return Object.assign({ msgid, domain, line, file, kind }, found, { file, kind });
}
