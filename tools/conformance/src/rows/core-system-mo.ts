// Every MO file of the system, against msgunfmt.
import { type Catalog, parsePo } from '@lexipo/core';
import { readCatalog } from '@lexipo/core/node';
import { messagesOf } from '../core/messages.js';
import { filesUnder, run, shared } from '../environment.js';
import { againstEachGnu } from '../gnu/versions.js';
import { type Row, Tally, withShared } from '../row.js';

/** GNU converts the charset too, so that our decoding is judged as well. */
function readByGnu(path: string): Catalog | undefined {
  const { status, stdout } = run('msgunfmt', ['--no-wrap', path]);
  if (status !== 0) return undefined;
  if (/charset=utf-8\\n/i.test(stdout.toString('latin1', 0, 4096))) return parsePo(stdout);
  const converted = run('msgconv', ['--to-code=UTF-8', '--no-wrap'], { input: stdout });
  return parsePo(converted.status === 0 ? converted.stdout : stdout);
}

function readByUs(path: string): Catalog | undefined {
  try {
    return readCatalog(path);
  } catch {
    return undefined;
  }
}

function compare(owner: string, root: string): Row {
  const row = new Tally(`MO files of ${owner} read as with msgunfmt`);
  for (const path of filesUnder(root, /\.mo$/)) {
    const [gnu, ours] = [readByGnu(path), readByUs(path)];
    row.record((gnu && messagesOf(gnu)) === (ours && messagesOf(ours)), path);
  }
  return row;
}

export default againstEachGnu(() => [
  compare('the system', '/usr/share/locale'),
  ...withShared('MO files of the suites', () => compare('the suites', shared('suites'))),
]);
