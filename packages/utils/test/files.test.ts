import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import {
  readBytes,
  readText,
  walkFiles,
  withFileLock,
  withFileLocks,
  writeFileAtomic,
  writeFilesAtomic,
} from '../src/node/index.js';
import { isAbandoned, newTicket } from '../src/node/tickets.js';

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

test('a file that cannot be given to its owner is still given to its group', () => {
  fs.writeFileSync(at('f'), 'old');
  fs.fchownSync.mockImplementationOnce(() => {
    throw Object.assign(new Error('EPERM'), { code: 'EPERM' });
  });
  writeFileAtomic(at('f'), 'new');
  expect(fs.fchownSync).toHaveBeenLastCalledWith(expect.any(Number), -1, fs.statSync(at('f')).gid);
});

test('of many files none is replaced if one cannot be', () => {
  fs.writeFileSync(at('a'), 'old');
  fs.mkdirSync(at('z'));
  const files = ['a', 'b', 'z'].map((name) => ({ path: at(name), data: 'new' }));
  expect(() => writeFilesAtomic(files)).toThrow(`${at('z')}: cannot write: it is a directory`);
  expect([fs.readdirSync(directory), readText(at('a'))]).toEqual([['a', 'z'], 'old']);
});

test('long names with one beginning are locked and written together', () => {
  const paths = ['a', 'b'].map((end) => at('x'.repeat(100) + end));
  const files = paths.map((path) => ({ path, data: path }));
  expect(withFileLocks(paths, () => writeFilesAtomic(files))).toEqual(paths);
  expect(paths.map((path) => readText(path))).toEqual(paths);
  expect(writeFilesAtomic(files)).toEqual([]);
});

test('many locks need no deeper stack than one', () => {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 1000;
  onTestFinished(() => {
    Error.stackTraceLimit = stackTraceLimit;
  });
  const depthWith = (count) => {
    const paths = Array.from({ length: count }, (_, n) => at(`f${n}`));
    return withFileLocks(paths, () => {
      expect(fs.readdirSync(directory)).toHaveLength(count);
      return new Error().stack.split('\n').length;
    });
  };
  expect(depthWith(50)).toBe(depthWith(1));
  expect(fs.readdirSync(directory)).toEqual([]);
});

test('a file that is named by two routes is locked once', () => {
  fs.symlinkSync('.', at('here'));
  expect(withFileLocks([at('f'), at('here/f')], () => 'done')).toBe('done');
});

test('a lock is as open to others as the directory around it', () => {
  fs.chmodSync(directory, 0o775);
  expect(withFileLock(at('f'), () => fs.statSync(at('.f.lock')).mode & 0o777)).toBe(0o775);
});

test('a ticket from another PID namespace counts as live until it is old', () => {
  const { pid } = spawnSync(process.execPath, ['-e', '']);
  const foreign = newTicket().replace(/\+\d*\.\d+/, `+1.${pid}`);
  fs.writeFileSync(at(foreign), '');
  expect(isAbandoned(foreign, at(foreign))).toBe(false);
  fs.utimesSync(at(foreign), 0, 0);
  expect(isAbandoned(foreign, at(foreign))).toBe(true);
});

test('a process whose lock was taken over writes nothing', () => {
  const edit = () => {
    fs.rmSync(at('.f.lock'), { recursive: true });
    writeFileAtomic(at('f'), 'stale');
  };
  expect(() => withFileLock(at('f'), edit)).toThrow('taken over its lock');
  expect(fs.readdirSync(directory)).toEqual([]);
});

test('nothing is written that is too large to read again', () => {
  expect(() => writeFileAtomic(at('f'), new Uint8Array(2 ** 28 + 1))).toThrow('256 MiB');
  expect(fs.readdirSync(directory)).toEqual([]);
});
