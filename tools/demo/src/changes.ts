import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';

function contents(directory: string): Map<string, Buffer> {
  const paths = readdirSync(directory, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
  return new Map(paths.map((path) => [relative(directory, path), readFileSync(path)]));
}

/** Runs `action`, and returns a line for each file under `directory` that it made or changed. */
export function changesBy(directory: string, action: () => void): string[] {
  const before = contents(directory);
  action();
  return [...contents(directory)].flatMap(([name, bytes]) => {
    const old = before.get(name);
    if (!old) return [`created ${name} (${bytes.length} bytes)`];
    return old.equals(bytes) ? [] : [`changed ${name}`];
  });
}
