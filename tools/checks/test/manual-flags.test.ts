// The flags come from the built command's own help, so a new one fails here until it is documented.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, UMBRELLA } from '@lexipo/workspace/packages';
import { expect, test } from 'vitest';

const help = (command, ...args) =>
  execFileSync(process.execPath, [join(ROOT, UMBRELLA.bin[command]), ...args, '--help'], {
    encoding: 'utf8',
  });
const flagsIn = (text) => text.match(/(?<=^ {2}(?:-\w+, )?)--[\w-]+/gm) ?? [];
const manual = (...pages) =>
  pages.map((page) => readFileSync(join(ROOT, 'docs', page), 'utf8')).join('\n');

function missingFrom(text, names) {
  expect(names.length).toBeGreaterThan(5);
  return names.filter((name) => !new RegExp(`${name}(?![\\w-])`).test(text));
}

test('the manual names each command and flag of lexipo', { timeout: 60_000 }, () => {
  const text = manual('reference/lexipo.md', 'guides/git.md', 'guides/translators.md');
  const commands = help('lexipo').match(/(?<=^ {2})[a-z-]+(?= {2})/gm);
  const flags = commands.flatMap((command) => flagsIn(help('lexipo', command)));
  expect(missingFrom(text, commands)).toEqual([]);
  expect(missingFrom(text, flags)).toEqual([]);
});

test.each([
  ['xgettext-ts', 'reference/xgettext.md'],
  ['popp', 'reference/popp.md'],
])('the manual names each flag of %s', (command, page) => {
  expect(missingFrom(manual(page), flagsIn(help(command)))).toEqual([]);
});
