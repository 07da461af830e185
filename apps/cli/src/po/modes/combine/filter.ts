import { basename, join } from 'node:path';
import { usageError } from '@lexipo/command-kit';
import { type Catalog, type FilterOptions, filterCatalog } from '@lexipo/core';
import { fail, quoted } from '@lexipo/utils';
import { counted } from '@lexipo/utils/internal';
import { isSameFile } from '../../destination.js';
import type { Flags } from '../../flags.js';
import { runTask } from '../../pipeline.js';
import { type Session, STANDARD_STREAM } from '../../session.js';

function patternsOf(flags: Flags, name: 'msgid' | 'msgstr' | 'msgctxt'): RegExp[] {
  return [flags[name] ?? []].flat().map((source) => {
    try {
      return new RegExp(source, flags['ignore-case'] ? 'i' : '');
    } catch (error) {
      return usageError(`--${name} takes a regular expression: ${(error as Error).message}`);
    }
  });
}

const WILDCARDS: Record<string, string> = {
  '**/': '(?:.*/)?',
  '**': '.*',
  '*': '[^/]*',
  '?': '[^/]',
};

function wildcardPattern(wildcard: string): RegExp {
  const source = wildcard.replace(/\*\*\/?|[^\w/]/g, (part) => WILDCARDS[part] ?? `\\${part}`);
  return new RegExp(`^(?:\\./)?${source}$`);
}

function optionsOf(flags: Flags): FilterOptions {
  if (flags.translated && flags.untranslated)
    usageError('give either --translated or --untranslated');
  if (flags['set-fuzzy'] && flags['clear-fuzzy'])
    usageError('give either --set-fuzzy or --clear-fuzzy');
  if (
    flags['invert-match'] &&
    (flags.msgid ?? flags.msgstr ?? flags.msgctxt ?? flags.file) === undefined
  ) {
    usageError('--invert-match needs a pattern, such as --msgid');
  }
  return {
    translated: flags.untranslated ? false : flags.translated,
    fuzzy: flags.fuzzy,
    obsolete: flags.obsolete,
    open: flags.open,
    msgid: patternsOf(flags, 'msgid'),
    msgstr: patternsOf(flags, 'msgstr'),
    msgctxt: patternsOf(flags, 'msgctxt'),
    file: flags.file === undefined ? [] : [wildcardPattern(flags.file)],
    invert: flags['invert-match'],
    setFuzzy: flags['clear-fuzzy'] ? false : flags['set-fuzzy'],
    dropReferences: flags.location === false,
    dropPrevious: flags['clear-previous'],
  };
}

function writesInPlace(
  { output, overwrite, 'output-dir': directory }: Flags,
  input: string,
): boolean {
  const target = output ?? (directory === undefined ? input : join(directory, basename(input)));
  return overwrite === true && isSameFile({ input, output: target });
}

export function filter(session: Session): void {
  const { flags, reporter } = session;
  const options = optionsOf(flags);
  const edit = (catalog: Catalog): void => {
    const { filename: file = STANDARD_STREAM } = catalog;
    const dropped = filterCatalog(catalog, options);
    // `--no-fuzzy` and `--no-obsolete` name the text that they remove. No other selection does.
    const lost = dropped.filter(
      ({ translated, fuzzy, obsolete }) =>
        translated && !(fuzzy && flags.fuzzy === false) && !(obsolete && flags.obsolete === false),
    );
    const [firstLost] = lost;
    if (firstLost && writesInPlace(flags, file)) {
      const count = counted(lost.length, 'translation');
      const message = `in place, this would delete ${count}, first that of ${quoted(firstLost.msgid)}; write the selection to another file with --output`;
      fail('filter-would-delete', message, { file });
    }
    reporter.info(`${file}: ${catalog.entries.length} kept, ${dropped.length} left out`);
  };
  runTask(session, { inPlace: 'with-overwrite', edit });
}
