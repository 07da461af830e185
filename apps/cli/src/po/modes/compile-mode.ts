import { skipBrokenEntries } from '@lexipo/core';
import type { Task } from '../pipeline.js';
import { type Session, warn } from '../session.js';
import { checkSettingsOf } from './check-settings.js';
import { compile, PLAIN_COMPILE } from './compile.js';
import type { Mode } from './mode.js';

function salvageOf(session: Session): Task['salvage'] {
  if (session.flags['skip-broken']) {
    const settings = checkSettingsOf(session.flags);
    return (catalog) => skipBrokenEntries(catalog, settings);
  }
  if (session.flags.ignore)
    warn(session, 'flag-unused', '--ignore has no effect without --skip-broken');
  return undefined;
}

/** `--compile` with all its flags. */
export const COMPILE: Mode = {
  run: (session) => compile(session, salvageOf(session)),
  uses: [...PLAIN_COMPILE.uses, 'skip-broken', 'ignore'],
};
