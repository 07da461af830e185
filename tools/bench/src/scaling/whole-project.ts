// How each `lexipo` command grows with the files, the languages and the messages of a project.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { commandPath, run, scratch } from '@lexipo/conformance/environment';
import {
  GETTEXT,
  type ProjectSize,
  sourcePath,
  sourceText,
  writeSampleProject,
} from '../sample-project.js';

const BASE: ProjectSize = { files: 100, languages: 10, messagesPerFile: 10 };
const SIZES: Record<string, ProjectSize> = {
  '100 files, 10 languages, 1,000 messages': BASE,
  '10× the files': { ...BASE, files: 1000, messagesPerFile: 1 },
  '10× the languages': { ...BASE, languages: 100 },
  '10× the messages': { ...BASE, messagesPerFile: 100 },
};
const JOBS = ['extract', 'check', 'compile', 'status', 'add nn', 'prune', 'init'];

// On Linux, `maxRSS` starts at the size of the parent process, and `VmHWM` does not.
const REPORT_USAGE = `process.on('exit', () => {
  const { existsSync, readFileSync } = require('node:fs');
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  const megabytes = ((/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? maxRSS) * 1024) / 1e6;
  const seconds = (userCPUTime + systemCPUTime) / 1e6;
  console.log('\\n' + seconds.toFixed(2) + ' s, ' + megabytes.toFixed(0) + ' MB');
});`;

function measure(job: string, cwd: string): string {
  if (job === 'init') rmSync(join(cwd, 'lexipo.config.json'));
  const line = ['--require', './usage.cjs', commandPath('lexipo'), ...job.split(' ')];
  const { status, stdout, stderr } = run(process.execPath, line, { cwd });
  if (status !== 0) throw new Error(`lexipo ${job}: ${stderr.slice(0, 500)}`);
  return stdout.toString().trimEnd().split('\n').at(-1)!;
}

function column(size: ProjectSize): string[] {
  const cwd = scratch();
  writeSampleProject(cwd, size, GETTEXT);
  writeFileSync(join(cwd, 'usage.cjs'), REPORT_USAGE);
  measure('extract', cwd);
  writeFileSync(join(cwd, sourcePath(0)), sourceText(size, 0, GETTEXT, 1));
  return JOBS.map((job) => measure(job, cwd));
}

/** A Markdown table: a line for each command, with its CPU time and peak memory at each size. */
export function wholeProjectTable(): string {
  const columns = Object.entries(SIZES).map(([name, size]) => [name, '--:', ...column(size)]);
  return ['Command', '---', ...JOBS.map((job) => `\`lexipo ${job}\``)]
    .map((name, line) => `| ${[name, ...columns.map((cells) => cells[line])].join(' | ')} |`)
    .join('\n');
}
