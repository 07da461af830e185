import { statSync } from 'node:fs';
import { fail } from '@lexipo/utils';
import { walkFiles } from '@lexipo/utils/node';
import { inputPaths } from '../input.js';
import { type Session, STANDARD_STREAM } from '../session.js';

/** A path that cannot be looked at is left to the reader, which names the cause. */
function isDirectory(path: string): boolean {
  try {
    return path !== STANDARD_STREAM && statSync(path).isDirectory();
  } catch {
    return false;
  }
}

function filesIn(directory: string, extensions: readonly string[]): string[] {
  const files = walkFiles(directory, {
    skipDirectory: (name) => name === 'node_modules' || name.startsWith('.'),
  }).filter((path) => extensions.some((extension) => path.toLowerCase().endsWith(extension)));
  if (files.length > 0) return files;
  const message = `this directory holds no file that ends in ${extensions.join(', ')}`;
  return fail('directory-no-catalogs', message, { file: directory });
}

/** The operands, each directory replaced by the files under it. One without any is reported. */
export function expandDirectories(session: Session, extensions: readonly string[]): string[] {
  const paths = inputPaths(session).flatMap((path) =>
    isDirectory(path) ? (session.reporter.attempt(() => filesIn(path, extensions)) ?? []) : path,
  );
  return [...new Set(paths)];
}
