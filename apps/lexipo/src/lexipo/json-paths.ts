import { sep } from 'node:path';

/** A copy of a result in which each `file` has forward slashes, so that JSON is the same on Windows. */
export function withForwardSlashes(result: unknown, separator: string = sep): unknown {
  const text = JSON.stringify(result, (key, value) =>
    key === 'file' && typeof value === 'string' ? value.replaceAll(separator, '/') : value,
  );
  return JSON.parse(text);
}
