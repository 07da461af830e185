import { usageError } from '@lexipo/command-kit';
import { type FlagName, GENERAL_FLAGS, HEADER_FLAGS, MODE_FLAGS } from '../flags.js';
import { type Session, warn } from '../session.js';
import type { Mode } from './mode.js';

/** Gives the mode of a flag, or the one for a command line that names none. */
export type ModeLookup = (name: FlagName | undefined) => Mode;

/** The mode that the flags name. Throws `usage` for none or two, and warns of idle flags. */
export function chooseMode(session: Session, modeOf: ModeLookup): Mode {
  const given = Object.keys(session.flags) as FlagName[];
  const [name, second] = given.filter((flag) => MODE_FLAGS.includes(flag));
  if (second) usageError(`--${name} and --${second} are both modes; give one at a time`);
  const mode = modeOf(name);
  const idle = given.filter(
    (flag) => flag !== name && !GENERAL_FLAGS.includes(flag) && !mode.uses.includes(flag),
  );
  if (!name && (idle.length > 0 || !given.some((flag) => HEADER_FLAGS.includes(flag)))) {
    usageError('give a mode, such as --compile, --check or --dump; --help lists them');
  }
  // Only a warning: scripts written for Text::PO pass the same flags to every mode.
  for (const flag of idle) warn(session, 'flag-unused', `--${flag} has no effect with --${name}`);
  return mode;
}
