import { usesColor } from '@lexipo/command-kit';
import {
  countUnmarked,
  type LanguageStatus,
  loadProject,
  type OpenMessage,
  projectStatus,
  type UnmarkedCount,
} from '@lexipo/project';
import { formatLocation, printable } from '@lexipo/utils';
import { counted } from '@lexipo/utils/internal';
import { CACHE_FLAG, usesCache } from '../cache-flag.js';
import { defineCommand } from '../command.js';
import { withForwardSlashes } from '../json-paths.js';
import { printJson, say } from '../output.js';
import { chosenReporter, SELECTION_FLAGS, splitLists, withRunOptions } from '../selection.js';
import { escapeMarkdown, markdownTable, textTable } from '../status-table.js';

function describe(message: OpenMessage): string {
  const { state, msgid, msgctxt, references } = message;
  const context = msgctxt === undefined ? '' : ` [${msgctxt}]`;
  const places = references.length === 0 ? '' : ` (${references.join(', ')})`;
  return printable(`${formatLocation(message)}: ${state}: "${msgid}"${context}${places}`);
}

/** Why a language can have all its messages translated, and not be at 100%. */
function describeIncomplete({ file, incomplete, missing }: LanguageStatus): string[] {
  if (!incomplete || missing) return [];
  return [printable(`${file}: ${counted(incomplete, 'plural')} with an empty form; see --missing`)];
}

function describeUnmarked({ domain, count }: UnmarkedCount): string {
  if (count === 0) return printable(`${domain}: no unmarked text was found`);
  const texts = count === 1 ? '1 text is' : `${count} texts are`;
  return printable(`${domain}: ${texts} not marked; \`lexipo check --unmarked\` shows where`);
}

function render(
  languages: readonly LanguageStatus[],
  unmarked: readonly UnmarkedCount[],
  isMarkdown: boolean,
  color: boolean,
): string {
  const open = languages.flatMap(({ missing = [] }) => missing.map(describe));
  const notes = [...languages.flatMap(describeIncomplete), ...unmarked.map(describeUnmarked)];
  const toLines = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join('');
  if (!isMarkdown) return toLines(open) + textTable(languages, color) + toLines(notes);
  const list = toLines([...open, ...notes].map((line) => `- ${escapeMarkdown(line)}`));
  return markdownTable(languages) + (list && `\n${list}`);
}

export const command = defineCommand({
  usage: ['[flags]'],
  flags: {
    missing: {
      group: 'Reporting',
      value: 'LOCALE',
      optional: 'next',
      help: 'list what is open in this language, or in all, with its places',
    },
    unmarked: { group: 'Reporting', help: 'also count the texts in markup that no marker covers' },
    json: { group: 'Reporting', help: 'print the figures as JSON' },
    reporter: {
      group: 'Reporting',
      value: 'NAME',
      help: 'text, json, or markdown for a pull request',
    },
    ...SELECTION_FLAGS,
    ...CACHE_FLAG,
  },
  examples: [
    { description: 'A bar for each language', command: 'lexipo status' },
    { description: 'What Dutch still needs', command: 'lexipo status --missing nl' },
  ],
  run(session) {
    const { flags, io, reporter } = session;
    const format = chosenReporter(flags, 'markdown');
    const project = loadProject(flags.config);
    const named =
      typeof flags.missing === 'string' ? [flags.missing, ...(flags.locale ?? [])] : flags.locale;
    const settings = { locales: splitLists(named), missing: flags.missing !== undefined };
    const languages = withRunOptions(session, (options) =>
      projectStatus(project, { ...options, ...settings, cache: usesCache(session) }),
    );
    const unmarked = withRunOptions(session, (options) =>
      countUnmarked(project, { ...options, unmarked: flags.unmarked, cache: usesCache(session) }),
    );
    if (format === 'json') {
      const counts = new Map(unmarked.map(({ domain, count }) => [domain, count]));
      const rows = languages.map((status) => ({ ...status, unmarked: counts.get(status.domain) }));
      printJson(session, withForwardSlashes(rows));
    } else if (languages.length > 0) {
      io.writeStdout(render(languages, unmarked, format === 'markdown', usesColor(io, 'stdout')));
    } else if (reporter.errorCount === 0) {
      say(session, 'There are no languages yet; `lexipo add nl` starts one.');
      for (const count of unmarked) io.writeStdout(`${describeUnmarked(count)}\n`);
    }
  },
});
