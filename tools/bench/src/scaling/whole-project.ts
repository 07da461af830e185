// How each `lexipo` command grows with the files, the languages and the messages of a project.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '@lexipo/conformance/environment';
import { type ProjectSize, sourcePath, sourceText, writeSampleProject } from '../sample-project.js';
import { commandTable, probe } from './probe.js';

const BASE: ProjectSize = { files: 100, languages: 10, messagesPerFile: 10 };
const SIZES: Record<string, ProjectSize> = {
  '100 files, 10 languages, 1,000 messages': BASE,
  '10× the files': { ...BASE, files: 1000, messagesPerFile: 1 },
  '10× the languages': { ...BASE, languages: 100 },
  '10× the messages': { ...BASE, messagesPerFile: 100 },
};
const JOBS = [
  ...['extract', 'check', 'compile', 'status'].map((job) => `${job} --no-cache`),
  'add nn',
  'prune',
  'init',
];

function measure(job: string, cwd: string): string {
  if (job === 'init') rmSync(join(cwd, 'lexipo.config.json'));
  const { usage, stderr } = probe('lexipo', job.split(' '), cwd);
  if (!usage) throw new Error(`lexipo ${job}: ${stderr.slice(0, 500)}`);
  return `${usage.cpuSeconds.toFixed(2)} s, ${usage.megabytes.toFixed(0)} MB`;
}

function column(size: ProjectSize): string[] {
  const cwd = scratch();
  writeSampleProject(cwd, size);
  measure('extract', cwd);
  writeFileSync(join(cwd, sourcePath(0)), sourceText(size, 0, 1));
  return JOBS.map((job) => measure(job, cwd));
}

/** A Markdown table: a line for each command, with its CPU time and peak memory at each size. */
export function wholeProjectTable(): string {
  const columns = Object.entries(SIZES).map(([name, size]) => [name, ...column(size)]);
  return commandTable(
    JOBS.map((job) => `lexipo ${job}`),
    columns,
  );
}
