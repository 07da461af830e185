import { sep } from 'node:path';
import { usageError, usesColor } from '@lexipo/command-kit';
import {
  type ExtractedFile,
  type ExtractResult,
  extractProject,
  loadProject,
  watchExtract,
} from '@lexipo/project';
import { quoted } from '@lexipo/utils';
import { counted } from '@lexipo/utils/internal';
import { CACHE_FLAG, usesCache } from '../cache-flag.js';
import { defineCommand, type Session } from '../command.js';
import { printJson, say, showWatch } from '../output.js';
import { SELECTION_FLAGS, selectionOf, withRunOptions } from '../selection.js';
import { textTable } from '../status-table.js';

type MessageChange = ExtractResult['messages'][number];

/** A real run names this many of the messages that lose a translation. */
const MOST_NAMED = 5;

const VERBS = { added: 'add', retired: 'retire', fuzzy: 'mark fuzzy' } as const;

function summaryOf(domain: string, files: readonly ExtractedFile[], dryRun: boolean): string {
  const count = `${files.filter(({ changed }) => changed).length} of ${counted(files.length, 'file')}`;
  const updated = `${count} ${dryRun ? 'would be updated' : 'updated'}`;
  const template = files.find(({ locale }) => locale === undefined);
  if (!template) return `${domain}: ${updated}`;
  const { total, added, vanished } = template;
  return `${domain}: ${counted(total, 'message')} (${added} new, ${vanished} gone), ${updated}`;
}

function describe({ msgid, msgctxt, suggestedIn, lostIn }: MessageChange): string {
  const name = quoted(msgid) + (msgctxt === undefined ? '' : ` in the context ${quoted(msgctxt)}`);
  if (lostIn.length > 0) return `${name}, translated in ${counted(lostIn.length, 'language')}`;
  if (suggestedIn.length === 0) return name;
  return `${name}, with a suggestion in ${counted(suggestedIn.length, 'language')}`;
}

function lossesIn(messages: readonly MessageChange[]): string[] {
  const lost = messages.filter(({ change, lostIn }) => change === 'retired' && lostIn.length > 0);
  const lines = lost.slice(0, MOST_NAMED).map((message) => `  retired ${describe(message)}`);
  const more = lost.length - lines.length;
  return more > 0 ? [...lines, `  and ${more} more with translations`] : lines;
}

function show(session: Session, { files, messages, status }: ExtractResult, dryRun = false): void {
  const { flags, io } = session;
  for (const domain of new Set(files.map((file) => file.domain))) {
    const ownFiles = files.filter((file) => file.domain === domain);
    const own = messages.filter((message) => message.domain === domain);
    const lines = dryRun
      ? own.map((message) => `  ${VERBS[message.change]} ${describe(message)}`)
      : lossesIn(own);
    for (const line of [summaryOf(domain, ownFiles, dryRun), ...lines]) say(session, line);
  }
  if (status.length > 0 && !flags.quiet) io.writeStdout(textTable(status, usesColor(io, 'stdout')));
}

export const command = defineCommand({
  usage: ['[flags]'],
  flags: {
    watch: { group: 'Extracting', short: ['w'], help: 'go on, and rescan each file that changes' },
    'dry-run': {
      group: 'Extracting',
      short: ['n'],
      help: 'change nothing, and name the messages that would come and go',
    },
    json: { group: 'Extracting', help: 'print the files and the changed messages as JSON' },
    ...SELECTION_FLAGS,
    ...CACHE_FLAG,
  },
  examples: [
    { description: 'Update every template and catalog', command: 'lexipo extract' },
    { description: 'See what would be added and retired', command: 'lexipo extract --dry-run' },
    {
      description: 'Keep one domain up to date while you work',
      command: 'lexipo extract --watch --domain shop',
    },
  ],
  run(session) {
    const { watch, json, 'dry-run': dryRun } = session.flags;
    if (watch && (dryRun || json)) usageError('--watch goes with neither --dry-run nor --json');
    const project = loadProject(session.flags.config);
    const cache = usesCache(session);
    if (watch) {
      return showWatch<ExtractResult>(
        session,
        (listener) => watchExtract(project, { ...selectionOf(session), cache }, listener),
        ({ files }) => files.some(({ changed }) => changed),
        (result) => show(session, result),
      );
    }
    const result = withRunOptions(session, (options) =>
      extractProject(project, { ...options, dryRun, cache }),
    );
    if (json) {
      const files = result.files.map((file) => ({ ...file, path: file.path.replaceAll(sep, '/') }));
      return printJson(session, { files, messages: result.messages });
    }
    for (const { name, pot, settings } of project.select(selectionOf(session))) {
      if (pot || settings.sources?.length) continue;
      say(session, `${name}: nothing to update from, as it has neither "sources" nor a "pot"`);
    }
    show(session, result, dryRun);
    if (result.files.length === 0 && session.reporter.errorCount > 0)
      session.reporter.notice('no file was changed');
  },
});
