import type { CommandHelp, FlagTable, FlagValues } from '@lexipo/command-kit';

export const FLAGS = {
  includeDirectory: {
    group: 'Includes',
    short: ['i'],
    aliases: ['include-dir'],
    value: 'DIR',
    repeatable: true,
    help: 'Also search DIR, after the directories of the files and the working directory',
  },
  root: { group: 'Includes', value: 'DIR', help: 'Refuse includes from outside DIR' },
  'max-recurse': {
    group: 'Includes',
    value: 'N',
    integer: true,
    help: 'Let includes nest N deep (default 32)',
  },
  include: {
    group: 'Includes',
    negatable: true,
    help: 'Resolve $include (default), or leave the directives in place',
  },
  sensitive: {
    group: 'References',
    short: ['s'],
    aliases: ['casesensitive'],
    help: 'Match {id:…} only in the same letter case',
  },
  count: {
    group: 'References',
    short: ['c'],
    help: 'Print the number of references and exit with it; write no file',
  },
  nLF: { group: 'Output', short: ['nl'], help: 'End lines with LF' },
  nCRLF: { group: 'Output', short: ['nc'], help: 'End lines with CRLF' },
  nSource: { group: 'Output', short: ['ns'], help: 'End lines as the source does (default)' },
  overwrite: { group: 'Output', help: 'Replace a destination even if it is another catalog' },
  quiet: { group: 'Output', short: ['q'], aliases: ['silent'], help: 'Print no messages' },
  help: { group: 'Other', short: ['h', '?'], help: 'Show this help' },
  version: { group: 'Other', help: 'Show the version' },
} as const satisfies FlagTable;

export type Flags = FlagValues<typeof FLAGS>;

export const HELP: CommandHelp = {
  name: 'popp',
  summary: 'resolves $include directives and {id:…} references in PO files',
  usage: ['[options] source.popp [dest.po] [source.popp [dest.po]]...', '[options] < in > out'],
  flags: FLAGS,
  examples: [
    { description: 'Write nl.po', command: 'popp nl.popp' },
    { description: 'Search shared/ too, and print the result', command: 'popp -i shared nl.po -' },
    { description: 'Check that no reference is left', command: 'popp --count nl.po' },
    { description: 'Convert two files', command: 'popp nl.popp out/nl.po pl.popp out/pl.po' },
  ],
  sections: {
    Files:
      'The destination defaults to the source with .po; - is standard input or output. ' +
      'Output is UTF-8. Flags match in any letter case, with one dash or two.',
    'Exit codes': [
      '0: success',
      '1: wrong arguments, or a file that cannot be read or written',
      '2: another fatal error, such as a missing include; nothing is written',
      '3: written, with warnings',
      '256-N: written, with N unresolved references (at most 252; -N on Windows)',
      'With --count: the number of references (at most 254), or 255 for an error',
    ].join('\n'),
  },
};
