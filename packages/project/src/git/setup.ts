import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { ConflictStyle } from '@lexipo/core';
import type { DiagnosticHandler } from '@lexipo/utils';
import { readBytes, writeFileAtomic } from '@lexipo/utils/node';
import type { Project } from '../project.js';
import { git, gitRecords, workTreeOf } from './git.js';

const DRIVER = 'lexipo';

/** The exit code of `lexipo merge-driver` when it has written a file with conflicts. */
export const DRIVER_LEFT_CONFLICTS = 3;

/** How {@link setUpGit} registers the merge driver. */
export interface GitSetupOptions {
  /** The words that start `lexipo` from any folder, such as the absolute path of its script. */
  command: readonly string[];
  /** How the driver leaves a conflict; `markers` by default. */
  conflicts?: ConflictStyle;
  /** Gets a warning for each catalog to which another attribute gives another driver. */
  onDiagnostic?: DiagnosticHandler;
}

/** What {@link setUpGit} did. */
export interface GitSetupReport {
  /** The path of `.gitattributes`, from the working directory. */
  attributesPath: string;
  /** The lines that it gained. */
  added: string[];
}

function attributeLine(pattern: string): string {
  const glob = `/${pattern.replace(/[*?[\\]/g, '\\$&').replaceAll('{locale}', '*')}`;
  return `${/[\s"]/.test(glob) ? JSON.stringify(glob) : glob} merge=${DRIVER}`;
}

function addAttributes(path: string, lines: readonly string[]): string[] {
  const bytes = existsSync(path) ? Buffer.from(readBytes(path)) : Buffer.alloc(0);
  const text = String(bytes);
  const present = new Set(text.split('\n').map((line) => line.trim()));
  const added = [...new Set(lines)].filter((line) => !present.has(line));
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const start = text === '' || text.endsWith('\n') ? '' : lineEnd;
  const addition = Buffer.from(start + added.map((line) => line + lineEnd).join(''));
  if (added.length > 0) writeFileAtomic(path, Buffer.concat([bytes, addition]));
  return added;
}

/** git expands `%` in a driver's command before the shell reads it. */
const shellWord = (word: string): string =>
  `'${word.replaceAll("'", "'\\''").replaceAll('%', '%%')}'`;

/**
 * When a driver fails, git leaves our side alone in the file, with no sign of theirs. So if lexipo
 * has been moved or cannot start, the command goes on to git's own merge.
 */
function driverCommand({ command, conflicts }: GitSetupOptions): string {
  const style = conflicts ? ` --conflicts ${conflicts}` : '';
  // A graphical git client may not have Node on its PATH.
  const path = `PATH="$PATH":${shellWord(dirname(process.execPath))}`;
  const ours = `${path} ${command.map(shellWord).join(' ')} merge-driver${style} --marker-size %L -- %O %A %B %P`;
  const gits = 'git merge-file --marker-size=%L -L ours -L base -L theirs %A %O %B';
  return `${ours}; case $? in 0) ;; ${DRIVER_LEFT_CONFLICTS}) exit 1 ;; *) ${gits} ;; esac`;
}

function warnOfOtherDrivers(project: Project, onDiagnostic: DiagnosticHandler): void {
  // The files of one layout share their attributes, so one of each stands for all.
  const samples = new Map(project.catalogs().map(({ domain, path }) => [domain, path]));
  for (const file of [...samples.values(), ...project.templates()]) {
    const [, , driver] = gitRecords(project.root, 'check-attr', '-z', 'merge', '--', resolve(file));
    if (driver === DRIVER) continue;
    const message = `git does not use the driver here, because the file's \`merge\` attribute is ${driver}; look for another .gitattributes line that matches it`;
    onDiagnostic({ code: 'git-driver-overridden', severity: 'warning', message, file });
  }
}

/**
 * Registers the merge driver for a project's catalogs and templates, in the `.gitattributes` beside
 * its configuration and in the clone's own git configuration. Running it again changes nothing.
 *
 * @throws A `LexipoError` if the project is in no git repository, or git fails.
 */
export function setUpGit(project: Project, options: GitSetupOptions): GitSetupReport {
  const { root, domains } = project;
  workTreeOf(root);
  git(root, 'config', '--local', `merge.${DRIVER}.name`, 'merge PO files by message');
  git(root, 'config', '--local', `merge.${DRIVER}.driver`, driverCommand(options));
  const patterns = domains.flatMap(({ catalogs, pot }) => [
    catalogs.pattern,
    ...(pot ? [pot] : []),
  ]);
  const attributesPath = project.path('.gitattributes');
  const inside = patterns.filter((pattern) => !pattern.startsWith('../'));
  const added = addAttributes(attributesPath, inside.map(attributeLine));
  if (options.onDiagnostic) warnOfOtherDrivers(project, options.onDiagnostic);
  return { attributesPath, added };
}
