// A project's daily loop: `lexipo extract`, `--watch` and `status`.
import { spawn } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { commandPath, type RunResult, run, scratch } from '@lexipo/conformance/environment';
import { gnuProgram } from '@lexipo/conformance/gnu/versions';
import { readCatalog } from '@lexipo/core/node';
import { type Contender, median, type Result, runRace } from '../race.js';
import {
  localesOf,
  type ProjectSize,
  sourcePath,
  sourceText,
  writeSampleProject,
} from '../sample-project.js';

const DAILY: ProjectSize = { files: 100, languages: 20, messagesPerFile: 10 };
const WATCHED: ProjectSize = { files: 2000, languages: 5, messagesPerFile: 2 };
const REWORDED_FILES = [3, 27, 50, 71, 98];

interface Tool {
  name: string;
  extract(cwd: string): void;
}

function succeed({ status, stderr }: RunResult): string {
  if (status !== 0) throw new Error(stderr);
  return stderr;
}

const runLexipo = (cwd: string, ...args: string[]): RunResult =>
  run(process.execPath, [commandPath('lexipo'), ...args], { cwd });

const OURS: Tool = {
  name: 'lexipo',
  extract: (cwd) => succeed(runLexipo(cwd, 'extract', '--no-cache')),
};

const GNU: Tool = {
  name: '`xgettext`, then `xargs -P2 msgmerge`',
  extract(cwd) {
    const sources = Array.from({ length: DAILY.files }, (_, file) => sourcePath(file)).sort();
    const scan = ['--from-code=UTF-8', '-k__', '-o', 'po/app.pot', ...sources];
    succeed(run(gnuProgram('xgettext'), scan, { cwd }));
    const input = localesOf(DAILY)
      .map((locale) => `po/${locale}.po po/app.pot\n`)
      .join('');
    const merge = [gnuProgram('msgmerge'), '-qU', '--backup=off', '--previous'];
    succeed(run('xargs', ['-P2', '-L1', ...merge], { cwd, input }));
  },
};

/** Each tool starts every round from the catalogs that it wrote itself. */
function contenderFor(tool: Tool, reworded: readonly number[]): Contender {
  const cwd = scratch();
  writeSampleProject(cwd, DAILY);
  tool.extract(cwd);
  cpSync(join(cwd, 'po'), join(cwd, 'before'), { recursive: true });
  for (const file of reworded) {
    writeFileSync(join(cwd, sourcePath(file)), sourceText(DAILY, file, 1));
  }
  return {
    name: tool.name,
    prepare: () => cpSync(join(cwd, 'before'), join(cwd, 'po'), { recursive: true }),
    run: () => tool.extract(cwd),
    messages: () =>
      readCatalog(join(cwd, 'po/nl.po'))
        .entries.filter(({ obsolete }) => !obsolete)
        .map(({ msgid, msgstr, fuzzy }) => `${msgid}=${fuzzy ? '' : msgstr[0]}`)
        .sort()
        .join('\n'),
  };
}

function extraction(state: string, reworded: number[], peers: Tool[]): Result[] {
  const work = `\`lexipo extract --no-cache\`: ${DAILY.files} files, ${DAILY.languages} languages, ${state}`;
  const contenders = [OURS, ...peers].map((tool) => contenderFor(tool, reworded));
  return runRace({ work, contenders, rounds: 7 });
}

/** The time to the first report, and the times from saving a file to the report that follows. */
async function watchOnce(cwd: string, revisions: number[]): Promise<[number, number[]]> {
  let start = performance.now();
  const args = [commandPath('lexipo'), 'extract', '--watch', '--no-cache'];
  const child = spawn(process.execPath, args, { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const timeToReport = async (): Promise<number> => {
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      if (line.value.startsWith('app:')) return performance.now() - start;
    }
    throw new Error('the watch ended');
  };
  try {
    const first = await timeToReport();
    const later: number[] = [];
    for (const revision of revisions) {
      await sleep(1000);
      start = performance.now();
      writeFileSync(join(cwd, sourcePath(7)), sourceText(WATCHED, 7, revision));
      later.push(await timeToReport());
      const { entries } = readCatalog(join(cwd, 'po/de.po'));
      if (!entries.some(({ msgid }) => msgid.endsWith(`once more ${revision}`))) {
        throw new Error('the watch missed a change');
      }
    }
    return [first, later];
  } finally {
    child.kill();
  }
}

async function watching(): Promise<Result> {
  const cwd = scratch();
  writeSampleProject(cwd, WATCHED);
  OURS.extract(cwd);
  const runs: [number, number[]][] = [];
  for (const base of [10, 20, 30]) runs.push(await watchOnce(cwd, [base, base + 1, base + 2]));
  return {
    work: `\`lexipo extract --watch\`: from saving one of ${WATCHED.files} files to ${WATCHED.languages} updated catalogs`,
    peer: 'its own first run',
    ours: median(runs.flatMap(([, later]) => later)),
    theirs: median(runs.map(([first]) => first)),
    unit: 'ms',
  };
}

function startUp(): Result[] {
  const cwd = scratch();
  writeSampleProject(cwd, { files: 1, languages: 3, messagesPerFile: 10 });
  const contenders = [
    { name: 'lexipo', run: () => succeed(runLexipo(cwd, 'status')) },
    { name: '`node -e 0`', run: () => run(process.execPath, ['-e', '0'], { cwd }) },
  ];
  const work = 'Start `lexipo status` in a small project';
  return runRace({ work, contenders, rounds: 45 });
}

export async function projectRaces(): Promise<Result[]> {
  return [
    ...startUp(),
    ...extraction('5 messages reworded', REWORDED_FILES, [GNU]),
    await watching(),
  ];
}
