import type { Count, Values } from './placeholders.js';

/** What a call of `__` or its kin asks for. */
export interface MessageParts {
  readonly msgid: string;
  readonly plural?: string;
  readonly count?: Count;
  readonly msgctxt?: string;
  readonly values?: Values;
  /** Whether placeholders are filled in. */
  readonly interpolate?: boolean;
}
