import { memoryIo, Reporter } from '@lexipo/command-kit';
import { expect, test } from 'vitest';
import { showWatch } from '../src/lexipo/output.js';

test('a watch shows a fault once, and then only the runs that have something new', () => {
  const io = memoryIo();
  const session = { flags: {}, operands: [], io, reporter: new Reporter('lexipo', io) };
  const fault = { code: 'po-syntax', severity: 'error', message: 'broken' };
  const shown = [];
  const start = (listener) => {
    listener('first', []);
    listener('idle', []);
    listener('changed', []);
    listener(undefined, [fault]);
    listener(undefined, [fault]);
    listener('repaired', []);
  };
  showWatch(
    session,
    start,
    (result) => result === 'changed',
    (result) => shown.push(result),
  );
  expect(shown).toEqual(['first', 'changed', 'repaired']);
  expect(io.stderr.match(/broken/g)).toHaveLength(1);
});
