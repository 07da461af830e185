import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runMainJob } from '@lexipo/demo/main-job';
import { SENTENCES } from '@lexipo/demo/sentences';
import { copyExample } from '@lexipo/workspace/scratch';
import { run } from './shell.js';

/** The main job is all UTF-8, so it would not notice that iconv-lite is missing. */
function checkLegacyCharset(bin: string, project: string): void {
  const po = join(bin, 'po');
  run(project, join(bin, 'popp'), 'locale/shop/ja.po', 'resolved/ja.po');
  run(project, po, '--dump', '--charset', 'EUC-JP', '-o', 'euc.po', 'resolved/ja.po');
  assert.match(run(project, po, '--as-json', '-o', '-', 'euc.po'), /売り切れ/);
}

/** These two take flags in place of the configuration, and must find nothing left to do. */
function checkExtractors(bin: string, project: string): void {
  const flags = ['--check', '-p', 'locale', '-c', 'shop=shop.json', '-d', 'shop'];
  run(project, join(bin, 'xgettext-perl'), ...flags, 'lib');
  run(project, join(bin, 'xgettext-ts'), ...flags, 'src');
}

const FIRST_PROGRAM = `import { createDomain } from '@lexipo/translator';
import { directoryTranslator } from '@lexipo/translator/node';

const domain = createDomain('messages', { translator: directoryTranslator('build') });
const { __ } = domain.forLocale('nl');
console.log(__('Good morning'));
`;

/** Takes an empty folder, under a project that has the translator, to a translated sentence. */
export function checkFirstSentence(bin: string, translatorProject: string): void {
  const folder = mkdtempSync(join(translatorProject, 'empty-'));
  const lexipo = (...args: string[]): string => run(folder, join(bin, 'lexipo'), ...args);
  lexipo('init');
  writeFileSync(join(folder, 'main.mjs'), FIRST_PROGRAM);
  lexipo('extract');
  lexipo('add', 'nl');
  const translation = ['--msgid', 'Good morning', '--msgstr', 'Goedemorgen'];
  run(folder, join(bin, 'po'), '--add', ...translation, 'po/nl.po');
  lexipo('compile');
  assert.equal(run(folder, process.execPath, 'main.mjs'), 'Goedemorgen\n');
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
    checkExtractors(bin, project);
  } finally {
    rmSync(project, { recursive: true });
  }
}
