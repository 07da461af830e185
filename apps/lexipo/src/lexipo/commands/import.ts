import { usageError } from '@lexipo/command-kit';
import {
  type ImportedCatalog,
  type ImportedMessage,
  importProject,
  loadProject,
} from '@lexipo/project';
import { quoted } from '@lexipo/utils';
import { counted } from '@lexipo/utils/internal';
import { defineCommand } from '../command.js';
import { say } from '../output.js';
import { SELECTION_FLAGS, selectionOf } from '../selection.js';

function detailOf({ outcome, msgctxt, msgid, msgstr }: ImportedMessage): string {
  const context = msgctxt === undefined ? '' : ` (${msgctxt})`;
  return `  ${outcome.padEnd(9)} ${quoted(msgid)}${context}: ${msgstr.map(quoted).join(', ')}`;
}

function summaryOf({ file, path, messages }: ImportedCatalog): string {
  const count = (wanted: ImportedMessage['outcome']): number =>
    messages.filter(({ outcome }) => outcome === wanted).length;
  const counts = `${count('taken')} taken, ${count('kept')} kept, ${count('doubted')} doubted`;
  const comments = count('commented') > 0 ? `, ${counted(count('commented'), 'comment')}` : '';
  return `${file} into ${path}: ${counts}${comments}`;
}

export const command = defineCommand({
  usage: ['[flags] FILE…'],
  takesOperands: true,
  flags: {
    'dry-run': {
      group: 'Importing',
      short: ['n'],
      help: 'list what would be taken, kept and doubted, and change nothing',
    },
    ...SELECTION_FLAGS,
  },
  examples: [
    { description: 'See what a returned file brings', command: 'lexipo import --dry-run nl.xlsx' },
    { description: 'A PO file that names no language', command: 'lexipo import -l nl reply.po' },
  ],
  async run(session) {
    const { flags, operands, reporter } = session;
    if (operands.length === 0) usageError('name the files that came back');
    const dryRun = flags['dry-run'];
    const options = { ...selectionOf(session), dryRun, onDiagnostic: reporter.report };
    const imported = await importProject(loadProject(flags.config), operands, options);
    if (reporter.errorCount > 0) return reporter.notice('no file was changed');
    for (const each of imported) {
      say(session, summaryOf(each));
      if (dryRun) for (const message of each.messages) say(session, detailOf(message));
    }
    if (dryRun) say(session, 'Nothing was written, because of --dry-run.');
    else if (!imported.some(({ changed }) => changed)) say(session, 'No catalog has changed.');
  },
});
