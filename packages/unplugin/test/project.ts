import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export type Files = Record<string, string | Uint8Array>;

export const entry = (msgid: string, msgstr: string) => `msgid "${msgid}"\nmsgstr "${msgstr}"\n\n`;

export const HEADER = entry(
  '',
  'Language: nl\\nContent-Type: text/plain; charset=UTF-8\\nPlural-Forms: nplurals=2; plural=n != 1;\\n',
);

/** A module that exports `nl.po`, which refers to a name in a file that it includes. */
export const FILES = {
  'main.js': "export { default } from './nl.po';\n",
  'nl.po': `# $include "shared/brand.po"\n\n${entry('Welcome', 'Welkom bij {id:brand}')}`,
  'shared/brand.po': entry('Brand', 'Tulip'),
};

export function write(directory: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, name)), { recursive: true });
    writeFileSync(join(directory, name), content);
  }
}

/** A directory that lasts as long as the test. */
export function project(files: Files = {}): string {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), 'lexipo é ')));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  write(directory, { ...FILES, ...files });
  return directory;
}
