import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { oneOf } from '@lexipo/command-kit';
import { CONFLICT_STYLES } from '@lexipo/core';
import { loadProject, setUpGit } from '@lexipo/project';
import { defineCommand } from '../command.js';
import { CONFLICTS_FLAG } from './conflicts-flag.js';

/** The link in `node_modules/.bin` outlives an upgrade, which may move the script itself. */
function ownCommand(root: string): string[] {
  const link = join(root, 'node_modules', '.bin', 'lexipo');
  return existsSync(link) ? [link] : ['node', resolve(process.argv[1]!)];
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
  run({ flags, reporter, io }) {
    const conflicts = oneOf('conflicts', flags.conflicts, CONFLICT_STYLES);
    const project = loadProject(flags.config);
    const { attributesPath, added } = setUpGit(project, {
      command: ownCommand(project.root),
      conflicts,
      onDiagnostic: reporter.report,
    });
    if (flags.quiet) return;
    const lines = [
      ...(added.length > 0
        ? [
            `Added to ${attributesPath}, which you should commit:`,
            ...added.map((line) => `  ${line}`),
          ]
        : []),
      'In this clone, git now merges the catalogs by message.',
      'git does not share that setting, so each other clone must run: lexipo git-setup',
    ];
    io.writeStdout(`${lines.join('\n')}\n`);
  },
});
