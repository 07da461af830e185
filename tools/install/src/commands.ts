import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { runMainJob } from '@lexipo/demo/main-job';
import { SENTENCES } from '@lexipo/demo/sentences';
import { copyExample } from '@lexipo/workspace/scratch';
import { run } from './shell.js';

/** The main job is all UTF-8, so it would not notice that iconv-lite is missing. */
function checkLegacyCharset(bin: string, project: string): void {
  const po = join(bin, 'po');
  run(project, po, '--dump', '--charset', 'EUC-JP', '-o', 'euc.po', 'resolved/ja.po');
  assert.match(run(project, po, '--as-json', '-o', '-', 'euc.po'), /売り切れ/);
}

/** Runs the main job with the commands in `bin`, under a project that has the translator. */
export function checkCommands(bin: string, translatorProject: string): void {
  const project = copyExample(translatorProject);
  const printed: string[] = [];
  try {
    runMainJob({
      project,
      launch: (command) => [join(bin, command)],
      print: (text) => printed.push(text),
    });
    assert.equal(printed.at(-1), SENTENCES);
    checkLegacyCharset(bin, project);
  } finally {
    rmSync(project, { recursive: true });
  }
}
