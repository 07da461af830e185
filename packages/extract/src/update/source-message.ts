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
