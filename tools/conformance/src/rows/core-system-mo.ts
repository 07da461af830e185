// Every MO file of the system, against msgunfmt.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { type Catalog, parsePo } from '@lexipo/core';
import { readCatalog } from '@lexipo/core/node';
import { messagesOf } from '../core/messages.js';
import { filesUnder, run, scratch, shared } from '../environment.js';
import { againstEachGnu } from '../gnu/versions.js';
import { type Row, Tally, withShared } from '../row.js';

/** A shell starts thousands of programs much sooner than Node does. */
const UNFORMAT_EACH = `
  index=0
  while read -r path; do
    msgunfmt --no-wrap "$path" >$index.po 2>/dev/null || rm $index.po
    index=$((index + 1))
  done`;

/** GNU converts the charset too, so that our decoding is judged as well. */
function inUtf8(po: Buffer): Buffer {
  if (/charset=utf-8\\n/i.test(po.toString('latin1', 0, 4096))) return po;
  const converted = run('msgconv', ['--to-code=UTF-8', '--no-wrap'], { input: po });
  return converted.status === 0 ? converted.stdout : po;
}

function readByUs(path: string): Catalog | undefined {
  try {
    return readCatalog(path);
  } catch {
    return undefined;
  }
}

/** By the MO file and what GNU made of it, which is mostly the same in each release. */
const verdicts = new Map<string, boolean>();

function agrees(path: string, po: Buffer | undefined): boolean {
  if (!po) return readByUs(path) === undefined;
  const key = createHash('sha1').update(path).update(po).digest('hex');
  let verdict = verdicts.get(key);
  if (verdict === undefined) {
    const ours = readByUs(path);
    verdict = messagesOf(parsePo(po)) === (ours && messagesOf(ours));
    verdicts.set(key, verdict);
  }
  return verdict;
}

function compare(owner: string, root: string): Row {
  const row = new Tally(`MO files of ${owner} read as with msgunfmt`);
  const paths = filesUnder(root, /\.mo$/);
  const cwd = scratch();
  run('sh', ['-c', UNFORMAT_EACH], { cwd, input: `${paths.join('\n')}\n` });
  for (const [index, path] of paths.entries()) {
    const po = join(cwd, `${index}.po`);
    row.record(agrees(path, existsSync(po) ? inUtf8(readFileSync(po)) : undefined), path);
  }
  rmSync(cwd, { recursive: true });
  return row;
}

export default againstEachGnu(() => [
  compare('the system', '/usr/share/locale'),
  ...withShared('MO files of the suites', () => compare('the suites', shared('suites'))),
]);
