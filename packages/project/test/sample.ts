import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { parsePo } from '@lexipo/core';
import { onTestFinished } from 'vitest';

export const APP = { sources: ['src'], pot: 'po/app.pot', catalogs: 'po/{locale}.po' };

export function write(files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
}

/** Works in a new folder with these files, until the test ends. */
export function enter(files = {}) {
  const before = process.cwd();
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'lexipo-')));
  process.chdir(root);
  onTestFinished(() => {
    process.chdir(before);
    rmSync(root, { recursive: true, force: true });
  });
  write(files);
  return root;
}

export const config = (app = APP, shared = {}) => ({
  'lexipo.config.json': JSON.stringify({ domains: { app }, ...shared }, undefined, 2),
});

export const po = (language, ...entries) =>
  [
    `msgid ""
msgstr ""
"Project-Id-Version: app\\n"
"PO-Revision-Date: 2024-01-01 00:00+0000\\n"
"Last-Translator: none\\n"
"Language-Team: none\\n"
"Language: ${language}\\n"
"MIME-Version: 1.0\\n"
"Content-Type: text/plain; charset=UTF-8\\n"
"Content-Transfer-Encoding: 8bit\\n"
"Plural-Forms: nplurals=2; plural=(n != 1);\\n"
`,
    ...entries,
  ].join('\n');

export const entry = (msgid, msgstr = '', reference = '') =>
  `${reference && `#: ${reference}\n`}msgid "${msgid}"\nmsgstr "${msgstr}"\n`;

export const read = (path) => readFileSync(path, 'utf8');
export const catalogAt = (path) => parsePo(readFileSync(path));

export const msgidsIn = (path) =>
  catalogAt(path)
    .entries.filter(({ obsolete }) => !obsolete)
    .map(({ msgid }) => msgid);

/** Every file below the working directory, with its bytes. */
export function snapshot() {
  const paths = readdirSync('.', { recursive: true, withFileTypes: true })
    .filter((found) => found.isFile())
    .map((found) => relative('.', join(found.parentPath, found.name)));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(path, 'latin1')]));
}

/** What an operation reports or throws, as `code file:line`. */
export function reported(action) {
  const found = [];
  try {
    action({ onDiagnostic: (diagnostic) => found.push(diagnostic) });
  } catch (error) {
    if (!error.diagnostics) throw error;
    found.push(...error.diagnostics);
  }
  return found.map(({ code, file, line }) =>
    `${code} ${[file, line].filter(Boolean).join(':')}`.trim(),
  );
}
