import type { FlagName } from '../flags.js';
import { type Mode, REWRITING, WRITING } from './mode.js';

const FILTERING: FlagName[] = [
  'translated',
  'untranslated',
  'fuzzy',
  'obsolete',
  'open',
  'msgid',
  'msgstr',
  'msgctxt',
  'file',
  'invert-match',
  'ignore-case',
  'set-fuzzy',
  'clear-fuzzy',
  'clear-previous',
  'location',
];

export const COMBINE_MODES = {
  merge: {
    run: async (session) => (await import('./combine/merge.js')).merge(session),
    uses: ['output', 'overwrite', 'conflicts', 'width', 'wrap', 'gnu-version'],
  },
  diff: {
    run: async (session) => (await import('./combine/diff.js')).diff(session),
    uses: ['input-charset', 'json', 'reporter', 'exit-code'],
  },
  cat: {
    run: async (session) => (await import('./combine/cat.js')).cat(session),
    uses: [...WRITING, 'use-first'],
  },
  filter: {
    run: async (session) => (await import('./combine/filter.js')).filter(session),
    uses: [...REWRITING, ...FILTERING],
  },
  apply: {
    run: async (session) => (await import('./combine/apply.js')).apply(session),
    uses: [...WRITING, 'replace-reviewed'],
  },
} satisfies Record<string, Mode>;
