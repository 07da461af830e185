// What the checks of the shared cases have in common. A check throws if its case does not hold.
import { strictEqual } from 'node:assert';
import type { Catalog } from '@lexipo/core';
import { lexipo } from '../environment.js';
import type { Gnu } from '../gnu/versions.js';

/** By the name of a case; each takes that case's directory. */
export type CaseChecks = Record<string, (directory: string, gnu: Gnu) => void>;

/** The output of a `po` that must succeed. */
export function po(...args: string[]): Buffer {
  const { status, stdout, stderr } = lexipo('po', args);
  strictEqual(status, 0, stderr);
  return stdout;
}

/** Each entry's context, msgid and plural, where it has them, and then its translations. */
export function stringsOf({ entries }: Catalog): string[][] {
  return entries.map(({ msgctxt, msgid, msgidPlural, msgstr }) =>
    [msgctxt, msgid, msgidPlural, ...msgstr].filter((text) => text !== undefined),
  );
}
