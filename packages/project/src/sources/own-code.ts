// Tells a project's own program from what it installs, builds and tests with.
import { posix, resolve } from 'node:path';
import { isFile } from '../paths.js';
import { isMinified } from './source-set.js';

/** The names of folders that hold no code of the program itself, by what they hold. */
const OTHER_FOLDERS = {
  installed: [
    ...['vendor', 'vendors', 'vendor-prefixed', 'vendor_prefixed', 'bower_components'],
    ...['site-packages', 'dist-packages', 'third_party', 'third-party', 'subprojects'],
  ],
  built: ['build', '_build', 'builddir', 'dist', 'blib', 'coverage', 'htmlcov', 'staticfiles'],
  tests: [
    ...['test', 'tests', '__tests__', '__mocks__', 't', 'xt', 'spec', 'e2e', 'cypress'],
    ...['fixtures', '__fixtures__', 'testdata', 'installed-tests'],
  ],
};

type OtherKind = keyof typeof OTHER_FOLDERS;

/** Each of these files shows that a tool has filled its folder. */
const FOLDER_MARKS: Record<string, OtherKind> = {
  'pyvenv.cfg': 'installed',
  'build.ninja': 'built',
  'CMakeCache.txt': 'built',
  // Django's collectstatic.
  'staticfiles.json': 'built',
  'admin/js/core.js': 'built',
};

const TEST_FILES: Record<string, RegExp> = {
  '**/*.test.*': /\.test\.\w+$/,
  '**/*.spec.*': /\.spec\.\w+$/,
  '**/tests.py': /^tests\.py$/,
};

/** A folder or a file that is not part of the program. */
export interface OtherCode {
  kind: OtherKind;
  /** The folder, or the file itself. */
  path: string;
  /** For `exclude`: it also takes others of the same name. */
  glob: string;
}

/** Paths start at the project's root. */
export class OwnCode {
  readonly #root: string;
  readonly #folders = new Map<string, OtherCode | undefined>([['.', undefined]]);

  constructor(root: string) {
    this.#root = root;
  }

  has(path: string): boolean {
    return !isMinified(path) && this.whyNot(path) === undefined;
  }

  /** The outermost reason why a file is not part of the program. */
  whyNot(path: string): OtherCode | undefined {
    const folder = this.#folder(posix.dirname(path));
    if (folder) return folder;
    const name = posix.basename(path);
    const [glob] = Object.entries(TEST_FILES).find(([, pattern]) => pattern.test(name)) ?? [];
    return glob === undefined ? undefined : { kind: 'tests', path, glob };
  }

  #folder(path: string): OtherCode | undefined {
    if (!this.#folders.has(path)) {
      this.#folders.set(path, this.#folder(posix.dirname(path)) ?? this.#judge(path));
    }
    return this.#folders.get(path);
  }

  #judge(path: string): OtherCode | undefined {
    const name = posix.basename(path);
    for (const kind of ['installed', 'built', 'tests'] as const) {
      if (OTHER_FOLDERS[kind].includes(name)) return { kind, path, glob: `**/${name}` };
    }
    for (const [mark, kind] of Object.entries(FOLDER_MARKS)) {
      if (isFile(resolve(this.#root, path, mark))) return { kind, path, glob: path };
    }
    return undefined;
  }
}

/** Whether a path starts in a folder of examples or documentation, whose texts are not the program's. */
export const isInExamples = (path: string): boolean =>
  /^(?:examples?|samples?|demos?|docs?)\//i.test(path);

/** Whether a script is a bundler's output, wherever it is kept. */
export function isBundle(text: string): boolean {
  const hasLongLines = text.length > 2000 && text.length > 300 * text.split('\n').length;
  return hasLongLines || /__webpack_require__|^\/\/# sourceMappingURL=/m.test(text);
}
