import { usageError } from '@lexipo/command-kit';
import { type CompiledFile, compileProject, loadProject, watchCompile } from '@lexipo/project';
import { counted } from '@lexipo/utils/internal';
import { CACHE_FLAG, usesCache } from '../cache-flag.js';
import { defineCommand, type Session } from '../command.js';
import { say, showWatch } from '../output.js';
import { SELECTION_FLAGS, selectionOf, splitLists, withRunOptions } from '../selection.js';

const MAX_FILES_NAMED = 10;

function show(session: Session, files: readonly CompiledFile[]): void {
  const written = files.filter(({ changed }) => changed).map(({ path }) => `Wrote ${path}`);
  const summary = `${counted(written.length, 'file')} written, ${files.length - written.length} unchanged`;
  say(session, ...(written.length > MAX_FILES_NAMED ? [] : written), summary);
}

function showCheck(session: Session, files: readonly CompiledFile[]): void {
  const stale = files.filter(({ changed }) => changed).length;
  say(session, `${counted(files.length - stale, 'output')} up to date, ${stale} stale or missing`);
}

export const command = defineCommand({
  usage: ['[flags]'],
  flags: {
    check: {
      group: 'Compiling',
      help: 'write nothing, and fail if an output is stale, missing or has no catalog',
    },
    pseudo: {
      group: 'Compiling',
      value: 'LOCALE',
      repeatable: true,
      help: 'also write a pseudo-locale: en-XA is accented and longer, ar-XB is right-to-left',
    },
    'skip-broken': { group: 'Compiling', help: 'leave out each translation that has an error' },
    watch: { group: 'Compiling', short: ['w'], help: 'go on, and compile when a catalog changes' },
    ...SELECTION_FLAGS,
    ...CACHE_FLAG,
  },
  examples: [
    { description: 'Write every output', command: 'lexipo compile' },
    { description: 'In CI, if the outputs are committed', command: 'lexipo compile --check' },
    { description: 'Find unmarked and cut-off texts', command: 'lexipo compile --pseudo en-XA' },
  ],
  run(session) {
    const { flags } = session;
    if (flags.check && flags.watch) usageError('give either --check or --watch');
    const project = loadProject(flags.config);
    const settings = {
      pseudo: splitLists(flags.pseudo),
      skipBroken: flags['skip-broken'],
      cache: usesCache(session),
    };
    if (flags.watch) {
      return showWatch<CompiledFile[]>(
        session,
        (listener) => watchCompile(project, { ...selectionOf(session), ...settings }, listener),
        (files) => files.some(({ changed }) => changed),
        (files) => show(session, files),
      );
    }
    const files = withRunOptions(session, (options) =>
      compileProject(project, { ...options, ...settings, check: flags.check }),
    );
    if (flags.check) showCheck(session, files);
    else show(session, files);
  },
});
