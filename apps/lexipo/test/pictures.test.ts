// The README's picture is real output. `npm run snapshots` draws it anew.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { memoryIo } from '@lexipo/command-kit';
import { expect, onTestFinished, test } from 'vitest';
import { run } from '../src/lexipo/run.js';
import { terminalPicture } from './terminal-picture.js';

const inRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

function edit(path, from, to) {
  const text = readFileSync(path, 'utf8');
  expect(text).toMatch(from);
  writeFileSync(path, text.replace(from, to));
}

async function typed(line) {
  const io = memoryIo({ terminals: ['stdout'] });
  expect(await run(line.split(' '), io)).toBe(0);
  return `\x1b[2m$\x1b[0m lexipo ${line}\n${io.stdout}`;
}

test('the picture shows what status and diff print', async () => {
  const home = process.cwd();
  const directory = mkdtempSync(join(tmpdir(), 'lexipo-picture-'));
  cpSync(inRoot('examples/shop'), directory, { recursive: true });
  process.chdir(directory);
  onTestFinished(() => {
    process.chdir(home);
    rmSync(directory, { recursive: true });
  });
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgSign=false'];
  for (const line of ['init', 'add .', 'commit -m shop']) {
    const args = [...settings.flatMap((setting) => ['-c', setting]), ...line.split(' ')];
    execFileSync('git', args, { stdio: 'ignore' });
  }
  edit('src/cart.ts', 'Welcome, {name}!', 'Welcome back, {name}!');
  edit('src/cart.ts', /$/, "__('Gift wrap');\n");
  await typed('extract');
  edit('locale/shop/nl.po', /(?<=msgid "Gift wrap"\nmsgstr ")/, 'Inpakken');
  edit('locale/shop/nl.po', 'Bedankt voor je aankoop', 'Bedankt voor je bezoek');

  const output = `${await typed('status')}\n${await typed('diff --locale nl')}`;
  await expect(terminalPicture(output)).toMatchFileSnapshot(inRoot('docs/status-and-diff.svg'));
});
