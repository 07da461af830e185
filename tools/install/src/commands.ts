import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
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

const firstProgram = (scope: string): string => `
import { createDomain } from '${scope}/translator';
import { directoryTranslator } from '${scope}/translator/node';

const domain = createDomain('messages', { translator: directoryTranslator('build') });
const { __ } = domain.forLocale('nl');
console.log(__('Good morning'));
`;

const binOf = (installed: string): string => join(installed, 'node_modules', '.bin');

/**
 * Takes an empty folder, under a project that has the commands and the translator, to a translated
 * sentence. `exec` starts the programs of a project that has no `node_modules`.
 */
export function checkFirstSentence(
  installed: string,
  { exec, scope = 'lexipo' }: { exec?: string[]; scope?: string } = {},
): void {
  const folder = mkdtempSync(join(installed, 'empty-'));
  const start = (command: string, ...args: string[]): string => {
    const path = command === 'node' ? command : join(binOf(installed), command);
    const [program = '', ...prefix] = exec ? [...exec, command] : [path];
    return run(folder, program, ...prefix, ...args);
  };
  start('lexipo', 'init');
  writeFileSync(join(folder, 'main.mjs'), firstProgram(scope));
  start('lexipo', 'extract');
  start('lexipo', 'add', 'nl');
  start('po', '--add', '--msgid', 'Good morning', '--msgstr', 'Goedemorgen', 'po/nl.po');
  start('lexipo', 'compile');
  assert.equal(start('node', 'main.mjs'), 'Goedemorgen\n');
}

/** Damages the parser's binary in this project, and then removes it. */
export function checkMissingParser(installed: string): void {
  const binaries = join(installed, 'node_modules', '@oxc-parser');
  const folder = mkdtempSync(join(installed, 'parser-'));
  writeFileSync(join(folder, 'main.js'), "__('Good morning');");
  const extract = (): string =>
    run(folder, join(binOf(installed), 'xgettext-ts'), '-p', 'po', '-d', 'app', 'main.js');
  for (const name of readdirSync(binaries, { recursive: true, encoding: 'utf8' })) {
    if (name.endsWith('.node')) writeFileSync(join(binaries, name), 'damaged');
  }
  assert.throws(extract, /binary of oxc-parser.*\.node.*js-no-parser/);
  rmSync(binaries, { recursive: true });
  assert.throws(extract, /binary of oxc-parser.*not installed.*js-no-parser/);
}

/** Runs the main job under a project that has the commands and the translator. */
export function checkCommands(installed: string): void {
  const bin = binOf(installed);
  const project = copyExample(installed);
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
