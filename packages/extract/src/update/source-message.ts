import type { FoundMessage } from '../scanners/scanner.js';

/** Runs of different kinds share a domain without dropping each other's messages. */
export type SourceKind = 'perl' | 'template' | 'js';

/** A found message, and where it came from. */
export interface SourceMessage extends FoundMessage {
  file: string;
  kind: SourceKind;
}

const EXTENSIONS: Readonly<Record<SourceKind, RegExp>> = {
  perl: /\.(?:p[lm]|psgi|f?cgi)$/i,
  template: /\.tt2?$/i,
  js: /\.(?:[cm]?[jt]s|[jt]sx)$/i,
};

export const SOURCE_KINDS: readonly SourceKind[] = ['js', 'perl', 'template'];

/** The kind that a file's extension tells, if it tells one. */
export function sourceKindOf(file: string): SourceKind | undefined {
  return SOURCE_KINDS.find((kind) => EXTENSIONS[kind].test(file));
}
