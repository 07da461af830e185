import type { FlagTable } from '@lexipo/command-kit';
import { COMBINE, FILES } from '../flag-groups.js';

const COMBINING = 'For --merge, --diff, --cat and --apply';
const FILTERING =
  'For --filter (with --msgid, --msgstr and --msgctxt as patterns, and --file as a wildcard)';

// biome-ignore format: a line per flag reads as the table that it is
export const COMBINE_FLAGS = {
  merge: { group: COMBINE, help: 'Merge BASE OURS THEIRS by message; into OURS with --overwrite.' },
  diff: { group: COMBINE, help: 'Show what changed from OLD to NEW, as a reviewer needs it.' },
  cat: { group: COMBINE, help: 'Join catalogs and their repeated messages, as msgcat and msguniq do.' },
  filter: { group: COMBINE, help: 'Select or mark entries, as msgattrib and msggrep do.' },
  apply: { group: COMBINE, value: 'FILE', help: 'Put this translated extract back into its catalog.' },

  conflicts: { group: COMBINING, value: 'HOW', help: 'Leave a conflict as markers (the default), fuzzy, ours or theirs.' },
  'exit-code': { group: COMBINING, help: 'Exit with 1 if --diff finds a change.' },
  reporter: { group: FILES, value: 'NAME', help: 'Report as github (annotations, for --check) or markdown (for --diff).' },
  'use-first': { group: COMBINING, help: 'Take the first translation of a message, instead of joining them.' },
  'replace-reviewed': { group: COMBINING, help: 'Let --apply replace reviewed translations too.' },

  translated: { group: FILTERING, negatable: true, help: 'Keep the entries that have a translation, fuzzy or not.' },
  untranslated: { group: FILTERING, help: 'Keep the entries that have none.' },
  fuzzy: { group: FILTERING, aliases: ['only-fuzzy'], negatable: true, help: 'Keep only the fuzzy entries, or none of them.' },
  obsolete: { group: FILTERING, aliases: ['only-obsolete'], negatable: true, help: 'Keep only the obsolete entries, or none of them.' },
  open: { group: FILTERING, help: 'Keep what a translator has to do: the active entries that are fuzzy or lack a form.' },
  'invert-match': { group: FILTERING, help: 'Keep the entries that match no pattern.' },
  'ignore-case': { group: FILTERING, help: 'Match the patterns in any letter case.' },
  'set-fuzzy': { group: FILTERING, help: 'Mark the translations that stay as fuzzy.' },
  'clear-fuzzy': { group: FILTERING, help: 'Clear their fuzzy marks.' },
  'clear-previous': { group: FILTERING, help: 'Drop the previous strings (#| lines).' },
  location: { group: FILTERING, negatable: true, help: 'Keep the references (#: lines); on by default.' },
} as const satisfies FlagTable;
