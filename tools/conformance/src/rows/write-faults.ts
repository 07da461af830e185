// Real kills and real write errors. The judge is the same command when it is left alone.
import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { commandPath, lexipo, run, scratch } from '../environment.js';
import { FIXED_CLOCK, type Files, filesOf, JOBS, type Job, newProject } from '../faults/jobs.js';
import { type Row, Tally } from '../row.js';

const KILLER = fileURLToPath(new URL('../faults/kill-at-step.cjs', import.meta.url));
const NOBODY = 65534;

function finish({ command, args }: Job, cwd: string): Files {
  const { status, stderr } = lexipo(command, args, { cwd, env: FIXED_CLOCK });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')}: ${stderr}`);
  return filesOf(cwd);
}

function killAtEachStep(job: Job, row: Tally, before: Files): void {
  const after = finish(job, newProject());
  for (let step = 1; ; step++) {
    const cwd = newProject();
    const env = { ...FIXED_CLOCK, KILL_AT_STEP: String(step) };
    const args = ['--require', KILLER, commandPath(job.command), ...job.args];
    if (run(process.execPath, args, { cwd, env }).status !== null) {
      if (step === 1) row.record(false, `${job.args.join(' ')} wrote nothing`);
      return;
    }
    const left = filesOf(cwd);
    const isOldOrNew = [...after.keys(), ...left.keys()].every((name) =>
      [before.get(name), after.get(name)].includes(left.get(name)),
    );
    const recovers = isDeepStrictEqual(finish(job, cwd), after);
    row.record(isOldOrNew && recovers, `${job.args.join(' ')}, step ${step}`);
  }
}

/** A limit on file size makes a write fail partway, as a full disk does, and needs no mount. */
function runOutOfSpace({ command, args }: Job, cwd: string): string {
  const line = [process.execPath, commandPath(command), ...args];
  const { status, stderr } = run('sh', ['-c', 'ulimit -f 1; exec "$@"', 'sh', ...line], { cwd });
  return status === 0 ? '' : stderr;
}

function runReadOnly({ command, args }: Job, cwd: string): string {
  // Root may write anywhere, and the other user may not be able to read the checkout.
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  const program = join(scratch(), `${command}.cjs`);
  cpSync(dirname(commandPath(command)), dirname(program), { recursive: true });
  run('chmod', ['-R', 'a+rwX', cwd, join(program, '..')]);
  const directories = ['locale', 'locale/app', 'out'].map((name) => join(cwd, name));
  for (const directory of directories) chmodSync(directory, 0o555);
  const { status, stderr } = spawnSync(process.execPath, [program, ...args], { cwd, ...user });
  for (const directory of directories) chmodSync(directory, 0o755);
  return status === 0 ? '' : String(stderr);
}

export default function writeFaults(): Row[] {
  const kills = new Tally('killed at each step of a write: files are old or new, a rerun ends it');
  const errors = new Tally('out of space, or a read-only directory: files stay, and are named');
  const before = filesOf(newProject());
  for (const job of JOBS) {
    killAtEachStep(job, kills, before);
    for (const fault of [runOutOfSpace, runReadOnly]) {
      const cwd = newProject();
      const stderr = fault(job, cwd);
      const namesFile = /^\S+\.(?:po|mo): error: cannot write: /m.test(stderr);
      const subject = `${job.args.join(' ')}, ${fault.name}: ${stderr}`;
      errors.record(namesFile && isDeepStrictEqual(filesOf(cwd), before), subject);
    }
  }
  return [kills, errors];
}
