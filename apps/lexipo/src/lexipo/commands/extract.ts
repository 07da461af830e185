import { usesColor } from '@lexipo/command-kit';
import {
  type ExtractedFile,
  type ExtractResult,
  extractProject,
  loadProject,
  watchExtract,
} from '@lexipo/project';
import { defineCommand, type Session } from '../command.js';
import { counted, say, showWatch } from '../output.js';
import { SELECTION_FLAGS, selectionOf, withRunOptions } from '../selection.js';
import { textTable } from '../status-table.js';

function summaryOf(domain: string, files: readonly ExtractedFile[]): string {
  const updated = `${files.filter(({ changed }) => changed).length} of ${counted(files.length, 'file')} updated`;
  const template = files.find(({ locale }) => locale === undefined);
  if (!template) return `${domain}: ${updated}`;
  const { total, added, vanished } = template;
  return `${domain}: ${counted(total, 'message')} (${added} new, ${vanished} gone), ${updated}`;
}

function show(session: Session, { files, status }: ExtractResult): void {
  const { flags, io } = session;
  for (const domain of new Set(files.map((file) => file.domain))) {
    say(
      session,
      summaryOf(
        domain,
        files.filter((file) => file.domain === domain),
      ),
    );
  }
  if (status.length > 0 && !flags.quiet) io.writeStdout(textTable(status, usesColor(io, 'stdout')));
}

export const command = defineCommand({
  usage: ['[flags]'],
  flags: {
    watch: { group: 'Extracting', short: ['w'], help: 'go on, and rescan each file that changes' },
    ...SELECTION_FLAGS,
  },
  examples: [
    { description: 'Update every template and catalog', command: 'lexipo extract' },
    {
      description: 'Keep one domain up to date while you work',
      command: 'lexipo extract --watch --domain shop',
    },
  ],
  run(session) {
    const project = loadProject(session.flags.config);
    if (session.flags.watch) {
      return showWatch<ExtractResult>(
        session,
        (listener) => watchExtract(project, selectionOf(session), listener),
        ({ files }) => files.some(({ changed }) => changed),
        (result) => show(session, result),
      );
    }
    const result = withRunOptions(session, (options) => extractProject(project, options));
    for (const { name, pot, settings } of project.select(selectionOf(session))) {
      if (pot || settings.sources?.length) continue;
      say(session, `${name}: nothing to update from, as it has neither "sources" nor a "pot"`);
    }
    show(session, result);
    if (result.files.length === 0 && session.reporter.errorCount > 0)
      session.reporter.notice('no file was changed');
  },
});
