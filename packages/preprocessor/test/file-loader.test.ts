import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { preprocessFile } from '../src/node/index.js';
import { entry, errorOf } from './support.js';

let directory: string;
const at = (path: string) => join(directory, path);
const write = (path: string, text: string) => {
  mkdirSync(dirname(at(path)), { recursive: true });
  writeFileSync(at(path), text);
};

beforeEach(() => {
  directory = mkdtempSync(join(tmpdir(), 'lexipo-'));
});
afterEach(() => rmSync(directory, { recursive: true }));

it("searches the source's directory, the includer's, the working one, then the extra ones", () => {
  const places = ['source', 'source/sub', 'cwd', 'first', 'second'];
  write('source/main.po', '$include "sub\\middle.po"');
  write('source/sub/middle.po', '$include "leaf.po"');
  for (const place of places) write(`${place}/leaf.po`, entry('place', place));
  const options = { cwd: at('cwd'), includeDirectories: [at('first'), at('second')] };
  for (const place of places) {
    const { catalog, files } = preprocessFile(at('source/main.po'), options);
    expect([catalog.toMap().get('place'), files.at(-1)]).toEqual([place, at(`${place}/leaf.po`)]);
    rmSync(at(`${place}/leaf.po`));
  }
  expect(errorOf(() => preprocessFile(at('source/main.po'), options)).message).toContain('second');
});

it('knows a file by any of its names', () => {
  write('main.po', '$include "a.po"\n$include "b.po"\n');
  write('a.po', entry('a', 'A'));
  write('b.po', '$include "link.po"');
  symlinkSync('a.po', at('link.po'));
  expect(preprocessFile(at('main.po')).diagnostics).toEqual([]);
  write('b.po', '$include "self/main.po"');
  symlinkSync('.', at('self'));
  expect(errorOf(() => preprocessFile(at('main.po'))).code).toBe('include-cycle');
});

it('does not take a directory for a file', () => {
  write('main.po', '$include "sub"');
  write('sub/a.po', '');
  expect(errorOf(() => preprocessFile(at('main.po'))).code).toBe('include-not-found');
});

it('refuses files outside the root, however they are named', () => {
  write('project-b/a.po', entry('a', 'A'));
  write('project/..b.po', entry('b', 'B'));
  symlinkSync('../project-b/a.po', at('project/link.po'));
  const including = (path: string, root?: string) => {
    write('project/main.po', `$include "${path}"`);
    return preprocessFile(at('project/main.po'), { root }).catalog.entries.length;
  };
  for (const path of ['../project-b/a.po', at('project-b/a.po'), 'link.po']) {
    expect(including(path)).toBe(1);
    expect(errorOf(() => including(path, at('project'))).code).toBe('include-outside-root');
  }
  expect(including('..b.po', at('project'))).toBe(1);
  expect(errorOf(() => including('..b.po', at('typo'))).code).toBe('include-bad-root');
});
