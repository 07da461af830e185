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
const COMMAND = /^\$ ((?:.*\\\n)*.*)/gm;
const SHOWS_A_RESULT = /\/\/ =>|^\$ /m;

function createProject(parent: string): Project {
  linkLibraries(parent);
  const bin = join(parent, 'bin');
  mkdirSync(bin);
  for (const [name, path] of Object.entries(UMBRELLA.bin ?? {})) {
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

/** The outcome of an example that could never fail, which is a mistake in the page. */
function uncheckedAt(line: number, reason: string): Outcome {
  return { line, shown: 'an example that checks something', printed: `unchecked: ${reason}` };
}

function runModule({ code, line }: CodeBlock, project: Project): Outcome {
  const file = join(project.cwd, `example-at-line-${line}.mjs`);
  writeFileSync(file, code);
  const { status, stdout, stderr } = spawnSync(process.execPath, [file], project);
  rmSync(file);

  const promised = [...code.matchAll(/\/\/ =>(.*)/g)].map(([, text = '']) => text.trim());
  const shown = promised.join('\n');
  if (status !== 0) return { line, shown, printed: `${stdout}${stderr}(exit ${status})` };
  if (promised.length === 0) return uncheckedAt(line, 'it has no "// =>" comment');
  const holds = collapseSpace(stdout) === collapseSpace(shown);
  return { line, shown, printed: holds ? shown : stdout.trimEnd() };
}

function runTranscript({ code, line }: CodeBlock, project: Project): Outcome {
  const commands = [...code.matchAll(COMMAND)].map(([, command = '']) => command);
  if (commands.length === 0) return uncheckedAt(line, 'it has no "$ command"');
  // One shell runs them all, so that `cd` and `echo $?` work as they do for the reader.
  const script = commands.map((command, index) => `prompt "\${${index + 1}}"\n${command}`);
  const prompt = `prompt() { local status=$?; printf '$ %s\\n' "$1"; return $status; }`;
  const args = ['-c', ['exec 2>&1', prompt, ...script].join('\n'), 'bash', ...commands];
  const { status, stdout, error } = spawnSync('bash', args, project);
  if (error) throw error;
  const shown = code.trimEnd();
  const printed = stdout.trimEnd();
  // With no output to compare, only the exit code can show that the commands worked.
  const showsOutput = shown.replace(COMMAND, '').trim() !== '';
  const failure = showsOutput || status === 0 ? '' : `\n(exit ${status})`;
  return { line, shown, printed: printed + failure };
}

function runBlock(block: CodeBlock, project: Project): Outcome[] {
  if (block.title !== undefined) {
    const file = join(project.cwd, block.title);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, block.code);
  } else if (block.language === 'js') {
    return [runModule(block, project)];
  } else if (block.language === 'console') {
    return [runTranscript(block, project)];
  }
  if (!SHOWS_A_RESULT.test(block.code)) return [];
  return [uncheckedAt(block.line, 'it shows a result, but only "js" and "console" blocks run')];
}

/** Runs the blocks in order, in a fresh copy of the example. */
export function runExamples(blocks: readonly CodeBlock[]): Outcome[] {
  return withScratch((parent) => {
    const project = createProject(parent);
    return blocks.flatMap((block) => runBlock(block, project));
  });
}
