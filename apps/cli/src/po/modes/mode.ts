import { type FlagName, HEADER_FLAGS, INCLUDE_FLAGS } from '../flags.js';
import type { Session } from '../session.js';

/** One thing that `po` can do, chosen by the flag of its name. */
export interface Mode {
  /** A mode with much code of its own may `await import()` it here. */
  run(session: Session): void | Promise<void>;
  /** The flags that have an effect in it, besides the general ones. */
  uses: readonly FlagName[];
}

export const READING: FlagName[] = ['input-charset', ...INCLUDE_FLAGS];
export const WRITING: FlagName[] = [
  ...HEADER_FLAGS.filter((name) => name !== 'settings'),
  'input-charset',
  'output',
  'overwrite',
  'width',
  'wrap',
  'sort-output',
  'use-fuzzy',
  'gnu-version',
  'convert',
  'redundancy',
];
export const REWRITING: FlagName[] = [...WRITING, 'output-dir'];
export const CONVERTING: FlagName[] = [...READING, ...REWRITING];
