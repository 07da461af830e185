import { tidyCatalog } from '@lexipo/core';
import { withExtension } from '../destination.js';
import { replaceUnfilledPluralForms } from '../encode.js';
import { type FlagName, namesOf } from '../flags.js';
import { runTask } from '../pipeline.js';
import { add, addInclude } from './add.js';
import { check } from './check.js';
import { CHECK_FLAGS } from './check-flags.js';
import { COMBINE_MODES } from './combine-modes.js';
import { AS_FORMAT, COMPILE } from './compile-mode.js';
import { init } from './init.js';
import { CONVERTING, type Mode, READING, REWRITING, WRITING } from './mode.js';
import { stats } from './stats.js';
import { sync, update } from './update.js';
import { UPDATE_FLAGS } from './update-flags.js';

const ADDING: FlagName[] = [...WRITING, 'settings', 'before', 'after', 'msgctxt'];

/** Each mode under the name of its flag. */
export const MODES = {
  compile: COMPILE,
  'as-json': {
    run: (session) =>
      runTask(session, {
        format: 'json',
        edit: (catalog) => replaceUnfilledPluralForms(session, catalog),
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
  as: AS_FORMAT,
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
  pseudo: {
    run: async (session) => (await import('./pseudo.js')).pseudo(session),
    uses: CONVERTING,
  },
  init: { run: init, uses: [...CONVERTING, 'pot', 'settings'] },
  add: { run: add, uses: [...ADDING, 'msgid', 'msgid-plural', 'msgstr'] },
  'add-include': { run: addInclude, uses: [...ADDING, 'file'] },
  update: { run: update, uses: [...CONVERTING, 'pot', ...namesOf(UPDATE_FLAGS)] },
  sync: { run: sync, uses: [...READING, ...WRITING, 'settings'] },
  check: {
    run: check,
    uses: [...READING, 'json', 'reporter', 'use-fuzzy', ...namesOf(CHECK_FLAGS)],
  },
  stats: { run: stats, uses: [...READING, 'json'] },
  ...COMBINE_MODES,
} satisfies Partial<Record<FlagName, Mode>>;

/** Header flags with no mode, such as `po --charset UTF-8 nl.po`, change only the header. */
export const CHANGE_HEADER: Mode = {
  run: (session) => runTask(session, { inPlace: 'with-overwrite', setsDomain: true }),
  uses: REWRITING,
};
