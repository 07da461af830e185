import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '@lexipo/workspace/packages';
import { copyExample, withScratch } from '@lexipo/workspace/scratch';
import { expect, test } from 'vitest';
import { changesBy } from '../src/changes.js';
import { runMainJob } from '../src/main-job.js';
import { SENTENCES } from '../src/sentences.js';

test('the demo shows each command and its effect, and ends with the translations', () => {
  let output = '';
  const changes = changesBy(join(ROOT, 'examples/shop/locale'), () => {
    output = execFileSync(process.execPath, ['--import', 'tsx', 'tools/demo/src/main.ts'], {
      cwd: ROOT,
      encoding: 'utf8',
    });
  });

  for (const command of ['extract', 'status', 'check', 'compile']) {
    expect(output).toContain(`$ lexipo ${command}\n`);
  }
  expect(output).toContain('→ changed locale/shop/ja.po');
  expect(output).toContain('→ created build/shop/nl.mo');
  expect(output).toContain('msgstr "Uitverkocht"');
  expect(output).not.toMatch(/warning:|error:/);
  expect(output.split('$ node translate.mjs\n')[1]).toBe(`${SENTENCES}\n`);
  expect(changes).toEqual([]);
});

test('a command that fails stops the job', () => {
  withScratch((directory) => {
    const launch = () => [process.execPath, '-e', 'throw "broken"', '--'];
    const job = { project: copyExample(directory), launch, print() {} };
    expect(() => runMainJob(job)).toThrow(/lexipo failed.*broken/s);
  });
});
