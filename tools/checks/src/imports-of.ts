import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The source files that a file imports by a relative path, or exports from. */
export function importsOf(file: string, { withTypes = true } = {}): string[] {
  const source = readFileSync(file, 'utf8');
  const text = withTypes ? source : source.replace(/^(?:im|ex)port type [^;=]*;/gm, '');
  const specifiers = text.matchAll(/(?:from |import ?\(?)'(\.[^']*)\.js'/g);
  return Array.from(specifiers, ([, specifier]) => join(dirname(file), `${specifier}.ts`));
}
