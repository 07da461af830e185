import type { Io } from '@lexipo/command-kit';
import { dispatch } from './dispatch.js';
import type { ModeLookup } from './modes/choose.js';
import { CHANGE_HEADER, MODES } from './modes/index.js';

const modeOf: ModeLookup = (name) => (name ? MODES[name as keyof typeof MODES] : CHANGE_HEADER);

/** The `po` command. Returns its exit code, as a promise only if the mode is asynchronous. */
export function run(args: readonly string[], io: Io): number | Promise<number> {
  return dispatch(modeOf, args, io);
}
