import { fail } from '@lexipo/utils';

/**
 * Git exports these to its hooks. They hold only in the folder where the hook starts: with `GIT_DIR`
 * set, git takes whatever folder it runs in for the top of the working tree.
 */
const LOCAL_VARIABLES = [
  'GIT_DIR',
  'GIT_WORK_TREE',
  'GIT_INDEX_FILE',
  'GIT_COMMON_DIR',
  'GIT_PREFIX',
];

interface GitResult {
  /** Undefined if git failed. */
  output?: Buffer;
  complaint: string;
}

export function spawnGit(
  cwd: string,
  args: readonly string[],
  variables: NodeJS.ProcessEnv,
): GitResult {
  // Loaded here, because it would slow the start of the commands that never run git.
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const env = { ...process.env };
  for (const name of LOCAL_VARIABLES) delete env[name];
  const { status, stdout, stderr, error } = spawnSync('git', ['--literal-pathspecs', ...args], {
    cwd,
    env: { ...env, ...variables },
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  if (error) fail('git-failed', `cannot run git: ${error.message}`);
  const lines = String(stderr).trim().split('\n');
  const complaint = lines.findLast((line) => line.startsWith('fatal: ')) ?? lines[0] ?? '';
  return { output: status === 0 ? stdout : undefined, complaint };
}

/** What git prints for the repository that a folder is in, or undefined if it fails. */
export function tryGit(cwd: string, ...args: string[]): Buffer | undefined {
  return spawnGit(cwd, args, {}).output;
}
