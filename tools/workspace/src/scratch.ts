import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { LIBRARIES, ROOT, UMBRELLA } from './packages.js';

const EXAMPLE = join(ROOT, 'examples', 'shop');
/** The commands' cache would otherwise fill the user's cache folder with scratch projects. */
export const SCRATCH_CACHE = join(ROOT, 'node_modules/.cache/lexipo-tests');
const NOT_SOURCES = ['node_modules', 'dist', '.turbo'];

/** Runs `action` in an empty directory outside the checkout, and then removes that. */
export function withScratch<Result>(action: (directory: string) => Result): Result {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), 'lexipo-')));
  try {
    return action(directory);
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}

/** Copies the example into `parent`, and returns the copy. */
export function copyExample(parent: string): string {
  const copy = join(parent, 'shop');
  const filter = (path: string): boolean => !NOT_SOURCES.includes(basename(path));
  cpSync(EXAMPLE, copy, { recursive: true, filter });
  return copy;
}

/** Lets the programs under `parent` import the built libraries and the example's bundler. */
export function linkLibraries(parent: string): void {
  const targets = new Map([UMBRELLA, ...LIBRARIES].map(({ name, directory }) => [name, directory]));
  const installed = join(EXAMPLE, 'node_modules');
  for (const name of existsSync(installed) ? readdirSync(installed) : []) {
    if (/^\w/.test(name)) targets.set(name, join(installed, name));
  }
  for (const [name, target] of targets) {
    const link = join(parent, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(target, link, 'junction');
  }
}

/** The environment without the user's language, colours and time zone, which change output. */
export function neutralEnvironment(): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(
    ([name]) => !/^(LANGUAGE|LC_\w+|FORCE_COLOR|NODE_ENV|NODE_PATH)$/.test(name),
  );
  return {
    ...Object.fromEntries(kept),
    LEXIPO_CACHE_DIR: SCRATCH_CACHE,
    LANG: 'C.UTF-8',
    NO_COLOR: '1',
    TZ: 'UTC',
  };
}
