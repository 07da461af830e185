// The cache's files. No fault here reaches the user: a table that cannot be read is empty, and one
// that cannot be written is worked out again.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { isFile, statOf } from '../paths.js';
import { checksumOf } from './checksum.js';
import { buildChecksum } from './installed.js';

const MOST_BYTES = 256e6;
const MOST_FILES = 2000;
const MOST_AGE_MS = 30 * 24 * 3600 * 1000;
/** The folder may be one that the user chose, so nothing else in it is ever removed. */
const OWN_NAME = /^[\w-]{22}\.lexipo-cache(?:\.\w+)?$/;

function userCacheFolder(): string {
  const { XDG_CACHE_HOME = '', LOCALAPPDATA } = process.env;
  if (isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
  if (process.platform === 'win32' && LOCALAPPDATA) return LOCALAPPDATA;
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

function folderFor(root: string): string {
  const { LEXIPO_CACHE_DIR } = process.env;
  if (LEXIPO_CACHE_DIR) return resolve(LEXIPO_CACHE_DIR);
  for (let folder = root; ; folder = dirname(folder)) {
    const modules = join(folder, 'node_modules');
    if (statOf(modules)?.isDirectory() && isFile(join(folder, 'package.json'))) {
      return join(modules, '.cache/lexipo');
    }
    if (dirname(folder) === folder) return join(userCacheFolder(), 'lexipo/projects');
  }
}

function unlessFailing<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/**
 * A file's first line: a checksum that fails if the file is cut off, or from another build or
 * table.
 */
const firstLineOf = (name: string, body: string | Uint8Array): string =>
  `${checksumOf(buildChecksum() + name + checksumOf(body))}\n`;

/** Stores texts by name, for one project. Other projects may share the folder. */
export class CacheFolder {
  readonly #root: string;
  readonly #folder: string | undefined;

  constructor(root: string) {
    this.#root = root;
    this.#folder = unlessFailing(() => folderFor(root));
  }

  read(name: string): string | undefined {
    return unlessFailing(() => {
      const fileName = this.#fileNameOf(name);
      const path = this.#folder && join(this.#folder, fileName);
      if (!path || !isFile(path)) return undefined;
      const bytes = readFileSync(path);
      const start = bytes.indexOf('\n') + 1;
      const body = bytes.subarray(start);
      const isWhole = bytes.toString('utf8', 0, start) === firstLineOf(fileName, body);
      return isWhole ? body.toString() : undefined;
    });
  }

  /** Of two runs that write at once, the later one wins. Each file is whole and right by itself. */
  write(name: string, text: string): void {
    const folder = this.#folder;
    if (!folder) return;
    const fileName = this.#fileNameOf(name);
    const temporary = join(folder, `${fileName}.${Math.random().toString(36).slice(2)}`);
    unlessFailing(() => {
      // The sources' messages are in it, so it is for this user only.
      if (mkdirSync(folder, { recursive: true })) writeFileSync(join(folder, '.gitignore'), '*\n');
      writeFileSync(temporary, firstLineOf(fileName, text) + text, { flag: 'wx', mode: 0o600 });
      renameSync(temporary, join(folder, fileName));
    });
    unlessFailing(() => rmSync(temporary, { force: true }));
  }

  /** Removes the files that were written longest ago, until the folder is within its limits. */
  trim(): void {
    const folder = this.#folder;
    if (!folder) return;
    const files = (unlessFailing(() => readdirSync(folder)) ?? [])
      .filter((name) => OWN_NAME.test(name))
      .map((name) => {
        const path = join(folder, name);
        const { size = 0, mtimeMs = 0 } = statOf(path) ?? {};
        return { path, size, age: Date.now() - mtimeMs };
      })
      .sort((a, b) => a.age - b.age);
    let bytes = 0;
    for (const [index, { path, size, age }] of files.entries()) {
      bytes += size;
      const stays = bytes <= MOST_BYTES && index < MOST_FILES && age <= MOST_AGE_MS;
      if (!stays) unlessFailing(() => rmSync(path));
    }
  }

  /** Diagnostics name files from the working directory, so each has its own tables. */
  #fileNameOf(name: string): string {
    return `${checksumOf(JSON.stringify([this.#root, resolve('.'), name]))}.lexipo-cache`;
  }
}
