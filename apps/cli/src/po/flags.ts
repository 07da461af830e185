import type { FlagTable, FlagValues } from '@lexipo/command-kit';
import {
  CONVERT,
  EDIT,
  FILES,
  GENERAL,
  HEADER,
  INCLUDES,
  INSPECT,
  LAYOUT,
  MESSAGE,
  MODE_GROUPS,
} from './flag-groups.js';
import { CHECK_FLAGS } from './modes/check-flags.js';
import { COMBINE_FLAGS } from './modes/combine-flags.js';
import { UPDATE_FLAGS } from './modes/update-flags.js';

// biome-ignore format: a line per flag reads as the table that it is
export const FLAGS = {
  compile: { group: CONVERT, help: 'Write an MO file, by default beside the input.' },
  'as-json': { group: CONVERT, help: 'Write the catalog as JSON.' },
  'as-po': { group: CONVERT, aliases: ['from-json'], help: 'Write an MO or JSON catalog as PO.' },
  as: { group: CONVERT, value: 'FORMAT', help: 'Write what another run time loads: wordpress-php, wordpress-script, jed, vue3-gettext or i18next.' },
  dump: { group: CONVERT, help: 'Write the catalog as PO, with its includes resolved.' },
  pp: { group: CONVERT, aliases: ['pre-process'], help: 'Flatten the includes; in place with --overwrite.' },
  format: { group: CONVERT, help: 'Lay the file out as msgcat does; in place with --overwrite.' },
  pseudo: { group: CONVERT, value: 'LOCALE', help: 'Write a pseudo-locale from the msgids: en-XA, or ar-XB for right to left.' },

  init: { group: EDIT, help: 'Start a catalog, with the messages of --pot if that is given.' },
  add: { group: EDIT, help: 'Add the message --msgid.' },
  'add-include': { group: EDIT, help: 'Add a directive that includes --file.' },
  update: { group: EDIT, help: 'Bring files up to date with --pot, as msgmerge --previous does.' },
  sync: { group: EDIT, help: 'Give the --output catalog the messages of the input.' },

  check: { group: INSPECT, help: 'Report faults in syntax, header, plurals and placeholders.' },
  stats: { group: INSPECT, help: 'Show how much of each file is translated.' },

  ...COMBINE_FLAGS,
  ...CHECK_FLAGS,

  output: { group: FILES, short: ['o'], value: 'FILE', help: 'Write here; - is standard output.' },
  'output-dir': { group: FILES, value: 'DIR', help: 'Write a file per input here, named after its domain or else the input.' },
  overwrite: { group: FILES, negatable: true, help: 'Allow replacing a file, or with --add a translation.' },
  pot: { group: FILES, value: 'FILE', help: 'The template for --init or --update.' },
  'input-charset': { group: FILES, value: 'NAME', help: 'Read the input in this charset, whatever its header says.' },
  json: { group: FILES, help: 'Print the result of --check or --stats as JSON.' },

  msgid: { group: MESSAGE, value: 'TEXT', help: 'The original text.' },
  msgstr: { group: MESSAGE, value: 'TEXT', repeatable: true, help: 'The translation; repeat it for each plural form.' },
  msgctxt: { group: MESSAGE, value: 'TEXT', help: 'The context.' },
  'msgid-plural': { group: MESSAGE, value: 'TEXT', help: 'The original plural.' },
  file: { group: MESSAGE, value: 'FILE', help: 'The file to include.' },
  before: { group: MESSAGE, value: 'MSGID', help: 'Put it before this message, or the directive that includes this file.' },
  after: { group: MESSAGE, value: 'MSGID', help: 'Put it after this message or directive.' },

  domain: { group: HEADER, value: 'NAME', help: 'The text domain, such as com.example.api.' },
  lang: { group: HEADER, aliases: ['language'], value: 'LOCALE', help: 'Language, which also gives Plural-Forms.' },
  charset: { group: HEADER, value: 'NAME', help: 'The charset to write. An existing file is converted.' },
  encoding: { group: HEADER, value: 'NAME', help: 'Content-Transfer-Encoding; 8bit by default.' },
  project: { group: HEADER, value: 'NAME', help: 'The name in Project-Id-Version.' },
  version: { group: HEADER, value: 'X', optional: 'next', help: 'The version in Project-Id-Version. Without X, the same as -v.' },
  'bugs-to': { group: HEADER, value: 'ADDRESS', help: 'Report-Msgid-Bugs-To.' },
  translator: { group: HEADER, value: 'NAME', help: 'Last-Translator.' },
  team: { group: HEADER, aliases: ['language-team'], value: 'NAME', help: 'Language-Team.' },
  'created-on': { group: HEADER, aliases: ['create-on'], value: 'DATE', help: 'POT-Creation-Date: ISO 8601, Unix time, or relative such as +1D.' },
  'revised-on': { group: HEADER, value: 'DATE', help: 'PO-Revision-Date, in the same ways.' },
  tz: { group: HEADER, aliases: ['time-zone', 'timezone'], value: 'ZONE', help: 'The zone of those dates, such as Asia/Tokyo or +0900.' },
  header: { group: HEADER, value: 'TEXT', help: 'The comment at the top of the file.' },
  settings: { group: HEADER, value: 'FILE', help: 'A JSON file with defaults for these flags, for a new catalog.' },

  width: { group: LAYOUT, value: 'N', integer: true, help: "The page width; by default the file's own, or else 79." },
  wrap: { group: LAYOUT, negatable: true, help: 'Break long strings into lines; by default as the file does.' },
  'sort-output': { group: LAYOUT, help: 'Sort the messages by msgid.' },
  'use-fuzzy': { group: LAYOUT, help: 'Also compile, or check, the fuzzy messages.' },
  'gnu-version': { group: LAYOUT, value: 'X', help: 'Write what this version of GNU gettext writes, such as 0.21; the current one by default.' },
  convert: { group: LAYOUT, negatable: true, help: 'Convert an MO file to UTF-8; on by default.' },
  redundancy: { group: LAYOUT, negatable: true, help: 'Also store strings with <PRIu64> and the like expanded in an MO file; on by default.' },
  'skip-broken': { group: LAYOUT, help: 'Let --compile leave out the translations that --check finds an error in.' },
  ...UPDATE_FLAGS,

  include: { group: INCLUDES, negatable: true, help: 'Resolve $include directives; on by default.' },
  'include-dir': { group: INCLUDES, short: ['i', 'I'], value: 'DIR', repeatable: true, help: 'Also look here for included files.' },
  'max-recurse': { group: INCLUDES, value: 'N', integer: true, help: 'How deep includes may nest; 32 by default.' },
  root: { group: INCLUDES, value: 'DIR', help: 'Refuse includes from outside this directory.' },
  references: { group: INCLUDES, help: 'Expand {id:msgid} references, as is always done for a .popp file.' },
  sensitive: { group: INCLUDES, help: 'Match references in their exact letter case.' },
  strict: { group: INCLUDES, help: 'Fail on an include or a reference that cannot be resolved.' },

  help: { group: GENERAL, short: ['h', '?'], help: 'Show this help.' },
  man: { group: GENERAL, help: 'Show this help with the rules for files, settings and dates.' },
  'show-version': { group: GENERAL, short: ['v'], help: 'Show the version of po.' },
  quiet: { group: GENERAL, short: ['q'], help: 'Report errors only.' },
  verbose: { group: GENERAL, negatable: true, value: 'N', optional: 'next', integer: true, help: 'Say what is written and what changed, unless N is 0.' },
  debug: { group: GENERAL, negatable: true, value: 'N', optional: 'next', integer: true, help: 'Also say what is read, and how, unless N is 0.' },
  'po-debug': { group: GENERAL, value: 'N', integer: true, help: 'Above 0, the same as --debug.' },
} as const satisfies FlagTable;

/** The flags that were given, by their main names. */
export type Flags = FlagValues<typeof FLAGS>;
/** A flag's main name. */
export type FlagName = keyof typeof FLAGS;

function namesIn(group: string): FlagName[] {
  return (Object.keys(FLAGS) as FlagName[]).filter((name) => FLAGS[name].group === group);
}

export const MODE_FLAGS = MODE_GROUPS.flatMap(namesIn);
export const HEADER_FLAGS = namesIn(HEADER);
export const INCLUDE_FLAGS = namesIn(INCLUDES);
export const GENERAL_FLAGS = namesIn(GENERAL);

/** The names in a table of flags, for a mode's `uses`. */
export function namesOf<Table extends FlagTable>(table: Table): (keyof Table)[] {
  return Object.keys(table);
}
