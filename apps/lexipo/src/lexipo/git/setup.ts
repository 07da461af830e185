import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { oneOf } from '@lexipo/command-kit';
import { CONFLICT_STYLES } from '@lexipo/core';
import { loadProject, setUpGit } from '@lexipo/project';
import { defineCommand } from '../command.js';
import { say } from '../output.js';
import { CONFLICTS_FLAG } from './conflicts-flag.js';

/** The link in `node_modules/.bin` outlives an upgrade, which may move the script itself. */
function ownCommand(root: string): string[] {
  for (let folder = root; ; folder = dirname(folder)) {
    const link = join(folder, 'node_modules', '.bin', 'lexipo');
    if (existsSync(link)) return [link];
    const isTop = existsSync(join(folder, '.git')) || dirname(folder) === folder;
    if (isTop) return ['node', resolve(process.argv[1] ?? '')];
  }
}

export const command = defineCommand({
  usage: ['[flags]'],
  flags: CONFLICTS_FLAG,
  examples: [
    { description: 'Register the merge driver in this clone', command: 'lexipo git-setup' },
    {
      description: 'Leave conflicts to the translators',
      command: 'lexipo git-setup --conflicts fuzzy',
    },
  ],
  run(session) {
    const { flags, reporter } = session;
    const conflicts = oneOf('conflicts', flags.conflicts, CONFLICT_STYLES);
    const project = loadProject(flags.config);
    const { others, ...own } = setUpGit(project, {
      command: ownCommand(project.root),
      conflicts,
      onDiagnostic: reporter.report,
    });
    for (const { attributesPath, added } of [own, ...others]) {
      if (added.length === 0) continue;
      const lines = added.map((line) => `  ${line}`);
      say(session, `Added to ${attributesPath}, which you should commit:`, ...lines);
    }
    if (reporter.errorCount > 0) return;
    say(
      session,
      'In this clone, git now merges the catalogs by message.',
      'git does not share that setting, so each other clone must run: lexipo git-setup',
    );
  },
});
