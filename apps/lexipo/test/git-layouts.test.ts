// The git commands where git's manual has more to say: worktrees, submodules, links and clones.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseMo } from '@lexipo/core';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { driverCommand } from '../../../packages/project/src/git/driver-command.js';
import { findSentVersion } from '../../../packages/project/src/git/history.js';
import { catalogAt } from '../../../packages/project/test/sample.js';

const COMMAND = fileURLToPath(new URL('../dist/lexipo.cjs', import.meta.url));
const env = {
  PATH: process.env.PATH,
  LEXIPO_CACHE_DIR: process.env.LEXIPO_CACHE_DIR,
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_EDITOR: 'true',
  GIT_ALLOW_PROTOCOL: 'file',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
};
const CONFIG = '{ "domains": { "app": { "catalogs": "po/{locale}.po" } } }';
const NL = 'app/po/nl.po';
/** One line for each message, so that git's own merge conflicts where neighbours change. */
const catalog = (texts) =>
  `msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n${[...texts].map((text, n) => `msgid "m${n}" msgstr "${text}"\n`).join('')}`;

let root: string;
const at = (path) => join(root, path);
const run = (program, args, cwd) =>
  spawnSync(program, args, { cwd: at(cwd), env, encoding: 'utf8' });
const git = (line, cwd = 'app') => run('git', line.split(' '), cwd);
const lexipo = (line, cwd = 'app') => run(process.execPath, [COMMAND, ...line.split(' ')], cwd);
const read = (path = NL) => fs.readFileSync(at(path), 'utf8');
const changesIn = (line, cwd?) =>
  JSON.parse(lexipo(`diff --json${line}`, cwd).stdout).flatMap(({ file, changes }) =>
    changes.map(({ after }) => `${file} ${after.msgstr}`),
  );

function write(path, text, mode?) {
  fs.mkdirSync(dirname(at(path)), { recursive: true });
  fs.writeFileSync(at(path), text, { mode });
}

function commit(texts, cwd = 'app', path = NL) {
  if (texts) write(path, catalog(texts));
  git('add --all', cwd);
  git('commit -m edit', cwd);
}

function diverge(ours, theirs, cwd = 'app', path = NL) {
  git('switch --create theirs', cwd);
  commit(theirs, cwd, path);
  git('switch main', cwd);
  commit(ours, cwd, path);
}

beforeEach(() => {
  root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'lexipo-')));
  write('app/lexipo.config.json', CONFIG);
  write('app/.gitignore', 'node_modules\n');
  git('init --initial-branch=main');
});
afterEach(() => fs.rmSync(root, { recursive: true }));

describe('markers', () => {
  it.each(['the driver', 'resolve'])('of %s follow the size and the style that git has', (by) => {
    write('app/.gitattributes', '*.po conflict-marker-size=12\n');
    git('config merge.conflictStyle diff3');
    if (by === 'the driver') lexipo('git-setup');
    commit('ab');
    diverge('Xb', 'YB');
    git('merge theirs');
    if (by === 'resolve') lexipo('resolve');
    expect(read().replace(/^msgid "m0" msgstr /gm, '')).toContain(
      '<<<<<<<<<<<< ours\n"X"\n|||||||||||| base\n"a"\n============\n"Y"\n>>>>>>>>>>>> theirs\n',
    );
  });
});

describe('a criss-cross merge', () => {
  const OLD_DRIVER = `PATH="$PATH":'/usr/bin' 'node' '${COMMAND}' merge-driver --marker-size %L -- %O %A %B %P; case $? in 0) ;; 3) exit 1 ;; *) git merge-file %A %O %B ;; esac`;

  it.each(['the driver', 'the driver of 0.2.0', 'resolve'])('is merged by %s', (by) => {
    if (by === 'the driver') lexipo('git-setup');
    if (by === 'the driver of 0.2.0') {
      write('app/.gitattributes', '*.po merge=lexipo\n');
      run('git', ['config', 'merge.lexipo.driver', OLD_DRIVER], 'app');
    }
    commit('abc');
    diverge('1bc', '2bc');
    git('tag first');
    git('merge theirs');
    commit('3Bc');
    git('switch theirs');
    git('merge first');
    commit('3bc');
    commit('3bC');
    git('switch main');
    const { status, stderr } = git('merge theirs');
    expect(by === 'resolve' ? lexipo('resolve').status : status).toBe(0);
    if (by === 'the driver') expect(stderr).toBe('');
    expect(read()).toBe(catalog('3BC'));
  });
});

describe('worktrees', () => {
  function install(folder) {
    const script = `#!/bin/sh\nexec node '${COMMAND}' "$@"\n`;
    write(`${folder}/node_modules/.bin/lexipo`, script, 0o755);
  }

  it('merge by message after the one that was set up is gone, with or without an install', () => {
    install('app');
    commit('ab');
    git('worktree add ../second');
    install('second');
    lexipo('git-setup', 'second');
    commit('Ab', 'second', 'second/po/nl.po');
    git('worktree remove --force ../second');
    git('worktree add ../third');
    write('third/.gitattributes', '/po/*.po merge=lexipo\n');
    commit('aB', 'third', 'third/po/nl.po');
    expect(git('merge second', 'third').status).toBe(0);
    expect(read('third/po/nl.po')).toBe(catalog('AB'));
  });

  it('give diff the right top in a hook, which has GIT_DIR', () => {
    write('app/web/lexipo.config.json', CONFIG);
    commit('ab', 'app', 'app/web/po/nl.po');
    const hook = `#!/bin/sh\ncd web && node '${COMMAND}' diff --json > '${at('said')}'\n`;
    write('app/.git/hooks/pre-commit', hook, 0o755);
    git('worktree add ../second');
    write('second/web/po/nl.po', catalog('aB'));
    git('commit --all -m edit', 'second');
    expect(JSON.parse(read('said'))).toMatchObject([{ changes: [{ kind: 'changed' }] }]);
  });
});

