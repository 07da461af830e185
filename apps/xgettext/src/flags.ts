import { existsSync } from 'node:fs';
import { type FlagTable, type FlagValues, parseArguments } from '@lexipo/command-kit';

export const FLAGS = {
  'files-from': {
    group: 'Sources',
    short: ['f'],
    value: 'FILE',
    help: 'read the names of the sources from FILE, one a line; - is standard input',
  },
  'files-match': {
    group: 'Sources',
    short: ['m'],
    value: 'REGEX',
    help: 'scan the files whose path matches, whatever their extension',
  },
  exclude: {
    group: 'Sources',
    value: 'GLOB',
    repeatable: true,
    help: 'skip the files and directories that match, such as *.test.ts or src/vendor',
  },
  'from-code': { group: 'Sources', value: 'CHARSET', help: 'charset of the sources (UTF-8)' },
  language: {
    group: 'Sources',
    short: ['L'],
    value: 'NAME',
    help: 'scan only this language, such as perl, javascript or vue',
  },
  template: {
    group: 'Sources',
    short: ['t'],
    value: 'PATTERN',
    help: 'scan Template Toolkit files for a function: TT2-loc, TT1-l and so on',
  },
  'keep-blanks': {
    group: 'Sources',
    help: "do not squeeze the blanks of a filter's text, as before Log::Report::Template 1.03",
  },
  domain: {
    group: 'Messages',
    short: ['d'],
    value: 'DOMAIN',
    help: 'domain of the messages whose source names none',
  },
  config: {
    group: 'Messages',
    short: ['c'],
    value: 'DOMAIN=FILE',
    repeatable: true,
    help: "a domain's context rules, in a .json or .pl file",
  },
  keyword: {
    group: 'Messages',
    short: ['k'],
    value: 'NAME[:ARGS]',
    repeatable: true,
    help: 'another marker, such as tr or trn:1,2 or trc:1c,2; an empty one turns the built-in markers off',
  },
  'add-comments': {
    group: 'Messages',
    value: 'TAG',
    optional: 'attached',
    repeatable: true,
    help: 'keep comments that start with TAG, or all; those with TRANSLATORS: are always kept',
  },
  'output-dir': {
    group: 'PO files',
    short: ['p'],
    value: 'DIR',
    help: 'directory of the lexicon (required)',
  },
  'to-code': { group: 'PO files', value: 'CHARSET', help: 'convert the PO files to CHARSET' },
  cleanup: {
    group: 'PO files',
    negatable: true,
    help: 'drop references to files of the scanned kind that are not in this run (the default)',
  },
  'add-location': {
    group: 'PO files',
    value: 'STYLE',
    help: 'references are full (the default), file, or never written',
  },
  'relative-to': { group: 'PO files', value: 'DIR', help: 'write references relative to DIR' },
  suggest: { group: 'PO files', help: 'pre-fill a reworded message from its old translation' },
  check: { group: 'PO files', help: 'write nothing, and exit with 1 if a file is out of date' },
  width: {
    group: 'PO files',
    value: 'N',
    integer: true,
    help: "page width of new and changed text; by default each file's own",
  },
  wrap: {
    group: 'PO files',
    negatable: true,
    help: 'break new and changed strings into lines; by default as each file does',
  },
  'gnu-version': {
    group: 'PO files',
    value: 'X',
    help: 'lay new text out as this version of GNU gettext does, such as 0.21',
  },
  'include-dir': {
    group: 'PO files',
    value: 'DIR',
    repeatable: true,
    help: 'also look here for the files that $include names',
  },
  root: { group: 'PO files', value: 'DIR', help: 'read no included file outside DIR' },
  verbose: {
    group: 'Output',
    short: ['v'],
    repeatable: true,
    help: 'name each file; -vvv or --verbose=3 is --mode DEBUG',
  },
  mode: { group: 'Output', value: 'MODE', help: 'NORMAL, VERBOSE, ASSERT or DEBUG' },
  quiet: { group: 'Output', short: ['q'], help: 'show errors only' },
  version: { group: 'Output', short: ['V'], help: 'show the version' },
  help: { group: 'Output', short: ['h'], help: 'show this help' },
} as const satisfies FlagTable;

export type Flags = FlagValues<typeof FLAGS>;

export interface CommandLine {
  flags: Flags;
  operands: string[];
}

/** `NOTE` or `note:`, as opposed to a source that follows a bare `--add-comments`. */
function isCommentTag(text: string): boolean {
  return /^(?:[A-Z][A-Z\d_]*|\w+:)$/.test(text) && !existsSync(text);
}

export function parseCommandLine(args: readonly string[]): CommandLine {
  const flagsEnd = args.includes('--') ? args.indexOf('--') : args.length;
  const respelled: string[] = [];
  for (const [at, text] of args.slice(0, flagsEnd).entries()) {
    const hasLevel = text === '--verbose' && /^[0-3]$/.test(args[at + 1] ?? '');
    if (hasLevel || text.startsWith('--verbose=')) {
      // The parser counts `--verbose` and gives it no value, but `--verbose 2` means `--mode 2`.
      respelled.push(text.replace('verbose', 'mode'));
    } else if (args[at - 1] === '--add-comments' && isCommentTag(text)) {
      respelled.splice(-1, 1, `--add-comments=${text}`);
    } else respelled.push(text);
  }
  return parseArguments(FLAGS, [...respelled, ...args.slice(flagsEnd)]);
}
