// What both tables of growth share: measuring one run, and laying the cells out.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, commandPath, type RunResult, run } from '@lexipo/conformance/environment';

// On Linux, `maxRSS` starts at the size of the parent process, and `VmHWM` does not.
const REPORT_USAGE = `process.on('exit', () => {
  const { existsSync, readFileSync, writeFileSync } = require('node:fs');
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  const megabytes = ((/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? maxRSS) * 1024) / 1e6;
  const cpuSeconds = (userCPUTime + systemCPUTime) / 1e6;
  writeFileSync(__dirname + '/usage', JSON.stringify({ megabytes, cpuSeconds }));
});`;

export interface Usage {
  seconds: number;
  cpuSeconds: number;
  /** The peak of its memory. */
  megabytes: number;
}

/** Runs one of our commands. Only a run that succeeds has a usage. */
export function probe(
  command: Command,
  args: string[],
  cwd: string,
): RunResult & { usage?: Usage } {
  writeFileSync(join(cwd, 'usage.cjs'), REPORT_USAGE);
  const line = ['--require', './usage.cjs', commandPath(command), ...args];
  const start = performance.now();
  const result = run(process.execPath, line, { cwd });
  const seconds = (performance.now() - start) / 1000;
  if (result.status !== 0) return result;
  const reported = JSON.parse(readFileSync(join(cwd, 'usage'), 'utf8'));
  rmSync(join(cwd, 'usage'));
  return { ...result, usage: { ...reported, seconds } };
}

/** A Markdown table with a line for each command. A column is its heading, and then its cells. */
export function commandTable(commands: readonly string[], columns: readonly string[][]): string {
  const lineOf = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  return [
    lineOf(['Command', ...columns.map(([heading]) => heading!)]),
    lineOf(['---', ...columns.map(() => '--:')]),
    ...commands.map((name, at) =>
      lineOf([`\`${name}\``, ...columns.map((cells) => cells[at + 1]!)]),
    ),
  ].join('\n');
}
