import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '../environment.js';

const UNFILLED_RULE = /^"Plural-Forms: *(?:nplurals=INTEGER.*)?\\n"\r?\n/m;

/**
 * The file to give msgfmt for the bytes that we should write. msgfmt copies a plural rule that was
 * never filled in, which Python then refuses; we leave it out.
 */
export function withoutUnfilledRule(path: string): string {
  const text = readFileSync(path, 'latin1');
  if (!UNFILLED_RULE.test(text)) return path;
  const copy = join(scratch(), 'filled.po');
  writeFileSync(copy, text.replace(UNFILLED_RULE, ''), 'latin1');
  return copy;
}
