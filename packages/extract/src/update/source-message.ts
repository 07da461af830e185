import type { FoundMessage } from '../scanners/scanner.js';

/**
 * The `name` of a language, such as `perl`, `template` or `js`. Runs of different kinds share a
 * domain without dropping each other's messages.
 */
export type SourceKind = string;

/** A found message, and where it came from. */
export interface SourceMessage extends FoundMessage {
  /** As references spell it. */
  file: string;
  kind: SourceKind;
}

/** A found message with its place. A run holds one for every call in the sources. */
export function placeMessage(found: FoundMessage, file: string, kind: SourceKind): SourceMessage {
  const { msgid, domain, line } = found;
  // Built on a literal, these objects share one shape. A spread makes each five times as large.
  return Object.assign({ msgid, domain, line, file, kind }, found, { file, kind });
}
