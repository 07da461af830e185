// Copies each built library to dist/NAME of the root package, which exports it as `lexipo/NAME`.
// The copies import each other by path, so that no package manager has to find `@lexipo/core`.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { entryPoints, LIBRARIES, ROOT } from '@lexipo/workspace/packages';

const OUTPUT = join(ROOT, 'dist');

const paths = new Map<string, string>();
for (const library of LIBRARIES) {
  for (const { specifier, code } of entryPoints(library)) {
    if (code) paths.set(specifier, `../${basename(library.name)}/${basename(code)}`);
  }
}

/** An example in a comment is left alone: its line starts with `*`. */
const IMPORT = /^((?!\s*\*).*?(?:from |import ?\(?)["'])(@lexipo\/[\w/]+)(?=["'])/gm;

function withRelativeImports(text: string, file: string): string {
  return text.replace(IMPORT, (_, start: string, specifier: string) => {
    const path = paths.get(specifier);
    if (path === undefined) throw new Error(`${file} imports ${specifier}, which is no entry`);
    return start + path;
  });
}

rmSync(OUTPUT, { recursive: true, force: true });
for (const library of LIBRARIES) {
  const dist = join(library.directory, 'dist');
  const built = readdirSync(dist).map((name) => join(dist, name));
  const handwritten = entryPoints(library).flatMap(({ code, types }) => (code ? [] : types));
  // A Svelte component is shipped as it is, for the project's compiler.
  const components = Object.keys(library.exports ?? {})
    .filter((subpath) => subpath.endsWith('.svelte'))
    .map((subpath) => join(library.directory, subpath));
  const target = join(OUTPUT, basename(library.name));
  mkdirSync(target, { recursive: true });
  for (const file of [...built, ...handwritten, ...components]) {
    writeFileSync(
      join(target, basename(file)),
      withRelativeImports(readFileSync(file, 'utf8'), file),
    );
  }
}
