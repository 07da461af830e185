// The shell command that git runs as the merge driver.
import { dirname, isAbsolute, join, sep } from 'node:path';
import { portablePath, realPathOf } from '../paths.js';
import { isWithin } from './repository.js';

/**
 * The exit code of `lexipo merge-driver` when it has written a file with conflicts.
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export const DRIVER_LEFT_CONFLICTS = 3;

export interface DriverSettings {
  /** The words that start `lexipo`. */
  command: readonly string[];
  /** The flags of `lexipo merge-driver`. */
  flags: readonly string[];
  /** The top of the working tree that merges, which is where git runs a driver. */
  top: string;
  /** The top of the working tree that has the project, and so its `node_modules`. */
  projectTop: string;
  /** The path of Node itself. */
  node: string;
}

/** git expands `%` in a driver's command before the shell reads it. */
const shellWord = (word: string): string =>
  `'${word.replaceAll("'", "'\\''").replaceAll('%', '%%')}'`;

/** Git's shell on Windows reads `C:/tools` as a path, and `C:\tools` not everywhere. */
const shellPath = (path: string): string => shellWord(path.split(sep).join('/'));

/**
 * A graphical git client may not have Node on its PATH. The colon in `C:/…` would split an entry
 * of the PATH in two, so `pwd` first gives the folder as the shell spells it: `/c/…`.
 */
function findNode(node: string): string {
  const extendPath = `folder=$(cd ${shellPath(dirname(node))} && pwd) && PATH="$PATH:$folder"`;
  return `node=node; command -v node >/dev/null || { node=${shellPath(node)}; ${extendPath}; }`;
}

/**
 * All worktrees of a clone share one configuration, and any of them may be removed or moved. So
 * each takes its own installation, or else that of the main worktree, or else the given one.
 */
function findScript(script: string, top: string): string {
  const fromTop = shellWord(`/${portablePath(top, script)}`);
  const others = [`"$(git rev-parse --git-common-dir)"/..${fromTop}`, shellPath(script)];
  const fallBacks = others.map((path) => `test -e "$lexipo" || lexipo=${path}`);
  return [`lexipo=.${fromTop}`, ...fallBacks].join('; ');
}

/** With the links in it resolved only up to the working tree: those below outlive an upgrade. */
function pathWithin(top: string, word: string): string | undefined {
  if (!isAbsolute(word)) return undefined;
  if (isWithin(top, word)) return word;
  for (let folder = word; dirname(folder) !== folder; folder = dirname(folder)) {
    if (realPathOf(folder) === top) return join(top, portablePath(folder, word));
  }
  return undefined;
}

/**
 * When a driver fails, git leaves our side alone in the file, with no sign of theirs. So if lexipo
 * has been moved or cannot start, the command goes on to git's own merge.
 */
export function driverCommand({ command, flags, top, projectTop, node }: DriverSettings): string {
  const installed = command.map((word) => pathWithin(projectTop, word));
  const scriptAt = installed.findLastIndex((path) => path !== undefined);
  const script = installed[scriptAt];
  const words = command.map((word, at) => {
    if (at === scriptAt) return '"$lexipo"';
    if (at === 0 && word === 'node') return '"$node"';
    return isAbsolute(word) ? shellPath(word) : shellWord(word);
  });
  const gits = 'git merge-file --marker-size=%L -L ours -L base -L theirs %A %O %B';
  return [
    findNode(node),
    ...(script ? [findScript(script, top)] : []),
    [...words, 'merge-driver', ...flags, '--marker-size %L -- %O %A %B %P'].join(' '),
    `case $? in 0) ;; ${DRIVER_LEFT_CONFLICTS}) exit 1 ;; *) ${gits} ;; esac`,
  ].join('; ');
}
