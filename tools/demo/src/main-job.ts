import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { neutralEnvironment } from '@lexipo/workspace/scratch';
import { changesBy } from './changes.js';
import { STEPS, type Step } from './steps.js';

export interface Job {
  /** A copy of the example, in which `@lexipo/translator` can be imported. */
  project: string;
  /** What starts one of our commands: a program and its first arguments. */
  launch(command: string): string[];
  print(text: string): void;
}

const indent = (text: string, margin = '  '): string => text.trimEnd().replace(/^/gm, margin);
const asTyped = (word: string): string => (word.includes(' ') ? `'${word}'` : word);

function runCommand(words: string[], { project, launch, print }: Job): void {
  const [name, ...args] = words as [string, ...string[]];
  const [program, ...prefix] = name === 'node' ? [process.execPath] : launch(name);
  print(indent(`$ ${words.map(asTyped).join(' ')}`));
  const changes = changesBy(project, () => {
    const { status, stdout, stderr, error } = spawnSync(program!, [...prefix, ...args], {
      cwd: project,
      env: neutralEnvironment(),
      encoding: 'utf8',
    });
    if (status !== 0) throw new Error(`${name} failed: ${error?.message ?? stderr}`);
    if (stdout + stderr) print(indent(stdout + stderr));
  });
  for (const change of changes) print(indent(change, '    → '));
}

function runStep({ write, commands, excerpt }: Step, job: Job): void {
  const show = (label: string, text: string): void =>
    job.print(`  ${label}\n${indent(text, '  │ ')}`);

  if (write) {
    writeFileSync(join(job.project, write.file), write.text);
    show(`A new file, ${write.file}:`, write.text);
  }
  for (const command of commands) runCommand(command, job);
  if (excerpt) {
    const paragraphs = readFileSync(join(job.project, excerpt.file), 'utf8').split('\n\n');
    const paragraph = paragraphs.find((text) => text.includes(excerpt.holding));
    if (!paragraph) throw new Error(`${excerpt.file} lacks "${excerpt.holding}"`);
    show(`In ${excerpt.file}:`, paragraph);
  }
}

/** Extracts, checks, compiles and translates. Throws at the first command that fails. */
export function runMainJob(job: Job): void {
  for (const [index, step] of STEPS.entries()) {
    job.print(`\n${index + 1}. ${step.title}\n`);
    runStep(step, job);
  }
}
