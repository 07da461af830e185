import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { scratch, shared } from '../src/environment.js';
import { Tally, verdictOf, withShared } from '../src/row.js';

afterEach(() => vi.unstubAllEnvs());

function verdicts(part) {
  const [row] = withShared('corpus', () => {
    const tally = new Tally('corpus');
    tally.record(true, shared(part));
    return tally;
  });
  return { allowed: verdictOf(row, true), forbidden: verdictOf(row, false) };
}

test('without the shared material a row is skipped, or fails where that is forbidden', () => {
  vi.stubEnv('LEXIPO_SHARED', join(scratch(), 'absent'));
  expect(verdicts('corpus')).toEqual({ allowed: 'skip', forbidden: 'FAIL' });
});

test('a gap in the shared material is a failure', () => {
  vi.stubEnv('LEXIPO_SHARED', scratch());
  expect(verdicts('corpus')).toEqual({ allowed: 'FAIL', forbidden: 'FAIL' });
});

test('with the material the row runs', () => {
  vi.stubEnv('LEXIPO_SHARED', tmpdir());
  expect(verdicts('.')).toEqual({ allowed: 'ok', forbidden: 'ok' });
});
