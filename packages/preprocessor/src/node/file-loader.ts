import { realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { fail } from '@lexipo/utils';
import { readBytes } from '@lexipo/utils/node';
import type { IncludeContext, LoadedFile, Loader } from '../loader.js';

/** The options of {@link fileLoader}. */
export interface FileLoaderOptions {
  /** Searched last, in this order. */
  includeDirectories?: readonly string[];
  /** Refuses files outside this directory, after following symbolic links. */
  root?: string;
  /** The directory that is searched as the working directory. */
  cwd?: string;
  /** Told where an include that is nowhere was looked for, so that a build tool can await it. */
  onMissing?: (candidates: string[]) => void;
}

/** Only regular files and directories count: reading a pipe or a device might never end. */
function realPathOf(path: string, kind: 'isFile' | 'isDirectory'): string | undefined {
  try {
    return statSync(path)[kind]() ? realpathSync.native(path) : undefined;
  } catch {
    return undefined;
  }
}

function isInside(directory: string, path: string): boolean {
  const route = relative(directory, path);
  return route.split(sep)[0] !== '..' && !isAbsolute(route);
}

function realRootOf(root: string): string {
  const real = realPathOf(root, 'isDirectory');
  return real ?? fail('include-bad-root', 'the root for includes is no directory', { file: root });
}

/**
 * Reads includes from disk. It searches the source's directory, the including file's, the working
 * directory and then `includeDirectories`.
 *
 * @throws A `LexipoError` with the code `include-bad-root` if `root` is no directory.
 */
export function fileLoader(options: FileLoaderOptions = {}): Loader {
  const { includeDirectories = [], root, cwd = '.', onMissing } = options;
  const realRoot = root === undefined ? undefined : realRootOf(root);
  /** One name for each file, however it is reached: that is how cycles and repeats are seen. */
  const nameByRealPath = new Map<string, string>();

  const candidatesFor = (path: string, { source, includer }: IncludeContext): string[] => {
    if (isAbsolute(path)) return [path];
    const near = [source, includer].filter((file) => file !== undefined).map(dirname);
    return [...near, cwd, ...includeDirectories].map((directory) => join(directory, path));
  };

  const isAllowed = (realPath: string): boolean => !realRoot || isInside(realRoot, realPath);

  const passedOverFile = (path: string, chosen: string, includer?: string): string | undefined => {
    if (includer === undefined || isAbsolute(path)) return undefined;
    const beside = join(dirname(includer), path);
    const realPath = realPathOf(beside, 'isFile');
    // If `sub/a.po` includes `a.po` from the source's directory, it has not passed over itself.
    const isOther = realPath !== chosen && realPath !== realPathOf(includer, 'isFile');
    return realPath !== undefined && isOther && isAllowed(realPath) ? beside : undefined;
  };

  const read = (path: string, realPath: string, source: string | undefined): LoadedFile => {
    const isSource = source !== undefined && realPathOf(source, 'isFile') === realPath;
    const firstName = nameByRealPath.get(realPath) ?? path;
    nameByRealPath.set(realPath, firstName);
    const filename = isSource ? source : firstName;
    return {
      filename,
      // Read on demand: a file that many directives name is needed only once.
      get content() {
        return readBytes(realPath);
      },
    };
  };

  return (path, context) => {
    const candidates = candidatesFor(path, context);
    let foundOutside = false;
    for (const candidate of candidates) {
      const realPath = realPathOf(candidate, 'isFile');
      if (realPath === undefined) continue;
      if (isAllowed(realPath)) {
        const file = read(candidate, realPath, context.source);
        file.passedOver = passedOverFile(path, realPath, context.includer);
        return file;
      }
      foundOutside = true;
    }
    if (foundOutside) fail('include-outside-root', `it is outside the root, ${root}`);
    const searched = new Map(candidates.map((file) => [resolve(file), dirname(file)]));
    onMissing?.([...searched.keys()]);
    return fail('include-not-found', `no such file in ${[...searched.values()].join(', ')}`);
  };
}
