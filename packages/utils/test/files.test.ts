import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import {
  readBytes,
  readText,
  walkFiles,
  withFileLock,
  writeFileAtomic,
} from '../src/node/index.js';

vi.mock('node:fs', { spy: true });

let directory: string;
const at = (...names) => join(directory, ...names);
beforeEach(() => {
  directory = fs.mkdtempSync(join(tmpdir(), 'lexipo é '));
});
afterEach(() => fs.rmSync(directory, { recursive: true }));

test('a write keeps the mode, follows a link, and skips equal bytes', () => {
  fs.writeFileSync(at('real'), 'old');
  fs.chmodSync(at('real'), 0o640);
  fs.symlinkSync('real', at('link'));
  expect([writeFileAtomic(at('link'), 'new'), writeFileAtomic(at('link'), 'new')]).toEqual([
    true,
    false,
  ]);
  expect(readText(at('real'))).toBe('new');
  expect(fs.lstatSync(at('link')).isSymbolicLink()).toBe(true);
  expect(fs.statSync(at('real')).mode & 0o777).toBe(0o640);
});

test('a write makes directories, also behind a dangling link', () => {
  fs.symlinkSync('a/b/real', at('link'));
  writeFileAtomic(at('link'), 'new');
  expect(readText(at('a/b/real'))).toBe('new');
});

test.each([
  [fs.writeFileSync, 'ENOSPC', 'the disk is full'],
  [fs.fsyncSync, 'EDQUOT', 'the disk quota is used up'],
  [fs.openSync, 'EACCES', 'permission denied'],
  [fs.renameSync, 'EROFS', 'the file system is read-only'],
])('after fault %# the old file stays, and is named', (call, code, cause) => {
  fs.writeFileSync(at('f'), 'old');
  call.mockImplementationOnce(() => {
    throw Object.assign(new Error(code), { code });
  });
  expect(() => writeFileAtomic(at('f'), 'newer')).toThrow(`${at('f')}: cannot write: ${cause}`);
  expect(fs.readdirSync(directory)).toEqual(['f']);
  expect(readText(at('f'))).toBe('old');
});

test('a failed read names the file and the cause', () => {
  expect(() => readBytes(at('f'))).toThrow(`${at('f')}: cannot read: no such file`);
  expect(() => readBytes(directory)).toThrow('it is a directory');
});

test('a dead process’s lock and temporary file are cleared, and ours is released', () => {
  const { pid } = spawnSync(process.execPath, ['-e', '']);
  fs.mkdirSync(at('.f.lock'));
  fs.writeFileSync(at('.f.lock', `${hostname().replace(/[^\w-]/g, '_')}.${pid}.1.x`), '');
  fs.writeFileSync(at(`.f.${pid}.tmp`), 'half');
  expect(
    withFileLock(at('f'), () => withFileLock(at('f'), () => fs.readdirSync(directory))),
  ).toEqual(['.f.lock']);
  expect(() => withFileLock(at('f'), () => readBytes(at('f')))).toThrow('no such file');
  expect(fs.readdirSync(directory)).toEqual([]);
});

test('a walk is sorted, skips what it is told to, and survives a loop', () => {
  for (const name of ['b', 'a/z', 'skip/x']) writeFileAtomic(at(name), '');
  fs.symlinkSync('..', at('a/up'));
  fs.symlinkSync('nowhere', at('dangling'));
  expect(walkFiles(directory, { skipDirectory: (name) => name === 'skip' })).toEqual([
    at('a/z'),
    at('b'),
  ]);
});
