import { fail } from '@lexipo/utils';

function spawnGit(cwd: string, args: readonly string[]): { output?: Buffer; complaint: string } {
  // Loaded here, because it would slow the start of the commands that never run git.
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const options = { cwd, maxBuffer: Number.POSITIVE_INFINITY };
  const { status, stdout, stderr, error } = spawnSync(
    'git',
    ['--literal-pathspecs', ...args],
    options,
  );
  if (error) fail('git-failed', `cannot run git: ${error.message}`);
  return { output: status === 0 ? stdout : undefined, complaint: String(stderr).trim() };
}

/** What git prints, or undefined if it fails. */
export function tryGit(cwd: string, ...args: string[]): Buffer | undefined {
  return spawnGit(cwd, args).output;
}

export function git(cwd: string, ...args: string[]): Buffer {
  const { output, complaint } = spawnGit(cwd, args);
  return output ?? fail('git-failed', `git ${args[0]} failed: ${complaint.split('\n')[0]}`);
}

/** The records of a command that was given `-z`. */
export function gitRecords(cwd: string, ...args: string[]): string[] {
  return String(git(cwd, ...args))
    .split('\0')
    .slice(0, -1);
}

/** The top folder of the working tree that a folder is in. */
export function workTreeOf(directory: string): string {
  const { output, complaint } = spawnGit(directory, ['rev-parse', '--show-toplevel']);
  if (output) return String(output).replace(/\n$/, '');
  return fail('git-no-repository', `this needs a git repository: ${complaint.split('\n')[0]}`);
}
