// What only real processes show: pipes and concurrent edits.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { entry, FRENCH, header, messages, read, useScratchDirectory, write } from './support.js';

const build = mkdtempSync(join(tmpdir(), 'lexipo-build-'));
const LARGE = header() + Array.from({ length: 40_000 }, (_, n) => entry(`m${n}`, 'é')).join('');
/** Holds a write at its last step for as long as the file `syncing` exists. */
const SLOW_FSYNC = `const fs = require('node:fs');
fs.fsyncSync = () => {
  fs.writeFileSync('syncing', '');
  while (fs.existsSync('syncing'));
};`;

beforeAll(() => {
  const tsup = join(dirname(createRequire(import.meta.url).resolve('tsup')), 'cli-default.js');
  const cwd = fileURLToPath(new URL('../..', import.meta.url));
  execFileSync(process.execPath, [tsup, '--out-dir', build], { cwd });
  // Node makes a pipe non-blocking when anything in the process first touches its stream.
  write({ [join(build, 'non-blocking.cjs')]: 'process.stdin; process.stdout;' });
});
afterAll(() => rmSync(build, { recursive: true }));
useScratchDirectory();

function start(line, ...nodeFlags) {
  const child = spawn(process.execPath, [...nodeFlags, join(build, 'po.cjs'), ...line.split(' ')]);
  const ended = Promise.all([once(child, 'exit'), text(child.stderr)]);
  return { child, result: ended.then(([[status], stderr]) => ({ status, stderr })) };
}

test.each([
  ['an existing file', 'fr.po', 22],
  ['a new file in a new directory', 'new/fr.po', 20],
])('twenty concurrent --add to %s lose nothing', async (_, file, count) => {
  write({ 'fr.po': FRENCH });
  const runs = Array.from({ length: 20 }, (_, n) => start(`--add --msgid m${n} -o ${file}`).result);
  expect(await Promise.all(runs)).toEqual(Array(20).fill({ status: 0, stderr: '' }));
  expect(Object.keys(messages(file))).toHaveLength(count);
  expect(readdirSync(dirname(file))).toEqual(['fr.po']);
});

test('large text passes whole through slow, non-blocking pipes', async () => {
  const { child, result } = start('--dump -', '--require', join(build, 'non-blocking.cjs'));
  await new Promise((resolve) => child.stdin.write(LARGE.slice(0, -100), resolve));
  await setTimeout(100);
  child.stdin.end(LARGE.slice(-100));
  await once(child.stdout, 'readable');
  await setTimeout(100);
  expect((await text(child.stdout)) === LARGE).toBe(true);
  expect(await result).toEqual({ status: 0, stderr: '' });
});

test('a closed pipe ends quietly', async () => {
  write({ 'large.po': LARGE });
  const { child, result } = start('--dump large.po');
  await once(child.stdout, 'readable');
  child.stdout.destroy();
  expect(await result).toEqual({ status: 0, stderr: '' });
});

test("a user's mistake gives one line and an exit code", async () => {
  expect(await start('--dump gone.po').result).toEqual({
    status: 1,
    stderr: 'gone.po: error: cannot read: no such file or directory [file-not-found]\n',
  });
});

test.each([
  ['SIGINT', '--add --msgid new fr.po'],
  ['SIGTERM', '--add --msgid new fr.po'],
  ['SIGINT', '--dump --overwrite -o fr.po next.po'],
  ['SIGTERM', '--dump --overwrite -o fr.po next.po'],
])('%s ends %s, and leaves no lock or temporary file', async (signal, line) => {
  const next = FRENCH + entry('new');
  write({ 'fr.po': FRENCH, 'next.po': next, 'slow.cjs': SLOW_FSYNC });
  const { child } = start(line, '--require', './slow.cjs');
  const ended = once(child, 'exit');
  while (!existsSync('syncing')) await setTimeout(5);
  child.kill(signal);
  // SIGINT must stop the write halfway, and SIGTERM waits for its end.
  if (signal === 'SIGINT') await ended;
  rmSync('syncing');
  expect(await ended).toEqual([null, signal]);
  expect(readdirSync('.')).toEqual(['fr.po', 'next.po', 'slow.cjs']);
  expect([FRENCH, next]).toContain(read('fr.po'));
});

test('--compile does the same from its own bundle as from the whole one', async () => {
  write({ compile: FRENCH });
  for (const line of ['--compile compile -o first.mo', 'compile --compile -o second.mo']) {
    expect(await start(line).result).toEqual({ status: 0, stderr: '' });
  }
  expect(read('first.mo')).toBe(read('second.mo'));
  expect((await start('--compile --dump compile').result).stderr).toContain('both modes');
  write({ 'broken.po': `${FRENCH}\n#, c-format${entry('%d', '%s')}` });
  expect((await start('--compile --skip-broken broken.po').result).status).toBe(0);
  expect(read('broken.mo')).toBe(read('first.mo'));
  // A file of that name does not choose the bundle.
  await start('compile --dump -o dumped').result;
  expect(read('dumped')).toBe(FRENCH);
});
