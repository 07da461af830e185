import { usageError } from '@lexipo/command-kit';
import { tidyCatalog } from '@lexipo/core';
import { withExtension } from '../destination.js';
import { type FlagName, GENERAL_FLAGS, HEADER_FLAGS, namesOf } from '../flags.js';
import { runTask } from '../pipeline.js';
import { type Session, warn } from '../session.js';
import { add, addInclude } from './add.js';
import { check } from './check.js';
import { CHECK_FLAGS } from './check-flags.js';
import { COMBINE_MODES } from './combine-modes.js';
import { compile } from './compile.js';
import { init } from './init.js';
import { CONVERTING, type Mode, READING, REWRITING, WRITING } from './mode.js';
import { stats } from './stats.js';
import { sync, update } from './update.js';
import { UPDATE_FLAGS } from './update-flags.js';

const ADDING: FlagName[] = [...WRITING, 'settings', 'before', 'after', 'msgctxt'];

const MODES = {
  compile: { run: compile, uses: [...CONVERTING, 'skip-broken', 'ignore'] },
  'as-json': {
    run: (session) =>
      runTask(session, {
        format: 'json',
        resolves: true,
        setsDomain: true,
        outputAmongSeveral: (input) => withExtension(input, 'json'),
      }),
    uses: CONVERTING,
  },
  // It leaves directives alone, so that it undoes `--as-json --noinclude`.
  'as-po': {
    run: (session) =>
      runTask(session, {
        format: 'po',
        setsDomain: true,
        outputAmongSeveral: (input) => withExtension(input, 'po'),
      }),
    uses: REWRITING,
  },
  dump: { run: (session) => runTask(session, { format: 'po', resolves: true }), uses: CONVERTING },
  pp: {
    run: (session) => runTask(session, { resolves: true, inPlace: 'with-overwrite' }),
    uses: CONVERTING,
  },
  format: {
    run: (session) =>
      runTask(session, { edit: tidyCatalog, reformats: true, inPlace: 'with-overwrite' }),
    uses: REWRITING,
  },
  init: { run: init, uses: [...CONVERTING, 'pot', 'settings'] },
  add: { run: add, uses: [...ADDING, 'msgid', 'msgid-plural', 'msgstr'] },
  'add-include': { run: addInclude, uses: [...ADDING, 'file'] },
  update: { run: update, uses: [...CONVERTING, 'pot', ...namesOf(UPDATE_FLAGS)] },
  sync: { run: sync, uses: [...READING, ...WRITING, 'settings'] },
  check: { run: check, uses: [...READING, 'json', 'use-fuzzy', ...namesOf(CHECK_FLAGS)] },
  stats: { run: stats, uses: [...READING, 'json'] },
  ...COMBINE_MODES,
} satisfies Partial<Record<FlagName, Mode>>;

/** Header flags with no mode, such as `po --charset UTF-8 nl.po`, change only the header. */
const CHANGE_HEADER: Mode = {
  run: (session) => runTask(session, { inPlace: 'with-overwrite', setsDomain: true }),
  uses: REWRITING,
};

/** The mode that the flags name. Throws `usage` for none or two, and warns of idle flags. */
export function chooseMode(session: Session): Mode {
  const given = Object.keys(session.flags) as FlagName[];
  const [name, second] = given.filter((flag): flag is keyof typeof MODES => flag in MODES);
  if (second) usageError(`--${name} and --${second} are both modes; give one at a time`);
  const mode: Mode = name ? MODES[name] : CHANGE_HEADER;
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
