// Runs the examples of a page. CONTRIBUTING.md says how they are written.
import { type SpawnSyncOptionsWithStringEncoding, spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { ROOT, UMBRELLA } from '@lexipo/workspace/packages';
import {
  copyExample,
  linkLibraries,
  neutralEnvironment,
  withScratch,
} from '@lexipo/workspace/scratch';
import type { CodeBlock } from './markdown.js';

/** An example holds when what it printed is what the page shows. */
export interface Outcome {
  line: number;
  shown: string;
  printed: string;
}

type Project = SpawnSyncOptionsWithStringEncoding & { cwd: string };

const PATIENCE_MS = 60_000;

function createProject(parent: string): Project {
  linkLibraries(parent);
  const bin = join(parent, 'bin');
  mkdirSync(bin);
  for (const [name, path] of Object.entries(UMBRELLA.bin!)) {
    symlinkSync(join(ROOT, path), join(bin, name));
  }
  const PATH = [bin, dirname(process.execPath), process.env.PATH].join(delimiter);
  const env = { ...neutralEnvironment(), PATH };
  return { cwd: copyExample(parent), env, encoding: 'utf8', timeout: PATIENCE_MS };
}

/** `console.log` breaks a long object over lines, where a comment need not. */
function collapseSpace(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

function runModule({ code, line }: CodeBlock, project: Project): Outcome {
  const file = join(project.cwd, `example-at-line-${line}.mjs`);
  writeFileSync(file, code);
  const { status, stdout, stderr } = spawnSync(process.execPath, [file], project);
  rmSync(file);

  const promised = [...code.matchAll(/\/\/ =>(.*)/g)].map(([, text]) => text!.trim());
  const shown = promised.join('\n');
  if (status !== 0) return { line, shown, printed: `${stdout}${stderr}(exit ${status})` };
  const holds = promised.length === 0 || collapseSpace(stdout) === collapseSpace(shown);
  return { line, shown, printed: holds ? shown : stdout.trimEnd() };
}

function runTranscript({ code, line }: CodeBlock, project: Project): Outcome {
  const commands = [...code.matchAll(/^\$ ((?:.*\\\n)*.*)/gm)].map(([, command]) => command!);
  // One shell runs them all, so that `cd` and `echo $?` work as they do for the reader.
  const script = commands.map((command, index) => `prompt "\${${index + 1}}"\n${command}`);
  const prompt = `prompt() { local status=$?; printf '$ %s\\n' "$1"; return $status; }`;
  const args = ['-c', ['exec 2>&1', prompt, ...script].join('\n'), 'bash', ...commands];
  const { stdout, error } = spawnSync('bash', args, project);
  if (error) throw error;
  return { line, shown: code.trimEnd(), printed: stdout.trimEnd() };
}

function runBlock(block: CodeBlock, project: Project): Outcome[] {
  if (block.title !== undefined) {
    const file = join(project.cwd, block.title);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, block.code);
    return [];
  }
  if (block.language === 'js') return [runModule(block, project)];
  return block.language === 'console' ? [runTranscript(block, project)] : [];
}

/** Runs the blocks in order, in a fresh copy of the example. */
export function runExamples(blocks: readonly CodeBlock[]): Outcome[] {
  return withScratch((parent) => {
    const project = createProject(parent);
    return blocks.flatMap((block) => runBlock(block, project));
  });
}
