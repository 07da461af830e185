// The git commands, with real git running the built command as its merge driver.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';

const COMMAND = fileURLToPath(new URL('../dist/lexipo.cjs', import.meta.url));
const env = {
  PATH: process.env.PATH,
  LEXIPO_CACHE_DIR: process.env.LEXIPO_CACHE_DIR,
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_EDITOR: 'true',
};
const NL = 'po/nl.po';
const HEADER = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n';
/** The reference stands right above the translation, so that git's own merge conflicts. */
const catalog = (line, ...msgstrs) =>
  HEADER + msgstrs.map((text, n) => `\n#: a.c:${line}\nmsgid "m${n}" msgstr "${text}"\n`).join('');

let root: string;
const run = (program, args, cwd = '.') =>
  spawnSync(program, args, { cwd: join(root, cwd), env, encoding: 'utf8' });
const git = (line) => run('git', line.split(' '));
const lexipo = (line, cwd?) => run(process.execPath, [COMMAND, ...line.split(' ')], cwd);
const read = (path = NL) => readFileSync(join(root, path), 'utf8');

function write(text, path = NL) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}

function commit(text) {
  write(text);
  git('add .');
  git('commit -m edit');
}

function diverge(ours, theirs) {
  commit(catalog(1, '', ''));
  git('switch --create theirs');
  commit(theirs);
  git('switch main');
  commit(ours);
}

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), "lexipo git's 100%-"));
  git('init --initial-branch=main');
  git('config user.name test');
  git('config user.email test@example.com');
  write('{ "domains": { "app": { "catalogs": "po/{locale}.po" } } }', 'lexipo.config.json');
});
afterEach(() => rmSync(root, { recursive: true }));

describe('git-setup', () => {
  it('adds its line once, and says what other clones must run', () => {
    write('*.png binary', '.gitattributes');
    expect(lexipo('git-setup').stdout).toContain('each other clone must run: lexipo git-setup');
    lexipo('git-setup');
    expect(read('.gitattributes')).toBe('*.png binary\n/po/*.po merge=lexipo\n');
  });

  it.each(['merge --no-edit', 'rebase', 'cherry-pick'])('lets git %s by message', (verb) => {
    lexipo('git-setup');
    diverge(catalog(7, 'A', ''), catalog(1, '', 'B'));
    expect(git(`${verb} theirs`).status).toBe(0);
    expect(read()).toBe(catalog(7, 'A', 'B'));
  });

  it('stops the merge at two different translations, with the rest merged', () => {
    lexipo('git-setup');
    diverge(catalog(7, 'A', ''), catalog(1, 'Z', 'B'));
    const { status, stderr } = git('merge theirs');
    expect([status, git('status --short').stdout]).toEqual([1, `UU ${NL}\n`]);
    expect(stderr).toContain('conflict in "m0"');
    expect(read().match(/^<{7}/gm)).toHaveLength(1);
    expect(read()).toContain('#: a.c:7\nmsgid "m1" msgstr "B"');
  });

  it("falls back on git's merge if the command has gone", () => {
    write('#!/bin/sh\nexit 127\n', 'node_modules/.bin/lexipo');
    lexipo('git-setup');
    rmSync(join(root, 'node_modules'), { recursive: true });
    diverge(catalog(7, 'A', ''), catalog(1, '', 'B'));
    expect(git('merge theirs').status).toBe(1);
    expect(read()).toMatch(/"A".*"B"/s);
  });

  it('warns where another attribute takes the catalogs', () => {
    write(catalog(1));
    write('*.po merge=union\n', 'po/.gitattributes');
    expect(lexipo('git-setup').stderr).toContain('[git-driver-overridden]');
  });
});

describe('resolve', () => {
  it('merges and stages what git left in conflict, from any folder', () => {
    diverge(catalog(7, 'A', ''), catalog(1, '', 'B'));
    git('merge theirs');
    expect(lexipo('check').stderr).toContain('lexipo resolve');
    expect(lexipo('resolve', 'po')).toMatchObject({ status: 0, stderr: '' });
    expect([read(), git('status --short').stdout]).toEqual([catalog(7, 'A', 'B'), `M  ${NL}\n`]);
  });

  it('can run again on a real conflict, to settle it another way', () => {
    diverge(catalog(7, 'A', ''), catalog(1, 'Z', 'B'));
    git('merge theirs');
    expect(lexipo('resolve').status).toBe(1);
    expect(lexipo('resolve --conflicts theirs').status).toBe(0);
    expect(read()).toBe(catalog(7, 'Z', 'B'));
  });

  it('leaves a file that someone has begun to settle', () => {
    diverge(catalog(7, 'A', ''), catalog(1, '', 'B'));
    git('merge theirs');
    const begun = read().replace('"A"', '"better"');
    write(begun);
    const { status, stderr } = lexipo('resolve');
    expect([status, read()]).toEqual([1, begun]);
    expect(stderr).toContain('[resolve-edited]');
    expect([lexipo('resolve --force').status, read()]).toEqual([0, catalog(7, 'A', 'B')]);
  });

  it('leaves a file that one side deleted', () => {
    diverge(catalog(1, 'A', ''), catalog(1, '', 'B'));
    git(`rm ${NL}`);
    git('commit -m delete');
    git('merge theirs');
    expect(lexipo('resolve').stderr).toContain('[resolve-deleted]');
    expect(read()).toBe(catalog(1, '', 'B'));
  });
});

describe('diff', () => {
  const kindsIn = (line) =>
    JSON.parse(lexipo(`diff --json${line}`).stdout).map(({ file, changes }) => [
      file,
      ...changes.map(({ kind, after }) => `${kind} ${after.msgid}`),
    ]);

  it('compares the working tree, a range, or a branch with its fork', () => {
    diverge(catalog(7, 'A', ''), catalog(1, '', 'B'));
    write(catalog(9, 'A', ''));
    expect(lexipo('diff --exit-code')).toMatchObject({ status: 0, stdout: '' });
    write(catalog(9, 'X'), 'po/de.po');
    expect(lexipo('diff --exit-code').status).toBe(1);
    expect(kindsIn('')).toEqual([['po/de.po', 'added m0']]);
    expect(kindsIn(' main..theirs')).toEqual([[NL, 'changed m0', 'translated m1']]);
    expect(kindsIn(' main...theirs')).toEqual([[NL, 'translated m1']]);
  });

  it('narrows with the same flags as the other commands', () => {
    commit(catalog(1, ''));
    for (const locale of ['nl', 'de', 'fr']) write(catalog(1, 'A'), `po/${locale}.po`);
    expect(kindsIn(' -l de,nl').map(([file]) => file)).toEqual(['po/de.po', NL]);
  });

  it('names an unknown revision, and a missing repository', () => {
    commit(catalog(1));
    expect(lexipo('diff nowhere').stderr).toContain('[git-unknown-revision]');
    rmSync(join(root, '.git'), { recursive: true });
    expect(lexipo('diff').stderr).toContain('[git-no-repository]');
  });
});
