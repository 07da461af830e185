// The docs test is only worth something if a wrong page fails it.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withScratch } from '@lexipo/workspace/scratch';
import { expect, test } from 'vitest';
import { runExamples } from '../src/examples.js';
import { brokenLinks } from '../src/links.js';
import { parsePage } from '../src/markdown.js';

const block = (info, ...lines) => [`\`\`\`${info}`, ...lines, '```\n'].join('\n');
const verdicts = (page) =>
  runExamples(parsePage(page).blocks).map(({ shown, printed }) => shown === printed);

test.each([
  ['the right value', block('js', 'console.log(1 + 1); // => 2'), [true]],
  ['a wrong value', block('js', 'console.log(1 + 1); // => 3'), [false]],
  ['a value that is never printed', block('js', '1 + 1; // => 2'), [false]],
  ['a module that throws', block('js', 'missing();'), [false]],
  ['a missing export', block('js', "import { missing } from '@lexipo/core';"), [false]],
  ['a block in a list', block('js', 'missing();').replace(/^(?=.)/gm, '  '), [false]],
  ['the right transcript', block('console', '$ echo a \\', '  b', 'a b'), [true]],
  ['an exit code', block('console', '$ false', '$ echo $?', '1'), [true]],
  ['a wrong transcript', block('console', '$ echo a', 'b'), [false]],
  ['an error that is not shown', block('console', '$ po --dump missing.po'), [false]],
  ['a file', block('js title="a/b.js"', 'x') + block('console', '$ cat a/b.js', 'x'), [true]],
  ['a module without a result', block('js', 'console.log(1);'), [false]],
  ['a transcript without a prompt', block('console', 'lexipo check'), [false]],
  ['an empty transcript', block('console'), [false]],
  ['a silent success', block('console', '$ true'), [true]],
  ['a silent failure', block('console', '$ false'), [false]],
  ['a result in a block that is not run', block('ts', 'f(); // => 2'), [false]],
  ['a result in a file', block('js title="a.js"', 'f(); // => 2'), [false]],
  ['a prompt in a block that is not run', block('sh', '$ echo a', 'b'), [false]],
  ['blocks that are not run', block('ts', 'missing();') + block('sh', 'false'), []],
])('%s', (_, page, expected) => {
  expect(verdicts(page)).toEqual(expected);
});

test('links to missing files and headings are found', () => {
  const broken = withScratch((directory) => {
    writeFileSync(join(directory, 'b.md'), '# The `po` command\n');
    writeFileSync(
      join(directory, 'a.md'),
      '# Top\n[1](b.md#the-po-command) [2](#top) [3](https://example.org) `[4](code)`\n' +
        '[5](c.md) [6](b.md#top) [7](#end)\n',
    );
    return brokenLinks(join(directory, 'a.md'));
  });
  expect(broken).toEqual(['c.md', 'b.md#top', '#end']);
});
