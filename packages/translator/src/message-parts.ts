import type { Count, Values } from './placeholders.js';

/** What a call of `__` or a related function asks for. */
export interface MessageParts {
  readonly msgid: string;
  readonly plural?: string;
  readonly count?: Count;
  readonly msgctxt?: string;
  readonly values?: Values;
  /** Whether placeholders are filled in. */
  readonly interpolate?: boolean;
  /**
   * Makes the part for one tag of rich text, in place of calling the tag's function.
   * @hidden For the packages of the frameworks.
   */
  readonly renderTag?: (tag: (children: unknown) => unknown, children: unknown[]) => unknown;
}