it('the driver finds a Node whose path has a drive letter, if the PATH has none', () => {
  write('C:/nodejs/node', '#!/bin/sh\necho "$@"\n', 0o755);
  const settings = { flags: [], top: at('app'), projectTop: at('app') };
  const command = driverCommand({
    ...settings,
    command: ['node', 'x'],
    node: at('C:/nodejs/node'),
  });
  const { stdout } = spawnSync('/bin/sh', ['-c', command], { env: { PATH: at('app') } });
  expect(String(stdout)).toMatch(/^x merge-driver /);
});

describe('catalogs in a submodule', () => {
  beforeEach(() => {
    write('translations/nl.po', catalog('ab'));
    git('init --initial-branch=main', 'translations');
    commit('', 'translations');
    git('submodule add ../translations po');
    commit('');
  });

  it('are compared with the commit that the project records', () => {
    write(NL, catalog('Ab'));
    expect(changesIn('')).toEqual(['po/nl.po A']);
    commit('', 'app/po');
    commit('');
    expect([changesIn(''), changesIn(' HEAD~1..HEAD')]).toEqual([[], ['po/nl.po A']]);
  });

  it.each(['git-setup', 'resolve'])('are merged by message with %s', (command) => {
    if (command === 'git-setup') lexipo(command);
    commit('', 'app/po');
    diverge('Ab', 'aB', 'app/po');
    const { status } = git('merge theirs', 'app/po');
    expect(command === 'resolve' ? lexipo(command).status : status).toBe(0);
    expect(read()).toBe(catalog('AB'));
  });

  it('fail the commands if it is not checked out', () => {
    git('submodule deinit po');
    for (const command of ['diff', 'git-setup']) {
      const { status, stderr } = lexipo(command);
      expect([status, stderr]).toEqual([1, expect.stringContaining('[git-submodule]')]);
    }
  });
});

describe('catalogs behind a link', () => {
  it('are compared and merged where they really are', () => {
    write('app/shared/po/nl.po', catalog('ab'));
    fs.symlinkSync('shared/po', at('app/po'));
    fs.symlinkSync('nl.po', at('app/po/nl_BE.po'));
    lexipo('git-setup');
    commit('');
    diverge('Ab', 'aB');
    expect(git('merge theirs').status).toBe(0);
    expect(changesIn(' HEAD~1')).toEqual(['po/nl.po B']);
  });

  it('fail the commands if that is in no repository', () => {
    write('outside/nl.po', catalog('ab'));
    fs.symlinkSync('../outside', at('app/po'));
    for (const command of ['diff', 'git-setup']) {
      const { status, stderr } = lexipo(command);
      expect([status, stderr]).toEqual([1, expect.stringContaining('[git-no-repository]')]);
    }
  });
});

describe('an incomplete clone', () => {
  beforeEach(() => {
    git('config uploadpack.allowFilter true');
    commit('ab');
    diverge('Ab', 'aB');
  });

  it('says that it is shallow, and offers no base for a returned file', () => {
    git(`clone --depth 1 --no-single-branch file://${at('app')} copy`, '.');
    const { status, stderr } = lexipo('diff origin/theirs...', 'copy');
    expect([status, stderr]).toEqual([1, expect.stringMatching(/shallow.*git-no-merge-base/)]);
    write('back.po', catalog('aX'));
    expect(findSentVersion(at('copy/po/nl.po'), catalogAt(at('back.po')))).toEqual({
      reason: 'this clone is shallow',
    });
  });

  it('does not take a version that it cannot fetch for empty', () => {
    git(`clone --filter=blob:none file://${at('app')} copy`, '.');
    fs.renameSync(at('app'), at('gone'));
    expect(lexipo('diff HEAD~1..HEAD', 'copy')).toMatchObject({ status: 1, stdout: '' });
  });
});

it('the base of a returned file is found across a rename', () => {
  commit('abcdef');
  git('mv po locale');
  commit('');
  commit('Abcdef', 'app', 'app/locale/nl.po');
  write('back.po', catalog('abcdeX'));
  const found = findSentVersion(at('app/locale/nl.po'), catalogAt(at('back.po')));
  expect(found.catalog.entries.map(({ msgstr }) => msgstr).join('')).toBe('abcdef');
});

describe('a committed output', () => {
  function divergeCompiled(ours, theirs) {
    for (const [texts, step] of [
      ['ab', 'switch --create theirs'],
      [theirs, 'switch main'],
      [ours, 'merge theirs'],
    ]) {
      write(NL, catalog(texts));
      lexipo('compile');
      commit('');
      git(step);
    }
  }

  it('is compiled anew by resolve, but not before its catalog is settled', () => {
    divergeCompiled('Xb', 'YB');
    const first = lexipo('resolve');
    expect([first.status, first.stderr]).toEqual([1, expect.stringMatching(/resolve-not-merged/)]);
    expect(lexipo('resolve --conflicts ours').status).toBe(0);
    expect(git('status --short').stdout).toBe('M  po/nl.mo\nM  po/nl.po\n');
    const compiled = parseMo(fs.readFileSync(at('app/po/nl.mo')));
    expect([...compiled.toMap().values()]).toEqual(['X', 'B']);
  });
});
