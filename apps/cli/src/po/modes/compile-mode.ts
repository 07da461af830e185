import { usageError } from '@lexipo/command-kit';
import { skipBrokenEntries } from '@lexipo/core';
import { isOutputFormatName, OUTPUT_FORMATS } from '@lexipo/formats';
import { quoted } from '@lexipo/utils';
import { withExtension } from '../destination.js';
import { runTask, type Task } from '../pipeline.js';
import { type Session, warn } from '../session.js';
import { checkSettingsOf } from './check-settings.js';
import { compile, PLAIN_COMPILE } from './compile.js';
import type { Mode } from './mode.js';

function skipBrokenOf(session: Session): Task['skipBroken'] {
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
  run: (session) => compile(session, skipBrokenOf(session)),
  uses: [...PLAIN_COMPILE.uses, 'skip-broken', 'ignore'],
};

function convert(session: Session): void {
  const format = session.flags.as ?? '';
  if (!isOutputFormatName(format)) {
    const names = Object.keys(OUTPUT_FORMATS).join(', ');
    usageError(`--as takes one of ${names}, not ${quoted(format)}`);
  }
  runTask(session, {
    format,
    isForRunTime: true,
    resolves: true,
    outputAmongSeveral: (input) => withExtension(input, OUTPUT_FORMATS[format].extension),
    skipBroken: skipBrokenOf(session),
  });
}

/** `--as FORMAT`: what `lexipo compile` writes for an output of that format. */
export const AS_FORMAT: Mode = { run: convert, uses: COMPILE.uses };
