import { loadProject, pruneProject } from '@lexipo/project';
import { quoted } from '@lexipo/utils';
import { defineCommand } from '../command.js';
import { say } from '../output.js';
import { SELECTION_FLAGS, withRunOptions } from '../selection.js';

export const command = defineCommand({
  usage: ['[flags]'],
  flags: {
    'dry-run': { group: 'Pruning', short: ['n'], help: 'list what would go, and change nothing' },
    ...SELECTION_FLAGS,
  },
  examples: [
    {
      description: 'See which old translations would be deleted',
      command: 'lexipo prune --dry-run',
    },
  ],
  run(session) {
    const { flags, reporter } = session;
    const dryRun = flags['dry-run'];
    const project = loadProject(flags.config);
    const files = withRunOptions(session, (options) =>
      pruneProject(project, { ...options, dryRun }),
    );
    for (const { path, removed } of files) {
      const count = `${removed.length} obsolete ${removed.length === 1 ? 'entry' : 'entries'}`;
      say(session, `${path}: ${dryRun ? 'would remove' : 'removed'} ${count}`);
      if (dryRun) for (const { msgid } of removed) say(session, `  ${quoted(msgid)}`);
    }
    if (files.length > 0) return;
    if (reporter.errorCount > 0) reporter.notice('no file was changed');
    else say(session, 'There are no obsolete entries.');
  },
});
