import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import {
  readText,
  redoIfChanged,
  withFileLock,
  withFileLocks,
  writeFileAtomic,
  writeFilesAtomic,
} from '../src/node/index.js';
import { pause } from '../src/node/pause.js';

vi.mock('node:fs', { spy: true });
vi.mock('../src/node/pause.js');

let directory: string;
let file: string;
const at = (...names) => join(directory, ...names);
const text = (path = file) => fs.readFileSync(path, 'utf8');
const changed = expect.objectContaining({ code: 'file-changed' });
beforeEach(() => {
  directory = fs.mkdtempSync(join(tmpdir(), 'lexipo-guard-'));
  file = at('nl.po');
  fs.writeFileSync(file, 'old');
});
afterEach(() => {
  vi.resetAllMocks();
  fs.rmSync(directory, { recursive: true });
});

/** Appends to the file, while another program does `meanwhile`. */
const edit = (meanwhile) => () =>
  withFileLock(file, () => {
    const before = readText(file);
    meanwhile();
    writeFileAtomic(file, `${before}+ours`);
  });

test('a save of the same size between our read and our write stays', () => {
  expect(edit(() => fs.writeFileSync(file, 'new'))).toThrow(changed);
  expect(text()).toBe('new');
  expect(fs.readdirSync(directory)).toEqual(['nl.po']);
});

test('a file that was removed meanwhile does not come back', () => {
  expect(edit(() => fs.rmSync(file))).toThrow(changed);
  expect(fs.readdirSync(directory)).toEqual([]);
});

test('a save of the same bytes is no change', () => {
  edit(() => fs.writeFileSync(file, 'old'))();
  expect(text()).toBe('old+ours');
});

test('a file that was read in the middle of a save is not replaced', () => {
  const action = () => {
    fs.writeFileSync(file, '');
    const before = readText(file);
    fs.writeFileSync(file, 'old');
    readText(file);
    writeFileAtomic(file, `${before}+ours`);
  };
  expect(() => withFileLock(file, action)).toThrow(changed);
});

test('a file that appears meanwhile stays, also in a new folder, and no other is written', () => {
  const fresh = at('de/app.po');
  const action = () => {
    fs.mkdirSync(at('de'));
    fs.writeFileSync(fresh, 'theirs');
    writeFilesAtomic([file, fresh].map((path) => ({ path, data: 'ours' })));
  };
  expect(() => withFileLocks([file, fresh], action)).toThrow(changed);
  expect([text(), text(fresh)]).toEqual(['old', 'theirs']);
});

test('a file is guarded under each of its names', () => {
  fs.symlinkSync('nl.po', at('link.po'));
  const action = () => {
    readText(file);
    fs.writeFileSync(file, 'new');
    writeFileAtomic(at('link.po'), 'ours');
  };
  expect(() => withFileLock(file, action)).toThrow(changed);
});

test('one edit may replace a file twice', () => {
  withFileLock(file, () => [1, 2].map(() => edit(() => {})()));
  expect(text()).toBe('old+ours+ours');
});

test('the work is redone on what was saved', () => {
  const save = vi.fn().mockImplementationOnce(() => fs.writeFileSync(file, 'new'));
  redoIfChanged(edit(save));
  expect(text()).toBe('new+ours');
});

test('the work is not redone on a file that was emptied, until it is filled', () => {
  const empty = () => vi.fn().mockImplementationOnce(() => fs.writeFileSync(file, ''));
  expect(() => redoIfChanged(edit(empty()))).toThrow(changed);
  expect(text()).toBe('');
  fs.writeFileSync(file, 'old');
  vi.mocked(pause).mockImplementationOnce(() => fs.writeFileSync(file, 'download'));
  redoIfChanged(edit(empty()));
  expect(text()).toBe('download+ours');
});

test('a download into a file that was empty when we wrote it is not lost', () => {
  const download = fs.openSync(file, 'w');
  edit(() => {})();
  expect(text()).toBe('+ours');
  fs.writeSync(download, 'their download');
  fs.closeSync(download);
  expect(text()).toBe('their download');
  expect(fs.readdirSync(directory)).toEqual(['nl.po']);
});

test('a file that keeps changing ends the tries', () => {
  expect(() => redoIfChanged(edit(() => fs.appendFileSync(file, '.')))).toThrow(changed);
  expect(text()).toBe('old.....');
});

const refusal = (code) => () => {
  throw Object.assign(new Error(code), { code });
};

test.each(['EPERM', 'EACCES', 'EBUSY'])('a rename that fails with %s is tried again', (code) => {
  vi.mocked(fs.renameSync).mockImplementationOnce(refusal(code));
  writeFileAtomic(file, 'new');
  expect(text()).toBe('new');
});

test('a rename that keeps failing names the likely cause', () => {
  vi.mocked(fs.renameSync).mockImplementation(refusal('EBUSY'));
  expect(() => writeFileAtomic(file, 'new')).toThrow('another program may have the file open');
  expect(fs.readdirSync(directory)).toEqual(['nl.po']);
});

test('a save by the program that had the file open stays', () => {
  vi.mocked(fs.renameSync).mockImplementationOnce(refusal('EBUSY'));
  vi.mocked(pause).mockImplementationOnce(() => fs.writeFileSync(file, 'their save'));
  expect(edit(() => {})).toThrow(changed);
  expect(text()).toBe('their save');
});
